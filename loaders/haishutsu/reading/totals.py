"""Recognises total and subtotal rows, and checks them against their parts."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum
from functools import lru_cache

from haishutsu.reading.spelling import fold


class Total(Enum):
    """Stands in a record's key for the codes that it sums."""

    GRAND = (
        r"(全国|日本)(合?計|総計)?|全?[合総]計|総数|全体|全業種|全産業"
        r"|(grand|national|japan)?total|japan|alljapan|nation(al|wide)?|all|sum"
    )
    MEAN = r".*平均値?|.*(average|mean)"
    SUB = (
        r".*計|.*total|total.*|(北海道?)?東北(地方)?|(関東|中部|北陸|甲信越|東海|近畿|関西|中国|四国|九州|九州沖縄)(地方)?"
        r"|tohoku|kanto|chubu|hokuriku|tokai|kinki|kansai|chugoku|shikoku|kyushu"
    )


@dataclass(frozen=True)
class Figure:
    """One amount of a file, in the dataset's unit, with how far rounding can have moved it."""

    row: int
    column: int
    year: int
    key: tuple[str | Total | None, ...]
    value: Decimal
    half_step: Decimal


@lru_cache(maxsize=4096)
def total_kind(label: str) -> Total | None:
    word = re.sub(r"^0+(?=\D)|[()\[\]【】:]", "", fold(label))
    return next((kind for kind in Total if re.fullmatch(kind.value, word)), None)


def wrong_totals(figures: Sequence[Figure], *, is_summable: bool) -> Iterator[tuple[Figure, str]]:
    """Each total among one measure's figures that its parts do not give, with the reason."""
    totals = [figure for figure in figures if _summed(figure)]
    parts = [figure for figure in figures if not _summed(figure)]
    for positions in {_summed(total) for total in totals}:
        groups: dict[object, list[Figure]] = {}
        for part in parts:
            groups.setdefault(_group(part, positions), []).append(part)
        for total in (total for total in totals if _summed(total) == positions):
            if reason := _check(total, groups.get(_group(total, positions), []), is_summable):
                yield total, reason


def _summed(figure: Figure) -> tuple[int, ...]:
    return tuple(position for position, code in enumerate(figure.key) if isinstance(code, Total))


def _group(figure: Figure, summed: tuple[int, ...]) -> object:
    return figure.year, tuple(code for position, code in enumerate(figure.key) if position not in summed)


def _check(total: Figure, parts: Sequence[Figure], is_summable: bool) -> str | None:
    if not parts:
        return "has no rows to sum" if total.value else None
    # Figures that all end in zeros were rounded to those.
    zeros = min((int(part.value.normalize().as_tuple().exponent) for part in parts if part.value), default=0)
    coarse = Decimal(5).scaleb(zeros - 1) if len(parts) > 5 else Decimal(0)
    above = [part for part in parts if (part.row, part.column) < (total.row, total.column)]
    running, allowed = Decimal(0), total.half_step
    for count, part in enumerate(reversed(above) if Total.SUB in total.key and above else parts, start=1):
        running, allowed = running + part.value, allowed + max(part.half_step, coarse)
        if abs(running - total.value) <= allowed and ((Total.SUB in total.key and above) or count == len(parts)):
            return None
    if Total.MEAN in total.key or not is_summable:
        # The nation's rate or temperature is some mean of the parts.
        values = [part.value for part in parts]
        if min(values) - total.half_step <= total.value <= max(values) + total.half_step:
            return None
        return f"is neither the sum nor a mean of its {len(parts)} rows"
    if Total.SUB in total.key and above:
        return "is not the sum of any unbroken run of the rows just above it"
    return f"is not the sum of its {len(parts)} rows, {float(running):.10g}, even allowing for rounding"
