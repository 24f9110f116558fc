"""Reads what a record is about: its codes, or the total that it gives."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from haishutsu.catalog.datasets import UNSPLIT, Column, Dataset
from haishutsu.reading.cells.codes import PREFECTURES, Match, NotInList, OutsideList, UnknownCode
from haishutsu.reading.cells.numbers import is_dash, looks_like_number
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import fold, tidy
from haishutsu.reading.cells.totals import Kind, Total, read_total
from haishutsu.reading.cells.units import is_summable
from haishutsu.reading.layout.body import Line
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.series import Series
from haishutsu.reading.layout.stubs import Finders
from haishutsu.reading.options import Options
from haishutsu.reading.rows.findings import Findings

HOKKAIDO = "01"
NATION = "00000"
EVERY = re.compile(r"all.*|any|全[^計]*|すべて|指定なし")


class Faulty:
    """Stands for a code whose fault is noted already."""


class Skipped(NamedTuple):
    """Stands for a label that is passed over. It still counts in the file's totals, unless it is one itself."""

    label: str
    is_total: bool = False


Code = Match | Total | Skipped | Faulty | None


class LabelReader:
    def __init__(
        self, sheet: Sheet, layout: Layout, dataset: Dataset, finders: Finders, options: Options, findings: Findings
    ) -> None:
        self.sheet, self.layout, self.dataset, self.finders = sheet, layout, dataset, finders
        self.options, self.findings = options, findings
        self._is_summable = any(is_summable(measure.unit) for measure in dataset.measures)
        first_amount = min(layout.amount_columns, default=0)
        self._spare = [column.position for column in layout.spare_columns]
        self._spare_before = [position for position in self._spare if position < first_amount]
        self._totals: dict[tuple[str, str], Total | None] = {}
        self._headers = {name: self._headers_of(name) for name in finders}

    def cells(self, line: Line, series: Series, column: Column) -> Sequence[Cell]:
        return series.across.get(column.name) or line.filled(self.layout.stubs.codes[column.name])

    def totals(self, line: Line, series: Series) -> list[Total | None]:
        """For each key, the total that stands in its place."""
        keys = self.dataset.keys
        cells = [self.cells(line, series, key) for key in keys]
        totals = [self._total(key, own) for key, own in zip(keys, cells, strict=True)]
        unlabelled = (
            key for key, own in zip(keys, cells, strict=True) if not own and key.name not in self.layout.fixed
        )
        empty = [key for key in unlabelled if not self.stands_alone(line, key)]
        if not empty:
            return totals
        # A total's label may stand in any column, and it leaves empty the keys that it sums over.
        down = (total for key, total in zip(keys, totals, strict=True) if key.name not in series.across)
        label = next(filter(None, down), None) or self._label_elsewhere(line, empty)
        return [label if key in empty else total for key, total in zip(keys, totals, strict=True)]

    def _total(self, key: Column, cells: Sequence[Cell]) -> Total | None:
        for cell in cells:
            if (key.name, cell.text) not in self._totals:
                self._totals[key.name, cell.text] = self._read_total(key, cell.text)
            if total := self._totals[key.name, cell.text]:
                return total
        return None

    def _read_total(self, key: Column, text: str) -> Total | None:
        finder = self.finders[key.name]
        is_nation = key.code_list == PREFECTURES and UNSPLIT in finder.candidates(text)
        if is_nation and (not key.allows_unsplit or tidy(text) == NATION):
            return Total(Kind.GRAND)
        total = None if finder.knows(text) or self._means_every(key, text) else read_total(text)
        return total if total and (total.kind != Kind.REGION or key.code_list == PREFECTURES) else None

    def _label_elsewhere(self, line: Line, empty: Sequence[Column]) -> Total | None:
        is_needed = not all(key.optional for key in empty)
        columns = [*self.layout.stubs.years, *(self._spare if is_needed else self._spare_before)]
        totals = [total for column in columns if (total := read_total(line.texts[column]))]
        if is_needed and not totals and self._other_label(line):
            return None
        if is_needed:
            return totals[-1] if totals else Total(Kind.UNLABELLED) if self.layout.amount_columns else None
        return next((total for total in totals if total.kind != Kind.REGION and self._is_summable), None)

    def _other_label(self, line: Line) -> str:
        """Under --skip-unknown, what names a row that has no code, as a mixture has no CAS number."""
        texts = (cell.text for cell in line.filled(self._spare_before) if not looks_like_number(cell.text))
        return next(texts, "") if self.options.skip_unknown else ""

    def _means_every(self, key: Column, text: str) -> bool:
        """A rate for "all industries" is the row with no industry, and no total."""
        return key.optional and (is_dash(text) or (not self._is_summable and bool(EVERY.fullmatch(fold(text)))))

    def stands_alone(self, line: Line, key: Column) -> bool:
        """Hokkaido is a region by itself, and tables name it in the column of regions only."""
        finder = self.finders[key.name]
        names = [text for column in self._spare_before if not finder.is_bare_code(text := line.texts[column])]
        return key.code_list == PREFECTURES and any(HOKKAIDO in finder.candidates(name) for name in names)

    def code(self, line: Line, series: Series, column: Column, year: int | None) -> Match | Skipped | Faulty | None:
        if column.name in self.layout.fixed:
            return Match(self.layout.fixed[column.name])
        cells, finder = self.cells(line, series, column), self.finders[column.name]
        texts = [cell.text for cell in cells if not self._means_every(column, cell.text) or finder.knows(cell.text)]
        if not texts:
            if self.stands_alone(line, column):
                return Match(HOKKAIDO)
            if column.is_key and not column.optional and (label := self._other_label(line)):
                self.findings.unknown[label] = None
                return Skipped(label)
            return None if column.optional else self._empty(line, column)
        try:
            return finder.match(texts, self._headers[column.name], year)
        except UnknownCode as error:
            if column.is_key and isinstance(error, OutsideList):
                return Skipped(" ".join(texts), error.is_total)
            if column.is_key and isinstance(error, NotInList) and self.options.skip_unknown:
                self.findings.unknown[error.label] = None
                return Skipped(error.label)
            return self._fault(cells[0], f"{column.name}: {error.cause}", error.remedy)

    def _headers_of(self, name: str) -> list[str]:
        """The texts that may say whose codes they are. Codes across the top have them above, or on their left."""
        positions = self.layout.stubs.codes[name]
        if positions:
            return [cell.text for each in self.layout.columns if each.position in positions for cell in each.header]
        series = self.layout.series[0]
        cells = [*series.across.get(name, ())[:1]]
        near = [self.sheet.cell(cell.row, cell.column - 1) for cell in cells if cell.column]
        near += [self.sheet.cell(cell.row - 1, cell.column) for cell in cells if cell.row > self.layout.header.start]
        return [cell.text for cell in near]

    def _empty(self, line: Line, column: Column) -> Faulty:
        cell = line.cell(self.layout.stubs.codes[column.name][0])
        return self._fault(cell, f"{column.name} is empty", "Fill it in; if the row is a total, label it so")

    def _fault(self, cell: Cell, cause: str, remedy: str) -> Faulty:
        self.findings.faults.add(self.sheet.place(cell), cause, remedy)
        return Faulty()
