"""What a year's tonnes rest on: each source's methods, and the age of its activity."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import Inventory
from haishutsu.comparing.figures import Figures
from haishutsu.database.nodes import WORKINGS, Relation
from haishutsu.store.inputs.revisions import State

Methods = Mapping[str, frozenset[str]]


@dataclass(frozen=True)
class DataAge:
    """The tonnes of the sources whose activity is of that year: all of it, some of it, or none."""

    inventory: str
    fiscal_year: int
    activity_year: int  # the fiscal year, less the inventory's lag
    wholly_t: float
    partly_t: float
    not_at_all_t: float


def methods_by_source(figures: Figures, states: Sequence[State], inventory: Inventory, year: int) -> list[Methods]:
    relation = Relation(WORKINGS, f"{inventory.name}_tonnage_by_method")
    if not figures.has(relation):
        return [{} for _ in states]
    query = f"""
        select scenario, source_code, array_agg(method) from {relation}
        where fiscal_year = {year} group by 1, 2
    """
    return [{source: frozenset(methods) for source, methods in records} for records in figures.select(query, states)]


def data_age(figures: Figures, state: State, inventory: Inventory, year: int) -> DataAge | None:
    """None where the year has no results."""
    relation = Relation(WORKINGS, f"{inventory.name}_data_age")
    if not figures.has(relation):
        return None
    due = year - inventory.lag_years
    query = f"""
        select
            scenario,
            case when oldest_data_year >= {due} then 0 when newest_data_year >= {due} then 1 else 2 end,
            sum(emission_t)
        from {relation} where fiscal_year = {year} group by 1, 2
    """
    sums = {record[0]: record[1] for record in figures.select(query, [state])[0]}
    return DataAge(inventory.name, year, due, *(sums.get(grade) or 0.0 for grade in range(3))) if sums else None
