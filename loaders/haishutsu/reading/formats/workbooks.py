"""Reads xlsx workbooks, keeping apart what a cell's text would hide: numbers, percentages, dates and formulas."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from haishutsu.errors import Refusal
from haishutsu.reading.cells.sheets import (
    MOST_UNPACKED_BYTES,
    MergedCopy,
    Sheet,
    StoredDate,
    StoredNumber,
    Uncalculated,
    check_size,
    too_large,
)
from haishutsu.reading.cells.units import parse_unit

MERGED_RANGE = re.compile(rb'mergeCell\s+ref="([A-Z]+\d+:[A-Z]+\d+)"')
FORMULA_WITHOUT_RESULT = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f(?:[^>]*/>|[^>]*>[^<]*</f>)(?:<v\s*/>|<v></v>)?</c>'
)
QUOTED_IN_FORMAT = re.compile(r'"[^"]*"|\\.')
UNIT_IN_FORMAT = re.compile(r'[#0](?:\\? )?"([^"]+)"')
TAGS_A_CELL = 6
ROWS_OF_EXCEL = 2**20
CHUNK_BYTES = 2**20


class Workbook:
    """Parses a sheet only when it is asked for."""

    def __init__(self, file_name: str, content: bytes) -> None:
        self.file_name = file_name
        self._cell_count = 0
        with self._refusing_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(content))
            self._check_size()
            workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            self._worksheets: dict[str, Any] = {worksheet.title: worksheet for worksheet in workbook.worksheets}

    @property
    def names(self) -> list[str]:
        return list(self._worksheets)

    def is_visible(self, name: str) -> bool:
        return bool(self._worksheets[name].sheet_state == "visible")

    def sheet(self, name: str) -> Sheet:
        worksheet = self._worksheets[name]
        with self._refusing_damage():
            markup = self._archive.read(worksheet._worksheet_path)
            check_size(self.file_name, rows=markup.count(b"</row>"), cells=markup.count(b"</c>"))
            rows = self._rows(worksheet)
            # openpyxl's streaming reader tells neither of merged cells nor of formulas without a result.
            for reference in FORMULA_WITHOUT_RESULT.findall(markup):
                column, row, _, _ = _bounds(reference)
                rows[row][column] = Uncalculated("=")
            for reference in MERGED_RANGE.findall(markup):
                _unmerge(rows, *_bounds(reference))
        return Sheet(self.file_name, rows, name=name)

    def _check_size(self) -> None:
        """Unpacks in pieces and parses nothing, so that a workbook of any size is refused at once."""
        members = self._archive.infolist()
        if sum(member.file_size for member in members) > MOST_UNPACKED_BYTES:
            raise too_large(self.file_name, f"unpacks to more than {MOST_UNPACKED_BYTES // 10**6} MB")
        tags = 0
        for member in members:
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            # A member that is longer than it declares fails its checksum here.
            with self._archive.open(member) as file:
                while chunk := file.read(CHUNK_BYTES):
                    tags += chunk.count(b"<")
                    check_size(self.file_name, cells=tags // TAGS_A_CELL)

    def _rows(self, worksheet: Any) -> list[list[str]]:
        worksheet.reset_dimensions()  # the stated ones are often wrong
        rows: list[list[str]] = []
        for cells in worksheet.iter_rows():
            rows.append([_text(cell) for cell in cells])
            self._cell_count += len(cells)
            # Rows that are only formatted can run to the end of the sheet.
            is_counted = any(rows[-1]) or len(rows) > ROWS_OF_EXCEL
            check_size(self.file_name, rows=len(rows) if is_counted else 0, cells=self._cell_count)
        return rows

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about styles and extensions that we do not read
                yield
        except Refusal:
            raise
        except Exception as error:  # openpyxl fails on a damaged file in many ways
            raise Refusal(
                f"{self.file_name} is damaged, or is no xlsx workbook ({type(error).__name__}). "
                "Nothing was stored. Open it in a spreadsheet program and save it as xlsx or CSV."
            ) from None


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return StoredDate(str(value).removesuffix(" 00:00:00"))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    power, unit = _shown_as(cell.number_format or "")
    return StoredNumber(f"{Decimal(repr(value)).scaleb(power):f}{unit}" if unit else repr(value))


@lru_cache(maxsize=256)
def _shown_as(number_format: str) -> tuple[int, str]:
    """The power of ten and the unit with which a format shows its number: `0.0%`, or `#,##0" kL"`."""
    if "%" in QUOTED_IN_FORMAT.sub("", number_format):
        return 2, "%"
    match = UNIT_IN_FORMAT.search(number_format)
    return 0, f" {match[1].strip()}" if match and parse_unit(match[1]).is_known else ""


def _bounds(reference: bytes) -> tuple[int, ...]:
    return tuple((bound or 1) - 1 for bound in range_boundaries(reference.decode()))


def _unmerge(rows: list[list[str]], column: int, first_row: int, last_column: int, last_row: int) -> None:
    """A label merged over several rows holds for each. An amount's copies are marked, to be refused."""
    if first_row >= len(rows) or column >= len(rows[first_row]):
        return
    text = rows[first_row][column]
    last_column = min(last_column, column + 1) if isinstance(text, StoredNumber) else column
    for texts in rows[first_row : last_row + 1]:
        texts += [""] * (last_column + 1 - len(texts))
        for position in range(column, last_column + 1):
            texts[position] = texts[position] or MergedCopy(text)
