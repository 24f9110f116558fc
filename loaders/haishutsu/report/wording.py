"""How the page words things: every text in both languages, of which the style sheet shows one."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from haishutsu.catalog.code_lists import Code
from haishutsu.report.figures import Name

FIRST_YEAR_OF_ERA = {"令和": 2019, "平成": 1989, "昭和": 1926}


def both(ja: str, en: str, /, **values: object) -> Markup:
    """A text in both languages. Each `{field}` takes its value as plain text, and a `Name` in that language."""

    def worded(language: str, text: str) -> str:
        return text.format_map(
            {key: getattr(value, language) if isinstance(value, Name) else value for key, value in values.items()}
        )

    return named(Name(worded("ja", ja), worded("en", en)))


def named(name: Name) -> Markup:
    return Markup('<span class="ja" lang="ja">{}</span><span class="en" lang="en">{}</span>').format(name.ja, name.en)


def name_of(code: Code) -> Name:
    return Name(code.name_ja, code.name_en)


def joined(names: Sequence[Name]) -> Name:
    english = [name.en for name in names]
    listed = [", ".join(english[:-1]), *english[-1:]]
    return Name("・".join(name.ja for name in names), " and ".join(filter(None, listed)))


def tile_label(prefecture: Name) -> Name:
    """Without its suffix, and with a place to break between two syllables, so that it fits a tile on a phone."""
    return Name(re.sub("[都府県]$", "", prefecture.ja), re.sub("^(.{2,}?[aeiou])(?=...)", "\\1\u200b", prefecture.en))


def fiscal_year(year: int) -> Name:
    return Name(f"{year}年度", f"FY{year}")


def fiscal_year_with_era(year: int) -> Name:
    for era, first in FIRST_YEAR_OF_ERA.items():
        if year >= first:
            return Name(f"{year}年度（{era}{'元' if year == first else year - first + 1}年度）", f"FY{year}")
    return fiscal_year(year)


def number(value: float, *, is_signed: bool = False) -> str:
    """Whole from 100 on, and to three digits below, but no finer than a thousandth. `format.js` does the same."""
    size = abs(value)
    if 0 < size < 0.0005:
        return f"{_sign(value, is_signed)}<0.001"
    decimals = 0 if size >= 100 or size == 0 else 1 if size >= 10 else 2 if size >= 1 else 3
    return f"{_sign(value, is_signed)}{size:,.{decimals}f}"


def percent(part: float, whole: float, decimals: int = 0, *, is_signed: bool = False) -> str:
    """A share that is not quite nothing, or not quite all, never reads as if it were."""
    if not whole:
        return "–"
    value, step = 100 * part / whole, 10**-decimals
    if 0 < abs(value) < step / 2:
        return f"{_sign(value, is_signed)}<{step:.{decimals}f}%"
    if not is_signed and 100 - step / 2 <= value < 100 - 1e-9:
        return f">{100 - step:.{decimals}f}%"
    return f"{_sign(value, is_signed)}{abs(value):,.{decimals}f}%"


def _sign(value: float, is_signed: bool) -> str:
    return "−" if value < 0 else "+" if is_signed and value > 0 else ""
