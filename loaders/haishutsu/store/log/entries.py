"""Reads and appends to the log in the schema `raw`."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime

from psycopg.types.json import Jsonb

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.catalog.documents import all_documents
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal, suggestion
from haishutsu.store.log.changes import KINDS, AddedYear, Change

PUBLISHED = "published"
CORRECTED = "corrected"


@dataclass(frozen=True)
class Entry:
    change_id: int
    scenario: str
    made_at: datetime
    change: Change

    @property
    def identity(self) -> tuple[int, float]:
        """Tells entries apart even when a restored backup has reused a number."""
        return self.change_id, self.made_at.timestamp()


@dataclass(frozen=True)
class Scenario:
    """`history` is the log of its ancestors, oldest first, and then its own."""

    name: str
    parent: str | None
    is_paused: bool
    is_corrected: bool
    history: tuple[Entry, ...]

    @property
    def is_shipped(self) -> bool:
        return self.name in (PUBLISHED, CORRECTED)

    @property
    def own_entries(self) -> list[Entry]:
        return [entry for entry in self.history if entry.scenario == self.name]

    def years(self, inventory: str) -> dict[int, int | None]:
        """The open years of an inventory, each with the year that it was carried from, if any."""
        documents = [document for document in all_documents().values() if document.inventory == inventory]
        years: dict[int, int | None] = {year: None for document in documents for year in document.fiscal_years}
        for entry in self.history:
            if isinstance(entry.change, AddedYear) and entry.change.inventory == inventory:
                years[entry.change.fiscal_year] = entry.change.from_year
        return dict(sorted(years.items()))

    def lineage(self, inventory: str, year: int) -> list[int]:
        """The year, then the one that it was carried from, and so on."""
        carried_from, years = self.years(inventory), [year]
        while (original := carried_from.get(years[-1])) and original not in years:
            years.append(original)
        return years

    def entries_touching(self, dataset: Dataset) -> list[Entry]:
        return [entry for entry in self.history if entry.change.touches(dataset)]

    def closed_year(self, inventory: str, year: int) -> Refusal:
        """The refusal of a year that is not open."""
        name = "SCENARIO" if self.is_shipped else shlex.quote(self.name)
        return Refusal(
            f"FY{year} is not open in scenario {self.name}. "
            f"Open it with `haishutsu scenario add-year {name} {inventory} {year}`."
        )


def read_scenarios(connection: Connection) -> dict[str, Scenario]:
    """Every scenario, parents before children."""
    own_entries: dict[str, list[Entry]] = {}
    changes = "select change_id, scenario, made_at, kind, details from raw.changes order by change_id"
    for change_id, name, made_at, kind, details in connection.execute(changes):
        own_entries.setdefault(name, []).append(Entry(change_id, name, made_at, KINDS[kind](**details)))
    scenarios = {
        PUBLISHED: Scenario(PUBLISHED, None, is_paused=False, is_corrected=False, history=()),
        CORRECTED: Scenario(CORRECTED, PUBLISHED, is_paused=False, is_corrected=True, history=()),
    }
    stored = connection.execute("select scenario, parent, is_paused from raw.scenarios order by created_at, scenario")
    waiting = stored.fetchall()
    while ready := [row for row in waiting if row[1] in scenarios]:
        for name, parent, is_paused in ready:
            history = (*scenarios[parent].history, *own_entries.get(name, ()))
            scenarios[name] = Scenario(name, parent, is_paused, scenarios[parent].is_corrected, history)
        waiting = [row for row in waiting if row[0] not in scenarios]
    return scenarios


def find_scenario(connection: Connection, name: str) -> Scenario:
    scenarios = read_scenarios(connection)
    if name not in scenarios:
        raise Refusal(
            f"There is no scenario {name}.{suggestion(name, scenarios)} "
            "`haishutsu scenario list` shows them, and `haishutsu scenario create` makes one."
        )
    return scenarios[name]


def find_own_scenario(connection: Connection, name: str) -> Scenario:
    """A scenario that the user may change."""
    scenario = find_scenario(connection, name)
    if scenario.is_shipped:
        raise Refusal(
            f"Scenario {name} is shipped and read-only. "
            f"Make your own with `haishutsu scenario create NAME --from {name}`."
        )
    return scenario


def append(connection: Connection, scenario: Scenario, change: Change) -> int:
    statement = "insert into raw.changes (scenario, kind, details) values (%s, %s, %s) returning change_id"
    [(change_id,)] = connection.execute(statement, [scenario.name, change.kind, Jsonb(asdict(change))]).fetchall()
    return int(change_id)


def write_loaded_rows(connection: Connection, change_id: int, dataset: Dataset, rows: Sequence[Row]) -> None:
    names = [column.name for column in dataset.columns]
    statement = "copy raw.loaded_rows (change_id, position, fiscal_year, fields, reference_year, origin) from stdin"
    with connection.cursor().copy(statement) as copy:
        for position, row in enumerate(rows):
            fields = Jsonb(dict(zip(names, row.key + row.values, strict=True)))
            copy.write_row((change_id, position, row.fiscal_year, fields, row.reference_year, row.origin))


def read_loaded_rows(connection: Connection, change_id: int, dataset: Dataset) -> list[Row]:
    query = """
        select fiscal_year, fields, reference_year, origin from raw.loaded_rows where change_id = %s order by position
    """
    return [
        _row(dataset, year, fields, reference_year, origin)
        for year, fields, reference_year, origin in connection.execute(query, [change_id])
    ]


def _row(dataset: Dataset, year: int, fields: Mapping[str, str], reference_year: int | None, origin: str) -> Row:
    key = tuple(fields.get(column.name) for column in dataset.keys)
    stored = [(column, fields.get(column.name)) for column in dataset.values]
    values = tuple(value if value is None or column.code_list else float(value) for column, value in stored)
    return Row(year, key, values, reference_year, "loaded", origin)
