"""Sums of the published facts, read from `inventory` or found by a trial."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from psycopg import sql

from haishutsu.catalog.facts import PREFECTURE, Fact, Inventory, Measure
from haishutsu.database.connection import Connection
from haishutsu.database.nodes import RELATION, WORKINGS, Relation
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.trial import Record

# By fiscal year, and then by code. A total has the code "".
Sums = Mapping[int, Mapping[str, float]]


class Figures(Protocol):
    """A trial, or `Published`."""

    def has(self, *relations: Relation) -> bool: ...

    def select(self, query: str, states: Sequence[State]) -> list[list[Record]]: ...


class Published:
    """Answers like a trial, from what the last build published under each scenario's name."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        query = "select relname from pg_class where relnamespace = to_regnamespace('inventory')"
        self._names = {name for (name,) in connection.execute(query)}

    def has(self, *relations: Relation) -> bool:
        return all(relation.name in self._names for relation in relations)

    def select(self, query: str, states: Sequence[State]) -> list[list[Record]]:
        statement = sql.SQL("select * from ({}) as figures where scenario = {}")
        inner = sql.SQL(RELATION.sub(r'inventory."\2"', query))
        return [
            [record[1:] for record in self.connection.execute(statement.format(inner, state.scenario.name))]
            for state in states
        ]


@dataclass(frozen=True)
class Scope:
    """Some years, or all. One prefecture, or the nation."""

    years: Collection[int] | None = None
    prefecture: str | None = None

    def fact(self, inventory: Inventory, measure: Measure, *keys: str) -> Relation | None:
        fact = inventory.fact(measure, *keys, *([PREFECTURE] if self.prefecture else []))
        return Relation(WORKINGS, fact.relation) if fact else None

    @property
    def condition(self) -> str:
        years = f"fiscal_year in ({', '.join(map(str, self.years))})" if self.years else "true"
        return f"{years} and {PREFECTURE} = {sql.quote(self.prefecture)}" if self.prefecture else years


def fact_relations(figures: Figures, inventory: Inventory) -> list[Relation]:
    """The facts that give the nation's figures and the prefectures' totals. A finer one only divides those."""
    by_prefecture = inventory.fact(inventory.headline, PREFECTURE)
    facts = [fact for fact in inventory.facts if PREFECTURE not in fact.keys or fact == by_prefecture]
    return [each for fact in facts if figures.has(each := Relation(WORKINGS, fact.relation))]


def read_sums(
    figures: Figures,
    states: Sequence[State],
    relation: Relation,
    measure: Measure,
    key: str | None,
    condition: str,
) -> list[Sums]:
    query = f"""
        select scenario, fiscal_year, {key or "''::text"}, sum({measure.column}) from {relation}
        where {condition} group by 1, 2, 3
    """
    found: list[Sums] = []
    for records in figures.select(query, states):
        sums: dict[int, dict[str, float]] = {}
        for year, code, amount in records:
            sums.setdefault(year, {})[code] = amount or 0.0
        found.append(sums)
    return found


def fact_sums(
    figures: Figures, states: Sequence[State], inventory: Inventory, measure: Measure, key: str | None, scope: Scope
) -> list[Sums] | None:
    """None where no fact has the measure by that key. A project of the user's may lack some facts."""
    relation = scope.fact(inventory, measure, *([key] if key else []))
    if relation is None or not figures.has(relation):
        return None
    return read_sums(figures, states, relation, measure, key, scope.condition)


def tonnes(
    figures: Figures, states: Sequence[State], inventory: Inventory, year: int, prefecture: str | None
) -> list[float]:
    """Each state's headline."""
    found = fact_sums(figures, states, inventory, inventory.headline, None, Scope([year], prefecture)) or []
    return [sums.get(year, {}).get("", 0.0) / inventory.headline.per_tonne for sums in found]


def tonnes_by_row(
    figures: Figures, states: Sequence[State], inventory: Inventory, fact: Fact, scope: Scope
) -> list[dict[Record, float]]:
    """Each state's headline by all the keys of a fact. Empty where the project lacks the fact."""
    relation, headline, keys = Relation(WORKINGS, fact.relation), inventory.headline, ", ".join(fact.keys)
    query = f"""
        select scenario, coalesce(sum({headline.column}), 0) / {headline.per_tonne}, {keys} from {relation}
        where {scope.condition} group by scenario, {keys}
    """
    found = figures.select(query, states) if figures.has(relation) else []
    return [{record[1:]: record[0] for record in records} for records in found]
