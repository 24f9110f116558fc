"""Numbers as tables print them: separators of either convention, △ for minus, a unit after the digits."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from haishutsu.reading.sheets import MergedCopy, StoredDate, StoredNumber, Uncalculated
from haishutsu.reading.spelling import fold, quote, tidy
from haishutsu.reading.units import parse_unit

NUMBER = re.compile(
    r"(?P<sign>[-+△▲]?)\s*(?P<digits>[.,]?\d(?:[\d.,]|[ '’](?=\d{3}))*)(?P<power>[eE][-+]?\d{1,3})?\s*(?P<unit>.*)",
    re.ASCII,
)
# How digits may be written, by decimal mark.
DIGITS = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?"),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?"),
}
DASHES = ("-", "ー", "─")
SUPPRESSED = re.compile(r"[xχ×*]+|秘匿?|非公表|不詳|n/?a|nd|nan|null|none|:|suppressed|confidential|")


class NotANumber(ValueError):
    """Its message says what the cell holds instead, and what to do."""


@dataclass(frozen=True)
class Number:
    value: Decimal
    unit: str = ""

    @property
    def half_step(self) -> Decimal:
        """How far rounding to the printed digits can have moved it."""
        return Decimal(5).scaleb(int(self.value.as_tuple().exponent) - 1)


def looks_like_number(text: str) -> bool:
    match = NUMBER.fullmatch(tidy(text))
    return bool(match and (not match["unit"] or parse_unit(match["unit"]).is_known))


def is_dash(text: str) -> bool:
    return tidy(text) in DASHES


def is_placeholder(text: str) -> bool:
    """Whether a cell stands where a number should: a mark of secrecy, an error, or a formula."""
    text = tidy(text)
    return bool(text) and (text.startswith(("#", "=")) or bool(SUPPRESSED.fullmatch(fold(text))))


def decimal_mark(texts: Iterable[str], separator: str | None) -> str | None:
    """The mark that most of the unambiguous numbers use. None where a file gives no hint and could use either."""
    votes: Counter[str] = Counter()
    for text in texts:
        if not isinstance(text, StoredNumber) and (match := NUMBER.fullmatch(tidy(text))):
            fitting = [mark for mark, pattern in DIGITS.items() if pattern.fullmatch(match["digits"])]
            votes.update(fitting if len(fitting) == 1 else [])
    if votes:
        return "," if votes[","] > votes["."] else "."
    # Semicolons are how spreadsheets save CSV where the comma is the decimal mark.
    return None if separator == ";" else "."


def parse_number(text: str, mark: str | None) -> Number:
    if isinstance(text, MergedCopy | StoredDate) or not looks_like_number(text):
        raise NotANumber(_what_else(text))
    match = NUMBER.fullmatch(tidy(text))
    assert match
    digits = match["digits"]
    if isinstance(text, StoredNumber) or (mark is None and "," not in digits):
        mark = "."
    if mark is None:
        raise NotANumber(f"{quote(text)} could have a decimal comma or a thousands separator. Write it without a comma")
    if not DIGITS[mark].fullmatch(digits):
        name = "point" if mark == "." else "comma"
        raise NotANumber(f"{quote(text)} is no number with a decimal {name}, which the others use. Write all alike")
    plain = re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".")
    sign = "" if match["sign"] in ("", "+") else "-"
    return Number(Decimal(f"{sign}{plain}{match['power'] or ''}"), match["unit"])


def _what_else(text: str) -> str:
    if isinstance(text, Uncalculated):
        return "it is a formula that was saved without its result. Open the workbook in a spreadsheet and save it"
    if isinstance(text, MergedCopy):
        return "it is merged with the cell above. Give each row its own number"
    if isinstance(text, StoredDate):
        return f"it is the date {text}. Format the cell as a number and type it again"
    if not tidy(text):
        return "it is empty. Give a number, 0 if there is none"
    if tidy(text).startswith("#"):
        return f"it is the spreadsheet error {quote(text)}. Mend the formula"
    if is_placeholder(text) and not tidy(text).startswith("="):
        return f"{quote(text)} marks a suppressed or unknown figure, which is not zero. Put in an estimate"
    return f"{quote(text)} is no number. Correct the cell"
