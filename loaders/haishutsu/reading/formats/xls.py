"""Reads the workbooks of Excel 97-2003, which the statistics portal still serves."""

import datetime
import io
from itertools import pairwise
from typing import Any

import xlrd
from xlrd.biffh import XLRDError

from haishutsu.reading.cells.sheets import Sheet, check_size
from haishutsu.reading.formats import kinds
from haishutsu.reading.formats.shown import JAPANESE_FORMATS, LOWER, RAISE, shown_number, shown_text
from haishutsu.reading.formats.workbooks import Workbook, unmerge

EPOCHS = (datetime.datetime(1899, 12, 30), datetime.datetime(1904, 1, 1))
SUPERSCRIPT = 1


class XlsWorkbook(Workbook):
    def __init__(self, file_name: str, content: bytes) -> None:
        super().__init__(file_name)
        self._cell_count = 0
        self._book: Any
        with self._refusing_damage():
            try:
                self._book = xlrd.open_workbook(
                    file_contents=content, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
                )
            except XLRDError as error:
                if "encrypted" in str(error):
                    raise kinds.protected(file_name) from None
                raise
            # The public way to ask would parse every sheet.
            hidden = vars(self._book)["_sheet_visibility"]
            self.visibility = {name: not hidden[number] for number, name in enumerate(self._book.sheet_names())}

    def sheet(self, name: str) -> Sheet:
        with self._refusing_damage():
            worksheet = self._book.sheet_by_name(name)
            widths = [worksheet.row_len(row) for row in range(worksheet.nrows)]
            self._cell_count += sum(widths)
            check_size(self.file_name, cells=self._cell_count)
            rows = [[self._text(worksheet, row, each) for each in range(width)] for row, width in enumerate(widths)]
            for first_row, row_stop, column, column_stop in worksheet.merged_cells:
                unmerge(rows, column, first_row, column_stop - 1, row_stop - 1)
            hidden = {row for row, info in worksheet.rowinfo_map.items() if info.hidden}
            self._book.unload_sheet(name)
        return Sheet(self.file_name, rows, name, hidden_rows=hidden)

    def _text(self, worksheet: Any, row: int, column: int) -> str:
        kind, value = worksheet.cell_type(row, column), worksheet.cell_value(row, column)
        if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            key = self._book.xf_list[worksheet.cell_xf_index(row, column)].format_key
            number_format = JAPANESE_FORMATS.get(key) or self._book.format_map[key].format_str or ""
            number = int(value) if value.is_integer() else value
            return shown_number(number, number_format, EPOCHS[self._book.datemode])
        if kind == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[value])
        if kind == xlrd.XL_CELL_BOOLEAN:
            return str(bool(value))
        runs = worksheet.rich_text_runlist_map.get((row, column), [])
        for (start, font), (stop, _) in reversed(list(pairwise([*runs, (len(value), 0)]))):
            if self._book.font_list[font].escapement == SUPERSCRIPT:
                value = f"{value[:start]}{RAISE}{value[start:stop]}{LOWER}{value[stop:]}"
        return shown_text(value)
