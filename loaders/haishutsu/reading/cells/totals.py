"""Recognises the labels of totals and subtotals, and checks their figures against their parts."""

import re
from bisect import bisect
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from functools import cached_property, lru_cache
from typing import NamedTuple

from haishutsu.reading.cells.sheets import Cell
from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold

REGIONS = (
    "北海道|東北|[北南]?関東|首都圏|中部|北陸|甲信越?|東山|東海|近畿|関西|中国|山[陰陽]|四国|[北南]?九州|沖縄|[東西]日本"
    "|hokkaido|tohoku|kanto|chubu|hokuriku|koshinetsu|tokai|kinki|kansai|chugoku|shikoku|kyushu|okinawa"
)
# A spreadsheet's own sum is off by this much.
FLOAT_ERROR = Decimal("1e-12")
FEWEST_TO_SHOW_ROUNDING = 6


class Kind(Enum):
    GRAND = (
        r"(全国|日本)(合?計|総計|値)?|全?[合総]?計|総[数量額]|全体|全(業種|産業|物質|都道府県)計?|年間?計|年間|年度計|全て|すべて"
        r"|(全国計|合計|総計)(grand)?total"
        r"|(grand|national|japan|annual)?totals?|japan|alljapan|wholecountry|nation(al|wide)?|sum|annual"
        r"|all(prefectures|industries|substances|sources)?"
    )
    MEAN = r".*平均値?|年の?値|.*(average|mean)"
    SUB = r".*計|.*total|(sub)?total.*|小計.*"
    REGION = rf"(?!(北海道|沖縄|hokkaido|okinawa)$)(({REGIONS})(and|&|/)?)+(地方|地域|ブロック|region)?"
    UNLABELLED = r"(?!)"


class Total(NamedTuple):
    """Stands in a figure's key for the codes, or the years, that it sums."""

    kind: Kind
    label: str = ""


FigureKey = tuple[int | str | Total | None, ...]


class Figure(NamedTuple):
    """One amount in the dataset's unit, with how far rounding can have moved it. Its key begins with the year."""

    cell: Cell
    key: FigureKey
    value: Decimal
    half_step: Decimal

    @property
    def kinds(self) -> set[Kind]:
        return {code.kind for code in self.key if isinstance(code, Total)}


@lru_cache(maxsize=8192)
def read_total(text: str) -> Total | None:
    word = re.sub(r"^\d+(?=\D)|\([^()]+\)$(?<!計\))|[()\[\]【】<>:*※]", "", fold(text[:LONGEST_LABEL])) or fold(
        text
    ).strip("()")
    return next((Total(kind, word) for kind in Kind if re.fullmatch(kind.value, word)), None)


def wrong_totals(figures: Sequence[Figure], *, is_summable: bool) -> Iterator[tuple[Figure, str]]:
    """Each total among one measure's figures, in the file's order, that its parts do not give, with the reason."""
    summed = [tuple(isinstance(code, Total) for code in figure.key) for figure in figures]
    repeats = Counter(figure.key for figure, mask in zip(figures, summed, strict=True) if any(mask))
    for mask in filter(any, dict.fromkeys(summed)):
        groups: dict[object, _Parts] = {}
        for order, figure in enumerate(figures):
            if not any(summed[order]):
                parts = groups.get(group := _group(figure, mask)) or groups.setdefault(group, _Parts([], []))
                parts.orders.append(order)
                parts.figures.append(figure)
        for order, total in enumerate(figures):
            if summed[order] == mask:
                parts = groups.get(_group(total, mask), _Parts([], []))
                if reason := parts.why_not(total, order, is_summable, is_repeated=repeats[total.key] > 1):
                    yield total, reason


def _group(figure: Figure, mask: tuple[bool, ...]) -> object:
    return tuple(code for code, is_summed in zip(figure.key, mask, strict=True) if not is_summed)


@dataclass(frozen=True)
class _Parts:
    """The figures that share a total's other keys, and their places among all figures."""

    orders: list[int]
    figures: list[Figure]

    def why_not(self, total: Figure, order: int, is_summable: bool, *, is_repeated: bool) -> str | None:
        count, kinds = len(self.figures), total.kinds
        if Kind.UNLABELLED in kinds:
            return None if count > 1 and self._gives(total, *self._whole) else "is no sum"
        if not count:
            return "has no rows to sum" if total.value else None
        above = bisect(self.orders, order)
        # A plain 計 is a subtotal too where it closes each block, or each year, of a table.
        is_sub = bool(kinds & {Kind.SUB, Kind.REGION}) or is_repeated or 0 < above < count or self._has_many_years
        if self._gives(total, *self._whole) or (is_sub and self._has_run(total, above)):
            return None
        if Kind.MEAN in kinds or not is_summable:
            # The nation's rate or temperature is some mean of the parts.
            is_mean = self._range[0] - total.half_step <= total.value <= self._range[1] + total.half_step
            return None if is_mean else f"is neither the sum nor a mean of its {count} rows"
        if is_sub and above:
            return "is not the sum of any unbroken run of the rows just above it"
        return f"is not the sum of its {count} rows, {float(self._whole[0]):.10g}, even allowing for rounding"

    def _has_run(self, total: Figure, end: int) -> bool:
        amount = allowed = Decimal(0)
        for position in reversed(range(end)):
            amount, allowed = amount + self.figures[position].value, allowed + self._half_steps[position]
            if self._gives(total, amount, allowed):
                return True
        return False

    @staticmethod
    def _gives(total: Figure, amount: Decimal, allowed: Decimal) -> bool:
        return abs(amount - total.value) <= allowed + total.half_step + FLOAT_ERROR * abs(amount)

    @cached_property
    def _half_steps(self) -> list[Decimal]:
        """Many figures that all end in zeros were rounded to those. A bare 0 was rounded as finely as the rest."""
        filled = [part for part in self.figures if part.value]
        finest = min((part.half_step for part in filled), default=Decimal(0))
        coarse = Decimal(0)
        if len(filled) >= FEWEST_TO_SHOW_ROUNDING:
            zeros = min(int((part.value / part.half_step * 5).normalize().as_tuple().exponent) for part in filled)
            coarse = finest.scaleb(max(zeros - 1, 0))
        return [max(part.half_step, coarse) if part.value else min(part.half_step, finest) for part in self.figures]

    @cached_property
    def _whole(self) -> tuple[Decimal, Decimal]:
        return sum((part.value for part in self.figures), Decimal(0)), sum(self._half_steps, Decimal(0))

    @cached_property
    def _range(self) -> tuple[Decimal, Decimal]:
        return min(part.value for part in self.figures), max(part.value for part in self.figures)

    @cached_property
    def _has_many_years(self) -> bool:
        return len({part.key[0] for part in self.figures}) > 1
