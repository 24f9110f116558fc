"""Walks from a figure up dbt's graph, and keeps the models and inputs that it reads."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from haishutsu.database.connection import Connection
from haishutsu.database.nodes import INPUTS, WORKINGS, Graph, Relation, read_graph
from haishutsu.database.nodes import Node as Model
from haishutsu.errors import Refusal
from haishutsu.explaining.figures import Choice, Figure, find_figure, spelled
from haishutsu.explaining.guard import published_build
from haishutsu.explaining.lineage import matched_rows, matching_keys, traced_rows
from haishutsu.explaining.printed import PrintedCell, PrintedCells
from haishutsu.explaining.syntax import Untraceable
from haishutsu.explaining.tables import Demand, Record, Shape, Tables, add
from haishutsu.notices import Notice
from haishutsu.store.log.entries import CORRECTED, PUBLISHED

PROVENANCE = ("reference_year", "data_year", "basis", "origin")
TITLES = "select dataset, name_en, name_ja from inputs.datasets"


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
    is_matched_by_keys: bool = False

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
    notices: Sequence[Notice]


def explain(connection: Connection, table: str, keys: Choice, measure: str | None = None) -> Explanation:
    table = table.removeprefix("inventory.")
    # The views corrected_* hold that scenario alone.
    scenario, *others = keys.get("scenario", [CORRECTED if table.startswith(f"{CORRECTED}_") else PUBLISHED])
    if others:
        raise Refusal("Explain one scenario at a time; `haishutsu diff` compares two.")
    with published_build(connection):
        graph, tables = read_graph(connection), Tables(connection, scenario)
        figure = find_figure(graph, tables, table, keys, measure)
        walk = _Walk(graph, tables, figure)
        walk.read()
        shared = {key: values[0] for key, values in figure.keys.items() if len(values) == 1}
        printed_sums = [
            cell
            for name, total in figure.sums.items()
            for cell in walk.printed(figure.relation.name).showing(shared, name, total)
        ]
        tree = walk.node(figure.relation, set())
        notices = [walk.fallbacks[node.name] for node in tree.walk() if node.is_matched_by_keys]
        return Explanation(figure.keys, figure.defaults, figure.sums, printed_sums, tree, notices)


class _Walk:
    def __init__(self, graph: Graph, tables: Tables, figure: Figure) -> None:
        self.graph, self.tables, self.figure = graph, tables, figure
        self._printed: dict[str, PrintedCells] = {}
        keys = map(tables.shape(figure.relation).key, figure.records)
        self.demands: dict[Relation, Demand] = {figure.relation: dict.fromkeys(keys, frozenset(figure.measures))}
        self.parents: dict[Relation, list[Relation]] = {}
        self.fallbacks: dict[str, Notice] = {}
        self.titles = {name: f"{en} ({ja})" for name, en, ja in tables.rows(TITLES)}

    def read(self) -> None:
        """Children first, so that each model is asked once, for all that any of them reads of it."""
        for relation, model in reversed(self.graph.models.items()):
            found = self._parent_rows(model, self.demands[relation]) if relation in self.demands else {}
            self.parents[relation] = [parent for parent, rows in found.items() if rows]
            for parent, rows in found.items():
                for key, columns in rows.items():
                    add(self.demands.setdefault(parent, {}), key, columns)
        for relation in self.graph.models:
            self.parents[relation] = list(filter(self._matters, self.parents[relation]))

    def node(self, relation: Relation, shown: set[Relation]) -> Node:
        node = self._heading(relation)
        if relation in shown:
            return replace(node, is_repeated=True)
        shown.add(relation)
        shape, read = self.tables.shape(relation), self._columns_read(relation)
        records = self.tables.records(relation, list(shape.keys), self.demands[relation])
        rows = [self._row(node, shape, read, record) for record in records]
        inputs = [self.node(parent, shown) for parent in self.parents.get(relation, ())]
        return replace(node, rows=sorted(rows, key=self._rank), inputs=inputs)

    def printed(self, model: str) -> PrintedCells:
        """A model's name begins with its inventory, or with the scenario of a view and then that."""
        inventory = model.removeprefix("published_").partition("_")[0]
        if inventory not in self._printed:
            self._printed[inventory] = PrintedCells(self.tables, inventory)
        return self._printed[inventory]

    def _parent_rows(self, model: Model, demand: Demand) -> dict[Relation, Demand]:
        try:
            return traced_rows(self.tables, model, demand)
        except Untraceable as reason:
            keys = ", ".join(matching_keys(self.tables, model))
            self.fallbacks[model.name] = Notice(
                "matched_by_keys",
                f"{model.name} is not followed row by row, because {reason}. The tree has every row of its inputs"
                f"{' with the same ' + keys if keys else ''}, which can be more than it reads.",
            )
            return matched_rows(self.tables, model, demand)

    def _matters(self, relation: Relation) -> bool:
        """Not so a model that is read for its keys alone and has no input behind them."""
        is_read = not self._columns_read(relation).isdisjoint(self.tables.shape(relation).amounts)
        return is_read or relation not in self.graph.models or bool(self.parents[relation])

    def _columns_read(self, relation: Relation) -> frozenset[str]:
        return frozenset().union(*set(self.demands[relation].values()))

    def _heading(self, relation: Relation) -> Node:
        if model := self.graph.models.get(relation):
            is_matched = model.name in self.fallbacks
            return Node(model.name, "model", model.formula, model.path, (), is_matched_by_keys=is_matched)
        if relation.schema == WORKINGS:
            return Node(relation.name, "seed", "", None, ())
        if relation.schema == INPUTS and relation.name in self.titles:
            return Node(relation.name, "dataset", self.titles[relation.name], None, ())
        return Node(f"{relation.schema}.{relation.name}", "source", "", None, ())

    def _row(self, node: Node, shape: Shape, read: frozenset[str], record: Record) -> Row:
        provenance = {name: record[name] for name in PROVENANCE if name in record} if node.kind == "dataset" else {}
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
