"""Texts, numbers and units as a reader sees them, in Japanese and English at once."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from haishutsu.catalog.code_lists import Code
from haishutsu.runs import runs_of

FIRST_YEAR_OF_ERA = {"令和": 2019, "平成": 1989, "昭和": 1926}


@dataclass(frozen=True)
class Name:
    """A name, or any other text."""

    ja: str
    en: str


NOTHING = Name("", "")
INVENTORY_NAMES = {
    "voc": Name("VOC", "VOC"),
    "prtr": Name("すそ切り以下", "Below threshold"),
    "sewage": Name("下水処理施設", "Sewage plants"),
}
KEY_NAMES = {
    "source": Name("発生源", "Source"),
    "prefecture": Name("都道府県", "Prefecture"),
    "substance": Name("物質", "Substance"),
    "industry": Name("業種", "Industry"),
    "medium": Name("排出先", "Medium"),
}
METHOD_NAMES = {
    "activity_x_factor": Name("活動量×排出係数", "Activity × factor"),
    "reported": Name("団体等の報告値のまま", "Reported by others"),
    "reported_scaled": Name("報告値を補正", "Reported, then scaled"),
    "follows_other_sources": Name("他の発生源に連動", "Follows other sources"),
    "quoted": Name("国の推計結果を引用", "Quoted from the report"),
}
# The words of a unit's name. One that only says "a plain number" is not shown.
UNIT_WORDS = {
    **dict.fromkeys(("amount", "coefficient", "count", "exponent", "fraction", "index", "parts", "ratio"), NOTHING),
    **{word: Name(sign, sign) for word, sign in (("percent", "%"), ("l", "L"), ("kl", "kL"), ("hl", "hL"))},
    **{word: Name(sign, sign) for word, sign in (("m2", "m²"), ("m3", "m³"), ("ug", "µg"), ("kpa", "kPa"))},
    **{"thousand": Name("千", "thousand"), "million": Name("百万", "million"), "100k": Name("10万", "100,000")},
    **{"persons": Name("人", "persons"), "person": Name("人", "person"), "yen": Name("円", "yen")},
    **{"days": Name("日", "days"), "day": Name("日", "day"), "month": Name("月", "month"), "min": Name("分", "min")},
    **{"degc": Name("℃", "°C"), "bpsd": Name("バレル/日", "barrels a day"), "per": Name("/", "/")},
}


def both(ja: str, en: str, /, **values: object) -> Name:
    """Each `{field}` takes its value as plain text, and a `Name` in that language."""

    def worded(language: str, text: str) -> str:
        return text.format_map(
            {key: getattr(value, language) if isinstance(value, Name) else value for key, value in values.items()}
        )

    return Name(worded("ja", ja), worded("en", en))


def name_of(code: Code) -> Name:
    return Name(code.name_ja or code.name_en or code.code, code.name_en or code.name_ja or code.code)


def strung(names: Iterable[Name], ja: str = "", en: str = " ") -> Name:
    """One after another, with these between them. As it stands, it makes a paragraph of sentences."""
    filled = [name for name in names if name != NOTHING]
    return Name(ja.join(name.ja for name in filled), en.join(name.en for name in filled))


def joined(names: Sequence[Name]) -> Name:
    """A, B and C."""
    return strung([strung(names[:-1], "・", ", "), *names[-1:]], "・", " and ")


def fiscal_year(year: int) -> Name:
    return Name(f"{year}年度", f"FY{year}")


def fiscal_years(years: Iterable[int]) -> Name:
    return joined([both("{a}～{b}年度", "FY{a}–{b}", a=a, b=b) if a < b else fiscal_year(a) for a, b in runs_of(years)])


def fiscal_year_with_era(year: int) -> Name:
    for era, first in FIRST_YEAR_OF_ERA.items():
        if year >= first:
            return Name(f"{year}年度（{era}{'元' if year == first else year - first + 1}年度）", f"FY{year}")
    return fiscal_year(year)


def number(value: float, *, is_signed: bool = False) -> Name:
    """Whole from 100 on, and to three digits below, but no finer than a thousandth. `format.js` does the same."""
    return _rounded(value, "", is_signed)


def tonnes(value: float, *, is_signed: bool = False) -> Name:
    return _rounded(value, " t", is_signed)


def percent(part: float, whole: float, decimals: int = 0, *, is_signed: bool = False) -> Name:
    """A share that is not quite nothing, or not quite all, never reads as if it were."""
    if not whole:
        return Name("–", "–")
    value, step = 100 * part / whole, 10**-decimals
    if 0 < abs(value) < step / 2:
        return _less_than(f"{step:.{decimals}f}%", _sign(value, is_signed))
    if not is_signed and 100 - step / 2 <= value < 100 - 1e-9:
        return both("{bound}%超", ">{bound}%", bound=f"{100 - step:.{decimals}f}")
    text = f"{_sign(value, is_signed)}{abs(value):,.{decimals}f}%"
    return Name(text, text)


def with_unit(value: float, unit: str | None) -> Name:
    """An input's value, to seven digits, with the unit that its dataset declares."""
    digits = f"{value:,.0f}" if 1e6 <= abs(value) < 1e15 else f"{value:,.7g}"
    words = [UNIT_WORDS.get(word, Name(word, word)) for word in (unit or "").split("_")]
    name = strung(words, "・", " ")
    ja, en = re.sub("(?<=[千万/])・|・(?=/)", "", name.ja), re.sub(" ?/ ", "/", name.en)
    return Name(*(digits.replace("-", "−") + re.sub("^(?=[A-Za-zµ])", " ", each) for each in (ja, en)))


def _rounded(value: float, unit: str, is_signed: bool) -> Name:
    size = abs(value)
    if 0 < size < 0.0005:
        return _less_than(f"0.001{unit}", _sign(value, is_signed))
    decimals = 0 if size >= 100 or size == 0 else 1 if size >= 10 else 2 if size >= 1 else 3
    text = f"{_sign(value, is_signed)}{size:,.{decimals}f}{unit}"
    return Name(text, text)


def _less_than(bound: str, sign: str) -> Name:
    direction = {"": "", "+": "の増", "−": "の減"}[sign]
    return Name(f"{bound}未満{direction}", f"{sign}<{bound}")


def _sign(value: float, is_signed: bool) -> str:
    return "−" if value < 0 else "+" if is_signed and value > 0 else ""
