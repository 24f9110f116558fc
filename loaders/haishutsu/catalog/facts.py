"""The published facts of each inventory: the one place in Python that names their relations and columns."""

from collections.abc import Mapping
from dataclasses import dataclass

PREFECTURE = "prefecture_code"


@dataclass(frozen=True)
class Measure:
    """A column that may be summed. Its name ends in its unit."""

    column: str

    @property
    def quantity(self) -> str:
        return self.column.rpartition("_")[0].replace("_", " ")

    @property
    def unit(self) -> str:
        return self.column.rpartition("_")[2]

    @property
    def per_tonne(self) -> int:
        return {"t": 1, "kg": 1000}[self.unit]


@dataclass(frozen=True)
class Fact:
    """A relation of `inventory`. Each also has the keys `scenario` and `fiscal_year`."""

    relation: str
    keys: tuple[str, ...]
    measures: tuple[Measure, ...]


@dataclass(frozen=True)
class Cut:
    """A measure, summed by one key."""

    by: str
    key: str
    code_list: str
    measure: Measure


@dataclass(frozen=True)
class Gap:
    """The amounts, by substance, that a later step has no coefficient for."""

    kind: str
    relations: tuple[str, str | None]  # for the nation, and by prefecture
    condition: str
    measure: Measure
    code_list: str
    wording: str  # of a change in it, with the fields year, change and substance


@dataclass(frozen=True)
class Inventory:
    """`measures` begins with the headline, and `facts` with the smallest."""

    name: str
    title_en: str
    measures: tuple[Measure, ...]
    facts: tuple[Fact, ...]
    cuts: tuple[Cut, ...]
    split_caveat: str
    gap: Gap | None = None
    lag_years: int = 0  # by its method, a year is estimated from statistics that are this much older

    @property
    def headline(self) -> Measure:
        return self.measures[0]

    def fact(self, measure: Measure, *keys: str) -> Fact | None:
        """The smallest that has this measure by these keys."""
        return next((each for each in self.facts if measure in each.measures and set(keys) <= set(each.keys)), None)

    def cut(self, by: str) -> Cut:
        return next(each for each in self.cuts if each.by == by)


RELEASE, INFLOW = Measure("release_kg"), Measure("inflow_kg")
EMISSION, OZONE = Measure("emission_t"), Measure("ozone_potential_t")
SOURCE, INDUSTRY, SUBSTANCE, MEDIUM = "source_code", "industry_code", "substance_code", "medium"

INVENTORIES: Mapping[str, Inventory] = {
    "prtr": Inventory(
        "prtr",
        "PRTR below-threshold releases",
        (RELEASE,),
        (
            Fact("prtr_below_threshold", (SOURCE, INDUSTRY, SUBSTANCE), (RELEASE,)),
            Fact("prtr_releases_by_medium", (INDUSTRY, SUBSTANCE, MEDIUM), (RELEASE,)),
            Fact("prtr_below_threshold_by_prefecture", (PREFECTURE, INDUSTRY, SUBSTANCE, MEDIUM), (RELEASE,)),
        ),
        (
            Cut("source", SOURCE, "prtr_sources", RELEASE),
            Cut("prefecture", PREFECTURE, "prefectures", RELEASE),
            Cut("substance", SUBSTANCE, "prtr_substances", RELEASE),
            Cut("industry", INDUSTRY, "prtr_industries", RELEASE),
            Cut("medium", MEDIUM, "media", RELEASE),
        ),
        "A prefecture's release is approximate: it is its share of each industry's national release.",
    ),
    "sewage": Inventory(
        "sewage",
        "Sewage plants",
        (RELEASE, INFLOW),
        (
            # These two hold nearly everything under the prefecture 00, so they stand for the nation alone.
            Fact("sewage_releases", (SUBSTANCE, MEDIUM), (RELEASE,)),
            Fact("sewage_inflow", ("inflow_source", SUBSTANCE), (INFLOW,)),
            Fact("sewage_releases_by_prefecture", (PREFECTURE, SUBSTANCE, MEDIUM), (RELEASE,)),
        ),
        (
            # The plants' own reports are deducted from the sum over sources, so only the inflow has a source.
            Cut("source", "inflow_source", "sewage_inflow_sources", INFLOW),
            Cut("prefecture", PREFECTURE, "prefectures", RELEASE),
            Cut("substance", SUBSTANCE, "prtr_substances", RELEASE),
            Cut("medium", MEDIUM, "sewage_media", RELEASE),
        ),
        "A prefecture's release is approximate: most of it is its share of the nation's, by sewered population.",
        Gap(
            "no_rate",
            ("sewage_substances_without_rates", None),
            "true",
            INFLOW,
            "prtr_substances",
            "In FY{year} the inflow that has no rate moves by {change} (most: {substance}). It reaches no release. "
            "Load a rate into sewage_measured_rates or sewage_quoted_rates.",
        ),
        lag_years=1,
    ),
    "voc": Inventory(
        "voc",
        "VOC",
        (EMISSION, OZONE),
        (
            Fact("voc_by_industry", (SOURCE, INDUSTRY), (EMISSION,)),
            Fact("voc_by_substance", (SOURCE, SUBSTANCE), (EMISSION, OZONE)),
            Fact("voc_by_prefecture", (PREFECTURE, SOURCE, INDUSTRY), (EMISSION,)),
            Fact("voc_detail", (PREFECTURE, SOURCE, INDUSTRY, SUBSTANCE), (EMISSION, OZONE)),
        ),
        (
            Cut("source", SOURCE, "voc_sources", EMISSION),
            Cut("prefecture", PREFECTURE, "prefectures", EMISSION),
            Cut("substance", SUBSTANCE, "voc_substances", EMISSION),
            Cut("industry", INDUSTRY, "voc_industries", EMISSION),
        ),
        "A prefecture's emission is approximate: most of it is its share of each industry's national emission.",
        Gap(
            "ozone_incomplete",
            ("voc_by_substance", "voc_detail"),
            "not has_mir",
            EMISSION,
            "voc_substances",
            "In FY{year} substances that have no reactivity move by {change} (most: {substance}), "
            "so the effect on the ozone potential is incomplete.",
        ),
    ),
}
