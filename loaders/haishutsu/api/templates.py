"""`template`."""

from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import Commands, FileName
from haishutsu.catalog.datasets import find_dataset
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import CORRECTED, find_scenario
from haishutsu.writing.templates import write_template


@dataclass(frozen=True)
class Template:
    output: Path
    row_count: int


class Templates(Commands):
    def template(
        self, dataset: str, output: FileName, *, scenario: str = CORRECTED, year: int | None = None
    ) -> Template:
        """Writes a dataset's values in force to a file, ready to edit and load."""
        declared = find_dataset(dataset)
        with self._store(scenario) as connection:
            found = find_scenario(connection, scenario)
            if year is not None and year not in found.years(declared.inventory):
                raise found.closed_year(declared.inventory, year)
            rows = [row for row in rows_in_force(connection, declared, found) if year in (None, row.fiscal_year)]
            write_template(Path(output), declared, rows, code_lists_in_force(connection))
        return Template(Path(output), len(rows))
