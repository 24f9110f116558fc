"""The way into this package: from a path to the rows of a dataset."""

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.datasets import Dataset, Key, Row
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.codes import CodeFinder
from haishutsu.reading.cells.faults import Faults
from haishutsu.reading.cells.sheets import LONGEST_SHEET_NAME, MOST_BYTES, Sheet, too_large
from haishutsu.reading.cells.spelling import fold, quote
from haishutsu.reading.cells.units import conversion
from haishutsu.reading.formats.text_files import text_sheets
from haishutsu.reading.layout.body import Body, read_body, title_years
from haishutsu.reading.layout.search import Layout, find_layouts
from haishutsu.reading.layout.stubs import Finders
from haishutsu.reading.rows.amounts import AmountReader
from haishutsu.reading.rows.labels import LabelReader
from haishutsu.reading.rows.review import review
from haishutsu.reading.rows.table import Findings, TableReader

WORKBOOK = b"PK\x03\x04"
OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an xls or password-protected workbook",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "compressed",
}
MOST_NAMED = 5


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
    mentioned: Collection[tuple[int, Key]]
    unread_key_count: int
    absent_values: Sequence[str]
    notices: list[Notice]
    faults: Faults
    recipe: str | None = None
    new_codes: Mapping[str, Sequence[Code]] = field(default_factory=dict)


def read_file(path: Path, dataset: Dataset, code_lists: Mapping[str, CodeList], options: Options) -> Reading:
    """Refuses a file that has no table of the dataset. Faults in the table's cells are returned, to be added to."""
    _check_unit(dataset, options.unit)
    content = _content(path)
    file_name = path.name.encode(errors="replace").decode()
    finders = {column.name: CodeFinder(code_lists[column.code_list]) for column in dataset.columns if column.code_list}
    sheet, layouts = _find_table(file_name, content, dataset, finders, options)
    findings, notices = Findings(), []
    for layout in layouts:
        body = read_body(sheet, layout, dataset, finders)
        labels = LabelReader(sheet, layout, dataset, finders, options.year, findings.faults)
        amounts = AmountReader(sheet, layout, body, dataset, options.unit)
        TableReader(sheet, layout, body, labels, amounts, findings).read()
        notices += [*layout.notices, *body.notices, *_passed_over(layout, body)]
        notices += [Notice("converted", f"Converted from {stated} to {ours}.") for stated, ours in amounts.conversions]
    notices += _other_year_in_title(sheet, layouts[0], options.year)
    notices += review(sheet, dataset, findings, options.year)
    if not findings.mentioned and not findings.faults and (body.lines or body.other_rows):
        findings.faults.add(sheet.title, "no row below the header holds a value", "Check the file and the options")
    # A value that some series lack is absent: the rows of those have none.
    present = set.intersection(*(set(series.measures) for layout in layouts for series in layout.series))
    present |= {name for name, _ in layouts[0].code_columns}
    return Reading(
        title=sheet.title,
        file_name=file_name,
        sha256=hashlib.sha256(content).hexdigest(),
        rows=list(findings.rows.values()),
        mentioned=findings.mentioned.keys(),
        unread_key_count=findings.unread_key_count,
        absent_values=[column.name for column in dataset.values if column.name not in present],
        notices=list(dict.fromkeys(notices)),
        faults=findings.faults,
    )


def _check_unit(dataset: Dataset, unit: str | None) -> None:
    if unit is not None and not any(conversion(unit, measure.unit) for measure in dataset.measures):
        units = " or ".join(dict.fromkeys(str(measure.unit) for measure in dataset.measures))
        cause = (
            f"cannot be converted to {units}, which {dataset.name} is in"
            if units
            else f"is of no use: {dataset.name} has no amounts"
        )
        raise Refusal(f"--unit {quote(unit)} {cause}. Nothing was stored. Correct --unit, or leave it out.")


def _content(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror}. Nothing was stored. Check the path.") from None
    if len(content) > MOST_BYTES:
        raise too_large(path.name, f"is larger than {MOST_BYTES // 10**6} MB")
    for signature, kind in OTHER_FORMATS.items():
        if content.startswith(signature):
            raise Refusal(
                f"{path.name} is {kind}. Nothing was stored. Save the table as xlsx or CSV, with no password."
            )
    return content


def _find_table(
    file_name: str, content: bytes, dataset: Dataset, finders: Finders, options: Options
) -> tuple[Sheet, list[Layout]]:
    is_workbook = content.startswith(WORKBOOK)
    if options.sheet and not is_workbook:
        raise Refusal(f"{file_name} is no workbook, so it has no sheet {options.sheet}. Leave out --sheet.")
    tried = []
    for sheet in _sheets(file_name, content, dataset, options) if is_workbook else text_sheets(file_name, content):
        tried.append((sheet, find_layouts(sheet, dataset, finders, options.column)))
        if not is_workbook and not tried[-1][1][0].problem:
            break
    tables = [(sheet, layouts) for sheet, layouts in tried if not layouts[0].problem]
    if len(tables) > 1 and options.year:
        # A sheet that names no year may be for this one too.
        years = [title_years(sheet, layouts[0]) for sheet, layouts in tables]
        tables = [
            each for each, named in zip(tables, years, strict=True) if options.year in named or not named
        ] or tables
    if len(tables) > 1:
        names = ", ".join(quote(str(sheet.name)) for sheet, _ in tables)
        raise Refusal(f"{file_name} has such a table on sheets {names}. Nothing was stored. Choose one with --sheet.")
    if tables:
        return tables[0]
    if not tried:
        raise Refusal(f"{file_name} has no visible sheet. Nothing was stored. Choose a hidden one with --sheet.")
    sheet, (layout, *_) = max(tried, key=lambda table: table[1][0].score)
    where = f"{sheet.title}, row {layout.header.stop}" if layout.score > 0 else sheet.title
    raise Refusal(
        f"{where}: {layout.problem}. Nothing was stored. {dataset.name} needs a header row with "
        f"{', '.join(column.name for column in dataset.columns)}; `haishutsu template {dataset.name}` writes one."
    )


def _sheets(file_name: str, content: bytes, dataset: Dataset, options: Options) -> list[Sheet]:
    # openpyxl is slow to import, and text files do without it.
    from haishutsu.reading.formats.workbooks import Workbook

    workbook = Workbook(file_name, content)
    names = workbook.names
    if options.sheet is None:
        chosen = [name for name in names if name == dataset.name[:LONGEST_SHEET_NAME]]
        return [workbook.sheet(name) for name in chosen or filter(workbook.is_visible, names)]
    chosen = (
        [name for name in names if name == options.sheet]
        or [name for name in names if fold(name) == fold(options.sheet)]
        or [name for number, name in enumerate(names, start=1) if str(number) == options.sheet]
    )
    if not chosen:
        listed = ", ".join(map(quote, names))
        raise Refusal(f"{file_name} has no sheet {quote(options.sheet)}. Nothing was stored. Choose one of {listed}.")
    return [workbook.sheet(name) for name in chosen]


def _other_year_in_title(sheet: Sheet, layout: Layout, year: int | None) -> list[Notice]:
    """A year that is not called fiscal may be that of a census or of publication, so it only gets a warning."""
    if not year or layout.stubs.years or any(series.year for series in layout.series):
        return []
    cells = [cell for row in range(layout.header.start) for cell in sheet.filled(row)]
    named = {each: cell for cell in cells for each in headers.read_heading(cell.text).years}
    if not named or year in named:
        return []
    return [
        warning("other_year", f"{sheet.place(named[min(named)])} names the year {min(named)}, but --year is {year}.")
    ]


def _passed_over(layout: Layout, body: Body) -> list[Notice]:
    """Names what could have been data: columns of numbers, and rows of text inside the table."""
    columns = [
        str(column)
        for column in layout.spare_columns
        if column.is_numeric and not any(map(headers.NO_AMOUNT.fullmatch, column.words))
    ]
    rows = [str(row + 1) for row in body.other_rows if body.lines and body.lines[0].row < row < body.lines[-1].row]
    return [
        Notice(
            "passed_over",
            f"Passed over {what} {', '.join(names[:MOST_NAMED])}{' and more' * (len(names) > MOST_NAMED)}.",
        )
        for what, names in (("the numbers in column", columns), ("the text in row", rows))
        if names
    ]
