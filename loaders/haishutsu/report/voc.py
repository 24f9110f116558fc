"""The VOC inventory: its trend by source, and ozone potential against mass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.report.figures import Fact, Name, Reader

EMISSIONS = Fact("voc_by_industry", "emission_t", "voc")


@dataclass(frozen=True)
class Series:
    """A source's tonnes in each year of the trend."""

    code: str
    name: Name
    tonnes: Sequence[float]


@dataclass(frozen=True)
class Trend:
    """`sources` are ordered by their latest year, largest first."""

    years: Sequence[int]
    totals: Sequence[float]
    sources: Sequence[Series]


@dataclass(frozen=True)
class Potential:
    """A substance's or a source's emission, the part of it that has an MIR, and the ozone which that part can form."""

    name: Name
    emission_t: float
    with_mir_t: float
    ozone_potential_t: float


@dataclass(frozen=True)
class Ozone:
    """The lists are ordered by potential, then by emission."""

    whole: Potential
    substances: Sequence[Potential]
    sources: Sequence[Potential]


def read_trend(reader: Reader) -> Trend:
    totals = reader.totals(EMISSIONS)
    query = """
        select source_code, fiscal_year, sum(emission_t) from inventory.voc_by_industry
        where scenario = %(scenario)s group by 1, 2
    """
    by_source: dict[str, dict[int, float]] = {}
    for code, year, tonnes in reader.rows(query):
        by_source.setdefault(code, {})[year] = tonnes
    names = reader.names("dim_voc_source", "source_code")
    sources = [Series(code, names[code], [own.get(year, 0) for year in totals]) for code, own in by_source.items()]
    return Trend(list(totals), list(totals.values()), sorted(sources, key=lambda each: (-each.tonnes[-1], each.code)))


def read_ozone(reader: Reader, year: int) -> Ozone:
    query = """
        select
            substance_code, source_code,
            sum(emission_t), coalesce(sum(emission_t) filter (where has_mir), 0), sum(ozone_potential_t)
        from inventory.voc_by_substance
        where scenario = %(scenario)s and fiscal_year = %(year)s
        group by grouping sets (substance_code, source_code, ())
        order by 5 desc, 3 desc, 1, 2
    """
    rows = reader.rows(query, year=year)

    def listed(position: int, names: Mapping[str, Name]) -> list[Potential]:
        return [Potential(names[row[position]], *row[2:]) for row in rows if row[position] and row[2]]

    [whole] = [Potential(Name("全発生源", "All sources"), *row[2:]) for row in rows if row[:2] == (None, None)]
    substances = listed(0, reader.names("dim_voc_substance", "substance_code"))
    return Ozone(whole, substances, listed(1, reader.names("dim_voc_source", "source_code")))
