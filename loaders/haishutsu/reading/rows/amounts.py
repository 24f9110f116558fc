"""Reads the measure cells of a table into the dataset's units."""

from collections.abc import Sequence
from decimal import Decimal

from haishutsu.catalog.datasets import Column
from haishutsu.notices import Notice
from haishutsu.reading.cells.faults import Unreadable
from haishutsu.reading.cells.legends import spelling_of, unknown_marks
from haishutsu.reading.cells.numbers import decimal_mark, is_dash, parse_number
from haishutsu.reading.cells.sheets import Cell, ScaledNumber
from haishutsu.reading.cells.spelling import quote, tidy
from haishutsu.reading.cells.units import ANY_UNIT, conversion, is_summable, parse_unit
from haishutsu.reading.layout.body import Line
from haishutsu.reading.layout.columns import SheetColumn
from haishutsu.reading.rows.row_units import Stated
from haishutsu.reading.rows.stated_units import UnitFinder, WrongUnit


class AmountReader:
    """`notes` are the rows of text around the table, which may say what its marks mean."""

    def __init__(self, units: UnitFinder, notes: Sequence[Sequence[Cell]]) -> None:
        self.units, sheet, layout = units, units.sheet, units.layout
        self._notices: dict[str, Notice] = {}
        self._used: set[str] = set()
        self._legends = unknown_marks(notes)
        self._factors: dict[object, Decimal] = {}
        self._first_units: dict[str, str] = {}
        columns = [column.position for column in layout.columns if column.is_numeric]
        columns = columns if sheet.separator == ";" else layout.amount_columns
        texts = (line.texts[column] for line in units.body.lines for column in columns)
        self._mark = decimal_mark(texts, sheet.separator)

    def read(self, line: Line, column: SheetColumn, measure: Column) -> tuple[Decimal, Decimal]:
        """The amount, and how far rounding can have moved it."""
        text = line.texts[column.position]
        if self._legends and (legend := self._legends.get(spelling_of(text))):
            cause = f"{quote(text)} means {quote(legend.meaning)} by the file's legend (cell {legend.cell.address})"
            raise Unreadable(f"{cause}, which is not zero", "Put in an estimate, or take the row out and give --patch")
        if is_dash(text) and is_summable(measure.unit):
            return Decimal(0), Decimal(0)
        number = parse_number(text, self._mark)
        if isinstance(text, ScaledNumber):
            where = line.cell(column.position).address
            said = f"Read numbers as their format shows them, divided: cell {where} is {text}."
            self._notices.setdefault("scaled", Notice("read_as", said))
        case = (column.position, number.unit, self.units.case(line, column))
        if case not in self._factors:
            self._factors[case] = self._factor(self.units.stated(line, column, measure, number.unit), measure)
        return number.value * self._factors[case], number.half_step * self._factors[case]

    def notices(self) -> list[Notice]:
        unheeded = (
            each for measure in self.units.dataset.measures for each in self.units.unheeded(measure, self._used)
        )
        return [*self._notices.values(), *unheeded]

    def _factor(self, stated: Stated | None, measure: Column) -> Decimal:
        self._used.add(stated.unit if stated else str(measure.unit))
        if stated is None:
            return Decimal(1)
        wanted = str(measure.unit)
        if wanted == ANY_UNIT:
            # Any unit will do, but not kL beside 千kL.
            wanted = self._first_units.setdefault(parse_unit(stated.unit).dimension, tidy(stated.unit))
        factor = conversion(stated.unit, wanted)
        if factor is None:
            raise WrongUnit.of(stated, measure)
        if factor != 1:
            text = f"Converted from {tidy(stated.unit)} to {wanted}{stated.scope and f' for {stated.scope}'}."
            self._notices[text] = Notice("converted", text)
        return factor
