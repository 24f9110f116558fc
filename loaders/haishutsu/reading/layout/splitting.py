"""Notices the rows of a text file that a stray separator or quotation mark has split wrongly."""

import re

from haishutsu.reading.cells.numbers import looks_like_number
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.layout.body import Line
from haishutsu.reading.layout.search import Layout

SPLIT_NUMBER = re.compile(r"[-△▲]?\d+,[\d.]+")
SPLIT_THOUSANDS = re.compile(r"[-△▲]?\d{1,3},\d{3}(\.\d+)?")


def split_wrongly(sheet: Sheet, layout: Layout, line: Line) -> tuple[Cell, str, str] | None:
    """The cell, the cause and the remedy."""
    if sheet.separator is None:
        return None
    texts = sheet.rows[line.row]
    for column, text in enumerate(texts):
        if "\n" in text and _holds_a_row(text, sheet.separator, layout):
            cause = "the cell runs on over the next row, because a quotation mark opens it"
            return Cell(line.row, column, text), cause, "Remove the quotation mark"
    for column in layout.amount_columns if sheet.separator in ",，" else ():
        if column + 1 < len(texts) and _is_split(sheet, layout, line.row, column):
            cause = f"{texts[column]},{texts[column + 1]} is two cells, and the row has more than the header"
            return sheet.cell(line.row, column), cause, "Put a number that has a comma in quotation marks"
    return None


def _is_split(sheet: Sheet, layout: Layout, row: int, column: int) -> bool:
    """An unquoted 2,311.3 is two cells, and the first alone would pass for the value."""
    texts = sheet.rows[row]
    joined = f"{texts[column].strip()},{texts[column + 1].strip()}"
    if not SPLIT_NUMBER.fullmatch(joined):
        return False
    if len(texts) > max(len(sheet.rows[each]) for each in layout.header or range(row + 1)):
        # A separator at the end of every row adds a cell too.
        return bool(texts[-1].strip()) or bool(SPLIT_THOUSANDS.fullmatch(joined) and _is_longer(sheet, layout, row))
    following = next((each for each in layout.spare_columns if each.position == column + 1), None)
    if following is None:
        return column == layout.columns[-1].position
    is_remark = any(word in ("備考", "note", "notes", "remarks", "comment") for word in following.words)
    return not following.header or (is_remark and bool(SPLIT_THOUSANDS.fullmatch(joined)))


def _is_longer(sheet: Sheet, layout: Layout, row: int) -> bool:
    others = sheet.rows[layout.header.stop : layout.header.stop + 50]
    return any(len(layout.columns) <= len(texts) < len(sheet.rows[row]) for texts in others)


def _holds_a_row(text: str, separator: str, layout: Layout) -> bool:
    rows = [line.split(separator) for line in text.splitlines()[1:]]
    columns = layout.amount_columns[:1]
    return any(0 < column < len(row) and looks_like_number(row[column]) for row in rows for column in columns)
