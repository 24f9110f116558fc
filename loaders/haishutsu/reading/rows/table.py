"""Reads the lines of a table into rows of a dataset, and notes every fault on the way."""

from collections.abc import Sequence
from decimal import Decimal

from haishutsu.catalog.datasets import Column, Value
from haishutsu.reading.cells.codes import Match
from haishutsu.reading.cells.faults import Unreadable
from haishutsu.reading.cells.numbers import is_dash
from haishutsu.reading.cells.sheets import Cell, MergedCopy
from haishutsu.reading.cells.spelling import quote, tidy
from haishutsu.reading.cells.totals import Figure, FigureKey, Kind, Total, read_total
from haishutsu.reading.layout.body import Body, Line
from haishutsu.reading.layout.series import Series
from haishutsu.reading.layout.splitting import split_wrongly
from haishutsu.reading.rows.amounts import AmountReader
from haishutsu.reading.rows.dates import DateReader, Dating
from haishutsu.reading.rows.keeping import Keeper, Record
from haishutsu.reading.rows.labels import Code, Faulty, LabelReader, Skipped
from haishutsu.reading.rows.repeats import Repeats
from haishutsu.reading.rows.stated_units import WrongUnit

Amounts = dict[str, tuple[Cell, Decimal, Decimal]]


class TableReader:
    def __init__(self, body: Body, dates: DateReader, labels: LabelReader, amounts: AmountReader) -> None:
        self.body, self.dates, self.labels, self.amounts = body, dates, labels, amounts
        self.sheet, self.layout, self.dataset = labels.sheet, labels.layout, labels.dataset
        self.findings, self.faults, self.keeper = labels.findings, labels.findings.faults, Keeper(labels)

    def read(self) -> None:
        keys = [self.layout.stubs.codes[key.name] for key in self.dataset.keys]
        every = [(series, Repeats(self.dates.columns, keys)) for series in self.layout.series]
        for line in self.body.lines:
            if self.faults.is_plenty:
                self.findings.unread_key_count += len(every)
            elif fault := split_wrongly(self.sheet, self.layout, line):
                self.faults.add(self.sheet.place(fault[0]), *fault[1:])
                self.findings.unread_key_count += len(every)
            else:
                for series, repeats in every:
                    self._read_record(line, series, repeats)

    def _read_record(self, line: Line, series: Series, repeats: Repeats) -> None:
        positions = [column.position for column in series.measures.values()]
        if len(self.layout.series) > 1 and not line.filled(positions):
            return  # a gap in a cross table is a row that is not there
        cell = line.cell(positions[0] if positions else self.layout.code_columns[0][1])
        if isinstance(cell.text, MergedCopy) and self._is_same_record(line, series):
            return
        if not (known := repeats.recall(line)):
            self._read_labels(line, series, cell, repeats)
        elif self._is_wanted(line, series, known[0], cell):
            self._read_row(line, series, cell, *known)

    def _read_labels(self, line: Line, series: Series, cell: Cell, repeats: Repeats) -> None:
        """Reads a record that may be a total, passed over, or faulty."""
        findings, keys = self.findings, self.dataset.keys
        totals = self.labels.totals(line, series)
        dating = self.dates.dating(line, series, is_total=any(totals))
        findings.is_dated |= bool(dating and dating.cell)
        if dating and dating.spans_two_years and any(totals):
            findings.unchecked.append(cell)
            return
        if dating and dating.years and not self._is_wanted(line, series, dating, cell):
            return
        years = dating.years if dating else ()
        year = max(years, default=None)
        codes = [total or self.labels.code(line, series, key, year) for key, total in zip(keys, totals, strict=True)]
        skipped = [code for code in codes if isinstance(code, Skipped)]
        is_stored = not (any(totals) or (dating is not None and not years) or skipped)
        has_key = not any(isinstance(code, Faulty) for code in codes)
        if dating and is_stored and has_key:
            matches = [code if isinstance(code, Match) else None for code in codes]
            is_dated_by_origin = not dating.cell and self.layout.stubs.origin is not None
            if not is_dated_by_origin and not any(self.labels.stands_alone(line, key) for key in keys):
                repeats.note(line, dating, matches)
            self._read_row(line, series, cell, dating, matches)
            return
        values, amounts = self._values(line, series, codes, year, is_stored=is_stored)
        if not has_key or values is None:
            findings.years_with_holes.update(years)
        if dating is None or not has_key:
            findings.unread_key_count += is_stored
        elif not any(each.is_total for each in skipped):
            first = years[0] if years else next(filter(None, totals), None) or self._total_of_years(line)
            self._note_figures((first, *map(_in_figure, codes)), amounts)

    def _read_row(
        self, line: Line, series: Series, cell: Cell, dating: Dating, matches: Sequence[Match | None]
    ) -> None:
        values, amounts = self._values(line, series, matches, max(dating.years), is_stored=True)
        if values is None:
            self.findings.years_with_holes.update(dating.years)
        self._check_flag(line, series)
        if self.keeper.keep(Record(line, cell, dating, matches, values, self.dates.reference_year(line, series))):
            self._note_figures((dating.years[0], *map(_in_figure, matches)), amounts)

    def _note_figures(self, key: FigureKey, amounts: Amounts) -> None:
        for name, (cell, value, half_step) in amounts.items():
            self.findings.figures.setdefault(name, []).append(Figure(cell, key, value, half_step))

    def _is_same_record(self, line: Line, series: Series) -> bool:
        """Whether a row's labels and amounts are all merged with those above, so that it only makes that row taller."""
        columns = [*self.layout.stubs.years, *(position for _, position in self.layout.code_columns)]
        cells = line.filled([*columns, *(column.position for column in series.measures.values())])
        return bool(columns) and all(isinstance(cell.text, MergedCopy) for cell in cells)

    def _is_wanted(self, line: Line, series: Series, dating: Dating, cell: Cell) -> bool:
        if self.dates.year is None:
            return True
        texts = tuple(each.text for key in self.dataset.keys for each in self.labels.cells(line, series, key))
        self.findings.labels.setdefault(dating.years[0], set()).add(texts)
        if dating.years[0] != self.dates.year:
            self.findings.passed_over.setdefault(dating.years[0], dating.cell or cell)
        return dating.years[0] == self.dates.year

    def _total_of_years(self, line: Line) -> Total:
        return read_total(line.filled(self.layout.stubs.years)[0].text) or Total(Kind.GRAND)

    def _check_flag(self, line: Line, series: Series) -> None:
        if series.flag and not series.flag.is_good(text := line.texts[series.flag.column.position]):
            self.faults.add(
                self.sheet.place(line.cell(series.flag.column.position)),
                f"the publisher flags the figure {quote(text)} in column {series.flag.column}, which is not sound",
                "Empty the figure's cell; or put in an estimate, and give it a sound flag",
            )

    def _values(
        self, line: Line, series: Series, key: Sequence[Code], year: int | None, *, is_stored: bool
    ) -> tuple[tuple[Value, ...] | None, Amounts]:
        """None for the values if one is faulty. A total, or a row that is passed over, gives only its amounts."""
        values: list[Value | Faulty] = []
        amounts: Amounts = {}
        for column in self.dataset.values:
            if column.code_list:
                is_stated = is_stored and (self.layout.stubs.codes[column.name] or column.name in self.layout.fixed)
                code = self.labels.code(line, series, column, year) if is_stated else None
                values.append(code.code if isinstance(code, Match) else code and Faulty())
                continue
            source = series.measures.get(column.name)
            text = tidy(line.texts[source.position]) if source else ""
            if source is None or ((column.optional or not is_stored) and (not text or is_dash(text))):
                values.append(None)
                continue
            cell = line.cell(source.position)
            if self._is_counted_above(cell, key, year):
                values.append(0.0)
                continue
            try:
                amount, half_step = self.amounts.read(line, source, column)
            except Unreadable as error:
                self._note_unreadable(cell, column, key, error)
                values.append(Faulty())
                continue
            amounts[column.name] = (cell, amount, half_step)
            value = float(amount) + 0.0  # turns -0 into 0
            is_admitted = not is_stored or column.admits(value)
            values.append(value if is_admitted else self._note_range(cell, column, key, value))
        sound = tuple(value for value in values if not isinstance(value, Faulty))
        return sound if len(sound) == len(values) else None, amounts

    def _is_counted_above(self, cell: Cell, key: Sequence[Code], year: int | None) -> bool:
        """One figure may be merged over two parts of a code, as over 原料用アルコール and スピリッツ."""
        if not isinstance(cell.text, MergedCopy) or not self.keeper.is_summable:
            return False
        codes = tuple(code.code if isinstance(code, Match) else None for code in key)
        return self.keeper.last_rows.get((year or 0, codes)) == cell.row - 1

    def _note_unreadable(self, cell: Cell, measure: Column, key: Sequence[Code], error: Unreadable) -> None:
        if any(isinstance(code, Skipped) for code in key):
            return
        if isinstance(error, WrongUnit):
            self.findings.wrong_units.append(error.unit)
            self.faults.add(self.sheet.place(error.cell), error.cause, error.remedy)
        else:
            self.faults.add(self.sheet.place(cell), f"{self._subject(measure, key)}: {error.cause}", error.remedy)

    def _note_range(self, cell: Cell, measure: Column, key: Sequence[Code], value: float) -> Faulty:
        cause = f"{self._subject(measure, key)} is {value:.10g}; it must {measure.unmet_by(float(value))}"
        self.faults.add(self.sheet.place(cell), cause, "Correct the cell, or state another unit with --unit")
        return Faulty()

    def _subject(self, measure: Column, key: Sequence[Code]) -> str:
        labels = [
            f"{column.name.removesuffix('_code')} {self.labels.finders[column.name].label(code.code)}"
            for column, code in zip(self.dataset.keys, key, strict=True)
            if isinstance(code, Match)
        ]
        return f"{measure.name} for {', '.join(labels)}" if labels else measure.name


def _in_figure(code: Code) -> str | Total | None:
    if isinstance(code, Match | Skipped):
        return code.code if isinstance(code, Match) else code.label
    return code if isinstance(code, Total) else None
