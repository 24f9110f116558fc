"""Creating, changing and removing users' scenarios. Each function is one transaction."""

from collections.abc import Iterable
from dataclasses import replace

from haishutsu.catalog.datasets import all_datasets
from haishutsu.catalog.documents import all_inventories
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice
from haishutsu.store.editing.scaling import check_heirs, heirs_of
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.revisions import Revision, State
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import AddedYear, Change, Load
from haishutsu.store.log.entries import Entry, append, find_own_scenario, find_scenario, read_scenarios

LONGEST_NAME = 100
PLAUSIBLE_YEARS = range(1990, 2101)


def create(connection: Connection, name: str, parent: str) -> None:
    if not (0 < len(name) <= LONGEST_NAME and name.replace("\u3000", " ").isprintable() and name == name.strip()):
        raise Refusal(
            f"{name!r} cannot name a scenario. Use 1 to {LONGEST_NAME} printable characters, no space first or last."
        )
    with changing(connection):
        if name in read_scenarios(connection):
            raise Refusal(f"Scenario {name} exists already. Choose another name, or drop it first.")
        find_scenario(connection, parent)
        connection.execute("insert into raw.scenarios (scenario, parent) values (%s, %s)", [name, parent])


def drop(connection: Connection, name: str) -> None:
    with changing(connection):
        find_own_scenario(connection, name)
        if children := [child.name for child in read_scenarios(connection).values() if child.parent == name]:
            raise Refusal(f"Scenario {name} is the parent of {', '.join(children)}. Drop those first, or pause it.")
        connection.execute("delete from raw.scenarios where scenario = %s", [name])


def set_paused(connection: Connection, name: str, *, is_paused: bool) -> None:
    with changing(connection):
        find_own_scenario(connection, name)
        connection.execute("update raw.scenarios set is_paused = %s where scenario = %s", [is_paused, name])


def undo(connection: Connection, name: str) -> tuple[Change, Revision]:
    """Takes back the scenario's latest change, and returns it."""
    with changing(connection):
        scenario = find_own_scenario(connection, name)
        entries = scenario.own_entries
        if not entries:
            raise Refusal(f"Scenario {name} has no change of its own to undo.")
        latest = entries[-1]
        for heir in heirs_of(connection, name):
            if stranded := _stranded(latest, heir.history):
                raise Refusal(
                    f"Scenario {stranded.scenario} builds on `{latest.change}`. Undo its changes to that year first."
                )
        change = latest.change
        datasets = [
            each for each in all_datasets().values() if change.touches(each) and not isinstance(change, AddedYear)
        ]
        before = State(scenario, {each.name: rows_in_force(connection, each, scenario) for each in datasets})
        connection.execute("delete from raw.changes where change_id = %s", [latest.change_id])
        for dataset in datasets:
            check_heirs(connection, name, dataset)
        scenario = find_scenario(connection, name)
        after = State(scenario, {each.name: rows_in_force(connection, each, scenario) for each in datasets})
        return change, Revision(before, after)


def add_year(connection: Connection, name: str, inventory: str, year: int, from_year: int | None) -> AddedYear:
    inventories = all_inventories()
    if inventory not in inventories:
        raise Refusal(f"There is no inventory {inventory}. Choose one of {', '.join(inventories)}.")
    if year not in PLAUSIBLE_YEARS:
        raise Refusal(
            f"{year} is no fiscal year from {PLAUSIBLE_YEARS[0]} to {PLAUSIBLE_YEARS[-1]}. Give all four digits."
        )
    with changing(connection):
        scenario = find_own_scenario(connection, name)
        years = scenario.years(inventory)
        if year in years:
            raise Refusal(f"FY{year} of {inventory} is open in scenario {name} already. Load or scale its datasets.")
        if from_year is None:
            from_year = max((earlier for earlier in years if earlier < year), default=None)
        if from_year is None or from_year not in years:
            lacking = "earlier year" if from_year is None else f"FY{from_year}"
            raise Refusal(
                f"Scenario {name} has no {lacking} of {inventory} to carry into FY{year}. "
                f"Give --from one of {', '.join(map(str, years))}."
            )
        added = AddedYear(inventory, year, from_year)
        append(connection, scenario, added)
        return added


def heirs_with_own_year(connection: Connection, name: str, added: AddedYear) -> list[Notice]:
    return [
        Notice(
            "not_followed",
            f"Scenario {heir.name} had opened FY{added.fiscal_year} itself, and does not follow {name} in that year.",
        )
        for heir in heirs_of(connection, name)
        if any(_opens(entry.change, added) for entry in heir.own_entries)
    ]


def _stranded(undone: Entry, history: Iterable[Entry]) -> Entry | None:
    """The first change that would be left in a year that is no longer open."""
    if not isinstance(undone.change, AddedYear):
        return None
    for entry in (entry for entry in history if entry != undone):
        if _opens(entry.change, undone.change):
            return None
        if _needs(entry.change, undone.change):
            return entry
    return None


def _opens(change: Change, added: AddedYear) -> bool:
    return isinstance(change, AddedYear) and replace(change, from_year=added.from_year) == added


def _needs(change: Change, added: AddedYear) -> bool:
    if isinstance(change, AddedYear):
        return (change.inventory, change.from_year) == (added.inventory, added.fiscal_year)
    # A later release may have retired the dataset.
    if change.dataset not in all_datasets() or not added.touches(all_datasets()[change.dataset]):
        return False
    if isinstance(change, Load):
        return added.fiscal_year in change.fiscal_years
    return str(added.fiscal_year) in change.filters.get("fiscal_year", ())
