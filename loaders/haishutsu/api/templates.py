"""`template`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import FileName, check_language
from haishutsu.api.datasets import Datasets
from haishutsu.catalog.datasets import Dataset, Row, all_datasets, find_dataset
from haishutsu.catalog.documents import all_inventories
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, Progress
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import CORRECTED, Scenario, find_scenario
from haishutsu.trials.currency import NoTrial
from haishutsu.writing.earlier_files import write_keeping_earlier
from haishutsu.writing.inventory_template import Contents, Entry, write_inventory_template
from haishutsu.writing.template_words import Language
from haishutsu.writing.templates import write_template


@dataclass(frozen=True)
class Template:
    """`fiscal_year` is null for every year. `kept` is where the file that was at `output` is now."""

    output: Path
    datasets: Sequence[str]
    fiscal_year: int | None
    row_count: int
    kept: Path | None
    notices: Sequence[Notice]


class Templates(Datasets):
    def template(
        self,
        dataset: str,
        output: FileName,
        *,
        scenario: str = CORRECTED,
        year: int | None = None,
        top: int | None = None,
        language: Language | None = None,
        progress: Progress | None = None,
    ) -> Template:
        """Writes the values in force to a file, ready to edit and load: a dataset's, or an inventory's for a year."""
        path = Path(output)
        _check_options(dataset, path, top, language)
        if dataset in all_inventories():
            contents, notices = self._contents(dataset, scenario, year, top, progress)
            kept = write_keeping_earlier(path, lambda: write_inventory_template(path, contents, language))
            year, written = contents.fiscal_year, {each.dataset.name: each.rows for each in contents.entries}
        else:
            declared = find_dataset(dataset)
            with self._store(scenario) as connection:
                rows = _rows(connection, declared, _opened(connection, scenario, declared.inventory, year), year)
                code_lists = code_lists_in_force(connection)
            kept = write_keeping_earlier(path, lambda: write_template(path, declared, rows, code_lists, language))
            written, notices = {dataset: rows}, []
        if kept:
            notices.append(Notice("kept", f"There was a {path.name} already. It is kept as {kept}."))
        return Template(path, list(written), year, sum(map(len, written.values())), kept, notices)

    def _contents(
        self, inventory: str, scenario: str, year: int | None, top: int | None, progress: Progress | None
    ) -> tuple[Contents, list[Notice]]:
        """The ranked datasets come first. Only --top cannot do without a ranking."""
        with self._store(scenario) as connection:
            found = _opened(connection, scenario, inventory, year)
            year, notices = year or max(found.years(inventory)), []
            try:
                ranking = self.datasets(scenario=scenario, year=year, inventory=inventory, rank=True, progress=progress)
                tonnes = {each.dataset: (each.moves_t, each.splits_t) for each in ranking.datasets}
            except NoTrial as error:
                if top:
                    raise
                tonnes, notices = {}, [Notice("no_trial", f"The sheets are not ranked, since {error.cause}.")]
            own = [name for name, each in all_datasets().items() if each.inventory == inventory]
            chosen = map(find_dataset, list(dict.fromkeys([*tonnes, *own]))[:top])
            entries = [Entry(each, _rows(connection, each, found, year), *tonnes.get(each.name, ())) for each in chosen]
            code_lists = code_lists_in_force(connection)
        return Contents(inventory, scenario, found.is_shipped, year, entries, code_lists), notices


def _check_options(name: str, path: Path, top: int | None, language: Language | None) -> None:
    check_language(language)
    if name not in all_inventories():
        inventory = find_dataset(name).inventory
        if top is not None:
            raise Refusal(f"--top chooses among an inventory's datasets. Give {inventory}, or leave it out.")
    elif path.suffix.lower() != ".xlsx":
        raise Refusal(f"The template of {name} has many sheets, so {path.name} cannot hold it. Give an .xlsx file.")
    elif top is not None and top < 1:
        raise Refusal(f"--top is {top}. Give the number of datasets that you want, such as 15.")


def _opened(connection: Connection, scenario: str, inventory: str, year: int | None) -> Scenario:
    found = find_scenario(connection, scenario)
    if year is not None and year not in found.years(inventory):
        raise found.closed_year(inventory, year)
    return found


def _rows(connection: Connection, dataset: Dataset, scenario: Scenario, year: int | None) -> list[Row]:
    return [row for row in rows_in_force(connection, dataset, scenario) if year in (None, row.fiscal_year)]
