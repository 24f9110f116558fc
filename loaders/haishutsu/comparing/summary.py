"""An effect in tonnes, as the commands answer with it, and what must be said beside it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from haishutsu.catalog.facts import INVENTORIES, OZONE, Inventory
from haishutsu.comparing.effects import Results
from haishutsu.comparing.sides import YearPair
from haishutsu.notices import Notice, warning
from haishutsu.store.log.changes import spelled_years

MOST_MOVERS = 3


@dataclass(frozen=True)
class Mover:
    """`quantity` is the headline's, except that sewage has only its inflow by source."""

    by: str
    quantity: str
    code: str
    name_en: str
    name_ja: str
    before_t: float
    after_t: float


@dataclass(frozen=True)
class Effect:
    """`before_t` is of `before_year`. `movers` are the few codes of each key that moved most."""

    scenario: str
    inventory: str
    fiscal_year: int
    before_year: int
    before_t: float
    after_t: float
    ozone_before_t: float | None
    ozone_after_t: float | None
    movers: Sequence[Mover]


def effects_of(scenario: str, results: Mapping[YearPair, Results]) -> list[Effect]:
    """One for each pair of years in which anything moved, if only between prefectures or substances."""
    return [_effect(scenario, pair, each) for pair, each in results.items() if each.differ]


def _effect(scenario: str, pair: YearPair, results: Results) -> Effect:
    per_tonne, total = INVENTORIES[pair.inventory].headline.per_tonne, results.totals[0]
    potentials = [(each.before, each.after) for each in results.totals if each.quantity == OZONE.quantity]
    old_ozone, new_ozone = potentials[0] if potentials else (None, None)
    movers = [
        Mover(
            breakdown.by,
            breakdown.quantity,
            part.code.code,
            part.code.name_en,
            part.code.name_ja,
            part.before / per_tonne,
            part.after / per_tonne,
        )
        for breakdown in results.breakdowns
        for part in breakdown.effects[:MOST_MOVERS]
    ]
    before_t, after_t = total.before / per_tonne, total.after / per_tonne
    return Effect(
        scenario, pair.inventory, pair.after_year, pair.before_year, before_t, after_t, old_ozone, new_ozone, movers
    )


def remarks_on(results: Mapping[YearPair, Results]) -> list[Notice]:
    """Says where a total that stays hides a move, and where an effect is incomplete."""
    notices = []
    for name, group in groupby(results.items(), key=lambda item: item[0].inventory):
        inventory, by_year = INVENTORIES[name], {pair.after_year: each for pair, each in group}
        hidden: dict[tuple[str, str], list[int]] = {}
        for year, each in by_year.items():
            if each.differ and not each.totals[0].change:
                hidden.setdefault(_hidden_move(each), []).append(year)
        notices += [
            Notice(kind, f"{inventory.title_en}, {spelled_years(years)}: the total stays, and {text}.")
            for (kind, text), years in hidden.items()
        ]
        notices += _gap(inventory, by_year)
    return notices


def _hidden_move(results: Results) -> tuple[str, str]:
    keys = [each.by for each in results.breakdowns if each.quantity == results.totals[0].quantity]
    if keys:
        return "redistributed", f"tonnes only move by {' and by '.join(keys)}"
    quantity = results.totals[-1].quantity
    return "ozone_only" if quantity == OZONE.quantity else f"{quantity}_only", f"only the {quantity} moves"


def _gap(inventory: Inventory, by_year: Mapping[int, Results]) -> list[Notice]:
    gaps = {year: each.gap for year, each in by_year.items() if each.gap}
    if not gaps or not inventory.gap:
        return []
    gap = gaps[max(gaps)]
    change, largest = sum(part.change for part in gap.effects), gap.effects[0].code
    text = inventory.gap.wording.format(
        year=max(gaps), change=f"{change:+,.6g} {gap.unit}", substance=f"{largest.code} {largest.name_en}"
    )
    is_lost = gap.quantity != inventory.headline.quantity and change > 0
    return [warning(inventory.gap.kind, text) if is_lost else Notice(inventory.gap.kind, text)]
