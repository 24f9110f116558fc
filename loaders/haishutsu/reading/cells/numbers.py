"""Numbers as tables print them: separators of either convention, △ for minus, a unit after the digits."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from haishutsu.reading.cells.faults import Unreadable
from haishutsu.reading.cells.sheets import MergedCopy, StoredDate, StoredNumber, Uncalculated
from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold, quote, tidy
from haishutsu.reading.cells.units import parse_unit

PLAIN = re.compile(r"-?\d{1,30}(\.\d{1,30})?", re.ASCII)
NUMBER = re.compile(
    r"'?(?P<sign>[-+△▲]?)\s*(?P<digits>[.,]?\d(?:[\d.,]|[ '’](?=\d{3}))*+)"
    r"(?P<power>[eE][-+]?\d{1,3})?\s*(?P<unit>\D.*)?",
    re.ASCII,
)
# How digits may be written, by decimal mark.
DIGITS = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?"),
}
EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
DASHES = ("-", "ー", "─")
SUPPRESSED = re.compile(
    r"\(?([xχ×*]+|秘匿?|非公[表開]|不[詳明]|欠測|///|n/?a|nd|nan|null|none|:|suppressed|confidential|)\)?"
)
ERROR = re.compile(r"#([A-Z/0_]+[!?]|N/A|#+)|Err:\d+")


class Number(NamedTuple):
    value: Decimal
    unit: str = ""

    @property
    def half_step(self) -> Decimal:
        """How far rounding to the printed digits can have moved it."""
        return Decimal(5).scaleb(int(self.value.as_tuple().exponent) - 1)


def looks_like_number(text: str) -> bool:
    return _match(text) is not None


def is_dash(text: str) -> bool:
    return tidy(text) in DASHES


def is_error(text: str) -> bool:
    return bool(ERROR.fullmatch(tidy(text)))


def stands_for_number(text: str) -> bool:
    """Whether a cell is a number, or stands where one should: a dash, a mark of secrecy, an error or a formula."""
    if looks_like_number(text) or is_dash(text) or is_error(text):
        return True
    return bool(text := tidy(text)) and (text.startswith("=") or bool(SUPPRESSED.fullmatch(fold(text))))


def decimal_mark(texts: Iterable[str], separator: str | None) -> str | None:
    """The mark that most of the unambiguous numbers use. None where a file gives no hint and could use either."""
    votes: Counter[str] = Counter()
    for text in set(texts):
        if not isinstance(text, StoredNumber) and (match := _match(text)):
            fitting = [mark for mark, pattern in DIGITS.items() if pattern.fullmatch(match["digits"])]
            votes.update(fitting if len(fitting) == 1 else ["thousands"] * ("," in match["digits"]))
    # Semicolons are how spreadsheets save CSV where the comma is the decimal mark.
    if separator == ";":
        return None if votes[","] == votes["."] == 0 else "," if votes[","] > votes["."] else "."
    # One slip such as 1,30 must not turn every 2,311 into a fraction.
    return "," if votes[","] > votes["."] + votes["thousands"] / 4 else "."


def parse_number(text: str, mark: str | None) -> Number:
    if mark == "." and not isinstance(text, MergedCopy) and PLAIN.fullmatch(text):
        return Number(Decimal(text))
    if isinstance(text, MergedCopy | StoredDate) or not (match := _match(text)):
        raise _what_else(text)
    digits = match["digits"]
    if mark is None and not isinstance(text, StoredNumber) and EITHER_WAY.fullmatch(digits):
        raise Unreadable(
            f"{quote(text)} could have a decimal mark or a thousands separator, and no other number tells which",
            "Leave out a thousands separator, or add a 0 to the decimals",
        )
    if mark is None or isinstance(text, StoredNumber):
        mark = "."
    if not DIGITS[mark].fullmatch(digits):
        name = "point" if mark == "." else "comma"
        raise Unreadable(f"{quote(text)} is no number with a decimal {name}, which the others use", "Write all alike")
    plain = re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".")
    sign = "" if match["sign"] in ("", "+") else "-"
    return Number(Decimal(f"{sign}{plain}{match['power'] or ''}"), match["unit"] or "")


def _match(text: str) -> re.Match[str] | None:
    match = NUMBER.fullmatch(tidy(text)) if len(text) <= LONGEST_LABEL else None
    # 4月 is a month, and 1万2000 is not 1 in units of 万2000.
    if (
        match
        and match["unit"]
        and (not parse_unit(match["unit"]).is_known or re.search(r"^月|[万千]\d", match["unit"]))
    ):
        return None
    return match


def _what_else(text: str) -> Unreadable:
    if isinstance(text, Uncalculated):
        return Unreadable("it is a formula saved without its result", "Open the workbook in a spreadsheet and save it")
    if isinstance(text, MergedCopy):
        return Unreadable("it is merged with another cell", "Give each cell its own number")
    if isinstance(text, StoredDate):
        return Unreadable(f"it is the date {text}", "Format the cell as a number and type it again")
    if not tidy(text):
        return Unreadable("it is empty", "Give a number, 0 if there is none")
    if is_error(text):
        return Unreadable(f"it is the spreadsheet error {quote(text)}", "Mend the formula")
    if is_dash(text):
        return Unreadable("a dash can mean zero or unknown here", "Give a number, 0 if there is none")
    if stands_for_number(text) and not tidy(text).startswith("="):
        return Unreadable(
            f"{quote(text)} marks a suppressed or unknown figure, which is not zero", "Put in an estimate"
        )
    return Unreadable(f"{quote(text)} is no number", "Correct the cell")
