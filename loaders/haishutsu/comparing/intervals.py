"""95 % intervals of the results, by Monte Carlo sampling of the ranges that the user states."""

import math
import statistics
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import INVENTORIES, PREFECTURE, SOURCE, Inventory
from haishutsu.comparing.draws import Z95, Sampler
from haishutsu.comparing.figures import Scope, fact_relations, fact_sums, tonnes, tonnes_by_row
from haishutsu.notices import Progress
from haishutsu.reading.ranges import StatedRange
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.digests import is_same
from haishutsu.trials.narrowing import narrowing_for
from haishutsu.trials.parallel import in_batches
from haishutsu.trials.trial import Record, Trial

TOTAL = ""


@dataclass(frozen=True)
class Interval:
    """`without_range_t` is the part of `central_t` that no stated range moves."""

    central_t: float
    low_t: float
    high_t: float
    without_range_t: float


@dataclass(frozen=True)
class SourceInterval(Interval):
    source_code: str


@dataclass(frozen=True)
class Contribution:
    """`half_width_t` is that of the interval if only this input were uncertain. Its share is approximate."""

    dataset: str
    column: str
    half_width_t: float
    variance_percent: float


@dataclass(frozen=True)
class InventoryInterval(Interval):
    """With a prefecture the figures are that prefecture's, and `nation` holds the nation's."""

    inventory: str
    sources: Sequence[SourceInterval]
    contributions: Sequence[Contribution]
    nation: Interval | None


def find_intervals(
    trial: Trial,
    state: State,
    year: int,
    prefecture: str | None,
    ranges: Sequence[StatedRange],
    draws: int,
    seed: int,
    progress: Progress | None,
) -> list[InventoryInterval]:
    inventories = [each for each in INVENTORIES.values() if year in state.scenario.years(each.name)]
    facts = [relation for each in inventories for relation in fact_relations(trial, each)]
    with trial.aside(narrowing_for(trial, facts, [year], [state])):
        sampler = Sampler(trial, state, ranges, draws, seed)
        places = [None, prefecture] if prefecture else [None]
        samples = [[_Sample(trial, state, each, year, place) for place in places] for each in inventories]
        every = [sample for of_inventory in samples for sample in of_inventory]
        for stated in ranges:
            with trial.aside():
                alone = sampler.alone(stated)
                for sample in every:
                    sample.add_alone(stated, alone)
        for done, found in in_batches(
            trial, state, sampler.draw, draws, lambda own, batch: [sample.by_source(own, batch) for sample in every]
        ):
            for sample, drawn in zip(every, found, strict=True):
                sample.draws += drawn
            if progress:
                progress(done, draws, "draws")
    return [each[-1].result(each[0] if prefecture else None) for each in samples]


class _Sample:
    """What the draws give for one inventory, in the nation or in one prefecture."""

    def __init__(self, trial: Trial, state: State, inventory: Inventory, year: int, prefecture: str | None) -> None:
        scope = Scope([year], prefecture)
        self.trial, self.inventory, self.year, self.scope = trial, inventory, year, scope
        fact = inventory.fact(inventory.headline, *([PREFECTURE] if scope.prefecture else []))
        assert fact
        self.fact = fact
        self.rows: Mapping[Record, float] = next(iter(tonnes_by_row(trial, [state], inventory, fact, scope)), {})
        [self.central] = self.by_source(trial, [state])
        self.moved_rows: set[Record] = set()
        self.half_widths: dict[StatedRange, float] = {}
        self.draws: list[Mapping[str, float]] = []

    def add_alone(self, stated: StatedRange, states: Sequence[State]) -> None:
        """Two states are the ends of the range, and more are random draws."""
        totals = tonnes(self.trial, states, self.inventory, self.year, self.scope.prefecture)
        if totals and not is_same(min(totals), max(totals)):
            spread = Z95 * statistics.stdev(totals) if totals[2:] else (max(totals) - min(totals)) / 2
            self.half_widths[stated] = spread
        for rows in tonnes_by_row(self.trial, states[:2], self.inventory, self.fact, self.scope):
            self.moved_rows |= {key for key, amount in self.rows.items() if not is_same(amount, rows.get(key, 0))}

    def result(self, nation: "_Sample | None") -> InventoryInterval:
        variance = sum(width**2 for width in self.half_widths.values())
        contributions = [
            Contribution(stated.dataset.name, stated.measure.name, width, 100 * width**2 / variance)
            for stated, width in sorted(self.half_widths.items(), key=lambda item: -item[1])
        ]
        sources = [SourceInterval(*self.interval(code), code) for code in sorted(self.central) if code != TOTAL]
        whole = Interval(*nation.interval(TOTAL)) if nation else None
        return InventoryInterval(*self.interval(TOTAL), self.inventory.name, sources, contributions, whole)

    def interval(self, source: str) -> tuple[float, float, float, float]:
        central = self.central[source]
        drawn = sorted(draw.get(source, 0.0) for draw in self.draws)
        low, high = _quantile(drawn, 0.025), _quantile(drawn, 0.975)
        fixed = sum(
            amount
            for key, amount in self.rows.items()
            if key not in self.moved_rows and (source == TOTAL or key[self.fact.keys.index(SOURCE)] == source)
        )
        return central, central if is_same(low, central) else low, central if is_same(high, central) else high, fixed

    def by_source(self, trial: Trial, states: Sequence[State]) -> list[dict[str, float]]:
        headline, key = self.inventory.headline, SOURCE if SOURCE in self.fact.keys else None
        found = fact_sums(trial, states, self.inventory, headline, key, self.scope) or [{} for _ in states]
        parts = [{code: each / headline.per_tonne for code, each in sums.get(self.year, {}).items()} for sums in found]
        return [each | {TOTAL: sum(each.values())} for each in parts]


def _quantile(ordered: Sequence[float], fraction: float) -> float:
    """Each draw stands for the middle of its slice of probability, which is how they were drawn."""
    position = min(max(fraction * len(ordered) - 0.5, 0), len(ordered) - 1)
    below, above = ordered[math.floor(position)], ordered[math.ceil(position)]
    return below + (above - below) * (position % 1)
