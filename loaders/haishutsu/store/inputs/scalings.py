"""Applies any number of a log's scalings to a row in one step, so that a long log costs little more than a short."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from haishutsu.catalog.datasets import Dataset, Key, Row
from haishutsu.store.log.changes import Scaling

MOST_FACTORS_NAMED = 5


class _Plan(NamedTuple):
    """The factors of each value in turn, and the words that go before the row's origin."""

    factors: Sequence[Sequence[float]]
    words: str


class Scalings:
    """A dataset's scalings in order. A set of them is an integer, whose bit n stands for the nth."""

    def __init__(self, dataset: Dataset) -> None:
        self.dataset = dataset
        self._scalings: list[Scaling] = []
        self._ignoring = [0] * len(dataset.keys)
        self._naming: list[dict[str, int]] = [defaultdict(int) for _ in dataset.keys]
        self._matching: dict[Key, int] = {}
        self._plans: dict[tuple[int, int, int], _Plan | None] = {}

    def __len__(self) -> int:
        return len(self._scalings)

    def add(self, scaling: Scaling) -> None:
        names = [key.name for key in self.dataset.keys]
        if not scaling.filters.keys() <= {"fiscal_year", *names}:
            return  # a later release has retired that key
        bit = 1 << len(self)
        self._scalings.append(scaling)
        self._matching.clear()
        for position, name in enumerate(names):
            if name not in scaling.filters:
                self._ignoring[position] |= bit
            for code in scaling.filters.get(name, ()):
                self._naming[position][code] |= bit

    def matching(self, key: Key) -> int:
        """The scalings whose filters admit a key."""
        if (found := self._matching.get(key)) is None:
            found = (1 << len(self)) - 1
            for code, ignoring, naming in zip(key, self._ignoring, self._naming, strict=True):
                found &= ignoring | naming.get(code or "", 0)
            self._matching[key] = found
        return found

    def applied(self, row: Row, since: int, year: int | None = None) -> Row:
        """The row after all scalings but the first `since`; the same object if none reaches it.

        With `year`, the row is an end of that interpolated year and has had its own scalings. It gets the
        difference, so that a scaling which reaches the year counts there once, whether or not it reached the end.
        """
        if since == len(self._scalings):
            return row
        case = self.matching(row.key) >> since << since, row.fiscal_year, year or row.fiscal_year
        if case not in self._plans:
            self._plans[case] = self._plan(*case)
        if (plan := self._plans[case]) is None:
            return row
        values = [
            math.prod(factors, start=value) if isinstance(value, float) else value
            for value, factors in zip(row.values, plan.factors, strict=True)
        ]
        return row._replace(values=tuple(values), basis="loaded", origin=plan.words + row.origin)

    def _plan(self, matching: int, own_year: int, year: int) -> _Plan | None:
        applied = []
        for scaling in self._members(matching):
            times = scaling.times_in(year)
            if times and year != own_year:
                times -= scaling.times_in(own_year)
            if times > 0 or (times and scaling.factor):
                applied.append((scaling, _power(scaling.factor, times)))
        if not applied:
            return None
        factors = [[factor for each, factor in applied if value.name in each.measures] for value in self.dataset.values]
        if len(applied) > MOST_FACTORS_NAMED:
            return _Plan(factors, f"{len(applied)} scalings of ")
        return _Plan(factors, "".join(f"{factor:g} x " for _, factor in reversed(applied)))

    def _members(self, scalings: int) -> Iterator[Scaling]:
        while scalings:
            lowest = scalings & -scalings
            yield self._scalings[lowest.bit_length() - 1]
            scalings ^= lowest


def _power(factor: float, times: int) -> float:
    try:
        return float(factor) ** times
    except OverflowError:
        return math.inf  # which no measure admits
