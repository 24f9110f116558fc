"""The two PRTR estimates: businesses below the reporting thresholds, and sewage plants."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from haishutsu.report.figures import Amount, Fact, Reader

BELOW_THRESHOLD = Fact("prtr_below_threshold", "release_kg", "prtr")
SEWAGE_RELEASES = Fact("sewage_releases", "release_kg", "prtr")
SEWAGE_INFLOW = Fact("sewage_inflow", "inflow_kg", "prtr")
WITHOUT_RATES = Fact("sewage_substances_without_rates", "inflow_kg", "prtr")


@dataclass(frozen=True)
class BelowThreshold:
    """`totals` has every year; all else is of `year`, the latest."""

    year: int
    totals: Mapping[int, float]
    small_business_t: float
    small_handling_t: float
    sources: Sequence[Amount]
    industries: Sequence[Amount]
    substances: Sequence[Amount]


@dataclass(frozen=True)
class Sewage:
    """`totals` has every year; all else is of `year`, the latest."""

    year: int
    totals: Mapping[int, float]
    substances: Sequence[Amount]
    media: Sequence[Amount]
    inflows: Sequence[Amount]
    without_rates: Sequence[Amount]


def read_below_threshold(reader: Reader) -> BelowThreshold:
    totals = reader.totals(BELOW_THRESHOLD)
    year = max(totals)
    return BelowThreshold(
        year,
        totals,
        small_business_t=reader.totals(replace(BELOW_THRESHOLD, measure="small_business_kg"))[year] or 0,
        small_handling_t=reader.totals(replace(BELOW_THRESHOLD, measure="small_handling_kg"))[year] or 0,
        sources=reader.ranking(BELOW_THRESHOLD, "source_code", year),
        industries=reader.ranking(BELOW_THRESHOLD, "industry_code", year),
        substances=reader.ranking(BELOW_THRESHOLD, "substance_code", year),
    )


def read_sewage(reader: Reader) -> Sewage:
    totals = reader.totals(SEWAGE_RELEASES)
    year = max(totals)
    return Sewage(
        year,
        totals,
        substances=reader.ranking(SEWAGE_RELEASES, "substance_code", year),
        media=reader.ranking(SEWAGE_RELEASES, "medium", year),
        inflows=reader.ranking(SEWAGE_INFLOW, "inflow_source", year),
        without_rates=reader.ranking(WITHOUT_RATES, "substance_code", year),
    )
