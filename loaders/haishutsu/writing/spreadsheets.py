"""Writes CSV files and workbooks that Japanese Excel opens rightly, and in which text stays text."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from haishutsu.errors import Refusal

FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
LONGEST_SHEET_NAME = 31


@dataclass(frozen=True)
class Table:
    """`text_columns` keep the format Text below the last row too, so that a code typed there stays a code."""

    name: str
    headers: Sequence[str]
    rows: Iterable[Sequence[object]]
    text_columns: Sequence[str] = ()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `path` only once it is whole."""
    unfinished = path.with_name(f".{path.name}.unfinished")
    try:
        unfinished.touch()
        yield unfinished
        unfinished.replace(path)
    except OSError as error:
        raise Refusal(
            f"Cannot write {path}: {error.strerror}. Close it if it is open, or choose another path."
        ) from None
    finally:
        with suppress(OSError):
            unfinished.unlink()


def write_csv(path: Path, table: Table) -> None:
    """UTF-8 with a byte order mark, without which Excel assumes Shift_JIS."""
    with replacing(path) as unfinished, unfinished.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(table.headers)
        writer.writerows(map(_csv_cell, row) for row in table.rows)


def write_workbook(path: Path, tables: Iterable[Table]) -> None:
    # openpyxl is slow to import, and CSV does without it.
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def text_cell(text: str, *, is_bold: bool = False) -> object:
        cell = WriteOnlyCell(sheet, UNWRITABLE.sub(" ", text))
        cell.data_type, cell.number_format = "s", "@"  # or a leading = would make it a formula
        if is_bold:
            cell.font = Font(bold=True)
        return cell

    with replacing(path) as unfinished:
        workbook = Workbook(write_only=True)
        for table in tables:
            sheet = workbook.create_sheet(table.name[:LONGEST_SHEET_NAME])
            sheet.freeze_panes = "A2"
            for number, header in enumerate(table.headers, start=1):
                column = sheet.column_dimensions[get_column_letter(number)]
                column.width = max(len(header) + 4, 16)
                if header in table.text_columns:
                    column.number_format = "@"
            sheet.append([text_cell(header, is_bold=True) for header in table.headers])
            for row in table.rows:
                sheet.append([text_cell(value) if isinstance(value, str) else value for value in row])
        workbook.save(unfinished)


def _csv_cell(value: object) -> object:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    # A spreadsheet shows text behind an apostrophe as it is, and does not run it.
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_START) and value != "-" else value
