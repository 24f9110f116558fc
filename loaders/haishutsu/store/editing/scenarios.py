"""Creating and changing users' scenarios. Each function is one transaction."""

from haishutsu.catalog.datasets import Dataset, all_datasets
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.store.editing.soundness import check_heirs, heirs_of, in_closed_year
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.revisions import Revision, State
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import AddedYear, Change, steps_of
from haishutsu.store.log.entries import (
    CORRECTED,
    PUBLISHED,
    Scenario,
    add_scenario,
    append,
    find_own_scenario,
    find_scenario,
    loaded_by,
    read_scenarios,
    remove_entries,
    update_scenario,
)

LONGEST_NAME = 100


def check_name(name: str) -> None:
    if not (0 < len(name) <= LONGEST_NAME and name.replace("\u3000", " ").isprintable() and name == name.strip()):
        raise Refusal(
            f"{name!r} cannot name a scenario. Use 1 to {LONGEST_NAME} printable characters, no space first or last."
        )


def create(connection: Connection, name: str, parent: str) -> None:
    with changing(connection):
        _check_new(connection, name)
        add_scenario(connection, name, find_scenario(connection, parent).name)


def freeze(connection: Connection, original_name: str, name: str) -> Scenario:
    """A child of a shipped scenario, with its own copy of the original's whole history."""
    with changing(connection):
        original = find_scenario(connection, original_name)
        _check_new(connection, name)
        add_scenario(connection, name, CORRECTED if original.is_corrected else PUBLISHED)
        update_scenario(connection, name, frozen_from=original_name)
        for entry in original.history:
            append(connection, name, entry.change, loaded_by(connection, entry), entry.made_at)
        return find_scenario(connection, name)


def _check_new(connection: Connection, name: str) -> None:
    check_name(name)
    if name in read_scenarios(connection):
        raise Refusal(f"Scenario {name} exists already. Choose another name, or drop it first.")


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
