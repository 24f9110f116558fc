"""The way into this package: from a path to the rows of a dataset."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Dataset, Key, Row
from haishutsu.errors import Refusal
from haishutsu.reading.amounts import AmountReader
from haishutsu.reading.codes import RENUMBERED_LIST, RENUMBERING, CodeFinder
from haishutsu.reading.faults import Faults
from haishutsu.reading.layout import Layout, find_layout
from haishutsu.reading.sheets import MOST_BYTES, TOO_LARGE, Sheet
from haishutsu.reading.spelling import fold, quote
from haishutsu.reading.table import TableReader
from haishutsu.reading.text_files import text_sheets
from haishutsu.reading.years import fiscal_years_in, parse_year

FIRST_RENUMBERED_YEAR = 2010
OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an xls or password-protected workbook",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed",
}
LONGEST_SHEET_NAME = 31


@dataclass(frozen=True)
class Options:
    year: int | None = None
    sheet: str | None = None
    column: str | None = None
    unit: str | None = None


@dataclass(frozen=True)
class Reading:
    """What a file holds. `mentioned` has the keys of faulty rows too, which are therefore not missing."""

    title: str
    file_name: str
    sha256: str
    rows: Sequence[Row]
    mentioned: set[tuple[int, Key]]
    has_read_every_key: bool
    absent_values: Sequence[str]
    notices: list[str]
    faults: Faults


def read_file(path: Path, dataset: Dataset, code_lists: Mapping[str, CodeList], options: Options) -> Reading:
    """Refuses a file that has no table of the dataset. Faults in the table's cells are returned, to be added to."""
    content = _content(path)
    file_name = path.name.encode(errors="replace").decode()
    finders = {column.name: CodeFinder(code_lists[column.code_list]) for column in dataset.columns if column.code_list}
    sheet, layout = _find_table(file_name, content, dataset, finders, options)
    amounts = AmountReader(sheet, layout, dataset, options.unit)
    year = _year_of_sheet(sheet, layout, options.year)
    table = TableReader(sheet, layout, dataset, finders, amounts, year, is_year_chosen=options.year is not None)
    table.read()
    _check_other_years(table)
    present = {name for series in layout.series for name in series.measures} | {
        name for name, columns in layout.codes.items() if columns
    }
    return Reading(
        title=sheet.title,
        file_name=file_name,
        sha256=hashlib.sha256(content).hexdigest(),
        rows=list(table.rows.values()),
        mentioned=table.mentioned,
        has_read_every_key=table.has_read_every_key and (bool(table.mentioned) or not table.faults),
        absent_values=[column.name for column in dataset.values if column.name not in present],
        notices=_notices(table),
        faults=table.faults,
    )


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror}. Nothing was stored. Check the path.") from None
    if len(content) > MOST_BYTES:
        raise Refusal(f"{path.name} is larger than {MOST_BYTES // 10**6} MB. {TOO_LARGE}")
    for signature, kind in OTHER_FORMATS.items():
        if content.startswith(signature):
            raise Refusal(
                f"{path.name} is {kind}. Nothing was stored. Save the table as xlsx or CSV, with no password."
            )
    return content


def _find_table(
    file_name: str, content: bytes, dataset: Dataset, finders: Mapping[str, CodeFinder], options: Options
) -> tuple[Sheet, Layout]:
    is_workbook = content.startswith(b"PK\x03\x04")
    if options.sheet and not is_workbook:
        raise Refusal(f"{file_name} is no workbook, so it has no sheet {options.sheet}. Leave out --sheet.")
    tried = []
    for sheet in _sheets(file_name, content, dataset, options) if is_workbook else text_sheets(file_name, content):
        tried.append((sheet, find_layout(sheet, dataset, finders, options.column)))
        if not is_workbook and not tried[-1][1].problem:
            break
    tables = [(sheet, layout) for sheet, layout in tried if not layout.problem]
    tables = [table for table in tables if options.year and parse_year(table[0].name or "") == options.year] or tables
    if len(tables) > 1:
        names = ", ".join(quote(str(sheet.name)) for sheet, _ in tables)
        raise Refusal(f"{file_name} has such a table on sheets {names}. Nothing was stored. Choose one with --sheet.")
    if tables:
        return tables[0]
    sheet, layout = max(tried, key=lambda table: table[1].score, default=(Sheet(file_name, []), Layout(0)))
    where = f"{sheet.title}, row {layout.row + 1}" if layout.score else sheet.title
    raise Refusal(
        f"{where}: {layout.problem or 'it is empty'}. Nothing was stored. {dataset.name} needs a header row with "
        f"{', '.join(column.name for column in dataset.columns)}; `haishutsu template {dataset.name}` writes one."
    )


def _sheets(file_name: str, content: bytes, dataset: Dataset, options: Options) -> list[Sheet]:
    # openpyxl is slow to import, and text files do without it.
    from haishutsu.reading.workbooks import workbook_sheets

    sheets = workbook_sheets(file_name, content)
    if options.sheet is None:
        return [sheet for sheet in sheets if sheet.name == dataset.name[:LONGEST_SHEET_NAME]] or sheets
    chosen = [sheet for sheet in sheets if fold(str(sheet.name)) == fold(options.sheet)]
    chosen = chosen or [sheet for number, sheet in enumerate(sheets, start=1) if str(number) == options.sheet]
    if not chosen:
        names = ", ".join(quote(str(sheet.name)) for sheet in sheets)
        raise Refusal(f"{file_name} has no sheet {quote(options.sheet)}. Nothing was stored. Choose one of {names}.")
    return chosen


def _year_of_sheet(sheet: Sheet, layout: Layout, given: int | None) -> int | None:
    """The year of rows that state none: that of --year, which the title may not contradict, or else the title's."""
    if layout.years or any(series.year for series in layout.series):
        return given
    stated = {
        year: sheet.place(row, column)
        for row in range(layout.row + 1)
        for column, text in enumerate(sheet.rows[row])
        for year in fiscal_years_in(text)
    } or dict.fromkeys(filter(None, [parse_year(sheet.name or "")]), sheet.title)
    if given and stated and given not in stated:
        year, place = next(iter(stated.items()))
        raise Refusal(
            f"{place}: the table is for FY{year}, but --year is {given}. Nothing was stored. "
            f"Correct --year; or, to use these figures for FY{given}, take the year out of the title."
        )
    if not given and len(stated) != 1:
        raise Refusal(f"{sheet.title} does not say which fiscal year it is for. Nothing was stored. Give --year.")
    return given or min(stated)


def _check_other_years(table: TableReader) -> None:
    """--year picks one year from a table of several. A file of another year, or a few stray rows, is a mistake."""
    for year, places in table.other_years.items():
        if not table.mentioned or (not table.layout.is_wide and len(places) * 2 < len(table.mentioned)):
            message = f"the figure is for FY{year}, but --year is {table.year}. Correct the file or --year"
            table.faults.add(places[0], message)


def _notices(table: TableReader) -> list[str]:
    notices = list(table.layout.notices)
    notices += [f"Converted from {stated} to {ours}." for stated, ours in sorted(table.amounts.conversions)]
    if dashes := table.amounts.dashes:
        notices.append(f"Read {len(dashes)} dash(es) as 0, the first in cell {dashes[0]}.")
    if table.other_years:
        notices.append(f"Passed over FY{', FY'.join(map(str, sorted(table.other_years)))}, as --year is {table.year}.")
    is_numbered = any(
        key.code_list == RENUMBERED_LIST and key.name not in table.named_keys for key in table.dataset.keys
    )
    if is_numbered and any(year >= FIRST_RENUMBERED_YEAR for year, _ in table.rows):
        notices.append(
            f"Warning: the file gives substances by number alone. {RENUMBERING} "
            "Add a column of names, and each number is checked against its name."
        )
    return notices
