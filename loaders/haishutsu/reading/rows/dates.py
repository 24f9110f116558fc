"""Reads which fiscal year a record is for."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from haishutsu.catalog.datasets import Dataset
from haishutsu.catalog.documents import all_documents
from haishutsu.notices import warning
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.codes import MONTHS
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import fold, quote, tidy
from haishutsu.reading.cells.totals import read_total
from haishutsu.reading.cells.years import FIRST_MONTH, is_calendar, month_number, parse_month, parse_year
from haishutsu.reading.layout.body import Line
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.series import Series
from haishutsu.reading.rows.findings import Findings


class Dating(NamedTuple):
    """A record's fiscal years, and the cell that states them. A total may have none."""

    years: Sequence[int]
    cell: Cell | None = None
    month: int | None = None
    spans_two_years: bool = False  # as the total of a calendar year's months does


class DateReader:
    """`year` is the one that is wanted of the file, if any."""

    def __init__(self, sheet: Sheet, layout: Layout, dataset: Dataset, year: int | None, findings: Findings) -> None:
        self.sheet, self.layout, self.year, self.findings = sheet, layout, year, findings
        self._month_key = next((key.name for key in dataset.keys if key.code_list == MONTHS), "")
        self._month_columns = layout.stubs.codes.get(self._month_key) or layout.stubs.months
        self._warned: set[str] = set()
        self.columns = [*layout.stubs.years, *self._month_columns]  # that date a record

    def dating(self, line: Line, series: Series, *, is_total: bool) -> Dating | None:
        """None for a fault."""
        cells = series.across.get(self._month_key) or line.filled(self._month_columns)
        for cell in cells:
            if dated := parse_month(cell.text):
                self.findings.is_by_month = True
                return Dating([dated[0]], cell, dated[1])
        dating = self._stated(line, series, is_total=is_total)
        month = next(filter(None, (month_number(cell.text) for cell in cells)), None)
        if dating is None or dating.cell is None:
            return dating and dating._replace(month=month)
        year, stated = dating.years[0], self._is_calendar(line, dating.cell)
        if stated and cells:
            self.findings.is_by_month = True
            return Dating([year - ((month or FIRST_MONTH) < FIRST_MONTH)], dating.cell, month, not month)
        if stated and self.year in (None, year):
            text = f"{year} is a calendar year here, and stands in for a fiscal year, which runs from April to March"
            self._warn("calendar_year", dating.cell, text)
        elif stated is None and month and month < FIRST_MONTH:
            text = "beside a month, this was read as a fiscal year. Write 年 or calendar_year if it is a calendar year"
            self._warn("calendar_year", dating.cell, text)
        return dating._replace(month=month)

    def reference_year(self, line: Line, series: Series) -> int | None:
        column = self.layout.stubs.reference_year
        if column is None or not tidy(text := line.texts[column]):
            return series.reference_year
        if not (year := parse_year(text)):
            self._fault(line.cell(column), f"{quote(text)} is no year", "Correct it, or leave reference_year empty")
        return year

    def _stated(self, line: Line, series: Series, *, is_total: bool) -> Dating | None:
        if series.year:
            return Dating([series.year[0]], series.year[1])
        cells = line.filled(self.layout.stubs.years)
        years = {parse_year(cell.text) for cell in cells}
        if len(years) == 1 and (year := years.pop()):
            return Dating([year], cells[0])
        if cells and not all(read_total(cell.text) for cell in cells):
            texts = " with ".join(quote(cell.text) for cell in cells)
            self._fault(cells[0], f"{texts} is not one fiscal year", "Write it as 2018, FY2018 or 平成30年度")
            return None
        return Dating([]) if cells or (is_total and self.layout.stubs.years) else self._unstated(line)

    def _unstated(self, line: Line) -> Dating | None:
        stubs = self.layout.stubs
        if not stubs.years and line.years and (self.year or len(line.years) == 1):
            year = self.year if self.year in line.years else min(line.years)
            return Dating([year], line.years[year])
        if self.year:
            return Dating([self.year])
        # As in the shipped files, a row without a year holds for the years of its document.
        if stubs.origin is not None and (document := all_documents().get(line.texts[stubs.origin].split(",")[0])):
            return Dating(document.fiscal_years)
        if stubs.years:
            self._fault(line.cell(stubs.years[0]), "the fiscal year is empty", "Fill it in, or give --year")
        else:
            self.findings.faults.add(self.sheet.title, "it does not say which fiscal year it is for", "Give --year")
        return None

    def _is_calendar(self, line: Line, cell: Cell) -> bool | None:
        """None where neither the cell nor its column's header says."""
        in_header = self._year_columns.get(cell.column) if cell.row == line.row else None
        in_cell = is_calendar(cell.text)
        return False if False in (in_header, in_cell) else in_header or in_cell

    @cached_property
    def _year_columns(self) -> dict[int, bool | None]:
        columns = (column for column in self.layout.columns if column.position in self.layout.stubs.years)
        words = {column.position: fold(column.header[-1].text) for column in columns if column.header}
        return {
            position: False if headers.FISCAL.search(word) else bool(headers.CALENDAR.search(word)) or None
            for position, word in words.items()
        }

    def _warn(self, kind: str, cell: Cell, text: str) -> None:
        if text not in self._warned:
            self._warned.add(text)
            self.findings.notices.append(warning(kind, f"{self.sheet.place(cell)}: {text}."))

    def _fault(self, cell: Cell, cause: str, remedy: str) -> None:
        self.findings.faults.add(self.sheet.place(cell), cause, remedy)
