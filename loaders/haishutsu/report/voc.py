"""The VOC inventory: its trend by source, and ozone potential against mass."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import INVENTORIES, SOURCE, SUBSTANCE
from haishutsu.comparing.figures import Scope
from haishutsu.writing.summaries.reader import Reader, Trait
from haishutsu.writing.wording import Name


@dataclass(frozen=True)
class Series:
    """A source's tonnes in each year of the trend."""

    code: str
    name: Name
    tonnes: Sequence[float]


@dataclass(frozen=True)
class Trend:
    """`sources` are ordered by the page's year, largest first."""

    years: Sequence[int]
    totals: Sequence[float]
    sources: Sequence[Series]
    traits: Mapping[int, Trait]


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


def read_trend(reader: Reader, year: int, traits: Mapping[int, Trait]) -> Trend:
    years, names = reader.sums(INVENTORIES["voc"], SOURCE, Scope()), reader.names("voc_sources", SOURCE)
    codes = sorted(set().union(*years.values()), key=lambda code: (-years[year].get(code, 0), code))
    sources = [Series(code, names[code], [each.get(code, 0) for each in years.values()]) for code in codes]
    return Trend(list(years), [sum(each.values()) for each in years.values()], sources, traits)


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
    substances = listed(0, reader.names("voc_substances", SUBSTANCE))
    return Ozone(whole, substances, listed(1, reader.names("voc_sources", SOURCE)))
