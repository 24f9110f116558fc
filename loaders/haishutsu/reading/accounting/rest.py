"""Names every filled row and column that was not read."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence

from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.faults import Faults
from haishutsu.reading.cells.numbers import looks_like_number
from haishutsu.reading.cells.sheets import Cell, Footnoted, Sheet, column_letters
from haishutsu.reading.cells.spelling import listed, quote, unspaced
from haishutsu.reading.cells.years import parse_year
from haishutsu.reading.layout.body import Body
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.stubs import Finders
from haishutsu.runs import runs_of

MOST_QUOTED = 12
MOST_SPANS = 20
# A template's own account of each row, which says nothing about the file's figures.
BASIS, ORIGIN = frozenset(["basis", "根拠"]), "出典"


def passed_over(sheet: Sheet, panels: Sequence[tuple[Layout, Body]]) -> Iterator[Notice]:
    layout, lines = panels[0][0], {line.row for _, body in panels for line in body.lines}
    if columns := _unread_columns(sheet, [layout for layout, _ in panels], lines):
        yield Notice("passed_over", f"Passed over {_named('column', columns, column_letters)}.")
    unchosen = {row for _, body in panels for row in body.unchosen_rows}
    others = {*range(layout.header.start), *(row for _, body in panels for row in body.other_rows)} - lines - unchosen
    if rows := {row: " ".join(sheet.rows[row]) for row in sorted(others) if sheet.filled(row)}:
        text = f"Passed over {_named('row', rows, _number)}, except for a year, a unit or a legend."
        yield Notice("passed_over", text)
    if unchosen and layout.choice:
        yield Notice("passed_over", f"Passed over row(s) {_spans(unchosen, _number)}, as {layout.choice.reason}.")
    if hidden := lines.intersection(sheet.hidden_rows):
        yield warning("hidden_rows", f"The sheet hides row(s) {_spans(hidden, _number)}. They were read all the same.")
    rows_read = (*layout.header, *sorted(lines)) if sheet.name else ()
    cells = (Cell(row, column, text) for row in rows_read for column, text in enumerate(sheet.rows[row]))
    if marked := [cell.address for cell in cells if isinstance(cell.text, Footnoted)]:
        yield Notice("passed_over", f"Passed over a raised footnote mark in cell {listed(marked, MOST_QUOTED)}.")


def check_rows_above(sheet: Sheet, layout: Layout, finders: Finders, faults: Faults) -> None:
    """Rows of data above the header mean that a row of data was taken for it."""
    for row in range(layout.header.start if layout.rows is None else 0):
        texts = [sheet.cell(row, position).text for position in layout.amount_columns]
        has_amount = any(looks_like_number(text) and not parse_year(text) for text in texts)
        if has_amount and any(finders[name].knows(sheet.cell(row, at).text) for name, at in layout.code_columns):
            cause = f"it looks like a row of the table, but the header seems to be row {layout.header.stop}"
            faults.add(f"{sheet.title}, row {row + 1}", cause, "Put one header above all rows, or give --recipe")
            return


def _unread_columns(sheet: Sheet, layouts: Sequence[Layout], lines: Collection[int]) -> dict[int, str]:
    """Their headers, by position."""
    spare = {column.position: column for layout in layouts for column in layout.spare_columns}
    read = {column.position for layout in layouts for column in layout.columns} - spare.keys()
    read |= {position for layout in layouts if layout.choice for position in layout.choice.columns}
    for position, column in spare.items():
        is_followed = position + 1 == layouts[0].stubs.origin or (
            position + 1 in spare and ORIGIN in spare[position + 1].words
        )
        read |= {position, position + 1} if is_followed and not BASIS.isdisjoint(column.words) else set()
    filled = {at for row in lines for at, text in enumerate(sheet.rows[row]) if at not in read and text.strip()}
    return {
        at: " ".join(_first_line(cell) for cell in spare[at].header[-2:]) if at in spare else ""
        for at in sorted(filled)
    }


def _first_line(cell: Cell) -> str:
    return unspaced(cell.text).splitlines()[0]


def _named(what: str, texts: Mapping[int, str], spell: Callable[[int], str]) -> str:
    """The first few with their texts, and the rest by position."""
    positions = list(texts)
    names = [f"{spell(at)} {quote(texts[at], 40)}" if texts[at] else spell(at) for at in positions[:MOST_QUOTED]]
    names += [_spans(rest, spell)] if (rest := positions[MOST_QUOTED:]) else []
    return f"{what}{'s' * (len(positions) > 1)} {', '.join(names)}"


def _spans(positions: Collection[int], spell: Callable[[int], str]) -> str:
    return listed(("-".join(map(spell, dict.fromkeys(run))) for run in runs_of(positions)), MOST_SPANS)


def _number(row: int) -> str:
    return str(row + 1)
