"""Finds a table's header row, and which of its columns hold the year, each key and each measure."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.reading import headers
from haishutsu.reading.codes import PREFECTURES, CodeFinder
from haishutsu.reading.headers import key_headers, measure_likeness, read_heading
from haishutsu.reading.numbers import looks_like_number
from haishutsu.reading.sheets import Sheet, column_letters
from haishutsu.reading.spelling import fold, quote, tidy
from haishutsu.reading.totals import total_kind

ROWS_SEARCHED = 60
ROWS_SAMPLED = 30


@dataclass(frozen=True)
class Series:
    """The columns of one record in a row. A table with years or codes across the top has several."""

    measures: Mapping[str, int]
    year: int | None = None
    across: tuple[Column, str] | None = None


@dataclass
class Layout:
    """One row read as the header. `problem` says why it will not do; `score` is how much of it made sense."""

    row: int
    score: int = 0
    problem: str | None = None
    codes: dict[str, list[int]] = field(default_factory=dict)
    years: list[int] = field(default_factory=list)
    reference_year: int | None = None
    unit: int | None = None
    origin: int | None = None
    series: list[Series] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    @property
    def is_wide(self) -> bool:
        return any(series.year or series.across for series in self.series)


def find_layout(sheet: Sheet, dataset: Dataset, finders: Mapping[str, CodeFinder], chosen: str | None) -> Layout:
    """The best reading of the sheet. `chosen` is the header or letter of the measure's column."""
    filled = [row for row, cells in enumerate(sheet.rows[:1000]) if any(cells)][:ROWS_SEARCHED]
    layouts = (_HeaderRow(sheet, row, dataset, finders).interpret(chosen) for row in filled)
    nothing = Layout(0, problem="it is empty")
    return max(layouts, key=lambda layout: (layout.score, layout.problem is None), default=nothing)


class _HeaderRow:
    def __init__(self, sheet: Sheet, row: int, dataset: Dataset, finders: Mapping[str, CodeFinder]) -> None:
        self.sheet, self.dataset, self.finders = sheet, dataset, finders
        self.layout = Layout(row)
        self.body = [cells for cells in sheet.rows[row + 1 : row + 1 + 3 * ROWS_SAMPLED] if any(cells)][:ROWS_SAMPLED]
        width = max(map(len, [sheet.rows[row], *self.body]))
        self.free = {column: sheet.cell(row, column) for column in range(width)}

    def interpret(self, chosen: str | None) -> Layout:
        layout = self.layout
        layout.years = self._take(headers.YEAR)
        layout.reference_year = next(iter(self._take(headers.REFERENCE_YEAR)), None)
        layout.unit = next(iter(self._take(headers.UNIT)), None)
        layout.origin = next(iter(self._take(headers.ORIGIN)), None)
        coded = [column for column in self.dataset.columns if column.code_list]
        for column in coded:
            layout.codes[column.name] = self._take(
                key_headers(self.dataset, column, self.finders[column.name].code_list)
            )
        for column in coded:
            self._look_harder_for(column, is_only=len(coded) == 1)
        absent = [column for column in coded if not layout.codes[column.name] and not column.optional]
        if len(absent) == 1 and self._codes_across(absent[0]):
            return layout
        if absent:
            layout.problem = f"no column holds {' or '.join(column.name for column in absent)}"
        elif layout.years or not self._years_across(chosen):
            self._measures_down(chosen)
        return layout

    def _take(self, words: frozenset[str]) -> list[int]:
        taken = [column for column, text in self.free.items() if text and {fold(text), read_heading(text).word} & words]
        self._claim(taken, points=2)
        return taken

    def _claim(self, columns: Sequence[int], points: int) -> None:
        for column in columns:
            del self.free[column]
        self.layout.score += points * len(columns)

    def _below(self, column: int) -> list[str]:
        return [cells[column] for cells in self.body if column < len(cells) and tidy(cells[column])]

    def _look_harder_for(self, key: Column, *, is_only: bool) -> None:
        """By a vaguer header, or by the names below an unknown one: those must be checked against the codes."""
        finder, found = self.finders[key.name], self.layout.codes[key.name]
        if not found and key.code_list == PREFECTURES:
            found += self._take(headers.area_headers())
        if is_only and not any(finder.is_bare_code(text) for column in found for text in self._below(column)):
            found += self._take(headers.ANY_CODE)
        if sum(column.code_list == key.code_list for column in self.dataset.columns) > 1:
            return
        for column, text in list(self.free.items()):
            below = self._below(column)
            names = [cell for cell in below if finder.candidates(cell) and not looks_like_number(cell)]
            if len(names) > 0.6 * len(below) and not finder.candidates(text) and not total_kind(text):
                found.append(column)
                self._claim([column], points=0)

    def _codes_across(self, key: Column) -> bool:
        finder = self.finders[key.name]
        across = [column for column, text in self.free.items() if finder.candidates(text)]
        if len(across) < 2 or len(self.dataset.values) != 1 or not self.dataset.measures:
            return False
        # A misspelt name among the others must be refused, not passed over.
        columns = [
            column
            for column, text in self.free.items()
            if column in across or total_kind(text) or (tidy(text) and column > across[0] and self._is_numeric(column))
        ]
        measure = self.dataset.measures[0].name
        self.layout.series = [Series({measure: column}, across=(key, self.free[column])) for column in columns]
        self._claim(across, points=1)
        return True

    def _years_across(self, chosen: str | None) -> bool:
        if len(self.dataset.values) != 1 or not self.dataset.measures:
            return False
        measure = self.dataset.measures[0]
        by_year: dict[int, list[int]] = {}
        for column, text in self.free.items():
            heading = read_heading(text)
            is_measure = not heading.word or measure_likeness(self.dataset, measure, heading)
            if len(heading.years) == 1 and min(heading.years) and (is_measure or chosen):
                by_year.setdefault(min(heading.years), []).append(column)
        if chosen and (named := set(self._named(chosen))):
            by_year = {year: kept for year, columns in by_year.items() if (kept := sorted(named & set(columns)))}
        for year, columns in by_year.items():
            if len(columns) > 1:
                self.layout.problem = f"FY{year} heads {self._list(columns)}. Choose with --column and its letter"
            self.layout.series.append(Series({measure.name: columns[0]}, year=year))
            self._claim(columns, points=1)
        return bool(by_year)

    def _measures_down(self, chosen: str | None) -> None:
        measures: dict[str, int] = {}
        if chosen and len(self.dataset.measures) != 1:
            self.layout.problem = (
                f"--column cannot choose among the values of {self.dataset.name}. Name them in the header"
            )
            return
        # A column's own name is matched before anything that merely resembles it.
        for least in (3, 2, 1):
            for measure in (measure for measure in self.dataset.measures if measure.name not in measures):
                found = self._named(chosen) if chosen else self._alike(measure, least)
                if len(found) > 1:
                    self.layout.problem = f"{measure.name} could be {self._list(found)}. Choose with --column"
                if found:
                    measures[measure.name] = found[0]
                    self._claim(found, points=2)
        if not measures and self.dataset.measures:
            measures = self._only_numbers(chosen)
        self.layout.series = [Series(measures)]

    def _only_numbers(self, chosen: str | None) -> dict[str, int]:
        """The one column of numbers under an unknown header is the measure."""
        numeric = [
            column
            for column, text in self.free.items()
            if tidy(text)
            and not looks_like_number(text)
            and fold(text) not in headers.ROW_NUMBER
            and self._is_numeric(column)
        ]
        names = " or ".join(measure.name for measure in self.dataset.measures)
        if len(numeric) == 1 and len(self.dataset.values) == 1 and not chosen:
            self.layout.notices.append(f"Read column {self._list(numeric)} as {names}.")
            return {names: numeric[0]}
        remedy = f". Choose among {self._list(numeric)} with --column" if numeric else ""
        self.layout.problem = (
            f"no column is headed {quote(chosen)}" if chosen else f"no column holds {names}"
        ) + remedy
        return {}

    def _alike(self, measure: Column, least: int) -> list[int]:
        filled = {column: read_heading(text) for column, text in self.free.items() if text}
        return [
            column for column, heading in filled.items() if measure_likeness(self.dataset, measure, heading) >= least
        ]

    def _named(self, chosen: str) -> list[int]:
        wanted = fold(chosen)
        return (
            [column for column, text in self.free.items() if wanted in (fold(text), read_heading(text).word)]
            or [column for column in self.free if chosen.upper() == column_letters(column)]
            or [column for column, text in self.free.items() if wanted in fold(text)]
        )

    def _is_numeric(self, column: int) -> bool:
        below = self._below(column)
        return sum(map(looks_like_number, below)) > len(below) / 2

    def _list(self, columns: Sequence[int]) -> str:
        texts = [self.sheet.cell(self.layout.row, column) for column in columns]
        return ", ".join(f"{column_letters(column)} {quote(text)}" for column, text in zip(columns, texts, strict=True))
