"""How the results differ: in all, and by source, prefecture, substance, industry and medium."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.facts import PREFECTURE, SUBSTANCE, Cut, Inventory, Measure
from haishutsu.comparing.figures import Figures, Scope, Sums, fact_sums, read_sums
from haishutsu.comparing.inputs import find_code
from haishutsu.comparing.sides import YearPair
from haishutsu.database.nodes import WORKINGS, Relation
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.digests import is_same


@dataclass(frozen=True)
class Amounts:
    before: float
    after: float

    @property
    def change(self) -> float:
        """Exactly 0 where the two differ only by float noise."""
        return 0.0 if is_same(self.before, self.after) else self.after - self.before

    @property
    def change_percent(self) -> float | None:
        return 100 * self.change / self.before if self.before else None


@dataclass(frozen=True)
class Total(Amounts):
    quantity: str
    unit: str


@dataclass(frozen=True)
class Part(Amounts):
    code: Code


@dataclass(frozen=True)
class Breakdown:
    """The codes of one key whose amount differs, largest change first."""

    by: str
    quantity: str
    unit: str
    effects: Sequence[Part]


@dataclass(frozen=True)
class Results:
    """`totals` begins with the headline. A breakdown in which nothing differs is left out.

    `gap` is what differs among the amounts that a later step has no coefficient for.
    """

    totals: Sequence[Total]
    breakdowns: Sequence[Breakdown]
    gap: Breakdown | None = None

    @property
    def differ(self) -> bool:
        return bool(self.breakdowns) or any(total.change for total in self.totals)


def changed_results(
    figures: Figures,
    states: tuple[State, State],
    inventory: Inventory,
    pairs: Sequence[YearPair],
    code_lists: Mapping[str, CodeList],
    prefecture: str | None = None,
) -> dict[YearPair, Results]:
    """A pair of two years of which only one has results is left out: it would read as a rise from nothing."""
    scope = Scope({year for pair in pairs for year in (pair.before_year, pair.after_year)}, prefecture)

    def sums(measure: Measure, key: str | None) -> list[Sums] | None:
        return fact_sums(figures, states, inventory, measure, key, scope)

    totals = {measure: found for measure in inventory.measures if pairs and (found := sums(measure, None))}
    if inventory.headline not in totals:
        return {}
    # A prefecture may rightly have no rows in a year that has results.
    nation = fact_sums(figures, states, inventory, inventory.headline, None, Scope(scope.years)) or []
    cuts = [cut for cut in inventory.cuts if not (prefecture and cut.key == PREFECTURE)]
    parts = {cut: found for cut in cuts if (found := sums(cut.measure, cut.key))}
    gaps = _gap_sums(figures, states, inventory, scope)

    def breakdowns(sums_by_cut: Mapping[Cut, list[Sums]], pair: YearPair) -> list[Breakdown]:
        found = (_breakdown(cut, *_of(pair, each), code_lists.get(cut.code_list)) for cut, each in sums_by_cut.items())
        return [breakdown for breakdown in found if breakdown.effects]

    return {
        pair: Results(
            [_total(measure, *_of(pair, each)) for measure, each in totals.items()],
            breakdowns(parts, pair),
            next(iter(breakdowns(gaps, pair)), None),
        )
        for pair in pairs
        if pair.before_year == pair.after_year or len({bool(side) for side in _of(pair, nation)}) == 1
    }


def _gap_sums(figures: Figures, states: Sequence[State], inventory: Inventory, scope: Scope) -> dict[Cut, list[Sums]]:
    gap = inventory.gap
    name = gap.relations[bool(scope.prefecture)] if gap else None
    if not gap or not name or not figures.has(relation := Relation(WORKINGS, name)):
        return {}
    found = read_sums(figures, states, relation, gap.measure, SUBSTANCE, f"{scope.condition} and {gap.condition}")
    return {Cut("substance", SUBSTANCE, gap.code_list, gap.measure): found}


def _of(pair: YearPair, sums: Iterable[Sums]) -> tuple[Mapping[str, float], Mapping[str, float]]:
    old, new = sums
    return old.get(pair.before_year, {}), new.get(pair.after_year, {})


def _total(measure: Measure, old: Mapping[str, float], new: Mapping[str, float]) -> Total:
    return Total(math.fsum(old.values()), math.fsum(new.values()), measure.quantity, measure.unit)


def _breakdown(cut: Cut, old: Mapping[str, float], new: Mapping[str, float], code_list: CodeList | None) -> Breakdown:
    parts = [Part(old.get(code, 0.0), new.get(code, 0.0), find_code(code_list, code)) for code in {*old, *new}]
    parts.sort(key=lambda part: (-abs(part.change), part.code.code))
    return Breakdown(cut.by, cut.measure.quantity, cut.measure.unit, [part for part in parts if part.change])
