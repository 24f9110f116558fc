"""`diff`."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain

from haishutsu.api.base import NOT_BUILT, Commands, prefecture_code
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.causes import Cause, find_causes
from haishutsu.comparing.comparison import Comparison, any_figures, compare
from haishutsu.comparing.figures import Figures
from haishutsu.comparing.frozen import review_frozen
from haishutsu.comparing.sides import find_side
from haishutsu.comparing.summary import Effect, effects_of, remarks_on
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, Progress
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.entries import Scenario
from haishutsu.trials.checks import failure_notices
from haishutsu.trials.parallel import beside
from haishutsu.trials.trial import Trial, open_trial


@dataclass(frozen=True)
class DifferingInput:
    scenario: str
    inventory: str
    fiscal_year: int | None
    dataset: str
    changed_rows: int
    added_rows: int
    removed_rows: int


@dataclass(frozen=True)
class Difference:
    """`comparisons` holds every value that differs. It is left out of the JSON."""

    baseline: str
    prefecture: str | None
    inputs: Sequence[DifferingInput]
    effects: Sequence[Effect]
    causes: Sequence[Cause]
    notices: Sequence[Notice]
    comparisons: Sequence[Comparison] = field(repr=False)


class Comparing(Commands):
    def diff(
        self,
        baseline: str,
        *others: str,
        prefecture: str | int | None = None,
        causes: bool = False,
        progress: Progress | None = None,
    ) -> Difference:
        """Which inputs differ between scenarios or years, each written SCENARIO[:YEAR], and what that does."""
        if not others:
            raise Refusal("Name at least one scenario to set against the baseline.")
        names = [text.rpartition(":")[0] or text for text in (baseline, *others)]
        with self._existing_store(NOT_BUILT) if causes else self._store(*names) as connection:
            before, *afters = sides = [find_side(connection, text) for text in (baseline, *others)]
            scenarios = {side.scenario.name: side.scenario for side in sides}.values()
            code = prefecture_code(prefecture)
            with any_figures(connection, sides) as (figures, notices), _testing(figures, scenarios, notices):
                comparisons = [compare(connection, before, after, figures, code) for after in afters]
            for scenario in (each for each in scenarios if each.frozen_from):
                notices += review_frozen(connection, scenario).notices
            found: list[Cause] = []
            if causes:
                with open_trial(connection) as trial:
                    found = [cause for each in comparisons for cause in find_causes(trial, each, code, progress)]
        effects = [effect for each in comparisons for effect in effects_of(each.after.scenario.name, each.results)]
        notices += [notice for each in comparisons for notice in _remarks(each, is_named=len(comparisons) > 1)]
        if code:
            moved = dict.fromkeys(effect.inventory for effect in effects)
            notices += [Notice("approximate", INVENTORIES[name].split_caveat) for name in moved]
        inputs = [differing for each in comparisons for differing in _differing_inputs(each)]
        return Difference(str(before), code, inputs, effects, found, notices, comparisons)


@contextmanager
def _testing(figures: Figures | None, scenarios: Collection[Scenario], notices: list[Notice]) -> Iterator[None]:
    """Meanwhile runs the data tests that no build has passed, and adds what fails to the notices."""
    if not isinstance(figures, Trial):
        yield
        return
    with beside(figures, lambda twin: [failure_notices(twin, State(each)) for each in scenarios]) as failures:
        yield
        notices += chain.from_iterable(failures.result())


def _remarks(comparison: Comparison, *, is_named: bool) -> list[Notice]:
    name = f"{comparison.after}: " if is_named else ""
    return [Notice(each.kind, name + each.text, each.is_warning) for each in remarks_on(comparison.results)]


def _differing_inputs(comparison: Comparison) -> list[DifferingInput]:
    return [
        DifferingInput(
            year.after.scenario.name,
            year.inventory,
            year.after.year,
            each.dataset.name,
            each.row_counts.get("changed", 0),
            each.row_counts.get("added", 0),
            each.row_counts.get("removed", 0),
        )
        for year in comparison.years
        for each in year.inputs
    ]
