"""Fiscal years in the Western calendar and in Japanese eras."""

import re
from collections.abc import Iterator
from functools import lru_cache

from haishutsu.reading.cells.spelling import LONGEST_LABEL, tidy

YEAR_BEFORE_ERA = {"昭和": 1925, "s": 1925, "showa": 1925, "平成": 1988, "h": 1988, "heisei": 1988}
YEAR_BEFORE_ERA |= {"令和": 2018, "r": 2018, "reiwa": 2018, "昭": 1925, "平": 1988, "令": 2018}
KANJI_DIGITS = "〇一二三四五六七八九"
YEAR = re.compile(
    rf"""
    (?P<prefix>(?<![a-z])fy[\s_.-]*|fiscal[\s_]*(?:year[\s_:]*)?|年度\s*:\s*)?
    (?P<calendar>(?<![a-z])cy[\s_.-]*|calendar[\s_]*year[\s_:]*)?
    (?:
        (?<![a-z])(?P<era>{"|".join(sorted(YEAR_BEFORE_ERA, key=len, reverse=True))})
        [\s.]*(?P<of_era>\d\d?|元|[{KANJI_DIGITS}十]{{1,3}})(?!\d)
        | (?<![\d.])(?P<western>(?:19|20)\d\d)(?:[-/](?P<next>\d\d?|\d{{4}}))?
        (?:\.0+|(?P<portal>[01])00000)?(?!\d|\.\d)
    )
    \s*(?:\((?P<gloss>\d{{4}}|(?:平成|令和|[hr])\s*(?:\d\d?|元))\))?(?P<suffix>年\s?度|暦?年|\s*fy)?
    (?P<bound>\s*(?:[-~〜]\s*(?=[)\]】]|$)|以[降後前]|基準|=\s*100))?
    """,
    re.VERBOSE,
)
AFTER_YEAR = re.compile(r"[\s()\[\]【】'・/]|西暦|暦年|末|分|速報値?|確報値?|実績値?")
YEAR_AND_MONTH = re.compile(r"(?P<year>.+?年度?|\d{4}(?=[-/]))[-/ ]?(?P<month>0?[1-9]|1[0-2])(?:月|[-/]0?1)?")
PORTAL_MONTH = re.compile(r"(?P<year>\d{4})(00)?(?P<month>0[1-9]|1[0-2])(?(2)(?P=month))")  # 2018000404, or 201804
MONTH_SPAN = re.compile(
    r"(?<![\d表])(?P<first>1[0-2]|0?[1-9])(?:月(?:\d\d?日)?)?\s*(?:[-~〜]|から)\s*(?:\S{1,5}年)?"
    r"(?P<last>1[0-2]|0?[1-9])月(?!別|平均)"
)
MONTH_NAMES = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
FIRST_MONTH = 4
EARLIEST, LATEST = 1950, 2100


def split_years(text: str) -> tuple[set[int], str]:
    """The years that a text names, and the rest of it, in its own case. "Since 2012" and a base year are in neither."""
    text = tidy(text)[:LONGEST_LABEL]
    years, rest, end = set(), "", 0
    for match in YEAR.finditer(_lowered(text)):
        if year := _year(match):
            years |= set() if _is_bound(match) else {year}
            rest, end = f"{rest}{text[end : match.start()]} ", match.end()
    return years, re.sub(r"\(\s*\)", "", rest + text[end:]).strip()


@lru_cache(maxsize=4096)
def parse_year(text: str) -> int | None:
    """The year, if the text is one year and nothing else: 2018, FY2018, 平成30年度, H30, e-Stat's 2018100000."""
    years, rest = split_years(text)
    return years.pop() if len(years) == 1 and not AFTER_YEAR.sub("", rest) else None


@lru_cache(maxsize=4096)
def parse_month(text: str) -> tuple[int, int] | None:
    """The fiscal year and the month of 2019年1月 or 2019-01, which are 2018 and 1."""
    match = YEAR_AND_MONTH.fullmatch(tidy(text)[:LONGEST_LABEL]) or PORTAL_MONTH.fullmatch(tidy(text))
    if not match or not (year := parse_year(match["year"])):
        return None
    month = int(match["month"])
    return year - (month < FIRST_MONTH and not match["year"].endswith("年度")), month


@lru_cache(maxsize=4096)
def month_number(text: str) -> int | None:
    """That of 4, 4月 or April."""
    word = tidy(text).casefold()
    if match := re.fullmatch(r"(1[0-2]|0?[1-9])(\.0+|\s*月.*)?", word):
        return int(match[1])
    return MONTH_NAMES.index(word[:3]) + 1 if word[:3] in MONTH_NAMES else None


def fiscal_years_in(title: str) -> set[int]:
    """The years that a title calls fiscal years. A date of publication or of a census is none."""
    return {year for year, is_of_calendar in _kinds_of_years(title) if is_of_calendar is False}


def calendar_years_in(title: str) -> set[int]:
    return {year for year, is_of_calendar in _kinds_of_years(title) if is_of_calendar}


@lru_cache(maxsize=4096)
def is_calendar(text: str) -> bool | None:
    """None for a year that does not say, such as 2018 or H30."""
    return False if fiscal_years_in(text) else bool(calendar_years_in(text)) or None


def _kinds_of_years(text: str) -> Iterator[tuple[int, bool]]:
    """Each year that is said to be fiscal or of the calendar, and whether it is the latter."""
    text = _lowered(tidy(text)[:LONGEST_LABEL])
    for match in YEAR.finditer(text):
        if not (year := _year(match)) or _is_bound(match):
            continue
        after, suffix = text[match.end() :].lstrip(" ("), match["suffix"] or ""
        span = MONTH_SPAN.match(after)
        months = (int(span["first"]), int(span["last"])) if span else None
        if match["prefix"] or match["portal"] == "1" or suffix.endswith(("度", "fy")) or months == (FIRST_MONTH, 3):
            yield year, False
        elif match["calendar"] or match["portal"] or months == (1, 12) or (suffix and not re.match(r"\d+月|版", after)):
            yield year, True


def _is_bound(match: re.Match[str]) -> bool:
    return bool(match["bound"] or re.search(r"(\(\s*[-~〜]|\b(since|until|base))\s*$", match.string[: match.start()]))


def _lowered(text: str) -> str:
    """Letter for letter, so that positions hold in the original."""
    return re.sub("[A-Z]+", lambda match: match[0].lower(), text)


def _year(match: re.Match[str]) -> int:
    """0 for what only looks like one, such as the month 2018-04 or table S1."""
    year = YEAR_BEFORE_ERA[match["era"]] + _count(match["of_era"]) if match["era"] else int(match["western"])
    is_span = match["next"] is None or (len(match["next"]) > 1 and str(year + 1).endswith(match["next"]))
    is_agreed = match["gloss"] is None or parse_year(match["gloss"]) == year
    return year if is_span and is_agreed and year >= EARLIEST else 0


def _count(digits: str) -> int:
    if digits == "元":
        return 1
    digits = digits.translate(str.maketrans(KANJI_DIGITS, "0123456789"))
    tens, has_ten, ones = digits.partition("十")
    return int(tens or 1) * 10 + int(ones.replace("十", "") or 0) if has_ten else int(digits)
