"""Creating, changing and removing users' scenarios. Each function is one transaction."""

from haishutsu.catalog.datasets import Dataset, all_datasets
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.store.editing.soundness import check_heirs, heirs_of, in_closed_year
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.revisions import Revision, State
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import AddedYear, Change, steps_of
from haishutsu.store.log.entries import (
    Scenario,
    add_scenario,
    find_own_scenario,
    find_scenario,
    read_scenarios,
    remove_entries,
    remove_scenario,
    update_scenario,
)

LONGEST_NAME = 100


def check_name(name: str) -> None:
    if not (0 < len(name) <= LONGEST_NAME and name.replace("\u3000", " ").isprintable() and name == name.strip()):
        raise Refusal(
            f"{name!r} cannot name a scenario. Use 1 to {LONGEST_NAME} printable characters, no space first or last."
        )


def create(connection: Connection, name: str, parent: str) -> None:
    check_name(name)
    with changing(connection):
        if name in read_scenarios(connection):
            raise Refusal(f"Scenario {name} exists already. Choose another name, or drop it first.")
        find_scenario(connection, parent)
        add_scenario(connection, name, parent)


def drop(connection: Connection, name: str) -> None:
    with changing(connection):
        find_own_scenario(connection, name, may_be_frozen=True)
        if children := [child.name for child in read_scenarios(connection).values() if child.parent == name]:
            raise Refusal(f"Scenario {name} is the parent of {', '.join(children)}. Drop those first, or pause it.")
        remove_scenario(connection, name)


def set_paused(connection: Connection, name: str, *, is_paused: bool) -> None:
    with changing(connection):
        find_own_scenario(connection, name, may_be_frozen=True)
        update_scenario(connection, name, is_paused=is_paused)


def undo(connection: Connection, name: str) -> tuple[Change, Revision]:
    """Takes back the scenario's latest change, and returns it."""
    with changing(connection):
        scenario = find_own_scenario(connection, name)
        entries = scenario.own_entries
        if not entries:
            raise Refusal(f"Scenario {name} has no change of its own to undo.")
        change = entries[-1].change
        steps = [step for step in steps_of(change) if not isinstance(step, AddedYear)]
        datasets = [each for each in all_datasets().values() if any(step.touches(each) for step in steps)]
        before = _state(connection, scenario, datasets)
        remove_entries(connection, entries[-1:])
        for stranded, year in filter(None, map(in_closed_year, heirs_of(connection, name))):
            raise Refusal(f"Scenario {stranded.scenario} builds on `{change}`. Undo its changes to FY{year} first.")
        for dataset in datasets:
            check_heirs(connection, name, dataset)
        return change, Revision(before, _state(connection, find_scenario(connection, name), datasets))


def _state(connection: Connection, scenario: Scenario, datasets: list[Dataset]) -> State:
    return State(scenario, {each.name: rows_in_force(connection, each, scenario) for each in datasets})
