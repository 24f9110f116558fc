"""A file as rows of text, whatever its format, and the limits on its size."""

from collections.abc import Sequence
from dataclasses import dataclass

MOST_BYTES = 50_000_000
MOST_UNPACKED_BYTES = 200_000_000
MOST_ROWS = 500_000
MOST_CELLS = 5_000_000
TOO_LARGE = "Nothing was stored. Keep only the table to load, or split it by year."


class StoredNumber(str):
    """A workbook's number: its point is a decimal point, whatever the file's text cells use."""


class StoredDate(str):
    """A workbook's date."""


class MergedCopy(str):
    """The text of a cell above that is merged with this one."""


class Uncalculated(str):
    """A workbook's formula that was saved without its result."""


@dataclass(frozen=True)
class Sheet:
    """One sheet of a workbook, or a text file as one separator splits it."""

    file_name: str
    rows: Sequence[Sequence[str]]
    name: str | None = None
    separator: str | None = None

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    @property
    def title(self) -> str:
        return self.file_name if self.name is None else f'{self.file_name}, sheet "{self.name}"'

    def place(self, row: int, column: int) -> str:
        return f"{self.title}, cell {address(row, column)}"


def address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
