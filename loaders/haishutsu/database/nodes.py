"""dbt's models and data tests, as the publishing hook stored them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter
from itertools import takewhile
from typing import Any, NamedTuple

from haishutsu.database.connection import Connection

WORKINGS = "workings"
INPUTS = "inputs"
RELATION = re.compile(rf'"({WORKINGS}|{INPUTS}|printed)"\."([^"]+)"')


class Relation(NamedTuple):
    schema: str
    name: str

    def __str__(self) -> str:
        return f'"{self.schema}"."{self.name}"'


def relations_in(sql: str) -> tuple[Relation, ...]:
    return tuple(dict.fromkeys(Relation(*found) for found in RELATION.findall(sql)))


@dataclass(frozen=True, eq=False)
class Node:
    """`kind` is how dbt materialises it: `table`, `view` or `test`. `sql` names a relation as "schema"."name"."""

    name: str
    kind: str
    path: str
    sql: str
    tags: Sequence[str]
    meta: Mapping[str, Any]

    @property
    def relation(self) -> Relation:
        return Relation(WORKINGS, self.name)

    @cached_property
    def parents(self) -> tuple[Relation, ...]:
        return relations_in(self.sql)

    @property
    def formula(self) -> str:
        """The comment at the top of its file."""
        header = takewhile(lambda line: line.startswith("--"), self.sql.lstrip().splitlines())
        return "\n".join(line.removeprefix("--").removeprefix(" ") for line in header)


class Graph:
    """`models` come parents first. A relation that is no model is a source or a seed."""

    def __init__(self, nodes: Sequence[Node]) -> None:
        models = {node.relation: node for node in nodes if node.kind != "test"}
        order = TopologicalSorter({relation: node.parents for relation, node in models.items()}).static_order()
        self.models = {relation: models[relation] for relation in order if relation in models}
        self.tests = [node for node in nodes if node.kind == "test"]
        self._upstream: dict[Relation, frozenset[Relation]] = {}

    def upstream(self, relations: Iterable[Relation]) -> frozenset[Relation]:
        """These relations, and all that they read at any remove."""
        return frozenset().union(*map(self.upstream_of, relations))

    def upstream_of(self, relation: Relation) -> frozenset[Relation]:
        if relation not in self._upstream:
            parents = self.models[relation].parents if relation in self.models else ()
            self._upstream[relation] = self.upstream(parents) | {relation}
        return self._upstream[relation]


def read_graph(connection: Connection) -> Graph:
    """It is empty until a build of this release has published."""
    query = "select name, kind, path, compiled_sql, tags, meta from bookkeeping.nodes where kind <> 'macro' order by 1"
    return Graph([Node(*row) for row in connection.execute(query)])
