"""Reads the measure cells of a table into the dataset's units."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.faults import Unreadable
from haishutsu.reading.cells.headers import BRACKETS, is_own_label, read_heading, unit_note
from haishutsu.reading.cells.numbers import decimal_mark, is_dash, parse_number
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import fold, quote, tidy
from haishutsu.reading.cells.units import conversion, parse_unit
from haishutsu.reading.layout.body import Body, Line
from haishutsu.reading.layout.columns import SheetColumn
from haishutsu.reading.layout.search import Layout

LISTED_UNITS = re.compile(r"[、;]|,(?!\d)| and ")
STATE_THE_UNIT = "Convert the values, or state their real unit with --unit"


class Stated(NamedTuple):
    """A unit and the cell that states it. One that is not `firm` may be a mere word, and counts only if it fits."""

    cell: Cell
    unit: str
    is_firm: bool = True


class WrongUnit(Unreadable):
    def __init__(self, cell: Cell, cause: str) -> None:
        super().__init__(cause, STATE_THE_UNIT)
        self.cell = cell


class AmountReader:
    """A unit is taken from the cell, --unit, a unit column, the header, or a note: the first that states one."""

    def __init__(self, sheet: Sheet, layout: Layout, body: Body, dataset: Dataset, given_unit: str | None) -> None:
        self.sheet, self.layout, self.body, self.dataset, self.given_unit = sheet, layout, body, dataset, given_unit
        self.conversions: dict[tuple[str, str], None] = {}
        self._factors: dict[tuple[int, str, str], Decimal] = {}
        self._unit_columns = {position: self._unit_column(position) for position in layout.amount_columns}
        columns = [column.position for column in layout.columns if column.is_numeric]
        columns = columns if sheet.separator == ";" else layout.amount_columns
        self._mark = decimal_mark((line.texts[column] for line in body.lines for column in columns), sheet.separator)

    def read(self, line: Line, column: SheetColumn, measure: Column) -> tuple[Decimal, Decimal]:
        """The amount, and how far rounding can have moved it."""
        text = line.texts[column.position]
        if is_dash(text) and parse_unit(str(measure.unit)).is_summable:
            return Decimal(0), Decimal(0)
        number = parse_number(text, self._mark)
        beside = self._unit_columns[column.position]
        case = (column.position, number.unit, "" if beside is None else line.texts[beside])
        if case not in self._factors:
            self._factors[case] = self._factor(self._stated(line, column, measure, number.unit), measure)
        return number.value * self._factors[case], number.half_step * self._factors[case]

    def _unit_column(self, position: int) -> int | None:
        units = self.layout.stubs.units
        return next((unit for unit in units if unit > position), units[-1] if units else None)

    def _factor(self, stated: Stated | None, measure: Column) -> Decimal:
        if stated is None:
            return Decimal(1)
        factor = conversion(stated.unit, measure.unit)
        if factor is None:
            cause = f"the unit {quote(stated.unit)} cannot be converted to {measure.unit}, which {measure.name} is in"
            raise WrongUnit(stated.cell, cause)
        if factor != 1:
            self.conversions[tidy(stated.unit), str(measure.unit)] = None
        return factor

    def _stated(self, line: Line, column: SheetColumn, measure: Column, in_cell: str) -> Stated | None:
        cell = line.cell(column.position)
        if in_cell:
            return Stated(cell, in_cell)
        if self.given_unit and conversion(self.given_unit, measure.unit):
            return Stated(cell, self.given_unit)
        beside = self._unit_columns[column.position]
        if beside is not None and tidy(text := line.texts[beside]) and not is_dash(text):
            stated = Stated(line.cell(beside), read_heading(text).unit or text)
            if len(self.dataset.measures) == 1 or conversion(stated.unit, measure.unit):
                return stated
        return self._in_header(column, measure) or self._in_notes(measure) or self._in_brackets(column, measure)

    def _header(self, column: SheetColumn, measure: Column) -> list[Cell]:
        """From the bottom up, without the declared labels and the codes across: 1t未満 states no unit."""
        codes = {cell for series in self.layout.series for cells in series.across.values() for cell in cells}
        cells = [cell for cell in reversed(column.header) if cell not in codes]
        return [cell for cell in cells if not is_own_label(measure, read_heading(cell.text))]

    def _in_header(self, column: SheetColumn, measure: Column) -> Stated | None:
        stated = [
            Stated(cell, unit) for cell in self._header(column, measure) if (unit := read_heading(cell.text).unit)
        ]
        # What a group's label states may be a list, or be meant for another of its columns.
        own = [each for each in stated if each.cell.column == column.position and not LISTED_UNITS.search(each.unit)]
        return next(iter(own or [each for each in stated if conversion(each.unit, measure.unit)]), None)

    def _in_notes(self, measure: Column) -> Stated | None:
        fitting = {factor: stated for stated in self._notes if (factor := conversion(stated.unit, measure.unit))}
        if len(fitting) > 1:
            first, second = list(fitting.values())[:2]
            cause = f"the unit is {quote(second.unit)} here, but {quote(first.unit)} in {first.cell.address}"
            raise WrongUnit(second.cell, cause)
        firm = [stated for stated in self._notes if stated.is_firm]
        # A note that fits none of the dataset's measures cannot be passed over.
        is_used = any(conversion(stated.unit, other.unit) for stated in firm for other in self.dataset.measures)
        return next(iter(fitting.values()), firm[0] if firm and not is_used else None)

    def _in_brackets(self, column: SheetColumn, measure: Column) -> Stated | None:
        """Where nothing else states a unit, unknown words in the header's brackets may be one."""
        about = fold(f"{self.dataset.title_ja} {self.dataset.title_en} {measure.title_ja}")
        for cell in self._header(column, measure)[:1]:
            if (aside := read_heading(cell.text).aside) and fold(aside) not in about:
                return Stated(cell, aside)
        return None

    @cached_property
    def _notes(self) -> list[Stated]:
        header, numeric = self.layout.header, {column.position for column in self.layout.columns if column.is_numeric}
        notes = [stated for row in range(header.start) for stated in _units_in(self.sheet.filled(row), is_title=True)]
        for row in header:
            cells = self.sheet.filled(row)
            is_alone = len(cells) == 1 and row != header[-1]
            notes += _units_in([cell for cell in cells if is_alone or cell.column not in numeric], is_title=False)
        notes += [
            stated for row in self.body.other_rows for stated in _units_in(self.sheet.filled(row), is_title=False)
        ]
        # A note may also stand to the right of the table's first rows.
        for line in self.body.lines[:3]:
            cells = [cell for cell in self.sheet.filled(line.row) if cell.column != self.layout.stubs.origin]
            notes += _units_in([cell for cell in cells if unit_note(cell.text)], is_title=False)
        return notes


def _units_in(cells: Sequence[Cell], *, is_title: bool) -> Iterator[Stated]:
    for before, cell in zip([None, *cells], cells, strict=False):
        # A portal's metadata has 単位 in one cell and the unit in the next.
        is_labelled = before is not None and fold(before.text).rstrip(":") in headers.UNIT
        unit = (
            unit_note(cell.text)
            or read_heading(cell.text).unit
            or (tidy(cell.text) if is_labelled and is_title else "")
        )
        is_set_off = bool(BRACKETS.search(tidy(cell.text))) or not read_heading(cell.text).word
        is_firm = is_labelled or bool(unit_note(cell.text)) or (is_title and is_set_off)
        for listed in filter(None, map(str.strip, LISTED_UNITS.split(unit))):
            # 販売量:千kL, in a list of several columns' units
            yield Stated(cell, listed if parse_unit(listed).is_known else read_heading(listed).unit or listed, is_firm)
