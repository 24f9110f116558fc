"""Units in Japanese and English, and exact conversion between them."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from haishutsu.reading.spelling import fold, tidy

# Dimension, size, spellings.
BASE_UNITS = (
    ("mass", "1e-9", "ug μg"),
    ("mass", "1e-6", "mg"),
    ("mass", "1e-3", "g グラム gram grams"),
    ("mass", "1", "kg キログラム kilogram kilograms"),
    ("mass", "1e3", "t トン ton tons tonne tonnes"),
    ("mass", "1e6", "kt キロトン kilotonne kilotonnes"),
    ("volume", "1e-3", "ml"),
    ("volume", "1", "l リットル litre litres liter liters"),
    ("volume", "1e3", "kl キロリットル kilolitre kilolitres kiloliter kiloliters m3 立方メートル"),
    ("area", "1", "m2 平方メートル"),
    ("area", "1e4", "ha ヘクタール"),
    ("area", "1e6", "km2"),
    ("length", "1e-3", "mm"),
    ("length", "1", "m"),
    ("length", "1e3", "km"),
    ("pressure", "1", "pa"),
    ("pressure", "1e2", "hpa"),
    ("pressure", "1e3", "kpa"),
    ("money", "1", "円 yen jpy"),
    ("persons", "1", "人 名 person persons people"),
    ("count", "1", "count number 件 個 箇所 か所 ヶ所 カ所 所 事業所 社 台 本 施設 establishments"),
    ("proportion", "1e-6", "ppm"),
    ("proportion", "1e-3", "‰ permille"),
    ("proportion", "1e-2", "% percent pct パーセント"),
    ("proportion", "1", "fraction ratio 割合 比 倍"),
    ("temperature", "1", "celsius °c c degc 度"),
)
MULTIPLIERS = {
    **{"billions": 9, "billion": 9, "millions": 6, "million": 6, "thousands": 3, "thousand": 3},
    **{"10^6": 6, "10^3": 3, "1000000": 6, "10000": 4, "1000": 3, "100": 2},
    **{"十億": 9, "10億": 9, "億": 8, "千万": 7, "百万": 6, "100万": 6, "十万": 5, "万": 4, "千": 3, "百": 2, "十": 1},
}
SUMMABLE = ("mass", "volume", "area", "money", "persons", "count")
YEARLY = re.compile(r"(/|per)(年度?|year|yr|y|a)$")
PER = re.compile(r"/|(?<![a-z])per(?![a-z])")


@dataclass(frozen=True)
class Unit:
    """One that we do not know is a dimension of its own, and so converts only to itself."""

    dimension: str
    size: Decimal = Decimal(1)
    is_known: bool = True

    @property
    def is_summable(self) -> bool:
        return self.dimension in SUMMABLE

    def factor_to(self, other: "Unit") -> Decimal | None:
        return self.size / other.size if self.dimension == other.dimension else None


UNITS = {name: Unit(dimension, Decimal(size)) for dimension, size, names in BASE_UNITS for name in names.split()}


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    # Case tells mega from milli.
    text = re.sub(r"\bM([Lt])\b", r"million \1", tidy(text)).casefold()
    parts = [_simple(part) for part in PER.split(YEARLY.sub("", re.sub(r"\s*(/|per)[\s_]*(?=y|a$|年)", r"\1", text)))]
    unit = parts[0]
    for divisor in parts[1:]:
        unit = Unit(
            f"{unit.dimension}/{divisor.dimension}", unit.size / divisor.size, unit.is_known and divisor.is_known
        )
    return unit


def _simple(text: str) -> Unit:
    name = fold(text).removeprefix("in") if text.strip().startswith("in ") else fold(text)
    if name in UNITS:
        return UNITS[name]
    for prefix in sorted(MULTIPLIERS, key=len, reverse=True):
        if name.startswith(prefix):
            unit = _simple(name.removeprefix(prefix).removeprefix("of"))
            return Unit(unit.dimension, unit.size.scaleb(MULTIPLIERS[prefix]), unit.is_known)
    return Unit(name, is_known=False)
