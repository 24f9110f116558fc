"""Units that hold for some rows only: by a note that names them, by a footnote's mark, or by a note in the row."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from haishutsu.reading.cells import headers
from haishutsu.reading.cells.codes import CodeFinder
from haishutsu.reading.cells.headers import unit_note
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold, tidy
from haishutsu.reading.cells.units import parse_unit
from haishutsu.reading.layout.body import Body, Line
from haishutsu.reading.layout.columns import SheetColumn
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.layout.stubs import Finders

# ダイオキシン類はmg-TEQ, or "dioxins in mg-TEQ"
FOR_SOME_ROWS = re.compile(
    r"""
    (?:^|(?<=[(\[;、,。※*):]))
    (?=(?P<words>
        \s?(?:ただし|但し|なお|except|but|for)?\s?
        (?P<subject>[^()\[\];、,。※*:]{1,60}?)
        (?:(?:のみ|だけ|について)*は、?|のみ|:|\s(?:is\ |are\ )?in\s)\s?(?:単位[がは:]?)?
        (?P<unit>[^()\[\];、,。]{1,30}?)(?:単位)?(?:で[^。]{0,12}|と[すし][^。]{0,8})?
    )(?:[)\];、,。]|$))
    """,
    re.IGNORECASE | re.VERBOSE,
)
FOOTNOTE = re.compile(r"\(?([※*]+\d?|注\d)\)?[\s:]*(.*)")
BETWEEN_SUBJECTS = re.compile(r"及び|および|[との・]| and ")


class Stated(NamedTuple):
    """A unit and the cell that states it. One that is not `firm` may be a mere word, and counts only if it fits.

    `scope` names the rows that it holds for, unless it holds for all.
    """

    cell: Cell
    unit: str
    is_firm: bool = True
    scope: str = ""


class RowUnits:
    def __init__(self, sheet: Sheet, layout: Layout, body: Body, finders: Finders) -> None:
        self.layout, self.finders = layout, finders
        self._beside = [column for column in layout.spare_columns if column.header and not column.is_numeric]
        self._across = {
            column.position: {(name, cell.text) for name, cells in series.across.items() for cell in cells}
            for series in layout.series
            for column in series.measures.values()
        }
        labels = {label for line in body.lines for label in self._labels(line)}.union(*self._across.values())
        notes = (cell for row in (*range(layout.header.stop), *body.other_rows) for cell in sheet.filled(row))
        self._noted = [found for cell in notes for found in self._in_note(cell, labels)]

    def of(self, line: Line, column: SheetColumn) -> Stated | None:
        for beside in self._beside:
            if (text := line.texts[beside.position]) and (unit := unit_note(text) or _bare_unit(beside, text)):
                return Stated(line.cell(beside.position), unit, scope=f"row {line.row + 1}")
        own = {*self._labels(line), *self._across[column.position]} if self._noted else set()
        return next((stated for _, stated, labels in self._noted if labels & own), None)

    def without(self, cell: Cell) -> Cell:
        """What a note says of all rows."""
        text = tidy(cell.text)
        for words, _, _ in self._noted:
            text = text.replace(words, "").replace("()", "")
        return cell if text == tidy(cell.text) else cell._replace(text=text)

    def _labels(self, line: Line) -> list[tuple[str, str]]:
        return [(name, line.texts[position]) for name, position in self.layout.code_columns]

    def _in_note(self, cell: Cell, labels: set[tuple[str, str]]) -> Iterator[tuple[str, Stated, set[tuple[str, str]]]]:
        """The note's words, the unit that they state, and the labels that they mean."""
        text = tidy(cell.text)[:LONGEST_LABEL]
        if (match := FOOTNOTE.match(text)) and parse_unit(unit := unit_note(text) or match[2].strip(" 。")).is_known:
            marked = {each for each in labels if match[1] in re.findall(r"[※*]+\d?|注\d", tidy(each[1]))}
            if marked:
                yield text, Stated(cell, unit, scope=f"the rows marked {match[1]}"), marked
        for match in FOR_SOME_ROWS.finditer(text):
            subject, unit = match["subject"].strip(), match["unit"].strip(" .")
            if parse_unit(unit).is_known:
                subjects = [each for each in (subject, *BETWEEN_SUBJECTS.split(subject)) if fold(each)]
                meant = {(name, label) for name, label in labels if _is_among(self.finders[name], label, subjects)}
                if meant or any(finder.knows(subject) for finder in self.finders.values()):
                    yield match["words"], Stated(cell, unit, scope=subject), meant


def _bare_unit(column: SheetColumn, text: str) -> str:
    unit = tidy(text).strip(" ()")
    is_unit = any(map(headers.REMARKS.fullmatch, column.words)) and parse_unit(unit).is_known
    return unit if is_unit and not headers.REMARK.fullmatch(fold(unit)) else ""


def _is_among(finder: CodeFinder, label: str, subjects: Sequence[str]) -> bool:
    """A known name means its own code alone: ベンゼン is not エチルベンゼン."""
    return any(
        finder.candidates(each) & finder.candidates(label)
        if finder.candidates(each)
        else len(each) > 2 and fold(each) in fold(label)
        for each in subjects
    )
