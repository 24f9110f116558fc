"""Reads the rows below a header into rows of a dataset, and notes every fault on the way."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from haishutsu.catalog.datasets import UNSPLIT, Column, Dataset, Key, Row, Value
from haishutsu.catalog.documents import all_documents
from haishutsu.reading.amounts import AmountReader, WrongUnit
from haishutsu.reading.codes import PREFECTURES, CodeFinder, UnknownCode
from haishutsu.reading.faults import Faults
from haishutsu.reading.layout import Layout, Series
from haishutsu.reading.numbers import NotANumber, is_placeholder, looks_like_number
from haishutsu.reading.sheets import Sheet
from haishutsu.reading.spelling import quote, tidy
from haishutsu.reading.totals import Figure, Total, total_kind, wrong_totals
from haishutsu.reading.units import parse_unit
from haishutsu.reading.years import parse_year

NOTE = re.compile(r"[(\[]?(注|※|\*|#|資料|出典|出所|備考|単位|notes?\b|sources?\s*:|units?\s*:)", re.IGNORECASE)
Code = str | Total | None


class Unreadable(Exception):
    """A cell of this record has a fault, which is noted already."""


class TableReader:
    """`year` is that of rows which state none; where `is_year_chosen`, the rows of other years are passed over."""

    def __init__(
        self,
        sheet: Sheet,
        layout: Layout,
        dataset: Dataset,
        finders: Mapping[str, CodeFinder],
        amounts: AmountReader,
        year: int | None,
        is_year_chosen: bool,
    ) -> None:
        self.sheet, self.layout, self.dataset, self.finders, self.amounts = sheet, layout, dataset, finders, amounts
        self.year, self.is_year_chosen = year, is_year_chosen
        self.faults = Faults()
        self.rows: dict[tuple[int, Key], Row] = {}
        self.mentioned: set[tuple[int, Key]] = set()
        self.has_read_every_key = True
        self.other_years: dict[int, list[str]] = {}
        self.named_keys: set[str] = set()
        self._figures: dict[str, list[Figure]] = {measure.name: [] for measure in dataset.measures}
        self._amount_columns = [column for series in layout.series for column in series.measures.values()]

    def read(self) -> None:
        for row in range(self.layout.row + 1, len(self.sheet.rows)):
            if self.faults.is_plenty:
                return
            if self._is_data(row) and self._fits_header(row):
                for series in self.layout.series:
                    try:
                        self._read_record(row, series)
                    except Unreadable:
                        continue
        # With a part unread, every total would be wrong too.
        if not self.faults:
            self._check_totals()

    def _is_data(self, row: int) -> bool:
        """False for an empty row, a note, a heading, and the header repeated."""
        cells = self.sheet.rows[row]
        first = next(filter(None, map(tidy, cells)), None)
        if first is None or cells == self.sheet.rows[self.layout.row]:
            return False
        labels = [(name, self.sheet.cell(row, column)) for name, found in self.layout.codes.items() for column in found]
        if any(self.finders[name].candidates(text) for name, text in labels):
            return True
        if not self.dataset.keys and any(parse_year(self.sheet.cell(row, column)) for column in self.layout.years):
            return True
        if NOTE.match(first):
            return False
        amounts = [self.sheet.cell(row, column) for column in self._amount_columns]
        if not amounts:
            return any(tidy(text) and not total_kind(text) for _, text in labels)
        return any(looks_like_number(text) or is_placeholder(text) for text in amounts)

    def _fits_header(self, row: int) -> bool:
        """An unquoted 2,311.3 is two cells, and the first alone would pass for the value."""
        cells, header = self.sheet.rows[row], self.sheet.rows[self.layout.row]
        for column in self._amount_columns if self.sheet.separator == "," else []:
            is_spilt = len(cells) > len(header) or (column + 1 < len(cells) and not tidy(header[column + 1]))
            if is_spilt and re.fullmatch(r"-?\d+,[\d.]+", ",".join(cells[column : column + 2])):
                message = "the row has more cells than the header. Put a number that has a comma in quotation marks"
                self.faults.add(self.sheet.place(row, column + 1), message)
                return False
        return True

    def _read_record(self, row: int, series: Series) -> None:
        years = self._years(row, series)
        cell = next(iter(series.measures.values()), None)
        if self.layout.is_wide and cell is not None and not tidy(self.sheet.cell(row, cell)):
            return  # a gap in a cross table is a row that is not there
        if cell is None:
            cell = next(column for found in self.layout.codes.values() for column in found)
        place = self.sheet.place(row, cell)
        if self.is_year_chosen and self.year not in years:
            self.other_years.setdefault(years[0], []).append(place)
            return
        years = [self.year] if self.is_year_chosen and self.year else years
        codes = self._key(row, series)
        if any(isinstance(code, Total) for code in codes):
            self._read_total(row, series, years[0], codes)
            return
        key = tuple(code for code in codes if not isinstance(code, Total))
        self.mentioned.update((year, key) for year in years)
        values = self._values(row, series, years[0], key)
        for year in years:
            record = Row(year, key, values, self._reference_year(row), "loaded", place)
            if (earlier := self.rows.setdefault((year, key), record)) is not record:
                subject = self.dataset.spell(key) or "the value"
                cell_before = earlier.origin.rpartition(" ")[2]
                self.faults.add(place, f"{subject} is given twice for FY{year}, here and in {cell_before}. Keep one")

    def _years(self, row: int, series: Series) -> Sequence[int]:
        if series.year:
            return [series.year]
        stated = {column: text for column in self.layout.years if tidy(text := self.sheet.cell(row, column))}
        years = {parse_year(text) for text in stated.values()}
        if len(years) == 1 and (year := years.pop()):
            return [year]
        if stated and not all(map(total_kind, stated.values())):
            texts = " with ".join(map(quote, stated.values()))
            raise self._fault(
                row, min(stated), f"{texts} is not one fiscal year. Write it as 2018, FY2018 or 平成30年度"
            )
        if stated and not self.dataset.keys:
            raise Unreadable  # a sum over years says nothing that we store
        if self.year:
            return [self.year]
        # As in the shipped files, a row without a year holds for the years of its document.
        origin = "" if self.layout.origin is None else self.sheet.cell(row, self.layout.origin)
        if document := all_documents().get(origin.split(",")[0]):
            return document.fiscal_years
        if any(map(total_kind, self.sheet.rows[row])) and self.rows:
            return [next(reversed(self.rows))[0]]
        raise self._fault(row, self.layout.years[0], "the fiscal year is empty. Fill it in, or give --year")

    def _reference_year(self, row: int) -> int | None:
        column = self.layout.reference_year
        if column is None or not tidy(text := self.sheet.cell(row, column)):
            return None
        if year := parse_year(text):
            return year
        raise self._fault(row, column, f"{quote(text)} is no year. Correct it, or leave reference_year empty")

    def _key(self, row: int, series: Series) -> tuple[Code, ...]:
        cells = {key.name: self._code_cells(row, key, series) for key in self.dataset.keys}
        codes = {key.name: self._total(key, [text for _, _, text in cells[key.name]]) for key in self.dataset.keys}
        # A total's label may stand in any column, and it leaves empty the keys that it sums over.
        down = [key for key in self.dataset.keys if not series.across or key != series.across[0]]
        label = next(filter(None, (codes[key.name] for key in down)), None)
        if not label and down and not any(cells[key.name] for key in down):
            label = next(filter(None, map(total_kind, self.sheet.rows[row])), None)
        return tuple(
            codes[key.name] or (label if label and not cells[key.name] else self._code(row, key, cells[key.name]))
            for key in self.dataset.keys
        )

    def _code_cells(self, row: int, key: Column, series: Series) -> list[tuple[int, int, str]]:
        if series.across and series.across[0] == key:
            return [(self.layout.row, min(series.measures.values()), series.across[1])]
        return [
            (row, column, text) for column in self.layout.codes[key.name] if tidy(text := self.sheet.cell(row, column))
        ]

    def _total(self, key: Column, texts: list[str]) -> Total | None:
        finder = self.finders[key.name]
        found = [finder.candidates(text) for text in texts]
        if key.code_list == PREFECTURES and frozenset([UNSPLIT]) in found and not key.allows_unsplit:
            return Total.GRAND
        if any(codes - {UNSPLIT} for codes in found):
            return None
        return next(
            (kind for text, codes in zip(texts, found, strict=True) if not codes and (kind := total_kind(text))), None
        )

    def _code(self, row: int, column: Column, cells: list[tuple[int, int, str]]) -> str | None:
        if not cells and column.optional:
            return None
        if not cells:
            raise self._fault(
                row, self.layout.codes[column.name][0], f"{column.name} is empty. Fill it in on every row"
            )
        finder, texts = self.finders[column.name], [text for _, _, text in cells]
        try:
            code = finder.find(texts)
        except UnknownCode as error:
            self.has_read_every_key = False
            raise self._fault(*cells[0][:2], f"{column.name}: {error}") from None
        if column.name not in self.named_keys and not all(map(finder.is_bare_code, texts)):
            self.named_keys.add(column.name)
        return code

    def _values(self, row: int, series: Series, year: int, key: Key) -> tuple[Value, ...]:
        values: list[Value] = []
        for column in self.dataset.values:
            try:
                if column.code_list:
                    values.append(self._code(row, column, self._code_cells(row, column, series)))
                else:
                    values.append(self._amount(row, series, column, year, key))
            except Unreadable:
                continue
        if len(values) < len(self.dataset.values):
            raise Unreadable
        return tuple(values)

    def _amount(self, row: int, series: Series, measure: Column, year: int, key: Sequence[Code]) -> float | None:
        column = series.measures.get(measure.name)
        if column is None or (measure.optional and not tidy(self.sheet.cell(row, column))):
            return None
        try:
            value, half_step = self.amounts.read(row, column, measure)
        except NotANumber as error:
            raise self._fault(row, column, f"{self._subject(measure, key)}: {error}") from None
        except WrongUnit as error:
            self.faults.add(*error.args)
            raise Unreadable from None
        self._figures[measure.name].append(Figure(row, column, year, tuple(key), value, half_step))
        if not measure.admits(float(value)) and not any(isinstance(code, Total) for code in key):
            message = f"{self._subject(measure, key)} is {float(value):.10g}; it must {measure.allowed_range}"
            raise self._fault(row, column, f"{message}. Correct the cell, or state another unit with --unit")
        return float(value + Decimal(0))  # adding 0 turns -0 into 0

    def _read_total(self, row: int, series: Series, year: int, key: Sequence[Code]) -> None:
        for measure in self.dataset.measures:
            if measure.name in series.measures and tidy(self.sheet.cell(row, series.measures[measure.name])).strip("-"):
                self._amount(row, series, measure, year, key)

    def _check_totals(self) -> None:
        for measure in self.dataset.measures:
            is_summable = parse_unit(str(measure.unit)).is_summable
            for total, reason in wrong_totals(self._figures[measure.name], is_summable=is_summable):
                kind = "subtotal" if Total.SUB in total.key else "total"
                message = f"the {kind} {float(total.value):.10g} {reason}. Correct the rows, or remove the {kind}"
                self.faults.add(self.sheet.place(total.row, total.column), message)

    def _subject(self, measure: Column, key: Sequence[Code]) -> str:
        labels = [
            "a total"
            if isinstance(code, Total)
            else f"{column.name.removesuffix('_code')} {self.finders[column.name].label(code)}"
            for column, code in zip(self.dataset.keys, key, strict=True)
            if code
        ]
        return f"{measure.name} for {', '.join(labels)}" if labels else measure.name

    def _fault(self, row: int, column: int, message: str) -> Unreadable:
        self.faults.add(self.sheet.place(row, column), message)
        return Unreadable()
