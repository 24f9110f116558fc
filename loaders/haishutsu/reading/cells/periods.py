"""Words that make a figure one of less than a year."""

import re

from haishutsu.reading.cells.spelling import LONGEST_LABEL, tidy
from haishutsu.reading.cells.years import MONTH_NAMES, MONTH_SPAN

NAMES = "|".join(MONTH_NAMES)
PART = re.compile(
    r"[上下]半?期|第?[1-4一二三四]\s*四半期|半年[間分]|(?<!\d)(?!12)\d\d?\s*[かヶカケ箇]月(間|分|累計)"
    r"|(?<![\d~〜-])\d\d?月(分|度)|(?<!\d)(?!3|12)\d\d?月末?(まで|累計)"
    r"|\b((first|second|1st|2nd) half|half[ -]year|(first|second|third|fourth|\d\w\w) quarter|q[1-4]|[1-4]q|ytd)\b"
    r"|\bh[12] (fy ?)?\d{4}|\d{4} h[12]\b",
    re.IGNORECASE,
)
NAMED_SPAN = re.compile(rf"\b({NAMES})[a-z]*\.?(?: \d{{4}})?\s*(?:[-~]|to)\s*({NAMES})", re.IGNORECASE)
MONTH = re.compile(rf"(?<![\d~〜-])\d\d?月(?![\d末別])|\b({NAMES})(\.|[a-z]*) \d{{4}}", re.IGNORECASE)
MERE_DATE = re.compile(
    "現在|時点|公表|公開|発表|発行|作成|更新|改[訂定]|as of|published|updated|released", re.IGNORECASE
)


def part_of_year(text: str) -> str | None:
    """The words, such as 上期 or 4～9月."""
    text = tidy(text)[:LONGEST_LABEL]
    months = _months_spanned(text)
    if match := PART.search(MONTH_SPAN.sub("", text)):
        return match[0]
    return next((words for words, count in months.items() if count < 12), None)


def one_month(text: str) -> str | None:
    """A month that is not said to be a date of publication, or the moment of a count."""
    text = tidy(text)[:LONGEST_LABEL]
    match = None if MERE_DATE.search(text) or _months_spanned(text) else MONTH.search(text)
    return match[0] if match else None


def _months_spanned(text: str) -> dict[str, int]:
    spans = [(match[0], int(match["first"]), int(match["last"])) for match in MONTH_SPAN.finditer(text)]
    for match in NAMED_SPAN.finditer(text):
        spans.append((match[0], MONTH_NAMES.index(match[1].lower()), MONTH_NAMES.index(match[2].lower())))
    return {words: (last - first) % 12 + 1 for words, first, last in spans}
