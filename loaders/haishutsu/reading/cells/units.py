"""Units in Japanese and English, and exact conversion between them."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from haishutsu.reading.cells.spelling import fold, tidy

# Dimension, size, spellings.
BASE_UNITS = (
    ("mass", "1e-12", "ng"),
    ("mass", "1e-9", "ug μg"),
    ("mass", "1e-6", "mg ミリグラム"),
    ("mass", "1e-3", "g グラム gram grams go3 gvoc"),
    ("mass", "1", "kg キログラム kilogram kilograms"),
    ("mass", "1e3", "t トン ton tons tonne tonnes metricton metrictons"),
    ("mass", "1e6", "kt gg キロトン kilotonne kilotonnes"),
    ("volume", "1e-3", "ml"),
    ("volume", "1", "l リットル litre litres liter liters"),
    ("volume", "1e2", "hl ヘクトリットル"),
    ("volume", "1e3", "kl キロリットル kilolitre kilolitres kiloliter kiloliters"),
    ("volume", "1e3", "m3 m^3 立方メートル 立米 cubicmetres cubicmeters"),
    ("area", "1", "m2 m^2 平方メートル 平米 squaremetres squaremeters"),
    ("area", "1e4", "ha ヘクタール hectare hectares"),
    ("area", "1e6", "km2 km^2 平方キロメートル"),
    ("pressure", "1", "pa"),
    ("pressure", "1e2", "hpa"),
    ("pressure", "1e3", "kpa"),
    ("pressure", "1e5", "bar"),
    ("money", "1", "円 yen jpy"),
    ("persons", "1", "人 名 person persons people"),
    ("count", "1", "count 件 個 箇所 か所 ヶ所 カ所 ケ所 所 事業所 社 企業 台 回 桁 施設 establishments"),
    ("proportion", "1e-6", "ppm"),
    ("proportion", "1e-3", "‰ permille"),
    ("proportion", "1e-2", "% percent pct パーセント wt% 重量%"),
    ("proportion", "1", "fraction 小数 倍"),
    ("temperature", "1", "celsius °c c degc 度 度c degreescelsius degreesc"),
    ("day", "1", "day days d 日"),
    ("minute", "1", "min minute 分"),
    ("month", "1", "month 月"),
    # Known, so that they are noticed wherever they stand, and converted to nothing.
    ("barrel", "1", "bbl barrel barrels バレル"),
    ("gallon", "1", "gal gallon gallons ガロン"),
    ("pound", "1", "lb lbs pounds ポンド"),
    ("dollar", "1", "usd dollars ドル"),
    ("fahrenheit", "1", "°f degf fahrenheit"),
    ("teq", "1e-9", "ngteq"),
    ("teq", "1e-6", "ugteq μgteq"),
    ("teq", "1e-3", "mgteq"),
    ("teq", "1", "gteq"),
    ("household", "1", "世帯 households"),
)
MULTIPLIERS = {
    **{"billions": 9, "billion": 9, "millions": 6, "million": 6, "thousands": 3, "thousand": 3, "100k": 5},
    **{"10^6": 6, "10^4": 4, "10^3": 3, "1000000": 6, "10000": 4, "1000": 3, "000": 3, "100": 2},
    **{"兆": 12, "十億": 9, "10億": 9, "億": 8, "千万": 7, "百万": 6, "100万": 6, "十万": 5, "10万": 5},
    **{"万": 4, "千": 3, "百": 2, "十": 1},
}
MULTIPLIER = re.compile(f"[x×]?({'|'.join(map(re.escape, sorted(MULTIPLIERS, key=len, reverse=True)))})(?:of)?(.*)")
ANY_UNIT = "amount"  # that of an indicator, of which only the proportions count
SUMMABLE = ("mass", "volume", "area", "money", "persons", "count", ANY_UNIT)
PER = re.compile(r"/|(?<![a-z])per(?![a-z])(?! ?(?:cent|mille))")
YEARLY = re.compile(r"(/|(?<![a-z])per)[\s_]*(年度?|year|yr|y|a)$")
TIMES = re.compile(r"[\s_・·*()]+")
LONGEST_UNIT = 50


@dataclass(frozen=True)
class Unit:
    """One that we do not know is a dimension of its own, and so converts only to itself."""

    dimension: str
    size: Decimal = Decimal(1)
    is_known: bool = True

    def factor_to(self, other: "Unit") -> Decimal | None:
        # "Thousands" alone is clear of things that are counted, and of nothing else.
        is_counted = not self.dimension and self.is_known and other.dimension in ("count", "persons")
        return self.size / other.size if self.dimension == other.dimension or is_counted else None


UNITS = {name: Unit(dimension, Decimal(size)) for dimension, size, names in BASE_UNITS for name in names.split()}
# As a header, "ratio" does not say whether it runs to 1 or to 100. As a dataset's unit or after --unit, it does.
UNITS["ratio"] = Unit("proportion", is_known=False)


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    if len(text) > LONGEST_UNIT:
        return Unit(text, is_known=False)
    # Case tells mega from milli.
    text = re.sub(r"(?<![A-Za-z])M(L|t|g|Pa)\b", r"million \1", tidy(text)).casefold().removeprefix("in ")
    above, *below = PER.split(YEARLY.sub("", text))
    if not below:
        return _simple(above)
    unit = Unit("1") if fold(above) in ("", "1") else _product([above])
    divisor = _product(below)
    return Unit(f"{unit.dimension}/{divisor.dimension}", unit.size / divisor.size, unit.is_known and divisor.is_known)


def conversion(stated: str, wanted: str | None) -> Decimal | None:
    """What to multiply by; None where the units measure different things."""
    return Decimal(1) if wanted == ANY_UNIT else parse_unit(stated).factor_to(parse_unit(str(wanted)))


def is_summable(unit: str | None) -> bool:
    return parse_unit(str(unit)).dimension in SUMMABLE


def _product(terms: list[str]) -> Unit:
    """`person_day`, `人・日` and `人/日` below the line are one unit."""
    factors = []
    for term in terms:
        whole = _simple(term)
        factors += [whole] if whole.is_known else [_simple(word) for word in TIMES.split(term) if word]
    size = Decimal(1)
    for factor in factors:
        size *= factor.size
    dimension = "*".join(sorted(factor.dimension for factor in factors))
    return Unit(dimension, size, bool(factors) and all(factor.is_known for factor in factors))


def _simple(text: str) -> Unit:
    name = fold(text)
    if name in UNITS:
        return UNITS[name]
    if match := MULTIPLIER.fullmatch(name):
        unit = _simple(match[2]) if match[2] else Unit("", is_known=not match[1].isdigit())
        return Unit(unit.dimension, unit.size.scaleb(MULTIPLIERS[match[1]]), unit.is_known)
    return Unit(name, is_known=False)
