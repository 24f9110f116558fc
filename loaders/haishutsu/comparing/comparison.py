"""Compares two sides: `compare(connection, Side(parent), Side(scenario), figures)`."""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.effects import Results, changed_results
from haishutsu.comparing.figures import Figures, Published
from haishutsu.comparing.inputs import DatasetChanges, changed_inputs
from haishutsu.comparing.sides import Side, YearPair, pair_years
from haishutsu.database.connection import Connection, snapshot
from haishutsu.database.state import is_behind_log, is_built, read_state
from haishutsu.notices import Notice, warning
from haishutsu.project import project_fingerprint
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.trials.currency import NoTrial
from haishutsu.trials.trial import open_trial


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
    """`years` holds every pair compared, by inventory and year. Without figures, none of them has results."""

    before: Side
    after: Side
    years: Sequence[YearComparison]
    has_figures: bool

    @property
    def results(self) -> dict[YearPair, Results]:
        return {
            YearPair(each.inventory, each.before.year, each.after.year): each.results
            for each in self.years
            if each.results and each.before.year and each.after.year
        }


def compare(
    connection: Connection, before: Side, after: Side, figures: Figures | None, prefecture: str | None = None
) -> Comparison:
    pairs, code_lists = pair_years(before, after), code_lists_in_force(connection)
    inputs = changed_inputs(connection, before.scenario, after.scenario, pairs, code_lists)
    states = State(before.scenario), State(after.scenario)
    results: dict[YearPair, Results] = {}
    for name, inventory in INVENTORIES.items():
        if figures and (own := [pair for pair in pairs if pair.inventory == name]):
            results |= changed_results(figures, states, inventory, own, code_lists, prefecture)
    years = [
        YearComparison(
            pair.inventory,
            Side(before.scenario, pair.before_year),
            Side(after.scenario, pair.after_year),
            inputs[pair],
            results.get(pair),
        )
        for pair in pairs
    ]
    return Comparison(before, after, years, figures is not None)


def published_figures(connection: Connection, sides: Sequence[Side]) -> Published | None:
    """None unless `inventory` holds these scenarios as their logs stand. Use it inside one snapshot."""
    is_usable = is_built(connection) and not is_behind_log(connection)
    return Published(connection) if is_usable and not any(side.scenario.is_paused for side in sides) else None


def outdated_project(connection: Connection) -> list[Notice]:
    """Plain `dbt build` records no fingerprint."""
    built_from = read_state(connection).project_fingerprint
    text = "The shipped data or models have changed since these effects were built. Run `haishutsu build`."
    return [warning("project_changed", text)] if built_from and built_from != project_fingerprint() else []


@contextmanager
def any_figures(connection: Connection, sides: Sequence[Side]) -> Iterator[tuple[Figures | None, list[Notice]]]:
    """The published figures where they are current, since they cost nothing and lock nothing. Otherwise a trial."""
    with snapshot(connection):
        if published := published_figures(connection, sides):
            yield published, outdated_project(connection)
            return
    with ExitStack() as stack:
        try:
            found: tuple[Figures | None, list[Notice]] = stack.enter_context(open_trial(connection)), []
        except NoTrial as error:
            found = None, [Notice("no_trial", f"The effects need a build: {error.cause}. Run `haishutsu build`.")]
        yield found
