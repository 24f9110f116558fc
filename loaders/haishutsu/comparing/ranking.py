"""How many of a year's tonnes move with each dataset."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from haishutsu.catalog.datasets import Column, Dataset, Row, all_datasets
from haishutsu.catalog.facts import PREFECTURE, Inventory
from haishutsu.comparing.figures import Scope, fact_relations, fact_sums, tonnes, tonnes_by_row
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.digests import is_same
from haishutsu.trials.narrowing import narrowing_for
from haishutsu.trials.trial import Trial
from haishutsu.trials.variants import altered, multiplied

NUDGE = 0.01
STEPS = 3


@dataclass(frozen=True)
class Weight:
    """`moves_t` is 100 x the change in the total for 1 % more, of the measure with the largest.

    `splits_t` is for shares alone: the tonnes that lose their place without them. `data_year` is the oldest of
    the year's rows, or the newest of a dataset that is read from other years.
    """

    moves_t: float
    splits_t: float | None
    data_year: int


def weigh_datasets(
    trial: Trial, state: State, inventory: Inventory, year: int, step_done: Callable[[str], None]
) -> dict[str, Weight]:
    """The inventory's datasets that have rows for the year. Calls `step_done` after each of its `STEPS`."""
    narrowing = narrowing_for(trial, fact_relations(trial, inventory), [year], [state])
    step_done("years")
    with trial.aside(narrowing):
        own = [each for each in all_datasets().values() if each.inventory == inventory.name and trial.rows(each, state)]
        nudges = [(each, *_nudged(trial, state, each, measure)) for each in own for measure in each.measures]
        [total, *totals] = tonnes(trial, [state, *(nudged for _, nudged, _ in nudges)], inventory, year, None)
        step_done("amounts")
        splits = _split_tonnes(trial, state, inventory, year, [each for each in own if each.role == "share"])
        step_done("shares")
        years = {each.name: _data_year(trial.rows(each, state), year) for each in own}
    moves: dict[str, list[float]] = {each.name: [0.0] for each in own}
    for (dataset, _, step), nudged_total in zip(nudges, totals, strict=True):
        moves[dataset.name].append(0.0 if is_same(nudged_total, total) else (nudged_total - total) / step)
    return {name: Weight(max(each, key=abs), splits.get(name), years[name]) for name, each in moves.items()}


def _data_year(rows: Sequence[Row], year: int) -> int:
    own = [row.data_year for row in rows if row.fiscal_year == year]
    return min(own) if own else max(row.data_year for row in rows)


def _nudged(trial: Trial, state: State, dataset: Dataset, measure: Column) -> tuple[State, float]:
    """A step up, or down where a value would leave its bounds."""
    rows, position = trial.rows(dataset, state), dataset.values.index(measure)
    values = [value for row in rows if isinstance(value := row.values[position], float)]
    step = NUDGE if all(measure.admits(value * (1 + NUDGE)) for value in values) else -NUDGE
    return altered(state, {dataset.name: multiplied(dataset, rows, measure, lambda _: 1 + step)}), step


def _split_tonnes(
    trial: Trial, state: State, inventory: Inventory, year: int, shares: Sequence[Dataset]
) -> dict[str, float]:
    states, headline = [state, *(altered(state, {each.name: []}) for each in shares)], inventory.headline
    national = [fact for fact in inventory.facts if headline in fact.measures and PREFECTURE not in fact.keys]
    views: list[Sequence[Mapping[Any, float]]] = [
        tonnes_by_row(trial, states, inventory, fact, Scope([year])) for fact in national
    ]
    if by_prefecture := fact_sums(trial, states, inventory, headline, PREFECTURE, Scope([year])):
        views.append(
            [
                {code: amount / headline.per_tonne for code, amount in each.get(year, {}).items()}
                for each in by_prefecture
            ]
        )
    return {
        dataset.name: max((_displaced(view[0], view[position]) for view in views if view), default=0.0)
        for position, dataset in enumerate(shares, start=1)
    }


def _displaced(before: Mapping[Any, float], after: Mapping[Any, float]) -> float:
    return sum(max(old - after.get(key, 0), 0) for key, old in before.items() if not is_same(old, after.get(key, 0)))
