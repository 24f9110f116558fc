"""How the published results differ: in all, and by source, prefecture, substance, industry and medium."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from psycopg import sql

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.comparing.inputs import RELATIVE_NOISE, find_code
from haishutsu.comparing.sides import YearPair
from haishutsu.database.connection import Connection

ABSOLUTE_NOISE = 1e-12  # of a kg or t: what a subtraction leaves of two equal amounts
Sums = Mapping[str, float]


@dataclass(frozen=True)
class Cut:
    """A measure of a relation in `inventory`, summed by one key."""

    by: str
    relation: str
    measure: str
    key: str
    code_list: str

    @property
    def quantity(self) -> str:
        return self.measure.rpartition("_")[0].replace("_", " ")

    @property
    def unit(self) -> str:
        return self.measure.rpartition("_")[2]


CUTS = {
    "prtr": (
        Cut("source", "prtr_below_threshold", "release_kg", "source_code", "prtr_sources"),
        Cut("prefecture", "prtr_below_threshold_by_prefecture", "release_kg", "prefecture_code", "prefectures"),
        Cut("substance", "prtr_below_threshold", "release_kg", "substance_code", "prtr_substances"),
        Cut("industry", "prtr_below_threshold", "release_kg", "industry_code", "prtr_industries"),
        Cut("medium", "prtr_releases_by_medium", "release_kg", "medium", "media"),
    ),
    "sewage": (
        # The plants' own reports are deducted from the sum over sources, so only the inflow has a source.
        Cut("source", "sewage_inflow", "inflow_kg", "inflow_source", "sewage_inflow_sources"),
        Cut("prefecture", "sewage_releases", "release_kg", "prefecture_code", "prefectures"),
        Cut("substance", "sewage_releases", "release_kg", "substance_code", "prtr_substances"),
        Cut("medium", "sewage_releases", "release_kg", "medium", "sewage_media"),
    ),
    "voc": (
        Cut("source", "voc_by_industry", "emission_t", "source_code", "voc_sources"),
        Cut("prefecture", "voc_by_prefecture", "emission_t", "prefecture_code", "prefectures"),
        Cut("substance", "voc_by_substance", "emission_t", "substance_code", "voc_substances"),
        Cut("industry", "voc_by_industry", "emission_t", "industry_code", "voc_industries"),
    ),
}
# The headline of each inventory comes first.
TOTALS = {
    "prtr": (CUTS["prtr"][0],),
    "sewage": (CUTS["sewage"][1], CUTS["sewage"][0]),
    "voc": (CUTS["voc"][0], Cut("source", "voc_by_substance", "ozone_potential_t", "source_code", "voc_sources")),
}


@dataclass(frozen=True)
class Amounts:
    before: float
    after: float

    @property
    def change(self) -> float:
        """Exactly 0 where the two differ only by float noise."""
        is_same = math.isclose(self.before, self.after, rel_tol=RELATIVE_NOISE, abs_tol=ABSOLUTE_NOISE)
        return 0.0 if is_same else self.after - self.before

    @property
    def change_percent(self) -> float | None:
        return 100 * self.change / self.before if self.before else None


@dataclass(frozen=True)
class Total(Amounts):
    quantity: str
    unit: str


@dataclass(frozen=True)
class Effect(Amounts):
    code: Code


@dataclass(frozen=True)
class Breakdown:
    """The codes of one key whose amount differs, largest change first."""

    by: str
    quantity: str
    unit: str
    effects: Sequence[Effect]


@dataclass(frozen=True)
class Results:
    """`totals` begins with the headline. A breakdown in which nothing differs is left out."""

    totals: Sequence[Total]
    breakdowns: Sequence[Breakdown]

    @property
    def differ(self) -> bool:
        return bool(self.breakdowns) or any(total.change for total in self.totals)


def changed_results(
    connection: Connection,
    before: str,
    after: str,
    pair: YearPair,
    code_lists: Mapping[str, CodeList],
    *,
    inputs_differ: bool,
) -> Results | None:
    """None where only one side has results, which would read as a rise from nothing or a fall to it."""
    # Equal inputs give equal results, except in sewage, which reads PRTR's too. Skipping them spares the large views.
    cuts = CUTS[pair.inventory] if inputs_differ or pair.inventory == "sewage" else ()
    sums = {
        cut: (_sums(connection, cut, before, pair.before_year), _sums(connection, cut, after, pair.after_year))
        for cut in {*TOTALS[pair.inventory], *cuts}
    }
    has_results = [bool(side) for side in sums[TOTALS[pair.inventory][0]]]
    if any(has_results) and not all(has_results):
        return None
    totals = [
        Total(math.fsum(sums[cut][0].values()), math.fsum(sums[cut][1].values()), cut.quantity, cut.unit)
        for cut in TOTALS[pair.inventory]
    ]
    breakdowns = [_breakdown(cut, *sums[cut], code_lists[cut.code_list]) for cut in cuts]
    return Results(totals, [breakdown for breakdown in breakdowns if breakdown.effects])


def _sums(connection: Connection, cut: Cut, scenario: str, year: int) -> Sums:
    query = sql.SQL("select {}, sum({}) from {} where scenario = %s and fiscal_year = %s group by 1").format(
        sql.Identifier(cut.key), sql.Identifier(cut.measure), sql.Identifier("inventory", cut.relation)
    )
    return {code: amount or 0.0 for code, amount in connection.execute(query, [scenario, year])}


def _breakdown(cut: Cut, old: Sums, new: Sums, code_list: CodeList) -> Breakdown:
    effects = [Effect(old.get(code, 0.0), new.get(code, 0.0), find_code(code_list, code)) for code in {*old, *new}]
    effects.sort(key=lambda effect: (-abs(effect.change), effect.code.code))
    return Breakdown(cut.by, cut.quantity, cut.unit, [effect for effect in effects if effect.change])
