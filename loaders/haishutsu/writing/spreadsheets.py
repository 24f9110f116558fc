"""Writes CSV files and workbooks that Japanese Excel opens rightly, and in which text stays text."""

import csv
import math
import re
import secrets
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from haishutsu.errors import Refusal
from haishutsu.reading.cells.sheets import LONGEST_SHEET_NAME

FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
LONGEST_TEXT = 32_767
MOST_ROWS = 1_048_575  # below the header


@dataclass(frozen=True)
class Table:
    """`text_columns` keep the format Text below the last row too, so that a code typed there stays a code."""

    name: str
    headers: Sequence[str]
    rows: Iterable[Sequence[object]]
    text_columns: Sequence[str] = ()
    widths: Mapping[str, int] = field(default_factory=dict)
    preface: Sequence[str] = ()  # lines above a sheet's header


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` only once it is whole."""
    unfinished = path.parent / f".{secrets.token_hex(8)}.unfinished"
    try:
        unfinished.touch()
        yield unfinished
        unfinished.replace(path)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        with suppress(OSError):
            unfinished.unlink()


def cannot_write(path: Path, error: OSError) -> Refusal:
    return Refusal(f"Cannot write {path}: {error.strerror}. Close it if it is open, or choose another path.")


def write_csv(path: Path, table: Table) -> None:
    """UTF-8 with a byte order mark, without which Excel assumes Shift_JIS."""
    with replacing(path) as unfinished, unfinished.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(table.headers)
        writer.writerows(map(_csv_cell, row) for row in table.rows)


def write_workbook(path: Path, tables: Iterable[Table]) -> None:
    """openpyxl makes the workbook and its headers. The rows are streamed into it, some twenty times faster."""
    sheets = {f"xl/worksheets/sheet{number}.xml": table for number, table in enumerate(tables, start=1)}
    empty_workbook, text_style = _empty_workbook(sheets.values())
    with (
        replacing(path) as unfinished,
        ZipFile(empty_workbook) as parts,
        ZipFile(unfinished, "w", ZIP_DEFLATED, compresslevel=3) as workbook,
    ):
        for name in parts.namelist():
            start, end_of_rows, end = parts.read(name).partition(b"</sheetData>")
            with workbook.open(name, "w") as part:
                part.write(start)
                if name in sheets:
                    part.writelines(_row_elements(sheets[name], text_style))
                part.write(end_of_rows + end)


def sheet_name(table_name: str) -> str:
    return table_name[:LONGEST_SHEET_NAME]


def _empty_workbook(tables: Iterable[Table]) -> tuple[BytesIO, int]:
    """A workbook of headers alone, and the number of its style for text."""
    # openpyxl is slow to import, and CSV does without it.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook = Workbook(write_only=True)
    workbook.properties.creator = "haishutsu"
    for table in tables:
        sheet = workbook.create_sheet(sheet_name(table.name))
        sheet.freeze_panes = f"A{len(table.preface) + 2}"
        cells = [WriteOnlyCell(sheet, header) for header in table.headers]
        for number, (header, cell) in enumerate(zip(table.headers, cells, strict=True), start=1):
            cell.data_type, cell.number_format, cell.font = "s", "@", Font(bold=True)
            column = sheet.column_dimensions[get_column_letter(number)]
            column.width = table.widths.get(header, max(len(header) + 4, 16))
            if header in table.text_columns:
                column.number_format = "@"
        for line in table.preface:
            cell = WriteOnlyCell(sheet, UNWRITABLE.sub(" ", line))
            cell.data_type = "s"
            sheet.append([cell])
        sheet.append(cells)
    text = WriteOnlyCell(sheet)
    text.number_format = "@"
    style, content = text.style_id, BytesIO()
    workbook.save(content)
    return content, style


def _row_elements(table: Table, text_style: int) -> Iterator[bytes]:
    """SpreadsheetML. Text is always an inline string, which no spreadsheet reads as a formula, number or date."""
    from openpyxl.utils import get_column_letter

    @lru_cache(maxsize=4096, typed=True)
    def content(value: object) -> str:
        if value is None:
            return "/>"
        if isinstance(value, bool):
            return f' t="b"><v>{value:d}</v></c>'
        if isinstance(value, int | float) and math.isfinite(value):
            return f"><v>{value!r}</v></c>"
        text = escape(UNWRITABLE.sub(" ", str(value))[:LONGEST_TEXT], quote=False)
        space = ' xml:space="preserve"' if text != text.strip() else ""
        return f' s="{text_style}" t="inlineStr"><is><t{space}>{text}</t></is></c>'

    letters = [get_column_letter(number + 1) for number in range(len(table.headers))]
    for number, row in enumerate(table.rows, start=len(table.preface) + 2):
        line = str(number)
        cells = [f'<c r="{letter}{line}"{cell}' for letter, cell in zip(letters, map(content, row), strict=True)]
        yield f'<row r="{line}">{"".join(cells)}</row>'.encode()


def _csv_cell(value: object) -> object:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    # A spreadsheet shows text behind an apostrophe as it is, and does not run it.
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_START) and value != "-" else value
