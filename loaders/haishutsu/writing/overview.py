"""Gathers the sheets that a reader's workbook has before its tables. They are of one area and one year."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.datasets import UNSPLIT
from haishutsu.catalog.facts import PREFECTURE
from haishutsu.writing.holdings import Held
from haishutsu.writing.pages import Page
from haishutsu.writing.part_sheets import breakdown_page, cities_page, months_page, years_page
from haishutsu.writing.selection import YEAR, Selection
from haishutsu.writing.summaries.options import Line, SideBySide, side_by_side
from haishutsu.writing.summaries.parts import Cities, Months, read_breakdowns, read_cities, read_months, read_years
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.summary_sheet import summary_page
from haishutsu.writing.template_words import Language
from haishutsu.writing.wording import Name, both, fiscal_year

PARTS = ("source", "industry", "substance", "medium", "prefecture")
NARROWER = (
    "概要と内訳のシートは、{year}の{area}の全体を示します。データのシートとは範囲が異なります。",
    "The summary and its parts show all of {area} in {year}. The filters choose other rows for the tables of data.",
)


@dataclass(frozen=True)
class Overview:
    """The first of the `tables` leads, and the parts are its own. `years` are empty unless there are several."""

    tables: Sequence[SideBySide]
    years: Sequence[Mapping[int, float]]
    breakdowns: Mapping[str, Sequence[Line]]
    months: Months | None
    cities: Cities | None
    notices: Sequence[Name]

    def held(self) -> Iterator[Held]:
        for table in self.tables:
            relations = [fact.relation for fact in table.inventory.facts]
            is_lead = table is self.tables[0]
            for position, option in enumerate(table.options):
                own = [*relations, *["voc_by_month"] * bool(is_lead and self.months)]
                own += ["voc_by_municipality"] * bool(
                    is_lead and self.cities and option.scenario in self.cities.scenarios
                )
                yield from (Held(option.scenario, table.inventory.name, option.year, name) for name in own)
                for year in self.years[position] if is_lead and self.years else ():
                    yield from (Held(option.scenario, table.inventory.name, year, name) for name in relations)

    def pages(
        self, reader: Reader, warnings: Sequence[Name], credits: Sequence[Name], language: Language
    ) -> list[Page]:
        lead, parts = self.tables[0], self.breakdowns
        pages = [summary_page(reader, self.tables, parts, [*warnings, *self.notices], credits, language)]
        pages += [years_page(lead, self.years, language)] if self.years else []
        pages += [breakdown_page(lead, by, parts[by], language) for by in PARTS if by in parts]
        pages += [months_page(lead, self.months, language)] if self.months else []
        pages += [cities_page(lead, self.cities, language)] if self.cities else []
        return pages


def read_overview(reader: Reader, names: Sequence[str], selections: Sequence[Selection]) -> Overview:
    """Of the inventories that the tables hold. Of several prefectures it takes the first, and of years the latest."""
    wanted = selections[0].wanted
    prefectures, years = wanted.get(PREFECTURE, []), {int(year) for year in wanted.get(YEAR, [])}
    prefecture = next((code for code in prefectures if code != UNSPLIT), None)
    inventories = {each.fact.inventory for each in selections}
    shared = {
        year
        for year in years
        for inventory in inventories
        if all(year in reader.edition.years.get((name, inventory), ()) for name in names[1:] or names)
    }
    found = side_by_side(reader, names, max(shared or years, default=None), prefecture)
    tables = [
        each for each in found if each.inventory.name in inventories and (not years or each.year in years)
    ] or found[:1]
    lead = tables[0]
    totals = [{year: t for year, t in each.items() if not years or year in years} for each in read_years(reader, lead)]
    is_narrower = bool(wanted.keys() - {PREFECTURE, YEAR}) or {*prefectures} - {prefecture}
    notice = both(*NARROWER, area=lead.areas[0].total.name, year=fiscal_year(lead.year))
    return Overview(
        tables=tables,
        years=totals if len({year for each in totals for year in each}) > 1 else [],
        breakdowns=read_breakdowns(reader, lead),
        months=read_months(reader, lead),
        cities=read_cities(reader, lead),
        notices=[notice] if is_narrower else [],
    )
