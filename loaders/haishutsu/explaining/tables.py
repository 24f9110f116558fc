"""Reads the working tables and the inputs of one scenario."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from psycopg import errors, postgres, pq, sql
from psycopg.types.string import TextLoader

from haishutsu.database.connection import Connection
from haishutsu.database.nodes import Relation

KEY_TYPES: dict[int, type] = {
    postgres.types[name].oid: kind
    for kind, names in ((str, "text varchar jsonb"), (int, "int2 int4 int8"), (bool, "bool"))
    for name in names.split()
}
DATA_YEARS = ("data_year", "oldest_data_year", "newest_data_year")
Key = tuple[Any, ...]
Record = dict[str, Any]
Demand = dict[Key, frozenset[str]]  # rows, each known by its keys, with the columns that are read of it


@dataclass(frozen=True)
class Shape:
    """A relation's columns. Its keys are all that are text, whole numbers or booleans; the rest are amounts."""

    columns: tuple[str, ...]
    keys: dict[str, type]

    @property
    def amounts(self) -> tuple[str, ...]:
        return tuple(column for column in self.columns if column not in self.keys)

    def key(self, record: Record) -> Key:
        return tuple(record[name] for name in self.keys)


class Tables:
    def __init__(self, connection: Connection, scenario: str) -> None:
        self.connection, self.scenario = connection, scenario
        self._shapes: dict[Relation, Shape] = {}

    def shape(self, relation: Relation) -> Shape:
        if relation not in self._shapes:
            self._shapes[relation] = self.describe(f"table {quoted(relation.schema, relation.name)}")
        return self._shapes[relation]

    def describe(self, query: str) -> Shape:
        """The columns of a query, which is neither planned nor run."""
        result = self.connection.pgconn.prepare(b"", query.encode())
        if result.status != pq.ExecStatus.FATAL_ERROR:
            result = self.connection.pgconn.describe_prepared(b"")
        if result.status == pq.ExecStatus.FATAL_ERROR:
            raise errors.error_from_result(result)
        columns = [((result.fname(n) or b"").decode(), result.ftype(n)) for n in range(result.nfields)]
        counts = Counter(name for name, _ in columns)
        keys = {name: KEY_TYPES[oid] for name, oid in columns if oid in KEY_TYPES and counts[name] == 1}
        return Shape(tuple(name for name, _ in columns), keys)

    def query(self, relation: Relation) -> str:
        """The relation's rows in this scenario. No model reads across scenarios."""
        where = f" where scenario = {self.literal(self.scenario)}" if "scenario" in self.shape(relation).keys else ""
        return f"select * from {quoted(relation.schema, relation.name)}{where}"

    def records(self, relation: Relation, keys: Sequence[str], wanted: Collection[Key]) -> list[Record]:
        """The rows that have one of the wanted keys."""
        condition = self.narrowing([quoted(name) for name in keys], wanted)
        found = self.all_records(f"select * from ({self.query(relation)}) as found where {condition}")
        return [record for record in found if tuple(record[name] for name in keys) in wanted]

    def all_records(self, query: str) -> list[Record]:
        names, rows = self._run(query)
        return [dict(zip(names, row, strict=True)) for row in rows]

    def rows(self, query: str) -> list[Key]:
        return self._run(query)[1]

    def narrowing(self, expressions: Sequence[str], wanted: Collection[Key]) -> str:
        """A condition that all wanted rows meet, and few others. Key by key, so that the planner pushes it down."""
        if not wanted:
            return "false"
        columns = zip(*wanted, strict=True)
        return " and ".join(["true", *(self.among(*pair) for pair in zip(expressions, columns, strict=True))])

    def among(self, expression: str, values: Iterable[object]) -> str:
        distinct = set(values)
        listed = ", ".join(self.literal(value) for value in distinct - {None})
        tests = [f"({expression}) in ({listed})"] * bool(listed) + [f"({expression}) is null"] * (None in distinct)
        return f"({' or '.join(tests) or 'false'})"

    def literal(self, value: object) -> str:
        return sql.Literal(value).as_string(self.connection)

    def _run(self, query: str) -> tuple[list[str], list[Key]]:
        with self.connection.cursor() as cursor:
            cursor.adapters.register_loader("jsonb", TextLoader)  # as text it can be a key
            rows = cursor.execute(query.encode(), prepare=False).fetchall()
            return [column.name for column in cursor.description or ()], rows


def quoted(*names: str) -> str:
    return sql.Identifier(*names).as_string()


def add(demand: Demand, key: Key, columns: frozenset[str]) -> None:
    known = demand.get(key)
    if known is None or not columns <= known:
        demand[key] = columns if known is None else known | columns
