"""A first recipe for a sheet whose layout was not understood, for the user to edit."""

import json
from collections.abc import Sequence

from haishutsu.catalog.datasets import Dataset
from haishutsu.reading.cells.numbers import looks_like_number
from haishutsu.reading.cells.sheets import Sheet, column_letters
from haishutsu.reading.cells.spelling import listed, quote
from haishutsu.reading.cells.years import parse_year
from haishutsu.reading.layout.columns import SheetColumn, columns_under
from haishutsu.reading.layout.search import ROWS_SEARCHED, Layout

LONGEST_DRAFTED = 60


def draft(sheet: Sheet, layout: Layout, dataset: Dataset) -> str:
    """Where the search for a layout found nothing, it offers the first column of text, or of numbers."""
    header = layout.header if any(layout.stubs.codes.values()) else _above_the_figures(sheet)
    columns = [column for column in columns_under(sheet, header) if column.below]
    known = layout.stubs.codes if header == layout.header else {}
    years = [each for each in columns if each.mostly(parse_year)]
    taken = {position for positions in known.values() for position in positions}
    texts = [each for each in columns if not each.is_numeric and each not in years and each.position not in taken]
    numbers = [each for each in columns if each.is_numeric and each not in years and each.position not in taken]

    lines = [f"datasets: [{dataset.name}]", *[f"sheet: {_text(str(sheet.name))}"] * bool(sheet.name)]
    if len(header) == 1 and (cells := sheet.filled(header.start)):
        lines.append(f"header: {_text(cells[0].text)}  # a label in row {header.stop}")
    elif header:
        lines.append(f"header: {{at: {header.start + 1}, to: {header.stop}}}  # rows, by number or by a label")
    lines += [f"year: {_label(column, columns)}" for column in years[:1]]
    coded = [
        column for column in dataset.columns if column.code_list and (not column.optional or known.get(column.name))
    ]
    lines += ["keys:  # each a column, {across: row of the header} or {fixed: code}"] * bool(coded)
    for column in coded:
        found = [each for each in columns if each.position in known.get(column.name, ())] or texts[:1]
        lines.append(f"  {column.name}: {_label(found[0], columns) if found else '{across: 1}'}")
        texts = [each for each in texts if each not in found]
    lines += [f"values:  # the columns of numbers are {listed(map(str, numbers), 8) or 'not found'}"] * bool(
        dataset.measures
    )
    for number, measure in enumerate([each for each in dataset.measures if not each.optional] or dataset.measures):
        lines.append(f"  {measure.name}: {_label(numbers[number], columns) if numbers[number:] else quote('LABEL')}")
    return "\n".join(lines)


def _above_the_figures(sheet: Sheet) -> range:
    last = None
    for row in range(min(len(sheet.rows), ROWS_SEARCHED)):
        cells = sheet.filled(row)
        if len(cells) > 1 and any(looks_like_number(cell.text) and not parse_year(cell.text) for cell in cells):
            break
        last = row if len(cells) > 1 else last
    return range(0) if last is None else range(last, last + 1)


def _label(column: SheetColumn, columns: Sequence[SheetColumn]) -> str:
    """Its header if no other column has it, and else its letter."""
    own = column.header[-1].text if column.header else ""
    is_unique = sum(any(cell.text == own for cell in each.header) for each in columns) == 1
    return _text(own) if own and is_unique else column_letters(column.position)


def _text(label: str) -> str:
    """JSON's strings are YAML's too."""
    first = "".join(each if each.isprintable() else " " for each in label.strip().splitlines()[0])
    return json.dumps(first[:LONGEST_DRAFTED] + "*" * (len(first) > LONGEST_DRAFTED), ensure_ascii=False)
