"""Finds the unit that a file states for each of its amounts."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.faults import Unreadable
from haishutsu.reading.cells.headers import BRACKETS, is_own_label, read_heading, unit_note
from haishutsu.reading.cells.numbers import is_dash
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import fold, quote, tidy
from haishutsu.reading.cells.units import ANY_UNIT, conversion, parse_unit
from haishutsu.reading.layout.body import Body, Line
from haishutsu.reading.layout.columns import SheetColumn
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.stubs import Finders
from haishutsu.reading.rows.row_units import RowUnits, Stated

LISTED_UNITS = re.compile(r"[、;]|,(?!\d)| and ")


class WrongUnit(Unreadable):
    def __init__(self, stated: Stated, cause: str) -> None:
        remedy = "Take those rows out" if stated.scope else "Convert the values, or state their real unit with --unit"
        super().__init__(cause, remedy)
        self.cell, self.unit = stated.cell, stated.unit

    @classmethod
    def of(cls, stated: Stated, measure: Column) -> "WrongUnit":
        unit = quote(stated.unit) + (stated.scope and f" of {stated.scope}")
        return cls(stated, f"the unit {unit} cannot be converted to {measure.unit}, which {measure.name} is in")


class UnitFinder:
    """A unit is the first stated of these: the cell's, its row's alone, --unit, a column's, the header's, a note's."""

    def __init__(
        self, sheet: Sheet, layout: Layout, body: Body, dataset: Dataset, finders: Finders, given: str | None
    ) -> None:
        self.sheet, self.layout, self.body, self.dataset = sheet, layout, body, dataset
        self.given = given
        units = layout.stubs.units
        self._unit_columns = {
            position: next((unit for unit in units if unit > position), units[-1] if units else None)
            for position in layout.amount_columns
        }
        self._mixed = {
            unit for unit in units if len({parse_unit(_unit_in(line.texts[unit])) for line in body.lines}) > 1
        }
        self._rows = RowUnits(sheet, layout, body, finders)

    def case(self, line: Line, column: SheetColumn) -> object:
        """Equal for the cells of a column that have the same unit."""
        beside, own = self._unit_columns[column.position], self._rows.of(line, column)
        return beside is not None and line.texts[beside], own

    def stated(self, line: Line, column: SheetColumn, measure: Column, in_cell: str) -> Stated | None:
        cell, beside = line.cell(column.position), self._unit_columns[column.position]
        if in_cell:
            return Stated(cell, in_cell)
        in_row = self._rows.of(line, column)
        if beside is not None and tidy(text := line.texts[beside]) and not is_dash(text):
            in_row = Stated(line.cell(beside), _unit_in(text))
        if in_row and measure != self.dataset.main_measure and not conversion(in_row.unit, measure.unit):
            is_used = any(conversion(in_row.unit, other.unit) for other in self.dataset.measures)
            in_row = in_row if in_row.scope and not is_used else None
        if in_row and (in_row.scope or beside in self._mixed):
            return in_row
        if self.given and conversion(self.given, measure.unit):
            return Stated(cell, self.given)
        return (
            in_row or self._in_header(column, measure) or self._in_notes(measure) or self._in_brackets(column, measure)
        )

    def unheeded(self, measure: Column, used: Collection[str]) -> Iterator[Notice]:
        """A note's unit that no figure was read in may be meant for rows that we cannot tell."""
        for stated in self._notes if not self.given else ():
            unit = parse_unit(stated.unit)
            is_rival = unit.dimension == "teq" or (stated.is_firm and conversion(stated.unit, measure.unit))
            if is_rival and used and unit not in map(parse_unit, used) and measure.unit != ANY_UNIT:
                text = f"{self.sheet.place(stated.cell)} names the unit {stated.unit}, but no figure was read in it."
                yield warning("other_unit", text)

    def _header(self, column: SheetColumn, measure: Column) -> list[Cell]:
        """From the bottom up, without the declared labels and the codes across: 1t未満 states no unit."""
        codes = {cell for series in self.layout.series for cells in series.across.values() for cell in cells}
        cells = [cell for cell in reversed(column.header) if cell not in codes]
        return [cell for cell in cells if not is_own_label(measure, read_heading(cell.text))]

    def _in_header(self, column: SheetColumn, measure: Column) -> Stated | None:
        cells = map(self._rows.without, self._header(column, measure))
        stated = [Stated(cell, unit) for cell in cells if (unit := read_heading(cell.text).unit)]
        # What a group's label states may be a list, or be meant for another of its columns.
        own = [each for each in stated if each.cell.column == column.position and not LISTED_UNITS.search(each.unit)]
        return next(iter(own or [each for each in stated if conversion(each.unit, measure.unit)]), None)

    def _in_notes(self, measure: Column) -> Stated | None:
        fitting = {factor: stated for stated in self._notes if (factor := conversion(stated.unit, measure.unit))}
        if len(fitting) > 1:
            first, second = list(fitting.values())[:2]
            cause = f"the unit is {quote(second.unit)} here, but {quote(first.unit)} in {first.cell.address}"
            raise WrongUnit(second, cause)
        firm = [stated for stated in self._notes if stated.is_firm]
        # A note that fits none of the dataset's measures cannot be passed over.
        is_used = any(conversion(stated.unit, other.unit) for stated in firm for other in self.dataset.measures)
        return next(iter(fitting.values()), firm[0] if firm and not is_used else None)

    def _in_brackets(self, column: SheetColumn, measure: Column) -> Stated | None:
        """Where nothing else states a unit, unknown words in the header's brackets may be one."""
        about = fold(f"{self.dataset.title_ja} {self.dataset.title_en} {measure.title_ja}")
        for cell in map(self._rows.without, self._header(column, measure)[:1]):
            if (aside := read_heading(cell.text).aside) and fold(aside) not in about:
                return Stated(cell, aside)
        return None

    @cached_property
    def _notes(self) -> list[Stated]:
        header, numeric = self.layout.header, {column.position for column in self.layout.columns if column.is_numeric}
        rows = [(self.sheet.filled(row), True) for row in range(header.start)]
        for row in header:
            cells = self.sheet.filled(row)
            is_alone = len(cells) == 1 and row != header[-1]
            rows.append(([cell for cell in cells if is_alone or cell.column not in numeric], False))
        rows += [(self.sheet.filled(row), False) for row in self.body.other_rows]
        # A note may also stand to the right of the table's first rows.
        headed = {column.position for column in self.layout.columns if column.header}
        for number, line in enumerate(self.body.lines[:3]):
            own = headed if number else headed & {self.layout.stubs.origin}
            cells = self.sheet.filled(line.row)
            rows.append(([cell for cell in cells if cell.column not in own and unit_note(cell.text)], False))
        return [
            stated
            for cells, is_title in rows
            for stated in _units_in([*map(self._rows.without, cells)], is_title=is_title)
        ]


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


def _unit_in(text: str) -> str:
    return read_heading(text).unit or text
