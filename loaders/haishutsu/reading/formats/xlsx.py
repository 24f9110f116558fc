"""Reads xlsx workbooks, keeping apart what a cell's text would hide: numbers, percentages, dates and formulas."""

import datetime
import io
import re
import zipfile
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from haishutsu.reading.cells.sheets import MOST_UNPACKED_BYTES, Sheet, StoredDate, Uncalculated, check_size, too_large
from haishutsu.reading.formats import kinds
from haishutsu.reading.formats.shown import JAPANESE_FORMATS, LOWER, RAISE, shown_date, shown_number, shown_text
from haishutsu.reading.formats.workbooks import Workbook, unmerge

MERGED_RANGE = re.compile(rb'mergeCell\s+ref="([A-Z]+\d+:[A-Z]+\d+)"')
FORMULA_WITHOUT_RESULT = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f(?:[^>]*/>|[^>]*>[^<]*</f>)(?:<v\s*/>|<v></v>)?</c>'
)
HIDDEN_ROW = re.compile(rb'<row r="(\d+)"[^<>]*hidden="(?:1|true)"')
RAISED_RUN = re.compile(rb'(vertAlign val="superscript"[^<>]*>(?:\s*<[^<>]*>){1,9}?\s*<(?:\w+:)?t\b[^<>]*>)([^<]*)')
STRICT = b"purl.oclc.org/ooxml"
TAGS_A_CELL = 6
ROWS_OF_EXCEL = 2**20
CHUNK_BYTES = 2**20


class XlsxWorkbook(Workbook):
    def __init__(self, file_name: str, content: bytes) -> None:
        super().__init__(file_name)
        self._cell_count = 0
        with self._refusing_damage():
            self._archive = zipfile.ZipFile(io.BytesIO(content))
            self._check_size()
            kinds.check_members(file_name, self._archive.namelist())
            if STRICT in self._archive.read("_rels/.rels"):
                remedy = 'Save it as "Excel Workbook (*.xlsx)", not as "Strict Open XML Spreadsheet"'
                raise kinds.not_read(file_name, "a workbook in strict OOXML", remedy)
            file = io.BytesIO(self._with_raised_text_marked() or content)
            self._workbook = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
            self._worksheets: dict[str, Any] = {each.title: each for each in self._workbook.worksheets}
            self.visibility = {name: each.sheet_state == "visible" for name, each in self._worksheets.items()}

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
                unmerge(rows, *_bounds(reference))
        return Sheet(self.file_name, rows, name, hidden_rows={int(row) - 1 for row in HIDDEN_ROW.findall(markup)})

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

    def _with_raised_text_marked(self) -> bytes | None:
        """The streaming reader joins a cell's runs of text, and would make 5861 of 586 and its footnote 1."""
        names = self._archive.namelist()
        if not any(RAISED_RUN.search(self._archive.read(name)) for name in names if name.endswith(".xml")):
            return None
        with zipfile.ZipFile(file := io.BytesIO(), "w") as marked:
            for name in names:
                marked.writestr(name, RAISED_RUN.sub(rf"\1{RAISE}\2{LOWER}".encode(), self._archive.read(name)))
        return file.getvalue()

    def _rows(self, worksheet: Any) -> list[list[str]]:
        worksheet.reset_dimensions()  # the stated ones are often wrong
        rows: list[list[str]] = []
        for cells in worksheet.iter_rows():
            rows.append([self._text(cell) for cell in cells])
            self._cell_count += len(cells)
            # Rows that are only formatted can run to the end of the sheet.
            is_counted = any(rows[-1]) or len(rows) > ROWS_OF_EXCEL
            check_size(self.file_name, rows=len(rows) if is_counted else 0, cells=self._cell_count)
        return rows

    def _text(self, cell: Any) -> str:
        value = cell.value
        if value is None:
            return ""
        if isinstance(value, datetime.date):
            return shown_date(value, cell.number_format)
        if isinstance(value, datetime.time | datetime.timedelta):
            return StoredDate(value)
        if isinstance(value, bool) or not isinstance(value, int | float):
            return shown_text(str(value))
        number_format = JAPANESE_FORMATS.get(cell.style_array.numFmtId) or cell.number_format or ""
        return shown_number(value, number_format, self._workbook.epoch)


def _bounds(reference: bytes) -> tuple[int, ...]:
    return tuple((bound or 1) - 1 for bound in range_boundaries(reference.decode()))
