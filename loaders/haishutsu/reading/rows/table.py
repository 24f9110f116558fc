"""Reads the lines of a table into rows of a dataset, and notes every fault on the way."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from haishutsu.catalog.datasets import Column, Dataset, Key, Row, Value
from haishutsu.reading.cells.codes import PREFECTURES
from haishutsu.reading.cells.faults import Faults, Unreadable
from haishutsu.reading.cells.numbers import is_dash
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import quote, tidy
from haishutsu.reading.cells.totals import Figure, Kind, Total, read_total
from haishutsu.reading.layout.body import Body, Line
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.series import Series
from haishutsu.reading.layout.splitting import split_wrongly
from haishutsu.reading.layout.stubs import Finders
from haishutsu.reading.rows.amounts import AmountReader, WrongUnit
from haishutsu.reading.rows.labels import HOKKAIDO, Code, Dating, Faulty, LabelReader


@dataclass
class Findings:
    """What the panels of a table hold between them.

    `mentioned` has the keys of faulty rows too, which are therefore not missing. `labels` has the label texts of
    each year's records, and `passed_over` the cell that states each year which --year left out.
    """

    faults: Faults = field(default_factory=Faults)
    rows: dict[tuple[int, Key], Row] = field(default_factory=dict)
    mentioned: dict[tuple[int, Key], Line] = field(default_factory=dict)
    unread_key_count: int = 0
    figures: dict[str, list[Figure]] = field(default_factory=dict)
    years_with_holes: set[int] = field(default_factory=set)
    labels: dict[int, set[tuple[str, ...]]] = field(default_factory=dict)
    passed_over: dict[int, Cell] = field(default_factory=dict)
    numbered_years: set[int] = field(default_factory=set)


class TableReader:
    def __init__(
        self, sheet: Sheet, layout: Layout, body: Body, labels: LabelReader, amounts: AmountReader, findings: Findings
    ) -> None:
        self.sheet, self.layout, self.body = sheet, layout, body
        self.labels, self.amounts, self.findings, self.faults = labels, amounts, findings, findings.faults
        self.dataset: Dataset = labels.dataset
        self.finders: Finders = labels.finders

    def read(self) -> None:
        for line in self.body.lines:
            if self.faults.is_plenty:
                self.findings.unread_key_count += len(self.layout.series)
            elif fault := split_wrongly(self.sheet, self.layout, line):
                self.faults.add(self.sheet.place(fault[0]), *fault[1:])
                self.findings.unread_key_count += len(self.layout.series)
            else:
                for series in self.layout.series:
                    self._read_record(line, series)

    def _read_record(self, line: Line, series: Series) -> None:
        findings, keys = self.findings, self.dataset.keys
        positions = [column.position for column in series.measures.values()]
        if len(self.layout.series) > 1 and not line.filled(positions):
            return  # a gap in a cross table is a row that is not there
        cell = line.cell(positions[0] if positions else self.layout.code_columns[0][1])
        totals = self.labels.totals(line, series)
        dating = self.labels.dating(line, series, is_total=any(totals))
        if dating and dating.years and not self._is_wanted(line, series, dating, cell):
            return
        codes = [total or self.labels.code(line, series, key) for key, total in zip(keys, totals, strict=True)]
        years = dating.years if dating else ()
        is_total = any(totals) or (dating is not None and not years)
        values, figures = self._values(line, series, codes, is_total=is_total)
        has_key = dating is not None and not any(isinstance(code, Faulty) for code in codes)
        if not has_key or any(isinstance(value, Faulty) for value in values):
            findings.years_with_holes.update(years)
        if not has_key:
            findings.unread_key_count += not is_total
            return
        key = tuple(code for code in codes if not isinstance(code, Faulty))
        if is_total or self._keep(line, cell, years, key, values):
            year = years[0] if years else next(filter(None, totals), None) or self._total_of_years(line)
            for name, (amount_cell, value, half_step) in figures.items():
                findings.figures.setdefault(name, []).append(Figure(amount_cell, (year, *key), value, half_step))

    def _is_wanted(self, line: Line, series: Series, dating: Dating, cell: Cell) -> bool:
        if self.labels.year is None:
            return True
        texts = tuple(each.text for key in self.dataset.keys for each in self.labels.cells(line, series, key))
        self.findings.labels.setdefault(dating.years[0], set()).add(texts)
        if dating.years[0] != self.labels.year:
            self.findings.passed_over.setdefault(dating.years[0], dating.cell or cell)
        return dating.years[0] == self.labels.year

    def _total_of_years(self, line: Line) -> Total:
        return read_total(line.filled(self.layout.stubs.years)[0].text) or Total(Kind.GRAND)

    def _keep(
        self, line: Line, cell: Cell, years: Sequence[int], codes: Sequence[Code], values: Sequence[Value | Faulty]
    ) -> bool:
        """False for a key that was given before."""
        findings = self.findings
        key = tuple(code if isinstance(code, str) else None for code in codes)
        sound = tuple(value for value in values if not isinstance(value, Faulty))
        reference_year = self.labels.reference_year(line)
        for year in years:
            if (year, key) in findings.mentioned:
                self._note_repeat(line, cell, year, key, sound)
                return False
            findings.mentioned[year, key] = line
            if len(sound) == len(values):
                findings.rows[year, key] = Row(year, key, sound, reference_year, "loaded", self.sheet.place(cell))
            if line.row in self.labels.numbered:
                findings.numbered_years.add(year)
        return True

    def _note_repeat(self, line: Line, cell: Cell, year: int, key: Key, values: tuple[Value, ...]) -> None:
        earlier, row = self.findings.mentioned[year, key], self.findings.rows.get((year, key))
        if row and row.values == values and self._is_hokkaido_as_region(key):
            return
        self.findings.years_with_holes.add(year)
        remedy = "Keep one"
        for column in (each for each in self.layout.spare_columns if "basis" not in each.words):
            texts = [self.sheet.cell(each.row, column.position).text for each in (earlier, line)]
            if all(texts) and texts[0] != texts[1] and not column.is_numeric and len(self.dataset.measures) == 1:
                remedy = f"Keep one, or choose between {quote(texts[0])} and {quote(texts[1])} with --column"
                break
        before = row.origin.rpartition(" ")[2] if row else f"row {earlier.row + 1}"
        subject = self.dataset.spell(key) or "the value"
        self.faults.add(self.sheet.place(cell), f"{subject} is given twice for FY{year}, here and in {before}", remedy)

    def _is_hokkaido_as_region(self, key: Key) -> bool:
        """Among subtotals that bear the bare names of regions, Hokkaido's looks like the prefecture."""
        for column, code in zip(self.dataset.keys, key, strict=True):
            if column.code_list == PREFECTURES and code == HOKKAIDO:
                positions = self.layout.stubs.codes[column.name]
                texts = [text for each in self.layout.columns if each.position in positions for text in each.below]
                texts += [cell.text for series in self.layout.series for cell in series.across.get(column.name, ())]
                return any(total.kind == Kind.REGION for total in map(read_total, texts) if total)
        return False

    def _values(
        self, line: Line, series: Series, key: Sequence[Code], *, is_total: bool
    ) -> tuple[list[Value | Faulty], dict[str, tuple[Cell, Decimal, Decimal]]]:
        values: list[Value | Faulty] = []
        figures = {}
        for column in self.dataset.values:
            if column.code_list:
                is_stated = self.layout.stubs.codes[column.name] and not is_total
                values.append(self.labels.code(line, series, column) if is_stated else None)
                continue
            source = series.measures.get(column.name)
            text = tidy(line.texts[source.position]) if source else ""
            if source is None or ((column.optional or is_total) and (not text or is_dash(text))):
                values.append(None)
                continue
            cell = line.cell(source.position)
            try:
                amount, half_step = self.amounts.read(line, source, column)
            except Unreadable as error:
                self._note_unreadable(cell, column, key, error)
                values.append(Faulty())
                continue
            figures[column.name] = (cell, amount, half_step)
            value = float(amount) + 0.0  # turns -0 into 0
            values.append(value if is_total or column.admits(value) else self._note_range(cell, column, key, value))
        return values, figures

    def _note_unreadable(self, cell: Cell, measure: Column, key: Sequence[Code], error: Unreadable) -> None:
        if isinstance(error, WrongUnit):
            self.faults.add(self.sheet.place(error.cell), error.cause, error.remedy)
        else:
            self.faults.add(self.sheet.place(cell), f"{self._subject(measure, key)}: {error.cause}", error.remedy)

    def _note_range(self, cell: Cell, measure: Column, key: Sequence[Code], value: float) -> Faulty:
        cause = f"{self._subject(measure, key)} is {value:.10g}; it must {measure.unmet_by(float(value))}"
        self.faults.add(self.sheet.place(cell), cause, "Correct the cell, or state another unit with --unit")
        return Faulty()

    def _subject(self, measure: Column, key: Sequence[Code]) -> str:
        labels = [
            f"{column.name.removesuffix('_code')} {self.finders[column.name].label(code)}"
            for column, code in zip(self.dataset.keys, key, strict=True)
            if isinstance(code, str)
        ]
        return f"{measure.name} for {', '.join(labels)}" if labels else measure.name
