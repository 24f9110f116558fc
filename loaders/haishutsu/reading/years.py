"""Fiscal years in the Western calendar and in Japanese eras."""

import re
from functools import lru_cache

from haishutsu.reading.spelling import tidy

YEAR_BEFORE_ERA = {"昭和": 1925, "s": 1925, "showa": 1925, "平成": 1988, "h": 1988, "heisei": 1988}
YEAR_BEFORE_ERA |= {"令和": 2018, "r": 2018, "reiwa": 2018, "昭": 1925, "平": 1988, "令": 2018}
KANJI_DIGITS = "〇一二三四五六七八九"
YEAR = re.compile(
    rf"""
    (?P<prefix>(?<![a-z])fy\s*|fiscal\s*(?:year\s*)?)?
    (?:
        (?<![a-z])(?P<era>{"|".join(sorted(YEAR_BEFORE_ERA, key=len, reverse=True))})
        [\s.]*(?P<of_era>\d\d?|元|[{KANJI_DIGITS}十]{{1,3}})(?!\d)
        | (?<![\d.,])(?P<western>(?:19|20)\d\d)(?:[-/](?P<next>\d\d|\d{{4}}))?(?:\.0|[01]00000)?(?!\d)
    )
    \s*(?:\(\d{{4}}\))?(?P<suffix>年度|年|\s*fy)?
    """,
    re.VERBOSE,
)


def split_years(text: str) -> tuple[set[int], str]:
    """The years that a text names, and the rest of it."""
    text = tidy(text).casefold()
    years = {_year(match) for match in YEAR.finditer(text)}
    return years, re.sub(r"\(\s*\)", "", YEAR.sub("", text)).strip()


@lru_cache(maxsize=1024)
def parse_year(text: str) -> int | None:
    """The year, if the text is one year and nothing else: 2018, FY2018, 平成30年度, H30, e-Stat's 2018100000."""
    years, rest = split_years(text)
    return years.pop() if len(years) == 1 and rest in ("", "末") and min(years) > 0 else None


def fiscal_years_in(title: str) -> set[int]:
    """The years that a title calls fiscal years. A date of publication or of a census is none."""
    matches = YEAR.finditer(tidy(title).casefold())
    return {_year(match) for match in matches if match["prefix"] or (match["suffix"] or "年") != "年"} - {0}


def _year(match: re.Match[str]) -> int:
    """0 for what only looks like one, such as the month 2018-04."""
    if match["era"]:
        return YEAR_BEFORE_ERA[match["era"]] + _count(match["of_era"])
    year = int(match["western"])
    return year if match["next"] is None or str(year + 1).endswith(match["next"]) else 0


def _count(digits: str) -> int:
    if digits == "元":
        return 1
    digits = digits.translate(str.maketrans(KANJI_DIGITS, "0123456789"))
    tens, has_ten, ones = digits.partition("十")
    return int(tens or 1) * 10 + int(ones.replace("十", "") or 0) if has_ten else int(digits)
