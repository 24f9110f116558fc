"""A file's own account of its marks, where that makes a dash no zero, or a number no number."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from haishutsu.reading.cells.numbers import is_dash, looks_like_number, stands_for_number
from haishutsu.reading.cells.sheets import Cell
from haishutsu.reading.cells.spelling import LONGEST_LABEL, tidy

DEFINITION = re.compile(
    r"""(?P<quoted>[「『"“'(]\s*)?(?<![A-Za-z\d.ァ-ヶ-])(?P<mark>-?\d[\d.]*|[-ー─]|ハイフン|ダッシュ|dash(?:es)?)"""
    r"""(?(quoted)\s*[」』"”')])[印欄]?(?P<link>\s*(?:は|:|=|\.{3}|・{3}|means?|denotes?|indicates?))?[\s、]*""",
    re.IGNORECASE,
)
NEXT_DEFINITION = re.compile(r"[「『。;]|[\s、,]+[^\s\u3040-\u9fff]{1,5}\s*(?:[:=は]|means|denotes|indicates)")
NOTHING = re.compile(
    r"皆無|該当.*[な無][いしく]|(実績|事実|計数|数値|数字|数量).*[な無][いし]|^[な無]し|ゼロ|零|^[「\"]?0"
    r"|未満|満たない|負|マイナス|減少|zero|nil|none|not applicable|less than|negative|minus",
    re.IGNORECASE,
)
UNKNOWN = re.compile(
    r"得られ|不[詳明]|秘匿|欠[測損]|未(調査|集計|公表|回答|報告|把握)|非公[表開]|(調査|集計|公表|把握).*ない"
    r"|(データ|資料)[がの]?[な無][いし]|not (available|surveyed|reported|known|published)|unavailable|unknown|missing"
    r"|no data|suppress|confiden|withheld",
    re.IGNORECASE,
)


class Legend(NamedTuple):
    cell: Cell
    meaning: str


def is_legend(cells: Sequence[Cell]) -> bool:
    """Whether a row is a mark and its meaning, and nothing else."""
    if len(cells) != 2 or stands_for_number(cells[1].text) or not stands_for_number(cells[0].text):
        return False
    return not looks_like_number(cells[0].text) or bool(UNKNOWN.search(cells[1].text))


def spelling_of(mark: str) -> str:
    """One form for all dashes, and for -999 and -999.0."""
    return "-" if is_dash(mark) else re.sub(r"\.0*$", "", tidy(mark))


def unknown_marks(rows: Iterable[Sequence[Cell]]) -> dict[str, Legend]:
    """The dashes and numbers that the notes in these rows say stand for no figure."""
    marks = {}
    for cells in rows:
        for mark, legend, is_plain in _definitions(cells):
            is_other = mark == "-" and is_plain and not NOTHING.search(legend.meaning)
            if is_other or ((mark == "-" or is_plain) and UNKNOWN.search(legend.meaning)):
                marks[mark] = legend
    return marks


def _definitions(cells: Sequence[Cell]) -> Iterator[tuple[str, Legend, bool]]:
    """Each mark and its meaning, and whether the note plainly is a definition."""
    for mark, beside in pairwise(cells):
        bare = tidy(mark.text).strip("「」\"':")
        # A note's number is no mark.
        if (is_dash(bare) or re.fullmatch(r"0|-?9{2,}[.09]*|-1", bare)) and not stands_for_number(beside.text):
            yield spelling_of(bare), Legend(beside, tidy(beside.text)), True
    for cell in cells:
        text = tidy(cell.text)[: 5 * LONGEST_LABEL]
        for match in DEFINITION.finditer(text):
            if meaning := NEXT_DEFINITION.split(text[match.end() :], maxsplit=1)[0].strip():
                is_number = match["mark"][-1].isdigit() or match["mark"].endswith(".")
                is_plain = bool(match["link"] or (match["quoted"] and not is_number))
                if not (is_number and match["link"] == ":" and re.fullmatch("[1-9]", match["mark"])):
                    yield spelling_of(match["mark"]) if is_number else "-", Legend(cell, meaning), is_plain
