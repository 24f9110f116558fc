"""What the tile map shows: for each inventory and year, every prefecture's total and its largest parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from psycopg import sql

from haishutsu.report.figures import Amount, Fact, Name, Reader
from haishutsu.report.releases import SEWAGE_RELEASES

PARTS_SHOWN = 5
VOC = Fact("voc_by_prefecture", "emission_t", "voc")
VOC_DETAIL = Fact("voc_detail", "emission_t", "voc")
PRTR = Fact("prtr_below_threshold_by_prefecture", "release_kg", "prtr")
# The first relation of an inventory also gives its totals.
BREAKDOWNS = {
    "voc": {"source_code": VOC, "industry_code": VOC, "substance_code": VOC_DETAIL},
    "prtr": {"industry_code": PRTR, "substance_code": PRTR, "medium": PRTR},
    "sewage": {"substance_code": SEWAGE_RELEASES, "medium": SEWAGE_RELEASES},
}
APPROXIMATE_YEARS = """
    select 'voc', fiscal_year from inventory.voc_prefecture_shares where scenario = %(scenario)s and is_approximate
    union
    select 'prtr', fiscal_year from inventory.input_provenance
    where scenario = %(scenario)s and dataset in ('establishments', 'sewerage_population_coverage')
        and (basis = 'stand_in' or (basis = 'carried' and origin ~ '^FY[0-9]+ [(]stand_in[)]'))
    order by 2
"""

# Year, then prefecture, then codes with their tonnes, largest first. The code of all the rest is empty.
Parts = dict[int, dict[str, list[tuple[str, float]]]]


@dataclass(frozen=True)
class Breakdown:
    key: str
    names: Mapping[str, Name]
    parts: Parts


@dataclass(frozen=True)
class Layer:
    """One inventory. `totals` are by year, then by prefecture."""

    totals: Mapping[int, Mapping[str, float]]
    breakdowns: Sequence[Breakdown]
    approximate_years: Sequence[int]


@dataclass(frozen=True)
class Prefectures:
    """`names` are those of the 47. The layers also hold what cannot be split."""

    names: Mapping[str, Name]
    layers: Mapping[str, Layer]

    def ranking(self, inventory: str, year: int) -> list[Amount]:
        totals = self.layers[inventory].totals[year]
        amounts = [Amount(code, name, totals.get(code, 0)) for code, name in self.names.items()]
        return sorted(amounts, key=lambda amount: -amount.tonnes)


def read_prefectures(reader: Reader, years: Mapping[str, Sequence[int]]) -> Prefectures:
    """`years` are those of each inventory."""
    approximate = reader.rows(APPROXIMATE_YEARS)
    layers = {
        inventory: _layer(reader, facts, years[inventory], [year for name, year in approximate if name == inventory])
        for inventory, facts in BREAKDOWNS.items()
    }
    mapped = (
        "select prefecture_code, name_ja, name_en from inventory.dim_prefecture where iso_code is not null order by 1"
    )
    return Prefectures({code: Name(ja, en) for code, ja, en in reader.rows(mapped)}, layers)


def _layer(reader: Reader, facts: Mapping[str, Fact], years: Sequence[int], approximate: Sequence[int]) -> Layer:
    # A year of voc_detail is a quarter of a million rows, which an approximate split is not worth.
    detailed = [year for year in years if year not in approximate or year == max(years)]
    breakdowns = [
        _breakdown(reader, fact, key, detailed if fact is VOC_DETAIL else years) for key, fact in facts.items()
    ]
    totals = {
        year: {prefecture: sum(tonnes for _, tonnes in parts) for prefecture, parts in prefectures.items()}
        for year, prefectures in breakdowns[0].parts.items()
    }
    return Layer(totals, breakdowns, approximate)


def _breakdown(reader: Reader, fact: Fact, key: str, years: Sequence[int]) -> Breakdown:
    query = sql.SQL("""
        with amounts as (
            select fiscal_year, prefecture_code, {key} as code, {tonnes} as tonnes
            from {table} where scenario = %(scenario)s and fiscal_year = any(%(years)s::integer[]) group by 1, 2, 3
        ),
        ranked as (
            select *, row_number() over (partition by fiscal_year, prefecture_code order by tonnes desc, code) as place
            from amounts
        )
        select fiscal_year, prefecture_code, case when place <= %(shown)s then code else '' end, sum(tonnes)
        from ranked group by 1, 2, 3 order by 1, 2, min(place)
    """).format(key=sql.Identifier(key), tonnes=fact.tonnes, table=fact.table)
    rows = reader.rows(query, years=list(years), shown=PARTS_SHOWN)
    parts: Parts = {}
    for year, prefecture, code, tonnes in rows:
        own = parts.setdefault(year, {}).setdefault(prefecture, [])
        if tonnes:
            own.append((code, tonnes))
    names = reader.names(fact.dimension(key), key)
    return Breakdown(key, {code: names[code] for _, _, code, _ in rows if code}, parts)
