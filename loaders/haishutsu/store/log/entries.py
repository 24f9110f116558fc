"""Reads and appends to the log in the schema `raw`."""

import shlex
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from functools import cached_property

from psycopg.types.json import Jsonb
from sqlalchemy import func, select

from haishutsu.catalog.datasets import Dataset
from haishutsu.catalog.documents import all_documents
from haishutsu.database.connection import Connection
from haishutsu.database.tables import CHANGES, SCENARIOS, run
from haishutsu.errors import Refusal, suggestion
from haishutsu.runs import runs_of
from haishutsu.store.log.changes import AddedYear, Change, Load, Step, spelled_years, steps_of, stored_change
from haishutsu.store.log.loaded_rows import LoadedRow, LoadedRows, read_loaded_rows, write_loaded_rows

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
    """`history` is the log of its ancestors, oldest first, and then its own.

    A frozen scenario has its own copy of the whole log of `frozen_from`, and takes no change.
    """

    name: str
    parent: str | None
    is_paused: bool
    is_corrected: bool
    history: tuple[Entry, ...]
    frozen_from: str | None = None

    @property
    def is_shipped(self) -> bool:
        return self.name in (PUBLISHED, CORRECTED)

    @property
    def own_entries(self) -> list[Entry]:
        return [entry for entry in self.history if entry.scenario == self.name]

    @cached_property
    def steps(self) -> list[tuple[Entry, Step]]:
        """The history, with each workbook taken apart."""
        return [(entry, step) for entry in self.history for step in steps_of(entry.change)]

    def added_years(self, inventory: str) -> dict[int, AddedYear]:
        added = (step for _, step in self.steps if isinstance(step, AddedYear) and step.inventory == inventory)
        return {step.fiscal_year: step for step in added}

    def years(self, inventory: str) -> dict[int, int | None]:
        """The open years of an inventory, each with the year that it was carried from, if any."""
        added = {year: step.from_year for year, step in self.added_years(inventory).items()}
        return dict(sorted((dict.fromkeys(shipped_years(inventory)) | added).items()))

    def lineage(self, inventory: str, year: int) -> list[int]:
        """The year, then the one that it was carried from, and so on."""
        carried_from, years = self.years(inventory), [year]
        while (original := carried_from.get(years[-1])) and original not in years:
            years.append(original)
        return years

    def with_followers(self, inventory: str, years: Iterable[int]) -> set[int]:
        """These years, and the interpolated ones that a change to them reaches."""
        lines = [step for step in self.added_years(inventory).values() if step.to_year]
        reached = set(years)
        while more := {line.fiscal_year for line in lines if reached.intersection(line.named_years)} - reached:
            reached |= more
        return reached

    def entries_touching(self, dataset: Dataset) -> list[Entry]:
        return [entry for entry, step in self.steps if step.touches(dataset)]

    def closed_year(self, inventory: str, *years: int) -> Refusal:
        """The refusal of years that are not open."""
        name = "SCENARIO" if self.is_shipped else shlex.quote(self.name)
        spelled, (first, last) = spelled_years(years), runs_of(years)[0]
        first_run = f"{first}-{last}" if first < last else first
        return Refusal(
            f"{spelled} {'are' if years[1:] else 'is'} not open in scenario {self.name}. "
            f"Open {'them' if years[1:] else 'it'} with `haishutsu scenario add-year {name} {inventory} {first_run}`."
        )


def shipped_years(inventory: str) -> set[int]:
    return {year for each in all_documents().values() if each.inventory == inventory for year in each.fiscal_years}


def read_scenarios(connection: Connection) -> dict[str, Scenario]:
    """Every scenario, parents before children."""
    own_entries: dict[str, list[Entry]] = {}
    for change_id, name, kind, details, made_at in run(connection, select(CHANGES).order_by(CHANGES.c.change_id)):
        own_entries.setdefault(name, []).append(Entry(change_id, name, made_at, stored_change(kind, details)))
    scenarios = {
        PUBLISHED: Scenario(PUBLISHED, None, is_paused=False, is_corrected=False, history=()),
        CORRECTED: Scenario(CORRECTED, PUBLISHED, is_paused=False, is_corrected=True, history=()),
    }
    stored = select(SCENARIOS.c.scenario, SCENARIOS.c.parent, SCENARIOS.c.is_paused, SCENARIOS.c.frozen_from)
    waiting = run(connection, stored.order_by(SCENARIOS.c.created_at, SCENARIOS.c.scenario)).fetchall()
    while ready := [row for row in waiting if row[1] in scenarios]:
        for name, parent, is_paused, frozen_from in ready:
            history = (*scenarios[parent].history, *own_entries.get(name, ()))
            scenarios[name] = Scenario(name, parent, is_paused, scenarios[parent].is_corrected, history, frozen_from)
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


def find_own_scenario(connection: Connection, name: str, *, may_be_frozen: bool = False) -> Scenario:
    """A scenario that the user may change."""
    scenario = find_scenario(connection, name)
    if scenario.is_shipped or (scenario.frozen_from and not may_be_frozen):
        raise Refusal(
            f"Scenario {name} is {'shipped' if scenario.is_shipped else 'frozen'} and read-only. "
            f"Make your own with `haishutsu scenario create NAME --from {shlex.quote(name)}`."
        )
    return scenario


def add_scenario(connection: Connection, name: str, parent: str) -> None:
    # Scenarios are listed in order of creation, also where one transaction makes several.
    run(connection, SCENARIOS.insert().values(scenario=name, parent=parent, created_at=func.clock_timestamp()))


def update_scenario(connection: Connection, name: str, **values: object) -> None:
    run(connection, SCENARIOS.update().filter_by(scenario=name).values(values))


def remove_scenario(connection: Connection, name: str) -> None:
    run(connection, SCENARIOS.delete().filter_by(scenario=name))


def append(
    connection: Connection,
    scenario_name: str,
    change: Change,
    loaded: LoadedRows | None = None,
    made_at: datetime | None = None,
) -> None:
    statement = CHANGES.insert().values(
        scenario=scenario_name, kind=change.kind, details=Jsonb(asdict(change)), made_at=made_at or func.now()
    )
    [(change_id,)] = run(connection, statement.returning(CHANGES.c.change_id)).fetchall()
    if loaded:
        write_loaded_rows(connection, change_id, loaded)


def remove_entries(connection: Connection, entries: Sequence[Entry]) -> None:
    run(connection, CHANGES.delete().where(CHANGES.c.change_id.in_([entry.change_id for entry in entries])))


def loaded_by(connection: Connection, entry: Entry) -> dict[str, list[LoadedRow]]:
    loads = [step for step in steps_of(entry.change) if isinstance(step, Load)]
    return {load.dataset: read_loaded_rows(connection, entry.change_id, load.dataset) for load in loads}
