"""Opens a file of any format as sheets."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import Path

from haishutsu.errors import Refusal
from haishutsu.reading.cells.sheets import LONGEST_SHEET_NAME, MOST_BYTES, Sheet, too_large
from haishutsu.reading.cells.spelling import fold, quote
from haishutsu.reading.formats import kinds
from haishutsu.reading.formats.text_files import text_sheets
from haishutsu.reading.formats.workbooks import Workbook

LEGEND_SHEET = re.compile("凡例|記号|注[意記釈]|利用上|^注$|notes?|legend|symbols|readme")


class OpenFile:
    def __init__(self, path: Path) -> None:
        self.name = path.name.encode(errors="replace").decode()
        self._content = read_bytes(path, MOST_BYTES)
        if len(self._content) > MOST_BYTES:
            raise too_large(self.name, f"is larger than {MOST_BYTES // 10**6} MB")
        kinds.check_bytes(self.name, self._content)
        self.sha256 = hashlib.sha256(self._content).hexdigest()
        self.workbook = _workbook(self.name, self._content)
        self._sheets: dict[str, Sheet] = {}

    def sheet(self, name: str) -> Sheet:
        if self.workbook and name not in self._sheets:
            self._sheets[name] = self.workbook.sheet(name)
        return self._sheets[name]

    def sheets(self, chosen: str | None = None, preferred: str = "") -> Iterator[Sheet]:
        """The sheet of --sheet, else the `preferred`, else the visible ones. A text file has one for each separator."""
        if self.workbook is None:
            if chosen:
                raise Refusal(f"{self.name} is no workbook, so it has no sheet {chosen}. Leave out --sheet.")
            return text_sheets(self.name, self._content)
        names = self.workbook.visibility
        if chosen is None:
            found = [name for name in names if name == preferred[:LONGEST_SHEET_NAME]]
            found = found or [name for name, is_visible in names.items() if is_visible]
            if not found:
                raise Refusal(
                    f"{self.name} has no visible sheet. Nothing was stored. Choose a hidden one with --sheet."
                )
            return map(self.sheet, found)
        found = (
            [name for name in names if name == chosen]
            or [name for name in names if fold(name) == fold(chosen)]
            or [name for number, name in enumerate(names, start=1) if str(number) == chosen]
        )
        if not found:
            listed = ", ".join(map(quote, names))
            raise Refusal(f"{self.name} has no sheet {quote(chosen)}. Nothing was stored. Choose one of {listed}.")
        return map(self.sheet, found)

    def legend_sheets(self) -> list[Sheet]:
        """Those that may say what the marks of the others mean."""
        names = self.workbook.visibility if self.workbook else ()
        return [self.sheet(name) for name in names if LEGEND_SHEET.search(fold(name))]


def read_bytes(path: Path, most: int) -> bytes:
    """One byte more than `most`, if the file has it."""
    try:
        with path.open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror}. Nothing was stored. Check the path.") from None


def _workbook(file_name: str, content: bytes) -> Workbook | None:
    # The libraries are slow to import, and text files do without them.
    if content.startswith(kinds.XLSX):
        from haishutsu.reading.formats.xlsx import XlsxWorkbook

        return XlsxWorkbook(file_name, content)
    if content.startswith(kinds.XLS):
        from haishutsu.reading.formats.xls import XlsWorkbook

        return XlsWorkbook(file_name, content)
    return None
