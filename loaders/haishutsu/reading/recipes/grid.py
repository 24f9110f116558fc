"""Finds the rows and columns that a recipe's labels mean."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from haishutsu.reading.cells.numbers import looks_like_number
from haishutsu.reading.cells.sheets import Cell, MergedCopy, Sheet, column_letters
from haishutsu.reading.cells.spelling import listed
from haishutsu.reading.cells.years import parse_year
from haishutsu.reading.layout.columns import SheetColumn, columns_under
from haishutsu.reading.recipes.labels import Labels, fits
from haishutsu.reading.recipes.recipe import MOST_HEADER_ROWS, Recipe, RowMark

ROWS_SEARCHED = 200
SIGNATURE_CELLS = 2_000


class NotFound(ValueError):
    """The sheet lacks something that the recipe names."""


def has_signature(sheet: Sheet, recipe: Recipe) -> bool:
    top = (text for texts in islice(sheet.rows, ROWS_SEARCHED) for text in texts if text.strip())
    texts = set(islice(top, SIGNATURE_CELLS))
    return bool(recipe.signature) and all(any(fits(label, text) for text in texts) for label in recipe.signature)


class Grid:
    """A sheet's header, its columns, and the rows of its table."""

    def __init__(self, sheet: Sheet, recipe: Recipe) -> None:
        self.sheet = sheet
        self._take_header(range(0))
        if recipe.header_at:
            first = self._row(recipe.header_at, "header", range(ROWS_SEARCHED))
            last = self._row(recipe.header_to, "header.to", range(first, first + MOST_HEADER_ROWS)) or first
            if first < recipe.header_above:
                raise NotFound(f"the header's label is in row {first + 1}, so `above` reaches past the first row")
            self._take_header(range(first - recipe.header_above, last + 1))
            self._take_lower_tiers(recipe)
        start = self._row(recipe.first_row, "rows.from", range(self.header.stop, len(sheet.rows))) or self.header.stop
        end = self._row(recipe.last_row, "rows.to", range(start, len(sheet.rows)))
        self.rows = range(start, end + 1 if recipe.last_row else len(sheet.rows))

    def under(self, labels: Labels, columns: Iterable[SheetColumn] | None = None) -> list[SheetColumn]:
        """All the columns that stand under those labels, or have those letters."""
        return [
            column
            for column in (self.columns if columns is None else columns)
            if any(_stands_under(column.header, path) for path in labels.paths) or column in self._lettered(labels)
        ]

    def headed(self, labels: Labels) -> list[SheetColumn]:
        """For each of the labels, the first column under it. A second table may repeat them on the right."""
        return list(dict.fromkeys(each for label in labels.texts for each in self.under(Labels((label,)))[:1]))

    def needed(self, found: list[SheetColumn], labels: Labels, what: str) -> list[SheetColumn]:
        if not found:
            headers = listed((str(column) for column in self.columns if column.header), 20)
            raise NotFound(f"no column of {what} is headed {labels}. The header has {headers or 'no labels'}")
        return found

    def across(self, column: SheetColumn, tier: int, what: str) -> Cell | None:
        """A column's label in one row of the header, counted from 1."""
        if tier > len(self.header):
            raise NotFound(f"{what} is across row {tier} of the header, which has only {len(self.header)}")
        return next((cell for cell in column.header if cell.row == self.header[tier - 1]), None)

    def _lettered(self, labels: Labels) -> list[SheetColumn]:
        letters = [label for label in labels.texts if re.fullmatch("[A-Z]{1,3}", label)]
        letters = [each for each in letters if not any(_stands_under(column.header, [each]) for column in self.columns)]
        return [column for column in self.columns if column_letters(column.position) in letters] if letters else []

    def _row(self, mark: RowMark, what: str, rows: range) -> int:
        """0 where there is no mark."""
        if isinstance(mark, int):
            if not rows.start <= mark - 1 < len(self.sheet.rows):
                raise NotFound(
                    f"{what} is row {mark}, which is outside rows {rows.start + 1} to {len(self.sheet.rows)}"
                )
            return mark - 1
        for row in rows[: len(self.sheet.rows) - rows.start] if mark else ():
            if any(text and mark.fit(text) for text in self.sheet.rows[row]):
                return row
        if mark:
            raise NotFound(f"no row has the label {mark} of {what}")
        return 0

    def _take_header(self, header: range) -> None:
        """A label holds for the columns on its right, up to the next label in its row or above."""
        self.header, self.columns = header, list[SheetColumn]()
        for column in columns_under(self.sheet, header):
            own = [cell for cell in column.header if cell.column == column.position]
            left = self.columns[-1].header if self.columns else []
            above = [cell for cell in left if not own or cell.row < own[0].row]
            self.columns.append(SheetColumn(column.position, [*above, *own], column.below))

    def _take_lower_tiers(self, recipe: Recipe) -> None:
        """The header runs on until a row has a figure, or a label in a column of keys."""
        stubs = [each.position for place in recipe.keys.values() for each in self.headed(place.column)]
        stop = self.header.stop
        while stubs and not recipe.header_to and stop < min(len(self.sheet.rows), self.header.start + MOST_HEADER_ROWS):
            cells = [cell for cell in self.sheet.filled(stop) if not isinstance(cell.text, MergedCopy)]
            if any(cell.column in stubs or _is_figure(cell.text) for cell in cells):
                break
            stop += 1
        self._take_header(range(self.header.start, stop))


def _is_figure(text: str) -> bool:
    """① numbers a column."""
    return looks_like_number(text) and bool(re.search(r"\d", text)) and not parse_year(text)


def _stands_under(header: Sequence[Cell], path: Sequence[str]) -> bool:
    cells = iter(header)
    return all(any(fits(label, cell.text) for cell in cells) for label in path)
