"""A sheet's columns under a header of one row or several, each with a sample of the cells below it."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from haishutsu.reading.cells import headers
from haishutsu.reading.cells.headers import read_heading
from haishutsu.reading.cells.legends import is_legend
from haishutsu.reading.cells.numbers import stands_for_number
from haishutsu.reading.cells.sheets import Cell, MergedCopy, Sheet, check_size, column_letters
from haishutsu.reading.cells.spelling import fold, quote, tidy
from haishutsu.reading.cells.totals import read_total

MOST_TIERS = 4
ROWS_SAMPLED = 50
NOTE = re.compile(
    r"[(\[]?((注[記意釈]?|資料|出典|出所|備考|単位)([\W\d]|は|$)|(notes?|sources?|units?)\s*\d?\s*[:)]|notes?\b|#(?![A-Z#])|//)",
    re.IGNORECASE,
)


@dataclass(frozen=True, eq=False)
class SheetColumn:
    """`header` runs from the top down, and includes the labels of groups that span this column."""

    position: int
    header: Sequence[Cell]
    below: Sequence[str]

    @cached_property
    def words(self) -> set[str]:
        """The ways to read its own header: the lowest cell alone, or all cells as one."""
        headings = [read_heading(cell.text) for cell in self.header]
        own = {headings[-1].whole, "" if headings[-1].unit else headings[-1].word} if headings else set()
        return (own | {"".join(heading.word for heading in headings[-2:] if not heading.unit)}) - {""}

    @cached_property
    def is_numeric(self) -> bool:
        return self.mostly(stands_for_number)

    def mostly(self, holds: Callable[[str], object]) -> bool:
        """Whether that holds for most of the cells below, the labels of totals and the notes aside."""
        texts = [text for text in self.below if holds(text) or not (read_total(text) or NOTE.match(tidy(text)))]
        return sum(bool(holds(text)) for text in texts) > 0.6 * len(texts)

    def __str__(self) -> str:
        return f"{column_letters(self.position)} {quote(' '.join(cell.text for cell in self.header))}"


def header_rows(sheet: Sheet, bottom: int, known_words: Collection[str]) -> range:
    """The rows of a header that ends at `bottom`."""
    top = bottom
    while top > 0 and bottom - top + 1 < MOST_TIERS and _is_tier(sheet, top - 1, known_words):
        top -= 1
    return range(top, bottom + 1)


def columns_under(sheet: Sheet, header: range) -> list[SheetColumn]:
    following = (sheet.filled(row) for row in range(header.stop, min(header.stop + 10 * ROWS_SAMPLED, len(sheet.rows))))
    sample = list(islice((cells for cells in following if cells and not is_legend(cells)), ROWS_SAMPLED))
    width = max((cells[-1].column + 1 for cells in [*map(sheet.filled, header), *sample] if cells), default=0)
    check_size(sheet.file_name, columns=width)
    below: list[list[str]] = [[] for _ in range(width)]
    for cells in sample:
        for cell in cells:
            below[cell.column].append(cell.text)

    columns: list[SheetColumn] = []
    for position in range(width):
        own = [cell for row in header if _is_own(cell := sheet.cell(row, position), header)]
        # A group's label stands once, over the first of its columns.
        left = columns[-1].header[:-1] if columns and own else []
        columns.append(
            SheetColumn(position, [*(cell for cell in left if cell.row < own[0].row), *own], below[position])
        )
    return columns


def side_by_side(columns: Sequence[SheetColumn]) -> list[Sequence[SheetColumn]]:
    """The panels of a table that is folded to fit a page, each under the same header. Usually there is one."""
    texts = [fold(column.header[-1].text) if column.header else "" for column in columns]
    starts = [position for position, text in enumerate(texts) if text and text == next(filter(None, texts))]
    spans = [slice(start, stop) for start, stop in zip(starts, [*starts[1:], None], strict=False)]
    patterns = {tuple(filter(None, texts[span])) for span in spans}
    return [columns[span] for span in spans] if len(spans) > 1 and len(patterns) == 1 else [columns]


def _is_own(cell: Cell, header: range) -> bool:
    return bool(tidy(cell.text)) and (cell.row == header.start or not isinstance(cell.text, MergedCopy))


def _is_tier(sheet: Sheet, row: int, known_words: Collection[str]) -> bool:
    """Whether a row and the next are of one header. A title or a line of metadata has a first cell of its own."""
    upper, lower = sheet.filled(row), sheet.filled(row + 1)
    if not upper or not lower or NOTE.match(first := tidy(upper[0].text)) or first.endswith(":"):
        return False
    return (
        upper[0].column != lower[0].column
        or isinstance(lower[0].text, MergedCopy)
        or fold(lower[0].text) in headers.UNIT
        or (fold(first) in known_words and not _is_metadata(upper))
        or (len(upper) > 1 and bool(headers.VAGUE_KEY.fullmatch(fold(first))) and upper[1].column > lower[0].column + 1)
    )


def _is_metadata(upper: Sequence[Cell]) -> bool:
    """`年度, 2018` above the header."""
    return fold(upper[0].text) in headers.YEAR and len(upper) == 2 and bool(read_heading(upper[1].text).years)
