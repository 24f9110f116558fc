"""Finds shares that do not add up to 100 % and that a model rescales until they do."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from statistics import median

from haishutsu.catalog.datasets import Column, Dataset, Key, Row
from haishutsu.comparing.reasons import moves_a_fact, proportions_matter
from haishutsu.notices import Notice, warning
from haishutsu.store.inputs.revisions import State
from haishutsu.store.inputs.shipped import shipped_rows
from haishutsu.trials.trial import Trial
from haishutsu.trials.variants import altered, multiplied

WHOLES = {"percent": 100, "fraction": 1}
ROUNDING = 0.005  # of the whole: what the rounding of printed shares leaves
Group = tuple[int, Key]


def rescaling_notices(trial: Trial, before: State, after: State, dataset: Dataset) -> list[Notice]:
    """Shares are rescaled if rescaling them first changes no result, although their proportions do."""
    old, new = trial.rows(dataset, before), trial.rows(dataset, after)
    for measure, kept in _groupings(dataset):
        whole = WHOLES[str(measure.unit)]
        old_sums, sums = (_sums(dataset, rows, measure, kept) for rows in (old, new))
        off = {
            group: total
            for group, total in sums.items()
            if total and total != old_sums.get(group) and abs(total / whole - 1) > ROUNDING
        }
        if not off:
            continue
        rescaled = altered(after, {dataset.name: _rescaled(dataset, new, measure, kept, off)})
        if not moves_a_fact(trial, after, rescaled, dataset) and proportions_matter(trial, before, after, dataset):
            (year, codes), total = max(off.items(), key=lambda item: (abs(item[1] - whole), item[0][0]))
            named = "".join(f" {dataset.keys[each].name}={code or ''}" for each, code in zip(kept, codes, strict=True))
            others = f", and {len(off) - 1:,} more sets miss 100 % too" if len(off) > 1 else ""
            text = (
                f"The shares of {dataset.name} in FY{year}{named} add up to {100 * total / whole:.4g} %{others}. "
                "They will be rescaled to 100 %."
            )
            return [warning("rescaled", text)]
    return []


def _groupings(dataset: Dataset) -> Iterator[tuple[Column, Sequence[int]]]:
    """Each measure, with the keys within which it may be shares of a whole: where the shipped rows are such."""
    shipped = list(shipped_rows(dataset, corrected=True).values())
    for measure in (each for each in dataset.measures if each.unit in WHOLES):
        for size in reversed(range(len(dataset.keys))):
            for kept in combinations(range(len(dataset.keys)), size):
                sums = [total for total in _sums(dataset, shipped, measure, kept).values() if total]
                if not sums or abs(median(sums) / WHOLES[str(measure.unit)] - 1) < 10 * ROUNDING:
                    yield measure, kept


def _group(row: Row, kept: Sequence[int]) -> Group:
    return row.fiscal_year, tuple(row.key[each] for each in kept)


def _sums(dataset: Dataset, rows: Sequence[Row], measure: Column, kept: Sequence[int]) -> dict[Group, float]:
    position = dataset.values.index(measure)
    sums: dict[Group, float] = {}
    for row in rows:
        if isinstance(value := row.values[position], float):
            sums[_group(row, kept)] = sums.get(_group(row, kept), 0) + value
    return sums


def _rescaled(
    dataset: Dataset, rows: Sequence[Row], measure: Column, kept: Sequence[int], sums: Mapping[Group, float]
) -> list[Row]:
    whole = WHOLES[str(measure.unit)]
    return multiplied(dataset, rows, measure, lambda row: whole / sums.get(_group(row, kept), whole))
