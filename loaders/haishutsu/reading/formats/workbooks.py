"""What the two formats of workbooks have in common."""

import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager

from haishutsu.errors import Refusal
from haishutsu.reading.cells.sheets import MergedCopy, Sheet, StoredNumber


class Workbook(ABC):
    """Parses a sheet only when it is asked for. `visibility` has every sheet's name, and whether it is shown."""

    visibility: dict[str, bool]

    def __init__(self, file_name: str) -> None:
        self.file_name = file_name

    @abstractmethod
    def sheet(self, name: str) -> Sheet: ...

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about styles and extensions that we do not read
                yield
        except Refusal:
            raise
        except Exception as error:  # the libraries fail on a damaged file in many ways
            raise Refusal(
                f"{self.file_name} is damaged, or is no workbook ({type(error).__name__}). "
                "Nothing was stored. Open it in a spreadsheet program and save it as xlsx or CSV."
            ) from None


def unmerge(rows: list[list[str]], column: int, first_row: int, last_column: int, last_row: int) -> None:
    """A label merged over several rows holds for each. An amount's copies are marked, to be read once at most."""
    if first_row >= len(rows) or column >= len(rows[first_row]):
        return
    text = rows[first_row][column]
    last_copy = min(last_column, column + 1) if isinstance(text, StoredNumber) else column
    for texts in rows[first_row : last_row + 1]:
        texts += [""] * (last_copy + 1 - len(texts))
        # The cells under a merged one may hold values that Excel does not show.
        hidden = len(texts[last_copy + 1 : last_column + 1])
        texts[column : last_copy + 1 + hidden] = [MergedCopy(text)] * (last_copy + 1 - column) + [""] * hidden
    rows[first_row][column] = text
