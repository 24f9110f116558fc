"""Tells, without running anything, in which states a relation has the same rows.

An input's version is the fingerprint of its log, and a model's is made of its parents'. Rows are computed once for
each version, and not at all where the database has that version already. Having no rows is one version, whatever
led to it.
"""

from collections.abc import Callable, Hashable, Mapping
from functools import cache, partial
from typing import NamedTuple

from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.connection import Connection
from haishutsu.database.nodes import INPUTS, Graph, Relation
from haishutsu.database.state import read_state
from haishutsu.project import digest
from haishutsu.store.inputs.dataset_table import fingerprint
from haishutsu.store.inputs.ledger import LAYOUT
from haishutsu.store.inputs.revisions import State
from haishutsu.store.inputs.years_table import years_fingerprint
from haishutsu.store.log.entries import CORRECTED, PUBLISHED, Scenario

YEARS, SCENARIOS = Relation(INPUTS, "years"), Relation(INPUTS, "scenarios")
Fingerprints = Mapping[Relation, Mapping[str, str]]


class Place(NamedTuple):
    """The rows of a table that have this name in their column `scenario`, if it has that column."""

    table: str
    scenario: str


class Versions:
    """The versions of all relations in one scenario or state."""

    def __init__(self, graph: Graph, of_source: Callable[[Relation], Hashable]) -> None:
        """`of_source` gives None for an input without rows."""
        self._graph, self._of_source = graph, of_source
        self._known: dict[Relation, str] = {}

    def __getitem__(self, relation: Relation) -> str:
        if relation not in self._known:
            self._known[relation] = self._version(relation)
        return self._known[relation]

    def _version(self, relation: Relation) -> str:
        model = self._graph.models.get(relation)
        if model is None:
            return digest(relation, self._of_source(relation))
        parents = tuple([self[parent] for parent in model.parents])
        empty = frozenset(each for each in model.parents if self[each] == _without_rows(each))
        return _without_rows(relation) if empty and _gives_no_rows(model.sql, empty) else digest(relation, parents)


class _Altered(Versions):
    """A scenario's versions, except downstream of the inputs that have other rows."""

    def __init__(self, graph: Graph, scenario: Versions, marks: Mapping[Relation, Hashable]) -> None:
        super().__init__(graph, marks.__getitem__)
        self._scenario, self._altered = scenario, frozenset(marks)

    def _version(self, relation: Relation) -> str:
        if self._altered.isdisjoint(self._graph.upstream_of(relation)):
            return self._scenario[relation]
        return super()._version(relation)


def _gives_no_rows(sql: str, empty: frozenset[Relation]) -> bool:
    # sqlglot is slow to import, and every command imports this module.
    from haishutsu.trials.emptiness import gives_no_rows

    return gives_no_rows(sql, empty)


@cache
def _without_rows(relation: Relation) -> str:
    return digest(relation, None)


class Stock:
    """The versions that the database holds: in `inputs`, and in dbt's tables if they are those of a whole build."""

    def __init__(self, connection: Connection, graph: Graph) -> None:
        self._graph = graph
        self._logged: dict[int, Versions] = {}  # by the identity of a scenario, which each of them keeps alive
        self._loaded = _read_fingerprints(connection, "loaded")
        filled = set(connection.execute("select distinct dataset, scenario from inputs.provenance"))
        self._empty = {
            (relation, parts[LAYOUT], mark)
            for relation, parts in self._loaded.items()
            for name, mark in parts.items()
            if name != LAYOUT and relation.name in all_datasets() and (relation.name, name) not in filled
        }
        built = {} if read_state(connection).needs_full_build else _read_fingerprints(connection, "built_inputs")
        self._in_inputs, self.built = self._by_scenario(self._loaded), self._by_scenario(built)

    def versions_of(self, state: State) -> Versions:
        """Altered rows are told apart by the identity of their list, so the state must outlive its versions."""
        scenario = state.scenario
        if id(scenario) not in self._logged:
            self._logged[id(scenario)] = Versions(self._graph, partial(self._as_logged, scenario))
        marks = {Relation(INPUTS, name): id(rows) if rows else None for name, rows in state.rows.items()}
        return _Altered(self._graph, self._logged[id(scenario)], marks)

    def find(self, relation: Relation, version: str) -> Place | None:
        holders = self.built if relation in self._graph.models else self._in_inputs
        name = next((name for name, versions in holders.items() if versions[relation] == version), None)
        return None if name is None else Place(str(relation), name)

    def _as_logged(self, scenario: Scenario, relation: Relation) -> Hashable:
        if relation == SCENARIOS:
            return scenario.is_shipped
        part = None
        if relation == YEARS:
            part = years_fingerprint(scenario)
        elif relation.schema == INPUTS and (dataset := all_datasets().get(relation.name)):
            part = fingerprint(dataset, scenario)
        return self._makings(relation, self._loaded, part)

    def _makings(self, relation: Relation, fingerprints: Fingerprints, part: str | None) -> Hashable:
        makings = relation, fingerprints.get(relation, {}).get(LAYOUT), part
        return None if makings in self._empty else makings

    def _by_scenario(self, fingerprints: Fingerprints) -> dict[str, Versions]:
        def versions_of(name: str) -> Versions:
            def of_source(relation: Relation) -> Hashable:
                if relation == SCENARIOS:
                    return name in (PUBLISHED, CORRECTED)
                return self._makings(relation, fingerprints, fingerprints.get(relation, {}).get(name))

            return Versions(self._graph, of_source)

        return {name: versions_of(name) for name in fingerprints.get(YEARS, {}) if name != LAYOUT}


def _read_fingerprints(connection: Connection, table: str) -> Fingerprints:
    found: dict[Relation, dict[str, str]] = {}
    query = f"select relation, part, fingerprint from bookkeeping.{table} where relation like 'inputs.%' order by 1, 2"
    for relation, part, mark in connection.execute(query):
        found.setdefault(Relation(*relation.split(".")), {})[part] = mark
    return found
