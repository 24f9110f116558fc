"""Finds a table's header, by trying each of the first rows as its last."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from haishutsu.catalog.datasets import Dataset
from haishutsu.notices import Notice
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.headers import read_heading
from haishutsu.reading.cells.numbers import looks_like_number, stands_for_number
from haishutsu.reading.cells.sheets import Sheet
from haishutsu.reading.cells.spelling import fold, quote
from haishutsu.reading.cells.totals import read_total
from haishutsu.reading.cells.years import parse_year
from haishutsu.reading.layout.columns import SheetColumn, columns_under, header_rows, side_by_side
from haishutsu.reading.layout.series import Series, SeriesSearch, columns_named, no_measure, rows_across
from haishutsu.reading.layout.stubs import Finders, Stubs, find_stubs, known_words

ROWS_SEARCHED = 60


class Choice(NamedTuple):
    """Which rows of a table to read, by their cells in some columns, and who says so."""

    columns: Collection[int]
    takes: Callable[[Sequence[str]], bool]
    reason: str


@dataclass
class Layout:
    """Some rows read as the header. `problem` says why they will not do; `score` is how much of them made sense.

    Only a recipe sets the `rows` that the table has, the `fixed` codes of all its records, and `ignored` columns.
    """

    header: range
    columns: Sequence[SheetColumn] = ()
    stubs: Stubs = field(default_factory=Stubs)
    series: Sequence[Series] = ()
    choice: Choice | None = None
    score: int = 0
    problem: str | None = None
    notices: list[Notice] = field(default_factory=list)
    rows: range | None = None
    fixed: Mapping[str, str] = field(default_factory=dict)
    ignored: Collection[int] = ()

    @cached_property
    def amount_columns(self) -> list[int]:
        return [column.position for series in self.series for column in series.measures.values()]

    @cached_property
    def code_columns(self) -> list[tuple[str, int]]:
        return [(name, position) for name, positions in self.stubs.codes.items() for position in positions]

    @cached_property
    def spare_columns(self) -> list[SheetColumn]:
        stubs = self.stubs
        used = {*self.amount_columns, *stubs.years, *stubs.months, *stubs.units, stubs.reference_year, stubs.origin}
        used |= {position for _, position in self.code_columns}
        used |= {series.flag.column.position for series in self.series if series.flag}
        return [column for column in self.columns if column.position not in used]


def find_layouts(sheet: Sheet, dataset: Dataset, finders: Finders, chosen: str | None) -> list[Layout]:
    """The best reading of the sheet, with one layout for each panel. `chosen` is the text of --column."""
    words = headers.YEAR.union(*known_words(dataset, finders).values())
    best = [Layout(range(1), problem="it is empty", score=-1)]
    for row in islice((row for row, texts in enumerate(sheet.rows) if any(map(str.strip, texts))), ROWS_SEARCHED):
        if not best[0].problem and _has_reached_data(sheet, row, best[0], finders):
            break
        header = header_rows(sheet, row, words)
        columns = columns_under(sheet, header)
        panels = [_interpret(sheet, header, panel, dataset, finders, chosen) for panel in side_by_side(columns)]
        if len(panels) > 1 and any(panel.problem for panel in panels):
            panels = [_interpret(sheet, header, columns, dataset, finders, chosen)]
        if _ends_in_data(sheet, panels[0], finders):
            continue
        # Of two that will do, the later has taken in a row of units, or left out a title.
        new, old = ((each[0].score, not each[0].problem) for each in (panels, best))
        if new > old or (new == old and not panels[0].problem):
            best = panels
    return best


def _interpret(
    sheet: Sheet, header: range, columns: Sequence[SheetColumn], dataset: Dataset, finders: Finders, chosen: str | None
) -> Layout:
    stubs, free = find_stubs(columns, dataset, finders)
    across: dict[str, set[int]] = {}
    for key in (key for key in dataset.keys if not stubs.codes[key.name] and dataset.measures):
        if rows := rows_across(free, finders[key.name], has_stubs=stubs.score > 0).difference(*across.values()):
            across[key.name] = rows
    if absent := [
        key.name for key in dataset.keys if not (stubs.codes[key.name] or key.optional or key.name in across)
    ]:
        return Layout(header, columns, stubs, score=stubs.score, problem=_no_key(absent, free, finders))
    layout = find_series(sheet, Layout(header, columns, stubs), free, across, dataset, chosen)
    layout.problem = layout.problem or _unheaded_key(layout, dataset, finders)
    return layout


def find_series(
    sheet: Sheet,
    layout: Layout,
    free: Sequence[SheetColumn],
    across: Mapping[str, set[int]],
    dataset: Dataset,
    chosen: str | None,
    *,
    has_year: bool = False,
) -> Layout:
    """A layout with its stubs, completed by the columns that their headers or --column show to hold the amounts."""
    header, columns, stubs = layout.header, layout.columns, layout.stubs
    named = columns_named(free, chosen) if chosen else []
    item = _find_item(sheet, header, columns, stubs, chosen) if chosen and not named and stubs.score else None
    search = SeriesSearch(dataset, across, has_year_column=has_year or bool(stubs.years))
    series = search.run(named if chosen and not item else free, are_chosen=bool(named))
    problem = search.problem
    has_coded_value = any(stubs.codes.get(column.name) for column in dataset.values)
    if not series and (chosen or across or (dataset.values and not has_coded_value)):
        problem = no_measure(dataset, free, None if item else chosen)
    return Layout(
        header, columns, stubs, series or [Series()], item, stubs.score + search.score, problem, search.notices
    )


def _no_key(absent: Sequence[str], free: Sequence[SheetColumn], finders: Finders) -> str:
    """A column may well be there, with labels that the list does not have."""
    code_list = finders[absent[0]].code_list
    labelled = [
        each for each in free if each.header and each.below and not any(map(headers.REMARKS.fullmatch, each.words))
    ]
    likely = [each for each in labelled if not each.is_numeric or any(map(headers.VAGUE_KEY.fullmatch, each.words))]
    if not likely:
        return f"no column holds {' or '.join(absent)}"
    theirs = ", ".join(map(quote, list(dict.fromkeys(likely[0].below))[:3]))
    ours = ", ".join(code.name_ja for code in list(code_list.codes.values())[:3])
    return (
        f"column {likely[0]} may be meant for {absent[0]}, but its labels ({theirs}) are not in the list "
        f"{code_list.name}{ours and f' ({ours}, ...)'}. `haishutsu codes list {code_list.name}` shows the list"
    )


def _unheaded_key(layout: Layout, dataset: Dataset, finders: Finders) -> str | None:
    """To pass over an optional key's column would make each row hold for all its codes."""
    for key in dataset.keys:
        is_absent = not layout.stubs.codes[key.name] and key.name not in layout.series[0].across
        for column in layout.spare_columns if is_absent else ():
            if column.mostly(finders[key.name].knows) and not any(map(headers.NO_AMOUNT.fullmatch, column.words)):
                return f"column {column} seems to hold {key.name}. Head it so, or remove it"
    return None


def _find_item(sheet: Sheet, header: range, columns: Sequence[SheetColumn], stubs: Stubs, chosen: str) -> Choice | None:
    """--column may name an indicator that stands in the rows."""
    taken = {*stubs.years, *(position for positions in stubs.codes.values() for position in positions)}
    for column in (each for each in columns if each.position not in taken and each.below and not each.is_numeric):
        below = {texts[column.position] for texts in sheet.rows[header.stop :] if column.position < len(texts)}
        texts = [text for text in below if fold(chosen) in fold(text)]
        texts = [text for text in texts if fold(chosen) in (fold(text), read_heading(text).word)] or texts
        if len(texts) == 1 and fold(chosen) and column.header:
            return _rows_with(column.position, texts[0])
    return None


def _rows_with(position: int, text: str) -> Choice:
    return Choice([position], lambda texts: texts[position] == text, f"--column chose {quote(text)}")


def _has_label(sheet: Sheet, row: int, layout: Layout, finders: Finders) -> bool:
    texts = [(name, sheet.cell(row, position).text) for name, position in layout.code_columns]
    has_year = any(parse_year(sheet.cell(row, position).text) for position in layout.stubs.years)
    return has_year or any(finders[name].knows(text) or read_total(text) for name, text in texts)


def _has_reached_data(sheet: Sheet, row: int, layout: Layout, finders: Finders) -> bool:
    amounts = [sheet.cell(row, position).text for position in layout.amount_columns]
    if layout.code_columns or layout.stubs.years:
        return _has_label(sheet, row, layout, finders) and (not amounts or any(map(stands_for_number, amounts)))
    return any(looks_like_number(text) and not parse_year(text) for text in amounts)


def _ends_in_data(sheet: Sheet, layout: Layout, finders: Finders) -> bool:
    """Whether the last row of a header is a row of the table."""
    row = layout.header[-1]
    labels = {cell for series in layout.series for cells in series.across.values() for cell in cells}
    numbers = [cell for cell in sheet.filled(row) if stands_for_number(cell.text) and not parse_year(cell.text)]
    if len(layout.header) == 1:
        return any(cell.column in layout.amount_columns and cell not in labels for cell in numbers)
    return _has_label(sheet, row, layout, finders) or not labels.issuperset(numbers)
