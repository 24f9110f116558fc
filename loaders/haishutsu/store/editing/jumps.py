"""Finds values that lie so far from those in force that their unit is probably wrong."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import median

from haishutsu.catalog.datasets import UNSPLIT, Column, Dataset, Key, Row

InForce = Mapping[tuple[int, Key], Row]
# Units differ by 100 (percent) or 1,000. A tenfold change is a common what-if, so it only gets a warning.
REFUSED_JUMP = 50
NOTICED_JUMP = 8
REFUSED_LONE_JUMP = 500
# Beside the largest value, one this small is a trace, and traces move by any factor from year to year.
TRACE = 1e-4


@dataclass(frozen=True)
class Jump:
    place: str
    measure: Column
    finding: str
    looks_like_unit: bool


def find_jumps(dataset: Dataset, rows: Sequence[Row], in_force: InForce) -> Iterator[Jump]:
    """Compares each year with the values in force, or with the nearest year that has any."""
    known_years = sorted({year for year, _ in in_force})
    by_year: dict[int, list[Row]] = {}
    for row in rows if known_years else ():
        by_year.setdefault(row.fiscal_year, []).append(row)
    for year, loaded in by_year.items():
        nearest = min(known_years, key=lambda known: abs(known - year))
        # A remainder shrinks as prefectures are split off it.
        is_split = any((nearest, row.key) not in in_force for row in loaded)
        pairs = [
            (row, before)
            for row in loaded
            if (before := in_force.get((nearest, row.key))) and not (is_split and _is_remainder(dataset, row))
        ]
        for position, column in enumerate(dataset.values):
            # Celsius has no true zero, so a ratio of temperatures says nothing.
            if column.unit not in (None, "degc"):
                yield from _jumps(column, pairs, position, f"in force for FY{nearest}")


def _is_remainder(dataset: Dataset, row: Row) -> bool:
    return any(key.allows_unsplit and code == UNSPLIT for key, code in zip(dataset.keys, row.key, strict=True))


def _ratios(pairs: Sequence[tuple[Row, Row]], position: int) -> list[tuple[str, float]]:
    values = ((row.origin, row.values[position], before.values[position]) for row, before in pairs)
    return [
        (place, abs(new / old))
        for place, new, old in values
        if isinstance(new, float) and isinstance(old, float) and new and old
    ]


def _traces(pairs: Sequence[tuple[Row, Row]], position: int) -> set[str]:
    """The places of the values that are traces both before and after."""
    sizes = {pair[0].origin: max(abs(float(row.values[position] or 0)) for row in pair) for pair in pairs}
    largest = max(sizes.values(), default=0)
    return {place for place, size in sizes.items() if size < TRACE * largest}


def _jumps(measure: Column, pairs: Sequence[tuple[Row, Row]], position: int, basis: str) -> Iterator[Jump]:
    if not (ratios := _ratios(pairs, position)):
        return
    typical = median(ratio for _, ratio in ratios)
    if _distance(typical) >= NOTICED_JUMP:
        # No unit makes a percentage too large and leaves it below 100.
        is_raised_rate = measure.unit == "percent" and measure.max is not None and typical > 1
        finding = f"{measure.name} is {'typically ' * (len(ratios) > 1)}{_times(typical)} the values {basis}"
        yield Jump(ratios[0][0], measure, finding, _distance(typical) >= REFUSED_JUMP and not is_raised_rate)
        return
    far = [(place, ratio) for place, ratio in ratios if _distance(ratio) >= REFUSED_JUMP]
    if not far:
        return
    traces = _traces(pairs, position)
    # Where figures move by every factor, as reported releases do, a large one is no sign of a unit.
    is_steady = not any(NOTICED_JUMP <= _distance(ratio) < REFUSED_LONE_JUMP for _, ratio in ratios)
    for place, ratio in far if is_steady else sorted(far, key=lambda each: -_distance(each[1]))[:1]:
        yield Jump(
            place, measure, f"{measure.name} is {_times(ratio)} the value {basis}", is_steady and place not in traces
        )


def _times(ratio: float) -> str:
    return f"{float(f'{ratio:.3g}'):g} times"


def _distance(ratio: float) -> float:
    return max(ratio, 1 / ratio) if ratio else float("inf")
