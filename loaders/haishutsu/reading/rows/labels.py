"""Reads what a record is about: its years and its codes, or the total that it gives."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from haishutsu.catalog.datasets import UNSPLIT, Column, Dataset
from haishutsu.catalog.documents import all_documents
from haishutsu.reading.cells.codes import MONTHS, PREFECTURES, RENUMBERED_LISTS, UnknownCode
from haishutsu.reading.cells.faults import Faults
from haishutsu.reading.cells.numbers import is_dash
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import fold, quote, tidy
from haishutsu.reading.cells.totals import Kind, Total, read_total
from haishutsu.reading.cells.units import parse_unit
from haishutsu.reading.cells.years import parse_month, parse_year
from haishutsu.reading.layout.body import Line
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.series import Series
from haishutsu.reading.layout.stubs import Finders

HOKKAIDO = "01"
NATION = "00000"
EVERY = re.compile(r"all.*|any|全[^計]*|すべて|指定なし")


class Faulty:
    """Stands for a code whose fault is noted already."""


Code = str | Total | Faulty | None


class Dating(NamedTuple):
    """A record's fiscal years, and the cell that states them. A total may have none."""

    years: Sequence[int]
    cell: Cell | None = None


class LabelReader:
    """`year` is that of --year. `numbered` has the rows that give a renumbered substance by its number alone."""

    def __init__(
        self, sheet: Sheet, layout: Layout, dataset: Dataset, finders: Finders, year: int | None, faults: Faults
    ) -> None:
        self.sheet, self.layout, self.dataset, self.finders = sheet, layout, dataset, finders
        self.year, self.faults = year, faults
        self.numbered: set[int] = set()
        self._is_summable = any(parse_unit(str(measure.unit)).is_summable for measure in dataset.measures)
        self._month = next((key for key in dataset.keys if key.code_list == MONTHS), None)
        first_amount = min(layout.amount_columns, default=0)
        self._spare = [column.position for column in layout.spare_columns]
        self._spare_before = [position for position in self._spare if position < first_amount]

    def cells(self, line: Line, series: Series, column: Column) -> Sequence[Cell]:
        return series.across.get(column.name) or line.filled(self.layout.stubs.codes[column.name])

    def dating(self, line: Line, series: Series, *, is_total: bool) -> Dating | None:
        """None for a fault."""
        months = self.cells(line, series, self._month) if self._month else ()
        for cell in months:
            if dated := parse_month(cell.text):
                return Dating([dated[0]], cell)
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
            self.faults.add(self.sheet.title, "it does not say which fiscal year it is for", "Give --year")
        return None

    def reference_year(self, line: Line) -> int | None:
        column = self.layout.stubs.reference_year
        if column is None or not tidy(text := line.texts[column]):
            return None
        if not (year := parse_year(text)):
            self._fault(line.cell(column), f"{quote(text)} is no year", "Correct it, or leave reference_year empty")
        return year

    def totals(self, line: Line, series: Series) -> list[Total | None]:
        """For each key, the total that stands in its place."""
        keys = self.dataset.keys
        cells = [self.cells(line, series, key) for key in keys]
        totals = [self._total(key, own) for key, own in zip(keys, cells, strict=True)]
        empty = [key for key, own in zip(keys, cells, strict=True) if not own and not self._stands_alone(line, key)]
        if not empty:
            return totals
        # A total's label may stand in any column, and it leaves empty the keys that it sums over.
        down = (total for key, total in zip(keys, totals, strict=True) if key.name not in series.across)
        label = next(filter(None, down), None) or self._label_elsewhere(line, empty)
        return [label if key in empty else total for key, total in zip(keys, totals, strict=True)]

    def _total(self, key: Column, cells: Sequence[Cell]) -> Total | None:
        finder = self.finders[key.name]
        for cell in cells:
            codes = finder.candidates(cell.text)
            if (
                key.code_list == PREFECTURES
                and UNSPLIT in codes
                and (not key.allows_unsplit or tidy(cell.text) == NATION)
            ):
                return Total(Kind.GRAND)
            total = None if codes or self._means_every(key, cell.text) else read_total(cell.text)
            if total and (total.kind != Kind.REGION or key.code_list == PREFECTURES):
                return total
        return None

    def _label_elsewhere(self, line: Line, empty: Sequence[Column]) -> Total | None:
        is_needed = not all(key.optional for key in empty)
        columns = [*self.layout.stubs.years, *(self._spare if is_needed else self._spare_before)]
        totals = [total for column in columns if (total := read_total(line.texts[column]))]
        if is_needed:
            return totals[-1] if totals else Total(Kind.UNLABELLED) if self.layout.amount_columns else None
        return next((total for total in totals if total.kind != Kind.REGION and self._is_summable), None)

    def _means_every(self, key: Column, text: str) -> bool:
        """A rate for "all industries" is the row with no industry, and no total."""
        return key.optional and (is_dash(text) or (not self._is_summable and bool(EVERY.fullmatch(fold(text)))))

    def _stands_alone(self, line: Line, key: Column) -> bool:
        """Hokkaido is a region by itself, and tables name it in the column of regions only."""
        finder = self.finders[key.name]
        names = [text for column in self._spare_before if not finder.is_bare_code(text := line.texts[column])]
        return key.code_list == PREFECTURES and any(HOKKAIDO in finder.candidates(name) for name in names)

    def code(self, line: Line, series: Series, column: Column) -> str | Faulty | None:
        cells, finder = self.cells(line, series, column), self.finders[column.name]
        texts = [
            cell.text for cell in cells if finder.candidates(cell.text) or not self._means_every(column, cell.text)
        ]
        if not texts:
            if self._stands_alone(line, column):
                return HOKKAIDO
            return None if column.optional else self.empty(line, column)
        try:
            code = finder.find(texts)
        except UnknownCode as error:
            return self._fault(cells[0], f"{column.name}: {error.cause}", error.remedy)
        if column.code_list in RENUMBERED_LISTS and code.isdigit() and all(map(finder.is_bare_code, texts)):
            self.numbered.add(line.row)
        return code

    def empty(self, line: Line, column: Column) -> Faulty:
        cell = line.cell(self.layout.stubs.codes[column.name][0])
        return self._fault(cell, f"{column.name} is empty", "Fill it in; if the row is a total, label it so")

    def _fault(self, cell: Cell, cause: str, remedy: str) -> Faulty:
        self.faults.add(self.sheet.place(cell), cause, remedy)
        return Faulty()
