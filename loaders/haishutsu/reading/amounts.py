"""Reads the measure cells of a table into the dataset's units."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import chain

from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.errors import Refusal
from haishutsu.reading.headers import BRACKETS, read_heading, unit_note
from haishutsu.reading.layout import Layout
from haishutsu.reading.numbers import Number, decimal_mark, is_dash, parse_number
from haishutsu.reading.sheets import Sheet, address
from haishutsu.reading.spelling import fold, quote, tidy
from haishutsu.reading.units import parse_unit

NOTES_SEARCHED = 20


class AmountReader:
    """A unit is taken from `--unit`, the cell, a unit column, the header, or a note: the first that states one."""

    def __init__(self, sheet: Sheet, layout: Layout, dataset: Dataset, given_unit: str | None) -> None:
        self.sheet, self.layout, self.given_unit = sheet, layout, given_unit
        self.dashes: list[str] = []
        self.conversions: set[tuple[str, str]] = set()
        self._has_one_measure = len(dataset.measures) == 1
        self._column_units: dict[int, tuple[int, int, str] | None] = {}
        if given_unit and all(_factor(given_unit, measure) is None for measure in dataset.measures):
            units = " or ".join(sorted({str(measure.unit) for measure in dataset.measures})) or "no unit"
            raise Refusal(
                f"--unit {given_unit} cannot be converted to {units}, which {dataset.name} is in. Nothing was stored."
            )
        columns = [column for series in layout.series for column in series.measures.values()]
        body = range(layout.row + 1, len(sheet.rows))
        self._mark = decimal_mark((sheet.cell(row, column) for row in body for column in columns), sheet.separator)

    def read(self, row: int, column: int, measure: Column) -> tuple[Decimal, Decimal]:
        """The amount, and how far rounding can have moved it."""
        text = self.sheet.cell(row, column)
        if is_dash(text) and parse_unit(str(measure.unit)).is_summable:
            self.dashes.append(address(row, column))
            number = Number(Decimal(0))
        else:
            number = parse_number(text, self._mark)
        factor = self._factor_for(row, column, measure, number.unit)
        return number.value * factor, number.half_step * factor

    def _factor_for(self, row: int, column: int, measure: Column, in_cell: str) -> Decimal:
        if self.given_unit and not (in_cell and _factor(in_cell, measure)) and _factor(self.given_unit, measure):
            stated: tuple[int, int, str] | None = (row, column, self.given_unit)
        elif in_cell:
            stated = (row, column, in_cell)
        elif self.layout.unit is not None and self._has_one_measure and tidy(self.sheet.cell(row, self.layout.unit)):
            stated = (row, self.layout.unit, self.sheet.cell(row, self.layout.unit))
        else:
            if column not in self._column_units:
                self._column_units[column] = self._stated_for(column, measure)
            stated = self._column_units[column]
        if stated is None:
            return Decimal(1)
        factor = _factor(stated[2], measure)
        if factor is None:
            raise WrongUnit(
                self.sheet.place(*stated[:2]),
                f"the unit {quote(stated[2])} cannot be converted to {measure.unit}, which {measure.name} is in. "
                "Convert the values, or state their real unit with --unit",
            )
        if factor != 1:
            self.conversions.add((tidy(stated[2]), str(measure.unit)))
        return factor

    def _stated_for(self, column: int, measure: Column) -> tuple[int, int, str] | None:
        header_row, rows = self.layout.row, self.sheet.rows
        header = self.sheet.cell(header_row, column)
        is_own_name = fold(header) == fold(measure.name)
        is_label = fold(header) == fold(measure.title_ja or "") or any(series.across for series in self.layout.series)
        if not is_own_name and not is_label and (unit := read_heading(header).unit):
            return header_row, column, unit
        # The header may run over two rows.
        for row in (header_row + 1, header_row - 1):
            if 0 <= row < len(rows) and is_unit_cell(self.sheet.cell(row, column)):
                return row, column, read_heading(self.sheet.cell(row, column)).unit
        outside = chain(
            reversed(range(header_row + 1)), range(max(header_row + 1, len(rows) - NOTES_SEARCHED), len(rows))
        )
        for row in outside:
            for position, text in enumerate(rows[row]):
                unit = unit_note(text) or _labelled_unit(rows[row], position, is_header=row == header_row)
                if not unit and row < header_row:
                    unit = next((inner for inner in BRACKETS.findall(tidy(text)) if parse_unit(inner).is_known), "")
                # A note may list the units of several columns.
                fitting = [each for each in (unit, *unit.split(",")) if _factor(each, measure)]
                if fitting or (unit and self._has_one_measure):
                    return row, position, fitting[0] if fitting else unit
        return None


class WrongUnit(ValueError):
    """Its arguments are the place that states the unit, and the message."""


def is_unit_cell(text: str) -> bool:
    heading = read_heading(text)
    return bool(heading.unit) and not heading.word and not heading.years and parse_unit(heading.unit).is_known


def _labelled_unit(cells: Sequence[str], position: int, *, is_header: bool) -> str:
    """A portal's metadata line: `単位：` in one cell and the unit in the next."""
    is_label = fold(cells[position]).rstrip(":") in ("単位", "unit") and not is_header
    return tidy(cells[position + 1]) if is_label and position + 1 < len(cells) else ""


def _factor(unit: str, measure: Column) -> Decimal | None:
    return parse_unit(unit).factor_to(parse_unit(str(measure.unit)))
