"""Answers queries on any model, in any states, by running only the models whose rows nobody has yet."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

import psycopg

from haishutsu.catalog.datasets import Dataset, Row, all_datasets
from haishutsu.database.connection import Connection, second_connection
from haishutsu.database.nodes import INPUTS, RELATION, WORKINGS, Node, Relation, read_graph, relations_in
from haishutsu.errors import Refusal
from haishutsu.store.inputs.dataset_table import fingerprint, record
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.revisions import State
from haishutsu.store.inputs.years_table import open_years
from haishutsu.trials.currency import require_current_sql
from haishutsu.trials.tables import Tables
from haishutsu.trials.versions import SCENARIOS, YEARS, Place, Stock, Versions

Record = tuple[Any, ...]
# Hash joins for the reason that dbt's models have them. A small sample is enough to size a hash table.
SETTINGS = {
    "enable_nestloop": "off",
    "enable_mergejoin": "off",
    "work_mem": "64MB",
    "default_statistics_target": "3",
    "max_parallel_workers_per_gather": "0",
}


class FailedModel(Refusal):
    """The server could not compute with these inputs, so a build cannot either."""


@dataclass(frozen=True)
class Subject:
    """A state, and the made-up scenario name that its rows have in this trial."""

    name: str
    state: State
    versions: Versions


@dataclass(frozen=True)
class Narrowing:
    """Only these years are computed, except in `whole`: the models that read across years, and all that they read."""

    years: Collection[int]
    whole: Collection[Relation]


class Trial:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.graph = read_graph(connection)
        self.stock = Stock(connection, self.graph)
        self._tables = Tables(connection)
        self._subjects: dict[int, Subject] = {}
        self._places: dict[str, Place] = {}
        self._replayed: dict[tuple[str, str], Sequence[Row]] = {}
        self._narrowing: Narrowing | None = None

    def has(self, *relations: Relation) -> bool:
        return all(relation in self.graph.models for relation in relations)

    def version(self, relation: Relation, state: State) -> str:
        return self._subject(state).versions[relation]

    def as_logged(self, state: State) -> State:
        """For a state whose `rows` are what its log gave when it was read, although the log may have changed since."""
        for name, rows in state.rows.items():
            self._replayed[name, fingerprint(all_datasets()[name], state.scenario)] = rows
        return State(state.scenario)

    def rows(self, dataset: Dataset, state: State) -> Sequence[Row]:
        """A dataset's rows, in the years that are computed."""
        rows = state.rows.get(dataset.name)
        if rows is None:
            key = dataset.name, fingerprint(dataset, state.scenario)
            if key not in self._replayed:
                self._replayed[key] = rows_in_force(self.connection, dataset, state.scenario)
            rows = self._replayed[key]
        years = self._years_of(Relation(INPUTS, dataset.name))
        return rows if years is None else [row for row in rows if row.fiscal_year in years]

    def select(self, query: str, states: Sequence[State]) -> list[list[Record]]:
        """Each state's records, less the query's first column, which is `scenario`.

        The query names relations as dbt's compiled SQL does.
        """
        if not states:
            return []
        relations = relations_in(query)
        subjects = [self._subject(state) for state in states]
        makings = [tuple(subject.versions[each] for each in relations) for subject in subjects]
        distinct = dict(zip(makings, subjects, strict=True))
        found: dict[str, list[Record]] = {subject.name: [] for subject in distinct.values()}
        runnable = self._runnable(query, list(distinct.values()), self._years_of(None))
        for name, *fields in self.connection.execute(runnable):
            found[name].append(tuple(fields))
        return [found[distinct[each].name] for each in makings]

    def runnable(self, query: str, states: Sequence[State], years: Collection[int] | None = None) -> str:
        """The query on these states, good until the trial is next used. With `years`, it reads those alone."""
        return self._runnable(query, [self._subject(state) for state in states], years or self._years_of(None))

    def name_of(self, state: State) -> str:
        return self._subject(state).name

    def columns(self, relation: Relation, state: State) -> dict[str, str]:
        """Each with the name of its type."""
        self.runnable(str(relation), [state])
        return dict(self._tables.columns(self._view(relation)))

    @contextmanager
    def aside(self, narrowing: Narrowing | None = None) -> Iterator[None]:
        """What is computed inside is dropped at the end, so that long work needs the memory of one batch."""
        kept = self._tables, self._subjects, self._places, self._narrowing
        self._tables, self._subjects, self._places = self._tables.copy(), dict(self._subjects), dict(self._places)
        self._narrowing = narrowing or self._narrowing
        try:
            with self.connection.transaction(force_rollback=True):
                yield
        finally:
            self._tables, self._subjects, self._places, self._narrowing = kept

    @contextmanager
    def twin(self) -> Iterator["Trial"]:
        """A like trial on a connection of its own, for another thread. This one's lock guards both."""
        with second_connection(self.connection) as connection, _rolled_back(connection):
            # The server cannot see that this trial waits for its twin, and so would never end a deadlock.
            connection.execute("set local lock_timeout = '20s'")
            twin = Trial(connection)
            twin._narrowing = self._narrowing
            yield twin

    def _subject(self, state: State) -> Subject:
        if id(state) not in self._subjects:
            self._subjects[id(state)] = Subject(f"trial {len(self._subjects)}", state, self.stock.versions_of(state))
        return self._subjects[id(state)]

    def _years_of(self, relation: Relation | None) -> Collection[int] | None:
        return self._narrowing.years if self._narrowing and relation not in self._narrowing.whole else None

    def _inlined(self, relation: Relation) -> Node | None:
        """A view reads the years that its reader does, so one that needs all years is computed like a table."""
        model = self.graph.models.get(relation)
        needs_all_years = self._narrowing and relation in self._narrowing.whole
        return model if model and model.kind == "view" and not needs_all_years else None

    def _runnable(self, query: str, subjects: Sequence[Subject], years: Collection[int] | None) -> str:
        # Computing a parent points the views at other subjects, so all is computed before any view is set.
        for relation in relations_in(query):
            self._provide(relation, subjects)
        return self._on_views(query, subjects, years)

    def _provide(self, relation: Relation, subjects: Sequence[Subject]) -> None:
        """Sees that every subject's rows of the relation have a place. A view needs only its parents."""
        if view := self._inlined(relation):
            for parent in view.parents:
                self._provide(parent, subjects)
            return
        lacking: dict[str, Subject] = {}
        for subject in subjects:
            version = subject.versions[relation]
            if version not in self._places and version not in lacking:
                if place := self._stocked(relation, version):
                    self._places[version] = place
                else:
                    lacking[version] = subject
        if lacking:
            model, wanted = self.graph.models.get(relation), list(lacking.values())
            table = self._compute(model, wanted) if model else self._stage(relation, wanted)
            self._places |= {version: Place(table, subject.name) for version, subject in lacking.items()}

    def _stocked(self, relation: Relation, version: str) -> Place | None:
        is_dataset = relation.schema == INPUTS and relation.name in all_datasets()
        if self.has(relation) or is_dataset or relation in (YEARS, SCENARIOS):
            return self.stock.find(relation, version)
        return Place(str(relation), "")  # a seed or a code list, which all scenarios share

    def _compute(self, model: Node, subjects: Sequence[Subject]) -> str:
        query = self._runnable(model.sql, subjects, self._years_of(model.relation))
        try:
            return self._tables.compute(query)
        except psycopg.DataError as error:
            raise FailedModel(
                f"Model {model.name} cannot be computed: {error.diag.message_primary}. "
                "Look for an extreme value in the scenario's changes."
            ) from None

    def _stage(self, relation: Relation, subjects: Sequence[Subject]) -> str:
        def records(subject: Subject) -> Iterator[Sequence[object]]:
            scenario = subject.state.scenario
            if relation == SCENARIOS:
                yield subject.name, None, scenario.is_shipped, []
            elif relation == YEARS:
                yield from ((subject.name, *year) for year in open_years(scenario))
            else:
                yield from (record(subject.name, row) for row in rows[subject.name])

        # Replaying reads the log, which cannot be done in the middle of a copy.
        dataset = all_datasets().get(relation.name)
        rows = {subject.name: self.rows(dataset, subject.state) for subject in subjects if dataset}
        return self._tables.stage(str(relation), (each for subject in subjects for each in records(subject)))

    def _on_views(self, query: str, subjects: Sequence[Subject], years: Collection[int] | None) -> str:
        for relation in relations_in(query):
            if view := self._inlined(relation):
                self._tables.define(self._view(relation), self._on_views(view.sql, subjects, years))
            else:
                places = {subject.name: self._places[subject.versions[relation]] for subject in subjects}
                self._tables.gather(self._view(relation), places, years)
        return RELATION.sub(lambda found: self._view(Relation(*found.groups())), query)

    def _view(self, relation: Relation) -> str:
        """It has the relation's own name where it can, since SQL may qualify a column by that."""
        is_taken = relation.schema != WORKINGS and self.has(Relation(WORKINGS, relation.name))
        return f'pg_temp."{"_" * is_taken}{relation.name}"'


@contextmanager
def open_trial(connection: Connection) -> Iterator[Trial]:
    """Raises `NoTrial` where there is no SQL to try. Nothing outlasts it, even if the process is killed."""
    require_current_sql(connection)
    with _rolled_back(connection):
        # Keeps changes, the start of a build and its publishing waiting. A build's models hold the same lock.
        connection.execute("lock table bookkeeping.state in share mode")
        yield Trial(connection)


@contextmanager
def _rolled_back(connection: Connection) -> Iterator[None]:
    with connection.transaction(force_rollback=True):
        for name, value in SETTINGS.items():
            connection.execute("select set_config(%s, %s, true)", [name, value])
        # It cannot change once a session has used a temporary table.
        with suppress(psycopg.errors.InvalidParameterValue), connection.transaction():
            connection.execute("set local temp_buffers = '256MB'")
        yield
