"""Compares two sides: `compare(connection, Side(parent), Side(scenario))`."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.comparing.effects import Results, changed_results
from haishutsu.comparing.inputs import DatasetChanges, changed_inputs
from haishutsu.comparing.sides import Side, pair_years
from haishutsu.database.connection import Connection, snapshot
from haishutsu.database.state import is_built, read_state
from haishutsu.project import project_fingerprint
from haishutsu.store.log.codes import code_lists_in_force


@dataclass(frozen=True)
class YearComparison:
    """One year of one inventory against another. `results` is None where they cannot be compared."""

    inventory: str
    before: Side
    after: Side
    inputs: Sequence[DatasetChanges]
    results: Results | None

    @property
    def differs(self) -> bool:
        return bool(self.inputs) or (self.results is not None and self.results.differ)


@dataclass(frozen=True)
class Comparison:
    """`years` holds every pair compared, by inventory and year. `obstacle` says why none of them has results."""

    years: Sequence[YearComparison]
    obstacle: str | None
    warning: str | None


def compare(connection: Connection, before: Side, after: Side) -> Comparison:
    pairs = pair_years(before, after)
    names = before.scenario.name, after.scenario.name
    with snapshot(connection):
        code_lists = code_lists_in_force(connection)
        inputs = changed_inputs(connection, before.scenario, after.scenario, pairs, code_lists)
        obstacle = _obstacle(connection, before, after)
        years = [
            YearComparison(
                pair.inventory,
                Side(before.scenario, pair.before_year),
                Side(after.scenario, pair.after_year),
                inputs[pair],
                None
                if obstacle
                else changed_results(connection, *names, pair, code_lists, inputs_differ=bool(inputs[pair])),
            )
            for pair in pairs
        ]
        return Comparison(years, obstacle, None if obstacle else _warning(connection))


def _obstacle(connection: Connection, *sides: Side) -> str | None:
    for scenario in (side.scenario for side in sides if side.scenario.is_paused):
        return (
            f"The effects need a build, and scenario {scenario.name} is paused. "
            f"Run `haishutsu scenario resume {shlex.quote(scenario.name)}` and `haishutsu build`."
        )
    if not is_built(connection):
        return "The effects need a build: nothing is published yet. Run `haishutsu build`."
    # Unlike the list of stale inputs, this knows that a change which was undone left `inventory` right.
    is_current = """
        select from bookkeeping.state
        where log_state = (select log_state from inventory.builds order by published_at desc limit 1)
    """
    if not connection.execute(is_current).rowcount:
        return (
            "The effects need a build: scenarios have changed since `inventory` was published. Run `haishutsu build`."
        )
    return None


def _warning(connection: Connection) -> str | None:
    """Plain `dbt build` records no fingerprint."""
    built_from = read_state(connection).project_fingerprint
    if built_from and built_from != project_fingerprint():
        return "Warning: the shipped data or models have changed since these effects were built. Run `haishutsu build`."
    return None
