"""A sheet that is laid out for a reader and for paper: headings, paragraphs, ruled tables and charts."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal
from unicodedata import east_asian_width

from openpyxl.cell import WriteOnlyCell
from openpyxl.chart import BarChart, Reference
from openpyxl.chart.data_source import AxDataSource, StrRef
from openpyxl.chart.label import DataLabelList
from openpyxl.chart.series import SeriesLabel
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.text import CharacterProperties
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.pagebreak import Break

from haishutsu.writing.spreadsheets import writable
from haishutsu.writing.template_words import Language
from haishutsu.writing.wording import NOTHING, Name

Style = Literal["title", "heading", "text", "warning", "header", "cell", "total"]
FONTS = {"ja": "Yu Gothic", "en": "Calibri"}
SIZES = {"title": 14, "heading": 11}
FILLS = {"header": "DDE6F0", "total": "F2F2F2", "warning": "FFF2CC"}
SERIES_COLOURS = ("2F5D8A", "E08E2B", "4E9A6B", "9A5BA0", "B5483F", "7F7F7F")
RULE = Side("thin", color="A6A6A6")
LINE_POINTS, TALLEST_ROW, CHART_ROWS = 15, 409, 14
POINTS_PER_CM, WIDTH_PER_CM = 28.35, 5.3
WIDEST_UPRIGHT = 125


@dataclass(frozen=True)
class Cell:
    value: Name | str | float | None
    number_format: str = "General"
    span: int = 1


@dataclass(frozen=True)
class Chart:
    """Bars of a table's cells. Rows and columns count from 1, and the header names each series."""

    title: Name
    header_row: int
    rows: range
    label_column: int
    columns: Sequence[int]
    is_upright: bool = False


def amount(value: float, *, is_signed: bool = False) -> Cell:
    """The cell keeps every digit, and shows those that a sentence would."""
    size = abs(value)
    decimals = 0 if size >= 100 or size == 0 else 1 if size >= 10 else 2 if size >= 1 else 3
    digits = "0.0E+00" if 0 < size < 0.0005 else f"#,##{0:.{decimals}f}"
    return Cell(value, f"+{digits};-{digits};0" if is_signed else digits)


def share(part: float, whole: float, *, is_signed: bool = False) -> Cell:
    """It has decimals enough that a small change does not read as none."""
    if not whole:
        return Cell(None)
    size = abs(100 * part / whole)
    decimals = min(max(-math.floor(math.log10(size)), 2), 6) if is_signed and 0 < size < 1 else 1
    digits = f"{0:.{decimals}f}%"
    return Cell(part / whole, f"+{digits};-{digits};0%" if is_signed else digits)


@dataclass
class Page:
    """Filled from the top down. On paper, the row `repeated` heads every page."""

    name: Name
    language: Language
    widths: Sequence[int]
    repeated: int | None = None
    _rows: list[tuple[Style, Sequence[Cell]]] = field(default_factory=list)
    _charts: dict[int, Chart] = field(default_factory=dict)
    _breaks: list[int] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self._worded(self.name)

    def row(self, style: Style, *cells: Cell | Name | str | None) -> int:
        """Returns its number."""
        self._rows.append((style, [each if isinstance(each, Cell) else Cell(each) for each in cells]))
        return len(self._rows)

    def line(self, text: Name, style: Style = "text") -> None:
        if text != NOTHING:
            self.row(style, Cell(text, span=len(self.widths)))

    def heading(self, text: Name, *, starts_page: bool = False) -> None:
        gap = self.row("text")
        self._breaks += [gap] * starts_page
        self.line(text, "heading")

    def chart(self, chart: Chart) -> None:
        self._charts[self.row("text") + 1] = chart
        for _ in range(CHART_ROWS):
            self.row("text")

    def draw(self, sheet: Any) -> None:
        """On a write-only sheet of openpyxl."""
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = 9, 0  # A4, one page wide
        sheet.page_setup.orientation = "landscape" if sum(self.widths) > WIDEST_UPRIGHT else "portrait"
        sheet.page_margins.top = sheet.page_margins.bottom = 0.6
        if self.repeated:
            sheet.print_title_rows = f"{self.repeated}:{self.repeated}"
        for number in self._breaks:
            sheet.row_breaks.append(Break(number))
        for column, width in enumerate(self.widths, start=1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        for number, (style, cells) in enumerate(self._rows, start=1):
            self._draw_row(sheet, number, style, cells)
        for number, chart in self._charts.items():
            sheet.add_chart(self._bars(sheet, chart), f"A{number}")

    def _draw_row(self, sheet: Any, number: int, style: Style, cells: Sequence[Cell]) -> None:
        """No spreadsheet fits a row to the text of merged cells, so its height is estimated."""
        drawn: list[object] = []
        size, lines = SIZES.get(style, 10), 1
        for cell in cells:
            start, end = len(drawn), len(drawn) + cell.span
            value = self._worded(cell.value) if isinstance(cell.value, Name | str) else cell.value
            if isinstance(value, str):
                lines = max(lines, _line_count(value, sum(self.widths[start:end]) * 10 / size))
            if cell.span > 1:
                sheet.merged_cells.add(CellRange(min_col=start + 1, max_col=end, min_row=number, max_row=number))
            values = [value, *[None] * (cell.span - 1)]
            drawn += [self._styled(sheet, each, style, cell.number_format) for each in values]
        height = LINE_POINTS * lines * size / 10 + 3 * bool(cells)
        sheet.row_dimensions[number].height = min(height, TALLEST_ROW)
        sheet.append(drawn)

    def _styled(self, sheet: Any, value: str | float | None, style: Style, number_format: str) -> object:
        cell = WriteOnlyCell(sheet, value)
        cell.number_format = number_format
        if isinstance(value, str):
            # Excel shows a long text in the format Text as ####. The prefix keeps it text when it is edited.
            cell.data_type, cell.quotePrefix = "s", True
        is_bold = style in ("title", "heading", "header", "total")
        cell.font = Font(name=FONTS[self.language], size=SIZES.get(style, 10), bold=is_bold)
        cell.alignment = Alignment("center" if style == "header" else None, "center", wrap_text=True)
        if style in FILLS:
            cell.fill = PatternFill("solid", fgColor=FILLS[style])
        if style in ("header", "cell", "total"):
            cell.border = Border(RULE, RULE, RULE, RULE)
        return cell

    def _bars(self, sheet: Any, chart: Chart) -> object:
        def cells(column: int) -> Reference:
            return Reference(sheet, column, chart.rows[0], column, chart.rows[-1])

        bars: Any = BarChart(barDir="col" if chart.is_upright else "bar", gapWidth=60, varyColors=False)
        bars.title, bars.roundedCorners = self._worded(chart.title), False
        bars.title.overlay = False
        bars.title.tx.rich.p[0].r[0].rPr = CharacterProperties(sz=1100, b=True)
        bars.width = min(sum(self.widths), WIDEST_UPRIGHT) / WIDTH_PER_CM - 0.3
        bars.height = CHART_ROWS * LINE_POINTS / POINTS_PER_CM - 0.1
        for position, column in enumerate(chart.columns):
            bars.add_data(cells(column))
            series = bars.series[-1]
            series.tx = SeriesLabel(v=str(self._value(chart.header_row, column)).replace("\n", ""))
            series.cat = AxDataSource(strRef=StrRef(str(cells(chart.label_column))))
            series.graphicalProperties.solidFill = SERIES_COLOURS[position % len(SERIES_COLOURS)]
            series.invertIfNegative = False
        bars.legend.position = "b"
        if not chart.columns[1:]:
            bars.legend = None
        bars.x_axis.delete = bars.y_axis.delete = False
        bars.x_axis.tickLblPos = "low"  # clear of the bars that point down
        bars.y_axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="E3E3E3"))
        # Left to itself, the axis of bars that are much alike does not reach zero.
        values = [self._value(row, column) for row in chart.rows for column in chart.columns]
        numbers = [value for value in values if isinstance(value, int | float)]
        if min(numbers, default=0) >= 0:
            bars.y_axis.scaling.min = 0
        elif max(numbers) <= 0:
            bars.y_axis.scaling.max = 0
        if not chart.is_upright:
            bars.x_axis.scaling.orientation, bars.y_axis.crosses = "maxMin", "max"  # in the table's order
            bars.dataLabels = DataLabelList(
                showVal=True, showSerName=False, showCatName=False, showLegendKey=False, showPercent=False
            )
        return bars

    def _value(self, row: int, column: int) -> str | float | None:
        value = [cell.value for cell in self._rows[row - 1][1] for _ in range(cell.span)][column - 1]
        return self._worded(value) if isinstance(value, Name | str) else value

    def _worded(self, text: Name | str) -> str:
        return writable(text if isinstance(text, str) else getattr(text, self.language))


def _line_count(text: str, width: float) -> int:
    """A column's width counts digits. A Japanese character takes two."""
    lengths = (sum(2 if east_asian_width(each) in ("W", "F", "A") else 1 for each in line) for line in text.split("\n"))
    return sum(max(1, math.ceil(length / (width - 1))) for length in lengths)
