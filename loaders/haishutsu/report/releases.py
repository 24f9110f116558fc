"""The two PRTR estimates: businesses below the reporting thresholds, and sewage plants."""

from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import INVENTORIES, SUBSTANCE
from haishutsu.report.figures import Amount, ranked, read_ranking
from haishutsu.writing.summaries.reader import Reader

IN_YEAR = "scenario = %(scenario)s and fiscal_year = %(year)s"


@dataclass(frozen=True)
class BelowThreshold:
    small_business_t: float
    small_handling_t: float
    sources: Sequence[Amount]
    industries: Sequence[Amount]
    substances: Sequence[Amount]


@dataclass(frozen=True)
class Sewage:
    substances: Sequence[Amount]
    media: Sequence[Amount]
    inflows: Sequence[Amount]
    without_rates: Sequence[Amount]


def read_below_threshold(reader: Reader, year: int) -> BelowThreshold:
    query = f"""
        select coalesce(sum(small_business_kg), 0) / 1000, coalesce(sum(small_handling_kg), 0) / 1000
        from inventory.prtr_below_threshold where {IN_YEAR}
    """
    [(first, second)] = reader.rows(query, year=year)
    rankings = (read_ranking(reader, INVENTORIES["prtr"], by, year) for by in ("source", "industry", "substance"))
    return BelowThreshold(first, second, *rankings)


def read_sewage(reader: Reader, year: int) -> Sewage:
    query = f"""
        select substance_code, sum(inflow_kg) / 1000 from inventory.sewage_substances_without_rates
        where {IN_YEAR} group by 1
    """
    without_rates = ranked(dict(reader.rows(query, year=year)), reader.names("prtr_substances", SUBSTANCE))
    substances, media, inflows = (
        read_ranking(reader, INVENTORIES["sewage"], by, year) for by in ("substance", "medium", "source")
    )
    return Sewage(substances, media, inflows, without_rates)
