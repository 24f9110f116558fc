"""Writes out an era that a run of years prints only once: 平成29年度, 30年度, 令和元年度, 2."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from haishutsu.reading.cells import headers
from haishutsu.reading.cells.numbers import stands_for_number
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import fold, tidy
from haishutsu.reading.cells.years import parse_year

ROWS_SEARCHED = 100
ERA_YEAR = re.compile(r"(?P<era>昭和|平成|令和|[SHR])?(?P<number>\d\d?|元)(?P<suffix>年度末?|年)?")
NEXT_ERA = {"昭和": "平成", "平成": "令和", "S": "H", "H": "R"}
LONGEST_STEP = 10


def with_eras(sheet: Sheet) -> Sheet:
    top = (cell for row in range(min(len(sheet.rows), ROWS_SEARCHED)) for cell in sheet.filled(row))
    starts = [cell for cell in top if len(cell.text) < 20 and (match := _read(cell)) and match["era"]]
    written: list[Cell] = []
    for start in {cell.row: cell for cell in reversed(starts)}.values():
        # Beside a year that labels its row, a bare 30 is a figure.
        below = sheet.cell(start.row + 1, start.column).text if start.row + 1 < len(sheet.rows) else ""
        is_header = stands_for_number(below) and not _labels_rows(sheet, start)
        written += _run((cell for cell in sheet.filled(start.row) if cell.column >= start.column), takes_bare=is_header)
    for start in {cell.column: cell for cell in reversed(starts)}.values():
        column = (sheet.cell(row, start.column) for row in range(start.row, len(sheet.rows)))
        written += _run(column, takes_bare=_labels_rows(sheet, start))
    if not written:
        return sheet
    rows = [list(texts) for texts in sheet.rows]
    for cell in written:
        rows[cell.row][cell.column] = cell.text
    return replace(sheet, rows=rows)


def _read(cell: Cell) -> re.Match[str] | None:
    return ERA_YEAR.fullmatch("".join(tidy(cell.text).split()))


def _labels_rows(sheet: Sheet, cell: Cell) -> bool:
    """Whether a cell is in a column headed 年度 or the like."""
    above = (fold(sheet.cell(row, cell.column).text) for row in range(cell.row))
    return any(word in headers.YEAR or (headers.VAGUE_YEAR.fullmatch(word) and not parse_year(word)) for word in above)


def _run(cells: Iterable[Cell], *, takes_bare: bool) -> Iterator[Cell]:
    era, last, suffix = "", 0, ""
    for cell in cells:
        if not (match := _read(cell)):
            continue
        number = 1 if match["number"] == "元" else int(match["number"])
        if match["era"]:
            era, suffix = match["era"], match["suffix"] or ""
        elif match["number"] == "元" and last > 2:
            era = NEXT_ERA.get(era, era)
        elif abs(number - last) > LONGEST_STEP or not (match["suffix"] or takes_bare):
            continue
        if not match["era"]:
            yield cell._replace(text=f"{era}{number}{match['suffix'] or suffix}")
        last = number
