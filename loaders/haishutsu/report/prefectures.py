"""What the tile map shows: for each inventory and year, every prefecture's total and its largest parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.datasets import UNSPLIT
from haishutsu.catalog.facts import INDUSTRY, INVENTORIES, MEDIUM, PREFECTURE, SOURCE, SUBSTANCE, Cut, Inventory
from haishutsu.comparing.figures import Scope
from haishutsu.writing.summaries.caveats import read_approximate_years
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.wording import Name

PARTS_SHOWN = 5

# Year, then prefecture, then codes with their tonnes, largest first. The code of all the rest is empty.
Parts = dict[int, dict[str, list[tuple[str, float]]]]


@dataclass(frozen=True)
class Breakdown:
    by: str
    names: Mapping[str, Name]
    parts: Parts


@dataclass(frozen=True)
class Baseline:
    """The parent scenario's totals, in the same year or in the one from which an added year was carried."""

    year: int
    totals: Mapping[str, float]


@dataclass(frozen=True)
class Layer:
    """One inventory. `totals` are by year, then by prefecture."""

    totals: Mapping[int, Mapping[str, float]]
    baselines: Mapping[int, Baseline]
    breakdowns: Sequence[Breakdown]
    approximate_years: Sequence[int]


@dataclass(frozen=True)
class Prefectures:
    """`names` are those of the 47. The layers also hold what cannot be split."""

    names: Mapping[str, Name]
    layers: Mapping[str, Layer]


def read_prefectures(reader: Reader, leading_years: Mapping[str, int]) -> Prefectures:
    layers = {name: _layer(reader, INVENTORIES[name], year) for name, year in leading_years.items()}
    names = reader.names("prefectures", PREFECTURE)
    return Prefectures({code: name for code, name in names.items() if code != UNSPLIT}, layers)


def _layer(reader: Reader, inventory: Inventory, leading_year: int) -> Layer:
    totals, approximate = reader.sums(inventory, PREFECTURE, Scope()), read_approximate_years(reader, inventory)
    # A year of voc_detail is a quarter of a million rows, which an approximate split is not worth.
    detailed = [year for year in totals if year not in approximate or year in (leading_year, max(totals))]
    breakdowns = [
        _breakdown(reader, inventory, cut, detailed if (inventory.name, cut.key) == ("voc", SUBSTANCE) else [*totals])
        for key in (SOURCE, INDUSTRY, SUBSTANCE, MEDIUM)
        for cut in inventory.cuts
        if cut.key == key and inventory.fact(inventory.headline, PREFECTURE, key)
    ]
    baselines = {}
    if parent := reader.edition.scenarios[reader.scenario].parent:
        before = reader.of(parent).sums(inventory, PREFECTURE, Scope())
        for year in totals:
            own = reader.edition.counterpart(inventory.name, year, reader.scenario, parent)
            baselines[year] = Baseline(own, before.get(own, {}))
    return Layer(totals, baselines, breakdowns, approximate)


def _breakdown(reader: Reader, inventory: Inventory, cut: Cut, years: Sequence[int]) -> Breakdown:
    measure, fact = inventory.headline, inventory.fact(inventory.headline, PREFECTURE, cut.key)
    assert fact
    query = f"""
        with amounts as (
            select
                fiscal_year, prefecture_code, {cut.key} as code, sum({measure.column}) / {measure.per_tonne} as tonnes
            from inventory.{fact.relation} where scenario = %(scenario)s and {Scope(years).condition} group by 1, 2, 3
        ),
        ranked as (
            select *, row_number() over (partition by fiscal_year, prefecture_code order by tonnes desc, code) as place
            from amounts
        )
        select fiscal_year, prefecture_code, case when place <= {PARTS_SHOWN} then code else '' end, sum(tonnes)
        from ranked group by 1, 2, 3 order by 1, 2, min(place)
    """
    rows = reader.rows(query)
    parts: Parts = {}
    for year, prefecture, code, tonnes in rows:
        own = parts.setdefault(year, {}).setdefault(prefecture, [])
        if tonnes:
            own.append((code, tonnes))
    names = reader.names(cut.code_list, cut.key)
    return Breakdown(cut.by, {code: names[code] for _, _, code, _ in rows if code}, parts)
