"""Creating, changing and removing users' scenarios. Each function is one transaction."""

from haishutsu.catalog.datasets import all_datasets
from haishutsu.catalog.documents import all_documents
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.store.changes import AddedYear, Change, Load
from haishutsu.store.inputs import changing
from haishutsu.store.log import Entry, append, find_own_scenario, find_scenario, read_scenarios

LONGEST_NAME = 100
PLAUSIBLE_YEARS = range(1990, 2101)


def create(connection: Connection, name: str, parent: str) -> None:
    if not (0 < len(name) <= LONGEST_NAME and name.isprintable() and name == name.strip()):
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


def undo(connection: Connection, name: str) -> Change:
    """Takes back the scenario's latest change, and returns it."""
    with changing(connection):
        entries = find_own_scenario(connection, name).own_entries
        if not entries:
            raise Refusal(f"Scenario {name} has no change of its own to undo.")
        latest = entries[-1]
        for heir in read_scenarios(connection).values():
            if latest in heir.history and any(
                _builds_on(entry, latest.change) for entry in heir.own_entries if entry != latest
            ):
                raise Refusal(f"Scenario {heir.name} builds on `{latest.change}`. Undo its changes to that year first.")
        connection.execute("delete from raw.changes where change_id = %s", [latest.change_id])
        return latest.change


def add_year(connection: Connection, name: str, inventory: str, year: int, from_year: int | None) -> AddedYear:
    inventories = sorted({document.inventory for document in all_documents().values()})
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
            raise Refusal(
                f"Scenario {name} has no such year of {inventory} to carry into FY{year}. "
                f"Give --from one of {', '.join(map(str, years))}."
            )
        added = AddedYear(inventory, year, from_year)
        append(connection, scenario, added)
        return added


def _builds_on(entry: Entry, undone: Change) -> bool:
    """Whether a change would be left in a year that is no longer open."""
    if not isinstance(undone, AddedYear):
        return False
    match entry.change:
        case AddedYear(inventory=inventory, from_year=from_year):
            return (inventory, from_year) == (undone.inventory, undone.fiscal_year)
        case Load(dataset=dataset, fiscal_years=years):
            return undone.fiscal_year in years and undone.touches(all_datasets()[dataset])
        case _:
            return False
