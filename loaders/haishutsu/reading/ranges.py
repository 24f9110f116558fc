"""Reads the table in which a user states how uncertain the inputs are."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from haishutsu.catalog.datasets import Column, Dataset, all_datasets
from haishutsu.errors import Refusal, suggestion
from haishutsu.notices import Notice
from haishutsu.reading.cells.faults import Faults, Unreadable
from haishutsu.reading.cells.numbers import decimal_mark, parse_number
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import quote
from haishutsu.reading.formats.opening import OpenFile

MINUS, PLUS = "minus_percent", "plus_percent"
REQUIRED, OPTIONAL = ("dataset", MINUS, PLUS), ("column", "rows")
MOST_PERCENT = {MINUS: 100, PLUS: 10_000}


@dataclass(frozen=True)
class StatedRange:
    """The 95 % interval of a measure. Its rows are all wrong by the same factor, unless they are independent."""

    dataset: Dataset
    measure: Column
    minus_percent: float
    plus_percent: float
    is_independent: bool


def read_ranges(path: Path) -> tuple[list[StatedRange], list[Notice]]:
    sheet, header = _find_table(path)
    columns = {cell.text.strip().lower(): cell.column for cell in sheet.filled(header)}
    columns = {name: column for name, column in columns.items() if name in REQUIRED + OPTIONAL}
    body = [row for row in range(header + 1, len(sheet.rows)) if sheet.filled(row)]
    mark = decimal_mark([sheet.cell(row, columns[name]).text for row in body for name in MOST_PERCENT], sheet.separator)
    ranges: dict[tuple[str, str], StatedRange] = {}
    faults = Faults()
    for row in body:
        cells = {name: sheet.cell(row, column) for name, column in columns.items()}
        try:
            stated = _read_row(cells, mark)
            if ranges.setdefault((stated.dataset.name, stated.measure.name), stated) is not stated:
                raise _Fault(cells["dataset"], f"{stated.dataset.name} has a range already", "Keep one of the rows")
        except _Fault as fault:
            faults.add(sheet.place(fault.cell), fault.cause, fault.remedy)
    if not body:
        faults.add(sheet.title, "no row below the header states a range", "Add one, such as gasoline_sales,10,10")
    faults.refuse_if_any()
    unread = [cell for row in (*range(header), header, *body) for cell in sheet.filled(row)]
    unread = [cell for cell in unread if cell.row < header or cell.column not in columns.values()]
    text = f"Passed over {len(unread):,} cell(s) of {sheet.title} beside the table" + "".join(
        f", from {cell.address} ({quote(cell.text)}) on." for cell in unread[:1]
    )
    return list(ranges.values()), [Notice("passed_over", text)] if unread else []


class _Fault(Unreadable):
    def __init__(self, cell: Cell, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cell = cell


def _find_table(path: Path) -> tuple[Sheet, int]:
    for sheet in OpenFile(path).sheets():
        for row in range(len(sheet.rows)):
            names = [cell.text.strip().lower() for cell in sheet.filled(row)]
            if set(REQUIRED) <= set(names):
                for twice in (name for name in REQUIRED + OPTIONAL if names.count(name) > 1):
                    raise Refusal(f"{sheet.title}, row {row + 1}: two columns are named {twice}. Keep one.")
                return sheet, row
    raise Refusal(
        f"{path.name} has no header row with {', '.join(REQUIRED)}. Write one, and below it a row for each "
        f"uncertain dataset. The columns {' and '.join(OPTIONAL)} are optional."
    )


def _read_row(cells: Mapping[str, Cell], mark: str | None) -> StatedRange:
    texts = {name: cell.text.strip() for name, cell in cells.items()}
    dataset = all_datasets().get(texts["dataset"])
    if dataset is None:
        hint = suggestion(texts["dataset"], all_datasets()).strip()
        cause = f"there is no dataset {quote(texts['dataset'])}"
        raise _Fault(cells["dataset"], cause, f"{hint} `haishutsu datasets` lists them".strip())
    measures = {measure.name: measure for measure in dataset.measures}
    if not measures:
        raise _Fault(cells["dataset"], f"{dataset.name} holds codes and no amounts", "Leave it out")
    name = texts.get("column") or (next(iter(measures)) if len(measures) == 1 else "")
    if name not in measures:
        cause = f"{dataset.name} has {f'no measure {quote(name)}' if name else 'several measures'}"
        raise _Fault(
            cells.get("column", cells["dataset"]), cause, f"Under `column`, write one of {', '.join(measures)}"
        )
    rows = texts.get("rows", "").lower() or "together"
    if rows not in ("together", "independent"):
        raise _Fault(cells["rows"], f"`rows` is {quote(texts['rows'])}", "Write together or independent")
    minus, plus = (_percent(cells[each], each, mark) for each in (MINUS, PLUS))
    return StatedRange(dataset, measures[name], minus, plus, rows == "independent")


def _percent(cell: Cell, name: str, mark: str | None) -> float:
    remedy = f"Write a per cent from 0 to {MOST_PERCENT[name]:,}, without a sign"
    try:
        number, unit = parse_number(cell.text, mark)
    except Unreadable:
        raise _Fault(cell, f"{name} is {quote(cell.text) if cell.text.strip() else 'empty'}", remedy) from None
    if unit not in ("", "%") or not 0 <= number <= MOST_PERCENT[name]:
        raise _Fault(cell, f"{name} is {quote(cell.text)}", remedy)
    return float(number)
