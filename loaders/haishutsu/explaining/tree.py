"""Walks from a figure up dbt's graph, and keeps the models and inputs that it reads."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from graphlib import TopologicalSorter
from typing import Literal

from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.explaining.figures import Choice, Figure, find_figure, spelled
from haishutsu.explaining.guard import check_reproduces, published_build
from haishutsu.explaining.lineage import parent_rows
from haishutsu.explaining.models import WORKINGS, Project, Relation
from haishutsu.explaining.printed import PrintedCell, PrintedCells
from haishutsu.explaining.tables import Demand, Record, Shape, Tables, add
from haishutsu.store.log.entries import CORRECTED, PUBLISHED

PROVENANCE = ("reference_year", "basis", "origin")


@dataclass(frozen=True)
class Row:
    """`values` are the amounts that the figure reads. `provenance` is empty but for a dataset."""

    keys: Record
    values: Record
    provenance: Record
    printed: Sequence[PrintedCell]


@dataclass(frozen=True)
class Node:
    """A relation, with all the rows that the figure reads of it. Where it comes again, it has no rows or inputs."""

    name: str
    kind: Literal["model", "dataset", "seed", "source"]
    description: str
    file: str | None
    rows: Sequence[Row]
    inputs: Sequence["Node"] = ()
    is_repeated: bool = False

    def walk(self) -> Iterator["Node"]:
        """This node and all below it, each once."""
        if not self.is_repeated:
            yield self
            for node in self.inputs:
                yield from node.walk()


@dataclass(frozen=True)
class Explanation:
    """`sums` and `printed_sums` are for a figure of several rows."""

    keys: Choice
    defaults: Sequence[str]
    sums: Mapping[str, float]
    printed_sums: Sequence[PrintedCell]
    tree: Node


def explain(connection: Connection, table: str, keys: Choice, measure: str | None = None) -> Explanation:
    table = table.removeprefix("inventory.")
    # The views corrected_* hold that scenario alone.
    scenario, *others = keys.get("scenario", [CORRECTED if table.startswith(f"{CORRECTED}_") else PUBLISHED])
    if others:
        raise Refusal("Explain one scenario at a time; `haishutsu diff` compares two.")
    with published_build(connection) as is_project_as_built:
        project, tables = Project(), Tables(connection, scenario)
        figure = find_figure(project, tables, table, keys, measure)
        walk = _Walk(project, tables, figure)
        walk.read(checks_models=not is_project_as_built)
        shared = {key: values[0] for key, values in figure.keys.items() if len(values) == 1}
        printed_sums = [
            cell
            for name, total in figure.sums.items()
            for cell in walk.printed(figure.relation.name).showing(shared, name, total)
        ]
        return Explanation(figure.keys, figure.defaults, figure.sums, printed_sums, walk.node(figure.relation, set()))


class _Walk:
    def __init__(self, project: Project, tables: Tables, figure: Figure) -> None:
        self.project, self.tables, self.figure = project, tables, figure
        self._printed: dict[str, PrintedCells] = {}
        keys = map(tables.shape(figure.relation).key, figure.records)
        self.demands: dict[Relation, Demand] = {figure.relation: dict.fromkeys(keys, frozenset(figure.measures))}
        self.records: dict[Relation, Sequence[Record]] = {figure.relation: figure.records}
        self.parents: dict[Relation, list[Relation]] = {}

    def read(self, *, checks_models: bool) -> None:
        """Children first, so that each model is asked once, for all that any of them reads of it."""
        order = self._parents_first()
        for relation in reversed(order):
            if not (demand := self.demands.get(relation)):
                continue
            shape = self.tables.shape(relation)
            if relation not in self.records:
                self.records[relation] = self.tables.records(self.tables.query(relation), list(shape.keys), demand)
            if checks_models and (model := self.project.model(relation)):
                check_reproduces(self.tables, model, shape, self.records[relation])
            found = parent_rows(self.project, self.tables, relation, demand)
            self.parents[relation] = list(found)
            for parent, rows in found.items():
                for key, columns in rows.items():
                    add(self.demands.setdefault(parent, {}), key, columns)
        for relation in order:
            if relation in self.parents:
                self.parents[relation] = [parent for parent in self.parents[relation] if self._matters(parent)]

    def node(self, relation: Relation, shown: set[Relation]) -> Node:
        node = self._heading(relation)
        if relation in shown:
            return replace(node, is_repeated=True)
        shown.add(relation)
        shape, read = self.tables.shape(relation), self._columns_read(relation)
        rows = [self._row(node, shape, read, record) for record in self.records[relation]]
        inputs = [self.node(parent, shown) for parent in self.parents[relation]]
        return replace(node, rows=sorted(rows, key=self._rank), inputs=inputs)

    def printed(self, model: str) -> PrintedCells:
        """A model's name begins with its inventory, or with the scenario of a view and then that."""
        inventory = model.removeprefix("published_").partition("_")[0]
        if inventory not in self._printed:
            self._printed[inventory] = PrintedCells(self.tables, inventory)
        return self._printed[inventory]

    def _parents_first(self) -> list[Relation]:
        graph: dict[Relation, tuple[Relation, ...]] = {}
        waiting = [self.figure.relation]
        while waiting:
            if (relation := waiting.pop()) not in graph:
                model = self.project.model(relation)
                graph[relation] = model.parents if model else ()
                waiting += graph[relation]
        return list(TopologicalSorter(graph).static_order())

    def _matters(self, relation: Relation) -> bool:
        """Not so a model that is read for its keys alone and has no input behind them."""
        is_read = not self._columns_read(relation).isdisjoint(self.tables.shape(relation).amounts)
        return is_read or bool(self.parents[relation]) or self.project.model(relation) is None

    def _columns_read(self, relation: Relation) -> frozenset[str]:
        return frozenset().union(*set(self.demands[relation].values()))

    def _heading(self, relation: Relation) -> Node:
        if model := self.project.model(relation):
            return Node(relation.name, "model", model.formula, model.path.as_posix(), ())
        if relation.schema == WORKINGS:
            return Node(relation.name, "seed", "", None, ())
        if relation.schema == "inputs" and (dataset := all_datasets().get(relation.name)):
            return Node(relation.name, "dataset", f"{dataset.title_en} ({dataset.title_ja})", None, ())
        return Node(f"{relation.schema}.{relation.name}", "source", "", None, ())

    def _row(self, node: Node, shape: Shape, read: frozenset[str], record: Record) -> Row:
        provenance = {name: record[name] for name in PROVENANCE} if node.kind == "dataset" else {}
        is_list = node.kind in ("seed", "source")  # its other columns are long texts
        keys = {name: record[name] for name in shape.keys if name not in provenance and (name in read or not is_list)}
        values = {name: _plain(record[name]) for name in shape.amounts if name in read}
        # Of two measures with one value, as before and after no controls, the first is the printed one.
        first_with = {number: name for name, number in reversed(values.items())}
        printed = [
            cell
            for name, number in values.items()
            if first_with[number] == name
            if node.kind == "model" and isinstance(number, float)
            for cell in self.printed(node.name).showing(keys, name, number)
        ]
        return Row(keys, values, provenance, printed)

    def _rank(self, row: Row) -> tuple[int, float, str]:
        """First the rows that have most of the figure's own keys, and of those the largest."""
        own = sum(spelled(row.keys[key]) in values for key, values in self.figure.keys.items() if key in row.keys)
        size = next((abs(value) for value in row.values.values() if isinstance(value, float)), 0)
        return -own, -size, repr(row.keys)


def _plain(value: object) -> object:
    """As JSON can hold it."""
    if isinstance(value, Decimal):
        return float(value)
    return value if value is None or isinstance(value, float | list) else str(value)
