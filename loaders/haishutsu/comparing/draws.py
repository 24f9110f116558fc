"""Random copies of a state, within the ranges that the user states.

A range is the 95 % interval of a normal distribution, with a width of its own on each side of the value in force.
"""

from collections.abc import Callable, Sequence
from random import Random
from statistics import NormalDist

from haishutsu.catalog.datasets import LARGEST, Row
from haishutsu.errors import Refusal
from haishutsu.reading.ranges import StatedRange
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.trial import Trial
from haishutsu.trials.variants import altered, with_value

Z95 = NormalDist().inv_cdf(0.975)
DRAWS_ALONE = 30
MOST_VALUES = 20_000_000  # several minutes' work


class Sampler:
    """Each range has random numbers of its own, so the order of the ranges does not change the answer."""

    def __init__(self, trial: Trial, state: State, ranges: Sequence[StatedRange], draws: int, seed: int) -> None:
        self._state, self._ranges, self._seed = state, ranges, seed
        # The log's order of the rows must not decide which number a row gets.
        self._rows = {each.dataset: sorted(trial.rows(each.dataset, state), key=_order) for each in ranges}
        if (size := sum(len(self._rows[each.dataset]) for each in ranges)) * draws > MOST_VALUES:
            raise Refusal(
                f"These ranges cover {size:,} values, which is too many for {draws:,} draws. "
                f"Give --draws {MOST_VALUES // size} or fewer, or leave a large dataset out."
            )
        # A Latin hypercube: each input takes every one of `draws` equally likely values once.
        scores = [NormalDist().inv_cdf((number + 0.5) / draws) for number in range(draws)]
        self._scores = {each: self._random(each, "order").sample(scores, draws) for each in ranges}

    def draw(self, number: int) -> State:
        rows = dict(self._rows)
        for each in self._ranges:
            score = self._random(each, number).gauss if each.is_independent else _always(self._scores[each][number])
            rows[each.dataset] = _drawn(each, rows[each.dataset], score)
        return altered(self._state, {dataset.name: drawn for dataset, drawn in rows.items()})

    def alone(self, stated: StatedRange) -> list[State]:
        """Copies in which only this input varies: the two ends of its range, or draws of its independent rows."""
        scores: list[Callable[[], float]] = [_always(-Z95), _always(Z95)]
        if stated.is_independent:
            scores = [self._random(stated, number).gauss for number in range(DRAWS_ALONE)]
        rows = self._rows[stated.dataset]
        return [altered(self._state, {stated.dataset.name: _drawn(stated, rows, score)}) for score in scores]

    def _random(self, stated: StatedRange, purpose: object) -> Random:
        return Random(f"{self._seed} {stated.dataset.name} {stated.measure.name} {purpose}")


def _order(row: Row) -> tuple[int, list[str]]:
    return row.fiscal_year, [code or "" for code in row.key]


def _always(score: float) -> Callable[[], float]:
    return lambda: score


def _drawn(stated: StatedRange, rows: Sequence[Row], next_score: Callable[[], float]) -> list[Row]:
    """A value that would leave its measure's bounds stops at them, and none changes its sign."""
    measure, position = stated.measure, stated.dataset.values.index(stated.measure)
    lowest = -LARGEST if measure.min is None else measure.min
    highest = LARGEST if measure.max is None else measure.max

    def draw(row: Row) -> Row:
        score, value = next_score(), row.values[position]
        if not isinstance(value, float):
            return row
        factor = 1 + score / Z95 * (stated.plus_percent if score > 0 else stated.minus_percent) / 100
        return with_value(row, position, min(max(value * max(factor, 0), lowest), highest))

    return [draw(row) for row in rows]
