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
from typing import Any, Protocol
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
    title: str | None = None  # of its sheet, if that is not its name
    number_formats: Mapping[str, str] = field(default_factory=dict)


class Drawing(Protocol):
    """A small sheet that lays itself out."""

    @property
    def title(self) -> str: ...

    def draw(self, sheet: Any) -> None: ...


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


def write_workbook(path: Path, sheets: Sequence[Table | Drawing]) -> None:
    """openpyxl makes the workbook and its headers. The rows are streamed into it, some twenty times faster."""
    empty_workbook, rows = _empty_workbook(sheets)
    with (
        replacing(path) as unfinished,
        ZipFile(empty_workbook) as parts,
        ZipFile(unfinished, "w", ZIP_DEFLATED, compresslevel=3) as workbook,
    ):
        for name in parts.namelist():
            start, end_of_rows, end = parts.read(name).partition(b"</sheetData>")
            with workbook.open(name, "w") as part:
                part.write(start)
                part.writelines(rows.get(name, ()))
                part.write(end_of_rows + end)


def sheet_name(table_name: str) -> str:
    return table_name[:LONGEST_SHEET_NAME]


def writable(text: str) -> str:
    return UNWRITABLE.sub(" ", text)[:LONGEST_TEXT]


def _empty_workbook(sheets: Iterable[Table | Drawing]) -> tuple[BytesIO, dict[str, Iterator[bytes]]]:
    """A workbook whose tables have headers alone, and the rows that each of its parts lacks."""
    # openpyxl is slow to import, and CSV does without it.
    from openpyxl import Workbook

    workbook, rows, content = Workbook(write_only=True), {}, BytesIO()
    workbook.properties.creator = "haishutsu"
    for number, each in enumerate(sheets, start=1):
        if isinstance(each, Table):
            sheet = workbook.create_sheet(sheet_name(each.title or each.name))
            rows[f"xl/worksheets/sheet{number}.xml"] = _row_elements(each, *_write_head(sheet, each))
        else:
            each.draw(workbook.create_sheet(each.title))
    workbook.save(content)
    return content, rows


def _write_head(sheet: Any, table: Table) -> tuple[int, dict[str, int]]:
    """Returns the numbers of the styles for the rows: that of text, and that of each format's numbers."""
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    sheet.freeze_panes = f"A{len(table.preface) + 2}"
    cells = [WriteOnlyCell(sheet, header) for header in table.headers]
    for number, (header, cell) in enumerate(zip(table.headers, cells, strict=True), start=1):
        cell.data_type, cell.number_format, cell.font = "s", "@", Font(bold=True)
        column = sheet.column_dimensions[get_column_letter(number)]
        column.width = table.widths.get(header, max(len(header) + 4, 16))
        if header in table.text_columns:
            column.number_format = "@"
    for line in table.preface:
        cell = WriteOnlyCell(sheet, writable(line))
        cell.data_type = "s"
        sheet.append([cell])
    sheet.append(cells)

    def style(number_format: str) -> int:
        cell = WriteOnlyCell(sheet)
        cell.number_format = number_format
        return int(cell.style_id)

    return style("@"), {header: style(each) for header, each in table.number_formats.items()}


def _row_elements(table: Table, text_style: int, number_styles: Mapping[str, int]) -> Iterator[bytes]:
    """SpreadsheetML. Text is always an inline string, which no spreadsheet reads as a formula, number or date."""
    from openpyxl.utils import get_column_letter

    @lru_cache(maxsize=4096, typed=True)
    def content(value: object, number_style: str) -> str:
        if value is None:
            return "/>"
        if isinstance(value, bool):
            return f' t="b"><v>{value:d}</v></c>'
        if isinstance(value, int | float) and math.isfinite(value):
            return f"{number_style}><v>{value!r}</v></c>"
        text = escape(writable(str(value)), quote=False)
        space = ' xml:space="preserve"' if text != text.strip() else ""
        return f' s="{text_style}" t="inlineStr"><is><t{space}>{text}</t></is></c>'

    letters = [get_column_letter(number + 1) for number in range(len(table.headers))]
    styles = [f' s="{number_styles[header]}"' if header in number_styles else "" for header in table.headers]
    for number, row in enumerate(table.rows, start=len(table.preface) + 2):
        line = str(number)
        columns = zip(letters, row, styles, strict=True)
        cells = [f'<c r="{letter}{line}"{content(value, style)}' for letter, value, style in columns]
        yield f'<row r="{line}">{"".join(cells)}</row>'.encode()


def _csv_cell(value: object) -> object:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    # A spreadsheet shows text behind an apostrophe as it is, and does not run it.
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_START) and value != "-" else value
