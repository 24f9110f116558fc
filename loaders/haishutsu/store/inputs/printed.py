"""Loads the printed results of `data/printed/<document>/<table>.csv` into `printed.cells`."""

import json
import re
from collections.abc import Iterator
from pathlib import Path

from haishutsu.catalog.code_lists import read_records
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.project import digest, digest_of_files, project_folder
from haishutsu.store.inputs.ledger import Ledger

COLUMNS = "document text, table_id text, cell text, keys jsonb, printed text, unit text, role text"
FIGURE = re.compile(r"-|-?\d+(\.\d+)?")


def load_printed(connection: Connection) -> None:
    """Call it while `changing` holds the lock."""
    files = sorted((project_folder() / "data" / "printed").glob("*/*.csv"))
    ledger = Ledger(connection)
    if ledger.recreate("printed.cells", COLUMNS, digest(COLUMNS, digest_of_files(files))):
        ledger.copy("printed.cells", (cell for path in files for cell in _cells(path)))
        connection.execute("analyze printed.cells")
    ledger.save()


def _cells(path: Path) -> Iterator[tuple[str, ...]]:
    for line, keys in enumerate(read_records(path), start=2):
        printed, unit, role = keys.pop("value"), keys.pop("unit"), keys.pop("role")
        if not FIGURE.fullmatch(printed):
            raise Refusal(f"{path}, line {line}: value is {printed!r}; it must be a plain number or a dash.")
        cell = ";".join(f"{name}={code}" for name, code in keys.items())
        filled_keys = json.dumps({name: code for name, code in keys.items() if code})
        yield path.parent.name, path.stem, cell, filled_keys, printed, unit, role
