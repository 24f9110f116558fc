"""Reads one scenario's amounts from `inventory`, in tonnes and with their names."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from psycopg import sql

from haishutsu.database.connection import Connection


@dataclass(frozen=True)
class Name:
    ja: str
    en: str


@dataclass(frozen=True)
class Amount:
    code: str
    name: Name
    tonnes: float


@dataclass(frozen=True)
class Fact:
    """A relation of `inventory` and its measure. `prefix` says whose lists of sources and substances it uses."""

    relation: str
    measure: str
    prefix: str

    @property
    def table(self) -> sql.Identifier:
        return sql.Identifier("inventory", self.relation)

    @property
    def tonnes(self) -> sql.Composed:
        """The sum of the measure, in tonnes."""
        per_tonne = 1000 if self.measure.endswith("_kg") else 1
        return sql.SQL("sum({}) / {}").format(sql.Identifier(self.measure), per_tonne)

    def dimension(self, key: str) -> str:
        shared = {
            "prefecture_code": "dim_prefecture",
            "medium": "dim_medium",
            "inflow_source": "dim_sewage_inflow_source",
        }
        return shared.get(key) or f"dim_{self.prefix}_{key.removesuffix('_code')}"


@dataclass(frozen=True)
class Reader:
    connection: Connection
    scenario: str
    _names: dict[str, dict[str, Name]] = field(default_factory=dict)

    def rows(self, query: str | sql.Composed, **parameters: object) -> list[tuple[Any, ...]]:
        """The query may use `%(scenario)s`."""
        # A prepared statement would be planned without its scenario, and so read the views of all of them.
        return self.connection.execute(query, {"scenario": self.scenario, **parameters}, prepare=False).fetchall()

    def names(self, dimension: str, key: str) -> Mapping[str, Name]:
        if dimension not in self._names:
            query = sql.SQL("select {}, name_ja, name_en from {}")
            rows = self.rows(query.format(sql.Identifier(key), sql.Identifier("inventory", dimension)))
            self._names[dimension] = {code: Name(ja or en or code, en or ja or code) for code, ja, en in rows}
        return self._names[dimension]

    def totals(self, fact: Fact) -> dict[int, float]:
        """The tonnes of each year, oldest first."""
        query = sql.SQL("select fiscal_year, {} from {} where scenario = %(scenario)s group by 1 order by 1")
        return dict(self.rows(query.format(fact.tonnes, fact.table)))

    def ranking(self, fact: Fact, key: str, year: int) -> list[Amount]:
        """A year's tonnes by one key, largest first, without the zeros."""
        query = sql.SQL("""
            select {}, {} from {} where scenario = %(scenario)s and fiscal_year = %(year)s
            group by 1 order by 2 desc, 1
        """).format(sql.Identifier(key), fact.tonnes, fact.table)
        names = self.names(fact.dimension(key), key)
        return [Amount(code, names[code], tonnes) for code, tonnes in self.rows(query, year=year) if tonnes]


def leading(amounts: Sequence[Amount], count: int) -> list[Amount]:
    """The first few and one line for all the others, so that the lines still sum to the whole."""
    rest = amounts[count:]
    if len(rest) < 2:
        return list(amounts)
    name = Name(f"その他（{len(rest)}件）", f"{len(rest)} others")
    return [*amounts[:count], Amount("", name, sum(each.tonnes for each in rest))]
