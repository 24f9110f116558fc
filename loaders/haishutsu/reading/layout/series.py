"""Finds the columns that hold the amounts, and the years and codes that stand across the top of them."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from haishutsu.catalog.datasets import Column, Dataset, all_datasets
from haishutsu.notices import Notice
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.codes import CodeFinder
from haishutsu.reading.cells.headers import Heading, Likeness, is_derived, is_own_label, likeness, read_heading
from haishutsu.reading.cells.numbers import looks_like_number
from haishutsu.reading.cells.sheets import Cell, column_letters
from haishutsu.reading.cells.spelling import fold, quote, tidy
from haishutsu.reading.cells.totals import read_total
from haishutsu.reading.cells.units import conversion
from haishutsu.reading.cells.years import fiscal_years_in
from haishutsu.reading.layout.columns import SheetColumn

# Fewer bare numbers side by side are likelier to be a row of data than codes across the top.
FEWEST_BARE_CODES = 5


class Flag(NamedTuple):
    """The column in which a publisher grades each figure."""

    column: SheetColumn
    is_good: Callable[[str], bool]


@dataclass(frozen=True)
class Series:
    """The columns of one record in a row. A table with years or codes across the top has several."""

    measures: dict[str, SheetColumn] = field(default_factory=dict)
    year: tuple[int, Cell] | None = None
    across: Mapping[str, Sequence[Cell]] = field(default_factory=dict)
    reference_year: int | None = None
    flag: Flag | None = None


def rows_across(columns: Sequence[SheetColumn], finder: CodeFinder, *, has_stubs: bool) -> set[int]:
    """The header's rows that spell out a key."""
    by_row: dict[int, set[str]] = {}
    for column in columns:
        for cell in column.header if _may_hold_amounts(column) else ():
            if finder.knows(cell.text) or not read_total(cell.text):
                by_row.setdefault(cell.row, set()).add(cell.text)
    rows = set()
    for row, texts in by_row.items():
        codes = [text for text in texts if finder.knows(text)]
        fewest = 1 if not all(map(looks_like_number, codes)) else 2 if has_stubs else FEWEST_BARE_CODES
        # A name beside a number is a row of data.
        is_mixed = fewest == 1 and any(map(looks_like_number, texts))
        if len(codes) >= max(fewest, len(texts) / 2) and not is_mixed:
            rows.add(row)
    return rows


def columns_named(columns: Sequence[SheetColumn], chosen: str) -> list[SheetColumn]:
    """What --column means: a header, a column's letter, or a part of a header."""
    wanted = fold(chosen)

    def spellings(column: SheetColumn) -> list[str]:
        headings = [read_heading(cell.text) for cell in column.header]
        joined = "".join(heading.whole for heading in headings)
        return [joined, *(text for heading in headings for text in (heading.whole, heading.word))]

    return (
        [column for column in columns if wanted and wanted in (fold(cell.text) for cell in column.header)]
        or [column for column in columns if wanted and wanted in map(_without_code_or_unit, column.header)]
        or [column for column in columns if wanted and wanted in spellings(column)]
        or [column for column in columns if wanted.upper() == column_letters(column.position)]
        or [column for column in columns if len(wanted) > 1 and wanted in spellings(column)[0]]
    )


def _without_code_or_unit(cell: Cell) -> str:
    """総人口（男） of the portal's A110101_総人口（男）【人】."""
    heading = read_heading(re.sub(r"^#?[A-Z]\d+_", "", tidy(cell.text)))
    return heading.word + "".join(
        fold(f"({each})") for each in headers.BRACKETS.findall(tidy(cell.text)) if each != heading.unit
    )


class SeriesSearch:
    """`across` has the header rows of each key that is not in a column. `problem` says why the search failed."""

    def __init__(self, dataset: Dataset, across: Mapping[str, set[int]], *, has_year_column: bool) -> None:
        self.dataset, self.across, self.has_year_column = dataset, across, has_year_column
        self.problem: str | None = None
        self.notices: list[Notice] = []
        self.score = 0
        self._series: dict[object, Series] = {}

    def run(self, columns: Sequence[SheetColumn], *, are_chosen: bool) -> list[Series]:
        free = [column for column in columns if all(self._cells_across(column).values())]
        ranks = {
            measure: {column: self._rank(measure, column, is_chosen=are_chosen) for column in free}
            for measure in self.dataset.measures
        }
        # The surest match goes first, so that no other measure takes its column.
        for measure in sorted(ranks, key=lambda measure: -max(ranks[measure].values(), default=0)):
            found = self._best(measure, {column: ranks[measure][column] for column in free}, is_chosen=are_chosen)
            self._assign(measure, found)
            free = [column for column in free if column not in found]
        return sorted(self._series.values(), key=lambda series: min(each.position for each in series.measures.values()))

    def _rank(self, measure: Column, column: SheetColumn, *, is_chosen: bool) -> int:
        """Negative for a column that cannot be the measure."""
        headings = self._headings(column)
        joined = read_heading("".join(cell.text for cell in column.header))
        rank = max(
            sum(likeness(self.dataset, measure, each) for each in headings), likeness(self.dataset, measure, joined)
        )
        rivals = [other for other in self.dataset.measures if other != measure]
        is_shared = any(likeness(self.dataset, other, heading) for other in rivals for heading in headings[-1:])
        if is_chosen and measure == self.dataset.main_measure and not is_shared:
            return max(rank, Likeness.TITLE)
        if headings and is_own_label(measure, headings[-1]):
            return rank
        if any(is_derived(self.dataset, measure, heading) for heading in headings[-1:]):
            return -1
        is_plausible = _may_hold_amounts(column) or (rank > 0 and any(text[0].isdigit() for text in column.below))
        is_foreign = any(heading.whole in _measure_names() for heading in headings[-1:])
        return rank if rank >= Likeness.TITLE or (is_plausible and not is_foreign and not is_shared) else -1

    def _best(self, measure: Column, ranks: Mapping[SheetColumn, int], *, is_chosen: bool) -> list[SheetColumn]:
        best = max(ranks.values(), default=-1)
        found = [column for column, rank in ranks.items() if rank == best and rank > 0]
        if measure == self.dataset.main_measure:
            # A year or a code alone heads the only measure. So may a plain word, if nothing else does.
            rest = [column for column, rank in ranks.items() if rank == 0]
            labelled = [column for column in rest if self.across or self._year(column)]
            taken = set(map(self._group, found))
            found += [each for each in labelled if self._is_wordless(each) and self._group(each) not in taken]
            if not found and not measure.optional:
                found = labelled or [each for each in rest if self._has_a_word(each)]
                if len(found) == 1 and not labelled and not self._is_plain(measure, found[0]):
                    self.problem = (
                        f"column {found[0]} may not be {self.dataset.title_ja} ({measure.name}). "
                        f"If it is, confirm that with --column {column_letters(found[0].position)}"
                    )
        fitting = [column for column in found if not self._is_in_another_unit(measure, column)]
        if len(set(map(self._group, fitting))) == len(set(map(self._group, found))):
            found = fitting
        if found and best < Likeness.TITLE and not is_chosen and not self._is_wordless(found[0]):
            text = f"Read column {found[0]}{' and its like' * (len(found) > 1)} as {measure.name}."
            self.notices.append(Notice("read_as", text, is_warning=not self._is_plain(measure, found[0])))
        self.score += len(found) * (2 if best > 0 else 1)
        return found

    def _assign(self, measure: Column, columns: Sequence[SheetColumn]) -> None:
        for column in columns:
            group = self._group(column)
            series = self._series.setdefault(group, Series({}, self._year(column), self._cells_across(column)))
            if series.measures.setdefault(measure.name, column) is not column and not self.problem:
                rivals = ", ".join(str(each) for each in columns if self._group(each) == group)
                self.problem = (
                    f"{measure.name} could be in column {rivals}. Choose with --column and a header or letter"
                )

    def _group(self, column: SheetColumn) -> object:
        """Equal for the columns of one record. Two subtotals may bear one label, and are two records."""
        year = self._year(column)
        cells = [cell for cells in self._cells_across(column).values() for cell in cells]
        is_repeatable = self.dataset.main_measure and self._is_wordless(column)
        return year and year[0], tuple(cell if is_repeatable or read_total(cell.text) else cell.text for cell in cells)

    def _cells_across(self, column: SheetColumn) -> dict[str, list[Cell]]:
        totals = [cell for cell in column.header if read_total(cell.text)]
        return {
            name: [cell for cell in column.header if cell.row in rows] or totals[-1:]
            for name, rows in self.across.items()
        }

    def _cells(self, column: SheetColumn) -> list[Cell]:
        """Its header without the codes across."""
        codes = [cell for cells in self._cells_across(column).values() for cell in cells]
        return [cell for cell in column.header if cell not in codes]

    def _headings(self, column: SheetColumn) -> list[Heading]:
        return [read_heading(cell.text) for cell in self._cells(column)]

    def _year(self, column: SheetColumn) -> tuple[int, Cell] | None:
        for cell in [] if self.has_year_column else reversed(self._cells(column)):
            heading = read_heading(cell.text)
            is_measure = any(likeness(self.dataset, measure, heading) for measure in self.dataset.measures)
            if len(heading.years) == 1 and (not heading.word or is_measure or fiscal_years_in(cell.text)):
                return min(heading.years), cell
        return None

    def _is_wordless(self, column: SheetColumn) -> bool:
        return not any(heading.word for heading in self._headings(column))

    def _is_plain(self, measure: Column, column: SheetColumn) -> bool:
        return all(headers.says_nothing_else(self.dataset, measure, cell.text) for cell in self._cells(column)[-1:])

    def _has_a_word(self, column: SheetColumn) -> bool:
        """A file with no header has a number there."""
        return bool(column.header) and not looks_like_number(column.header[-1].text)

    def _is_in_another_unit(self, measure: Column, column: SheetColumn) -> bool:
        return any(
            heading.unit and not conversion(heading.unit, measure.unit) for heading in self._headings(column)[-1:]
        )


def no_measure(dataset: Dataset, columns: Sequence[SheetColumn], chosen: str | None) -> str:
    names = " or ".join(
        column.name for column in [each for each in dataset.values if not each.optional] or dataset.values
    )
    cause = f"no column is headed {quote(chosen)}" if chosen else f"no column holds {names}"
    numeric = ", ".join(str(column) for column in columns[:20] if column.is_numeric)
    return f"{cause}. Choose among {numeric} with --column" if numeric and dataset.main_measure else cause


def _may_hold_amounts(column: SheetColumn) -> bool:
    return not any(map(headers.NO_AMOUNT.fullmatch, column.words)) and column.is_numeric


@cache
def _measure_names() -> frozenset[str]:
    """A column that bears the name of another dataset's measure is in the wrong file."""
    measures = (measure for dataset in all_datasets().values() for measure in dataset.measures)
    return frozenset(fold(measure.name) for measure in measures if "_" in measure.name)
