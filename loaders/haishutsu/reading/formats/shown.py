"""A workbook's cell as Excel shows it. A format may divide a number, hide it behind a mark, or make it a date."""

import datetime
import re
from decimal import Decimal
from functools import lru_cache
from operator import eq, ge, gt, le, lt, ne
from typing import NamedTuple

from haishutsu.reading.cells.numbers import is_dash
from haishutsu.reading.cells.sheets import Footnoted, ScaledNumber, StoredDate, StoredNumber
from haishutsu.reading.cells.units import parse_unit

# A workbook gives these by number alone. They are the Japanese ones, less the eras, which change no date.
JAPANESE_FORMATS = {
    **dict.fromkeys((27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58), "yyyy/m/d"),
    **dict.fromkeys((32, 33), "h:mm"),
    **dict.fromkeys((34, 52, 55), "yyyy/m"),
    **dict.fromkeys((35, 53, 56), "m/d"),
}
RAISE, LOWER = "\ue000", "\ue001"  # around raised text
RAISED = re.compile(f"{RAISE}([^{LOWER}]*){LOWER}")
POWER = re.compile(r"(?:[mｍ]|(?<![\d,.])10)" + f"{RAISE}[-\\d]+{LOWER}")
TOKEN = re.compile(r'"[^"]*"|[\\!_*].|\[[^\]]*\]|general|g/標準|e[-+]|.', re.IGNORECASE | re.DOTALL)
CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?\d+\.?\d*)\]")
COMPARISONS = {"<=": le, ">=": ge, "<>": ne, "<": lt, ">": gt, "=": eq}
LONGEST_FORMAT = 255


class Section(NamedTuple):
    """The part of a format for some numbers. `code` is what is left without the text `before` and `after` it."""

    condition: tuple[str, float] | None
    code: str
    before: str
    after: str
    power: int


def shown_text(text: str) -> str:
    """Raised text is a footnote's mark, except in m³ and 10³."""
    if RAISE not in text:
        return text
    text = text.replace(LOWER + RAISE, "")
    text = POWER.sub(lambda match: match[0].replace(RAISE, "^").removesuffix(LOWER), text)
    bare = RAISED.sub("", text)
    return Footnoted(bare) if bare != text else text


def shown_number(value: float, number_format: str, epoch: datetime.datetime) -> str:
    """All of the number's digits are kept, however few the format shows."""
    section = _section_for(value, _sections(number_format))
    if re.search("[ymdhsge]", section.code):
        try:
            return shown_date(epoch + datetime.timedelta(days=value), number_format)
        except (OverflowError, ValueError):
            return "#####"
    if not re.search("[0#@]", section.code) and (section.before or "?" not in section.code):
        mark = section.before + section.after
        return StoredNumber(repr(value)) if not value and (not mark or is_dash(mark)) else mark
    if re.match("[年月]", section.after):
        return f"{section.before}{value:.15g}{section.after}"
    unit = "%" if "%" in section.code else f" {section.after}" * parse_unit(section.after).is_known
    if not unit and not section.power:
        return StoredNumber(repr(value))
    digits = f"{Decimal(repr(value)).scaleb(section.power + 2 * (unit == '%')):f}"
    return (ScaledNumber if section.power else StoredNumber)(digits + unit)


def shown_date(date: datetime.date, number_format: str) -> str:
    """A date that is shown without its day stands for its month, or its year."""
    section = _sections(number_format)[0]
    has_year, has_month = bool(re.search("[ye]", section.code)), "m" in section.code
    if re.search("[dhs]", section.code) or not (has_year or has_month):
        return StoredDate(str(date).removesuffix(" 00:00:00"))
    if has_month:
        return StoredDate(f"{date.year}-{date.month:02}" if has_year else f"{date.month}月")
    return StoredDate(f"{section.before}{date.year}{section.after}")


def _section_for(value: float, sections: tuple[Section, ...]) -> Section:
    if any(section.condition for section in sections):
        fitting = (
            each for each in sections if not each.condition or COMPARISONS[each.condition[0]](value, each.condition[1])
        )
        return next(fitting, _sections("")[0])
    position = 1 if value < 0 else 2 if value == 0 else 0
    return sections[position if position < len(sections) else 0]


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[Section, ...]:
    parts: list[list[str]] = [[]]
    for token in TOKEN.findall(number_format[:LONGEST_FORMAT] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts[:3]))


def _section(tokens: list[str]) -> Section:
    condition, code, texts = None, "", ["", ""]
    for token in tokens:
        if match := CONDITION.fullmatch(token):
            condition = (match[1], float(match[2]))
        elif token.lower() in ("general", "g/標準", "e+", "e-"):
            code += "0"
        elif re.fullmatch("[0#?@%,.ymdhsge]", token, re.IGNORECASE):
            code += token.lower()
        elif token[0] not in "[_*":
            text = token[1:-1] if token[0] == '"' else token[-1]
            # 0"."0, shows ten thousands: its point is mere text between the digits.
            code += "'" * (text == "." and bool(code))
            texts[bool(code)] += text * (text != "." or not code)
    thousands = len(match[1]) if (match := re.search(r"[0#?](,+)[^0#?]*$", code)) else 0
    places = len(re.findall("[0#]", code.partition("'")[2]))
    return Section(condition, code, texts[0].strip(), texts[1].strip(), -3 * thousands - places)
