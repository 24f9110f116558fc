"""Sorts the rows below a header into data and notes, and fills in the labels that a table prints only once."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from haishutsu.catalog.datasets import Dataset
from haishutsu.notices import Notice
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.codes import MONTHS
from haishutsu.reading.cells.legends import is_legend
from haishutsu.reading.cells.numbers import is_error, stands_for_number
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import fold, tidy
from haishutsu.reading.cells.totals import read_total
from haishutsu.reading.cells.years import calendar_years_in, fiscal_years_in, parse_year
from haishutsu.reading.layout.columns import NOTE
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.stubs import Finders

DITTO = ("〃", "同上", "同", "ditto")
RULE = re.compile(r"[-=:+─\s]{3,}")
StatedYears = dict[int, Cell]


@dataclass(frozen=True)
class Line:
    """A row of data, as wide as the table. `years` are those of the title or heading that it stands under."""

    row: int
    texts: list[str]
    years: StatedYears

    def cell(self, column: int) -> Cell:
        return Cell(self.row, column, self.texts[column])

    def filled(self, columns: Sequence[int]) -> list[Cell]:
        return [self.cell(column) for column in columns if tidy(self.texts[column])]


@dataclass
class Body:
    """`other_rows` are notes and headings, and `unchosen_rows` the data that --column or a recipe leaves out."""

    lines: list[Line] = field(default_factory=list)
    other_rows: list[int] = field(default_factory=list)
    unchosen_rows: list[int] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)


def read_body(sheet: Sheet, layout: Layout, dataset: Dataset, finders: Finders) -> Body:
    body, years, announced = Body(), title_years(sheet, layout), None
    if not years and any(key.code_list == MONTHS for key in dataset.keys):
        cells = (cell for row in range(layout.header.start) for cell in sheet.filled(row))
        years = {year: cell for cell in cells for year in calendar_years_in(cell.text)}
    start, stop = layout.columns[0].position, layout.columns[-1].position + 1
    header = [[text.strip() for text in _padded(sheet.rows[row], stop)[start:]] for row in layout.header]
    for row in range(layout.header.stop, len(sheet.rows)):
        texts = _padded(sheet.rows[row], stop)
        own = [text.strip() for text in texts[start:]]
        if not any(own):
            body.other_rows += [row] * any(sheet.rows[row][stop:])
        elif layout.rows is not None and row not in layout.rows:
            body.other_rows.append(row)
        elif own in header:
            years = announced or years
        elif _is_data(texts, next(filter(None, own)), layout, finders) and not _is_legend(sheet, row):
            body.lines.append(Line(row, texts, years))
        else:
            body.other_rows.append(row)
            # A year alone heads the rows below it. In a longer title it does so where the header is repeated.
            cell = next(cell for cell in sheet.filled(row) if cell.column >= start)
            if year := parse_year(cell.text):
                years = {year: cell}
            elif not NOTE.match(tidy(cell.text)):
                announced = dict.fromkeys(fiscal_years_in(cell.text), cell) or announced
    _fill_down(body, layout, dataset)
    if choice := layout.choice:
        body.unchosen_rows = [line.row for line in body.lines if not choice.takes(line.texts)]
        body.lines = [line for line in body.lines if choice.takes(line.texts)]
    return body


def title_years(sheet: Sheet, layout: Layout) -> StatedYears:
    """The fiscal years that the titles name, or else the sheet's name."""
    labels = {cell for column in layout.columns if column.is_numeric for cell in column.header[-1:]}
    labels |= {series.year[1] for series in layout.series if series.year}
    years: StatedYears = {}
    for row in range(layout.header.stop if layout.rows is None else layout.header.start):
        cells = sheet.filled(row)
        for before, cell in zip([None, *cells], cells, strict=False):
            if cell in labels or headers.COMPARISON.search(fold(cell.text)[-3:]):
                continue
            is_labelled = before is not None and fold(before.text).rstrip(":") in headers.YEAR
            alone = parse_year(cell.text) if is_labelled or len(cells) == 1 else None
            years |= dict.fromkeys([alone] if alone else sorted(fiscal_years_in(cell.text)), cell)
    named = [year] if (year := parse_year(sheet.name or "")) else fiscal_years_in(sheet.name or "")
    return years or dict.fromkeys(named, Cell(layout.header.start, 0, sheet.name or ""))


def _is_legend(sheet: Sheet, row: int) -> bool:
    return sum(map(bool, sheet.rows[row])) == 2 and is_legend(sheet.filled(row))


def _padded(texts: Sequence[str], width: int) -> list[str]:
    return [*texts[:width], *[""] * (width - len(texts))]


def _is_data(texts: Sequence[str], first: str, layout: Layout, finders: Finders) -> bool:
    """False for a note and a heading. A row that may be data is data, so that its faults are named."""
    if any(finders[name].knows(texts[position]) for name, position in layout.code_columns):
        return True
    labels = [text for _, position in layout.code_columns if (text := tidy(texts[position]))]
    amounts = [text for position in layout.amount_columns if (text := tidy(texts[position]))]
    if any(parse_year(texts[position]) for position in layout.stubs.years):
        return bool(labels or amounts or not layout.code_columns)
    if (NOTE.match(tidy(first)) and not is_error(first)) or RULE.fullmatch(first):
        return False
    if not layout.amount_columns:
        return any(not read_total(text) and not text.startswith(("*", "※")) for text in labels)
    has_stubs = bool(layout.code_columns or layout.stubs.years)
    return any(stands_for_number(text) or (text[0].isdigit() and not has_stubs) for text in amounts)


def _fill_down(body: Body, layout: Layout, dataset: Dataset) -> None:
    stubs = layout.stubs
    keys = [stubs.codes[key.name] for key in dataset.keys if stubs.codes[key.name]]
    outer = [stubs.codes[key.name] for key in dataset.keys if stubs.codes[key.name] and not key.optional]
    # Beside an origin, an empty year stands for the years of that document.
    for columns in filter(None, [stubs.years if stubs.origin is None else [], *outer]):
        inner = [
            position for key in [*keys, stubs.years] if key != columns for position in key if position > columns[0]
        ]
        if inner and _is_printed_once(body.lines, columns):
            label = [""] * len(columns)
            for line in body.lines:
                if line.filled(columns):
                    label = [line.texts[column] for column in columns]
                elif (cells := line.filled(inner)) and not any(read_total(cell.text) for cell in cells):
                    for column, text in zip(columns, label, strict=True):
                        line.texts[column] = text
            column_name = next(column for column in layout.columns if column.position == columns[0])
            body.notices.append(Notice("read_as", f"Read an empty cell in column {column_name} as the one above it."))
    for column in [*stubs.years, *stubs.units, *(position for _, position in layout.code_columns)]:
        for above, line in pairwise(body.lines):
            if line.texts[column].strip() in DITTO:
                line.texts[column] = above.texts[column]


def _is_printed_once(lines: Sequence[Line], columns: Sequence[int]) -> bool:
    """Whether each label heads a block, as merged cells do when saved as CSV. A stray gap is a fault instead."""
    labels = ["".join(line.texts[column] for column in columns).strip() for line in lines]
    is_repeated = any(label and label == following for label, following in pairwise(labels))
    return bool(labels) and bool(labels[0]) and not is_repeated and labels.count("") >= max(2, len(labels) / 3)
