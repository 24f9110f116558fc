"""Finds the columns that say what a row is: its year, its codes and its unit."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.codes import MONTHS, CodeFinder
from haishutsu.reading.cells.headers import key_headers, likeness, read_heading
from haishutsu.reading.cells.numbers import looks_like_number
from haishutsu.reading.cells.spelling import fold, tidy
from haishutsu.reading.cells.totals import Kind, read_total
from haishutsu.reading.cells.units import parse_unit
from haishutsu.reading.cells.years import month_number, parse_month, parse_year
from haishutsu.reading.layout.columns import SheetColumn

Finders = Mapping[str, CodeFinder]


@dataclass
class Stubs:
    """Positions of columns. A code may have several, such as its number and its name. `score` counts the evidence."""

    codes: dict[str, list[int]] = field(default_factory=dict)
    years: list[int] = field(default_factory=list)
    months: list[int] = field(default_factory=list)  # where the dataset has none
    reference_year: int | None = None
    units: list[int] = field(default_factory=list)
    origin: int | None = None
    score: int = 0


def known_words(dataset: Dataset, finders: Finders) -> dict[str, frozenset[str]]:
    """The headers that plainly name each column of codes."""
    coded = (column for column in dataset.columns if column.code_list)
    return {column.name: key_headers(dataset, column, finders[column.name].code_list) for column in coded}


def find_stubs(columns: Sequence[SheetColumn], dataset: Dataset, finders: Finders) -> tuple[Stubs, list[SheetColumn]]:
    """The stubs, and the columns that are left."""
    search = _Search(columns, dataset, finders)
    return search.run(), search.free


class _Search:
    """Goes by plain headers first, and then by what the cells hold."""

    def __init__(self, columns: Sequence[SheetColumn], dataset: Dataset, finders: Finders) -> None:
        self.dataset, self.finders = dataset, finders
        self.columns = {column.position: column for column in columns}
        self.free = list(columns)
        self.stubs = Stubs()

    def run(self) -> Stubs:
        stubs, words = self.stubs, known_words(self.dataset, self.finders)
        stubs.years = self._headed(headers.YEAR, parse_year)
        stubs.reference_year = next(iter(self._headed(headers.REFERENCE_YEAR, parse_year)), None)
        stubs.units = self._headed(headers.UNIT, _is_unit)
        stubs.origin = next(iter(self._headed(headers.ORIGIN, bool)), None)
        for name, plain in words.items():
            stubs.codes[name] = self._headed(plain - {"source"}, self.finders[name].knows)
        for column in (column for column in self.dataset.columns if column.code_list):
            if column.is_key and sum(other.code_list == column.code_list for other in self.dataset.keys) == 1:
                self._add_classified(column)
            if sum(other.code_list == column.code_list for other in self.dataset.columns) == 1:
                self._add_names(column)
                self._add_numbers(column, words[column.name])
            if not stubs.codes[column.name]:
                stubs.codes[column.name] = self._headed(words[column.name], bool)
        stubs.years = stubs.years or self._take(self._holds_years, points=1)
        if not any(key.code_list == MONTHS for key in self.dataset.keys):
            stubs.months = self._take(_holds_months, points=0)
        stubs.units = stubs.units or self._take(self._holds_units, points=0)
        self._add_last_labels()
        return stubs

    def _take(self, fits: Callable[[SheetColumn], object], points: int) -> list[int]:
        taken = [column for column in self.free if fits(column)]
        self.free = [column for column in self.free if column not in taken]
        self.stubs.score += points * len(taken)
        return [column.position for column in taken]

    def _headed(self, words: Collection[str], holds: Callable[[str], object]) -> list[int]:
        def fits(column: SheetColumn) -> bool:
            own = (cell.text for cell in column.header if cell.column == column.position)
            is_above = any(fold(text) in words for text in own)
            return not column.words.isdisjoint(words) or (is_above and column.mostly(holds))

        return self._take(fits, points=2)

    def _add_classified(self, key: Column) -> None:
        """Others' codes and names, under a header that says whose they are: CAS番号, 産業中分類."""
        finder, found = self.finders[key.name], self.stubs.codes[key.name]

        def fits(column: SheetColumn) -> bool:
            is_named = any(map(finder.is_header, column.words)) and not any("大分類" in word for word in column.words)
            is_across = any(finder.knows(cell.text) for cell in column.header[-1:])
            return (
                is_named
                and not is_across
                and not self._is_measure(column)
                and (not found or column.mostly(finder.knows))
            )

        found += self._take(fits, points=2)

    def _add_last_labels(self) -> None:
        """The only column with any label of the only key that is lacking. Its other labels are then named."""
        lacking = [key.name for key in self.dataset.keys if not self.stubs.codes[key.name] and not key.optional]
        if len(lacking) == 1:
            finder = self.finders[lacking[0]]
            texts = [each for each in self.free if each.header and not each.is_numeric]
            holding = [
                each for each in texts if any(finder.knows(text) and not looks_like_number(text) for text in each.below)
            ]
            is_across = any(finder.knows(cell.text) for each in self.free for cell in each.header)
            if len(holding) == 1 and not is_across and not any(map(headers.REMARKS.fullmatch, holding[0].words)):
                self.stubs.codes[lacking[0]] = self._take(holding.__contains__, points=1)

    def _add_names(self, key: Column) -> None:
        """Names under any header, or none: they must be checked against the codes."""
        finder, found = self.finders[key.name], self.stubs.codes[key.name]

        def is_name(text: str) -> bool:
            return finder.knows(text) and not looks_like_number(text)

        def fits(column: SheetColumn) -> bool:
            is_data = any(finder.knows(cell.text) or read_total(cell.text) for cell in column.header[-1:])
            # Hokkaido is a region too, and the other regions pass for labels of subtotals.
            names = {text for text in column.below if is_name(text)}
            regions = {total for total in map(read_total, column.below) if total and total.kind == Kind.REGION}
            return not is_data and len(names) > min(len(regions), 2) and column.mostly(is_name)

        has_names = any(not self.columns[position].mostly(finder.is_bare_code) for position in found)
        if not has_names:
            found += self._take(fits, points=1)

    def _add_numbers(self, key: Column, plain: Collection[str]) -> None:
        """Codes under a header such as `code` or 政令番号, where it is clear whose they are."""
        finder, found = self.finders[key.name], self.stubs.codes[key.name]
        if any(self.columns[position].mostly(finder.is_bare_code) for position in found):
            return
        holds = finder.is_bare_code if found else finder.knows
        is_last = all(self.stubs.codes[other.name] for other in self.dataset.keys if other != key)

        def fits(column: SheetColumn) -> bool:
            is_beside = column.position + 1 in found or (column.position - 1 in found and len(self.finders) == 1)
            is_ours = any(stem in word and not finder.knows(word) for word in column.words for stem in plain)
            is_vague = any(map(headers.VAGUE_KEY.fullmatch, column.words))
            is_clear = is_ours or (is_vague and (is_beside or (is_last and not found and not key.optional)))
            return is_clear and not self._is_measure(column) and column.mostly(holds)

        found += self._take(fits, points=1)

    def _holds_years(self, column: SheetColumn) -> bool:
        if self._is_measure(column) or not column.mostly(parse_year):
            return False
        if any(map(headers.VAGUE_YEAR.fullmatch, column.words)):
            return True
        is_spelt_out = not column.mostly(looks_like_number)
        is_other_year = any(re.search("年|year", word) for word in column.words)
        return not is_other_year and (is_spelt_out or (len(column.below) > 2 and len(set(column.below)) == 1))

    def _holds_units(self, column: SheetColumn) -> bool:
        return not column.is_numeric and column.mostly(_is_unit)

    def _is_measure(self, column: SheetColumn) -> bool:
        headings = [read_heading(cell.text) for cell in column.header[-1:]]
        return any(
            heading.unit or heading.years or likeness(self.dataset, measure, heading) >= headers.Likeness.TITLE
            for heading in headings
            for measure in self.dataset.measures
        )


def _holds_months(column: SheetColumn) -> bool:
    is_headed = not column.words.isdisjoint(headers.MONTH)
    is_time = is_headed or any(map(headers.VAGUE_YEAR.fullmatch, column.words))
    return (is_time and column.mostly(parse_month)) or (is_headed and column.mostly(month_number))


def _is_unit(text: str) -> bool:
    """A unit, or an indicator with its unit: 販売量【kL】."""
    return parse_unit(text).is_known or bool(headers.BRACKETS.search(tidy(text)) and read_heading(text).unit)
