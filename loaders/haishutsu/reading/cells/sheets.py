"""A file as rows of text, whatever its format, and the limits on its size."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from haishutsu.errors import Refusal

MOST_BYTES = 50_000_000
MOST_UNPACKED_BYTES = 200_000_000
MOST_ROWS = 500_000
MOST_COLUMNS = 2_000
MOST_CELLS = 5_000_000
LONGEST_SHEET_NAME = 31


class StoredNumber(str):
    """A workbook's number: its point is a decimal point, whatever the file's text cells use."""


class ScaledNumber(StoredNumber):
    """A workbook's number that its format shows divided."""


class Footnoted(str):
    """A workbook's text, without the raised mark that it has."""


class StoredDate(str):
    """A workbook's date."""


class MergedCopy(str):
    """The text of another cell that is merged with this one."""


class Uncalculated(str):
    """A workbook's formula that was saved without its result."""


class Cell(NamedTuple):
    row: int
    column: int
    text: str

    @property
    def address(self) -> str:
        return f"{column_letters(self.column)}{self.row + 1}"


@dataclass(frozen=True)
class Sheet:
    """One sheet of a workbook, or a text file as one separator splits it."""

    file_name: str
    rows: Sequence[Sequence[str]]
    name: str | None = None
    separator: str | None = None
    hidden_rows: Collection[int] = ()

    def cell(self, row: int, column: int) -> Cell:
        texts = self.rows[row]
        return Cell(row, column, texts[column] if column < len(texts) else "")

    def filled(self, row: int) -> list[Cell]:
        return [Cell(row, column, text) for column, text in enumerate(self.rows[row]) if text.strip()]

    @property
    def title(self) -> str:
        return self.file_name if self.name is None else f'{self.file_name}, sheet "{self.name}"'

    def place(self, cell: Cell) -> str:
        return f"{self.title}, cell {cell.address}"


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def too_large(file_name: str, excess: str) -> Refusal:
    return Refusal(
        f"{file_name} {excess}, which is the limit. Nothing was stored. Keep only the table, or split it by year."
    )


def check_size(file_name: str, *, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    for count, most, what in (
        (rows, MOST_ROWS, "rows"),
        (columns, MOST_COLUMNS, "columns"),
        (cells, MOST_CELLS, "cells"),
    ):
        if count > most:
            raise too_large(file_name, f"has more than {most:,} {what}")
