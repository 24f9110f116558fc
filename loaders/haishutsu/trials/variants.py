"""Altered copies of a state."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from haishutsu.catalog.datasets import Column, Dataset, Row
from haishutsu.store.inputs.revisions import State


def altered(state: State, rows: Mapping[str, Sequence[Row]]) -> State:
    return State(state.scenario, {**state.rows, **rows})


def multiplied(dataset: Dataset, rows: Iterable[Row], measure: Column, factor: Callable[[Row], float]) -> list[Row]:
    """The measure's bounds are not checked."""
    position = dataset.values.index(measure)
    return [
        with_value(row, position, value * factor(row)) if isinstance(value := row.values[position], float) else row
        for row in rows
    ]


def with_value(row: Row, position: int, value: float) -> Row:
    return row._replace(values=(*row.values[:position], value, *row.values[position + 1 :]))


def without_years(rows: Iterable[Row], years: Collection[int]) -> list[Row]:
    return [row for row in rows if row.fiscal_year not in years]


def moved_to(year: int, rows: Iterable[Row], from_year: int) -> list[Row]:
    """The rows of one year, as those of another."""
    return [row._replace(fiscal_year=year) for row in rows if row.fiscal_year == from_year]
