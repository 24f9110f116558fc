"""Reads xlsx workbooks, keeping apart what a cell's text would hide: numbers, percentages, dates and formulas."""

import datetime
import io
import re
import warnings
import zipfile
from decimal import Decimal
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from haishutsu.errors import Refusal
from haishutsu.reading.sheets import (
    MOST_CELLS,
    MOST_ROWS,
    MOST_UNPACKED_BYTES,
    TOO_LARGE,
    MergedCopy,
    Sheet,
    StoredDate,
    StoredNumber,
    Uncalculated,
)

MERGED_RANGE = re.compile(rb'mergeCell\s+ref="([A-Z]+\d+:[A-Z]+\d+)"')
FORMULA_WITHOUT_RESULT = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f(?:[^>]*/>|[^>]*>[^<]*</f>)(?:<v\s*/>|<v></v>)?</c>'
)
QUOTED_IN_FORMAT = re.compile(r'"[^"]*"|\\.')


def workbook_sheets(file_name: str, content: bytes) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            # zipfile never yields more than a member declares, so the sum is a true bound.
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise Refusal(f"{file_name} unpacks to more than {MOST_UNPACKED_BYTES // 10**6} MB. {TOO_LARGE}")
            warnings.simplefilter("ignore")  # about styles and extensions that we do not read
            workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            return [_sheet(file_name, worksheet, archive) for worksheet in workbook.worksheets]
    except Refusal:
        raise
    except Exception as error:  # openpyxl fails on a damaged file in many ways
        raise Refusal(
            f"{file_name} is damaged, or is no xlsx workbook ({type(error).__name__}). "
            "Nothing was stored. Open it in a spreadsheet program and save it as xlsx or CSV."
        ) from None


def _sheet(file_name: str, worksheet: Any, archive: zipfile.ZipFile) -> Sheet:
    worksheet.reset_dimensions()  # the stated ones are often wrong
    rows: list[list[str]] = []
    cell_count = 0
    for cells in worksheet.iter_rows():
        rows.append([_text(cell) for cell in cells])
        cell_count += len(cells)
        if cell_count > MOST_CELLS or (len(rows) > MOST_ROWS and any(rows[-1])) or len(rows) > 2**20:
            raise Refusal(f"{file_name} has more than {MOST_ROWS:,} rows or {MOST_CELLS:,} cells. {TOO_LARGE}")
    # openpyxl's streaming reader tells neither of merged cells nor of formulas without a result.
    markup = archive.read(worksheet._worksheet_path)
    for reference in FORMULA_WITHOUT_RESULT.findall(markup):
        column, row, _, _ = _bounds(reference)
        rows[row][column] = Uncalculated("=")
    for reference in MERGED_RANGE.findall(markup):
        _repeat_downward(rows, *_bounds(reference))
    return Sheet(file_name, rows, name=worksheet.title)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return StoredDate(str(value).removesuffix(" 00:00:00"))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    if "%" in QUOTED_IN_FORMAT.sub("", cell.number_format or ""):
        return StoredNumber(f"{Decimal(repr(value)).scaleb(2):f}%")
    return StoredNumber(repr(value))


def _bounds(reference: bytes) -> tuple[int, ...]:
    return tuple((bound or 1) - 1 for bound in range_boundaries(reference.decode()))


def _repeat_downward(rows: list[list[str]], column: int, first_row: int, _last_column: int, last_row: int) -> None:
    """A label merged over several rows holds for each. An amount does not: repeating it would multiply it."""
    if first_row >= len(rows) or column >= len(rows[first_row]):
        return
    label = rows[first_row][column]
    for cells in rows[first_row + 1 : last_row + 1]:
        if column < len(cells) and not cells[column]:
            cells[column] = MergedCopy(label)
