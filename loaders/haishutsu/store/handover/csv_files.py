"""The CSV files of an export. Whatever is written is read back exactly."""

import csv
import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.errors import Refusal
from haishutsu.project import digest
from haishutsu.store.handover.manifest import REMEDY, UNSTORABLE, read_text

# A spreadsheet shows text behind an apostrophe as it is, and does not run it.
NEEDS_APOSTROPHE = ("=", "+", "-", "@", "\t", "\r", "'")


@dataclass(frozen=True)
class Cells:
    headers: Sequence[str]
    rows: Sequence[Sequence[str]]

    @classmethod
    def of(cls, headers: Sequence[str], rows: Iterable[Iterable[object]]) -> "Cells":
        return cls(headers, [list(map(_written, row)) for row in rows])

    @property
    def digest(self) -> str:
        """It does not depend on line ends, which git may change."""
        return digest(list(self.headers), self.rows)[:16]

    def text(self) -> str:
        """With a byte order mark, without which Excel assumes Shift_JIS."""
        text = io.StringIO()
        # The writer does not know that a lone carriage return ends a line too.
        has_return = any("\r" in cell for row in self.rows for cell in row)
        csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_ALL if has_return else csv.QUOTE_MINIMAL).writerows(
            [self.headers, *self.rows]
        )
        return f"\ufeff{text.getvalue()}"

    def records(self) -> list[dict[str, str]]:
        return [
            {header: cell.removeprefix("'") for header, cell in zip(self.headers, row, strict=True)}
            for row in self.rows
        ]


def read_cells(path: Path, needed: Sequence[str], optional: Sequence[str] = ()) -> Cells:
    text = read_text(path)
    if UNSTORABLE.search(text):
        raise Refusal(f"{path} is not text. {REMEDY}")
    try:
        headers, *rows = list(filter(None, csv.reader(io.StringIO(text, newline=""), strict=True))) or [[]]
    except csv.Error as error:
        raise Refusal(f"{path} is no valid CSV: {error}. {REMEDY}") from None
    if not set(needed) <= set(headers) <= {*needed, *optional} or len(set(headers)) < len(headers):
        raise Refusal(f"{path}, row 1: the columns must be {', '.join(dict.fromkeys([*needed, *optional]))}. {REMEDY}")
    for number, row in enumerate(rows, start=2):
        if len(row) != len(headers):
            raise Refusal(f"{path}, row {number}: it has {len(row)} cells, and the header {len(headers)}. {REMEDY}")
    return Cells(headers, rows)


def _written(value: object) -> str:
    if isinstance(value, str):
        return f"'{value}" if value.startswith(NEEDS_APOSTROPHE) else value
    return "" if value is None else repr(value).removesuffix(".0")
