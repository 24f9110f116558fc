"""The table `inputs.<dataset>`, of which only the scenarios and years that changed are written again."""

from collections.abc import Sequence

from psycopg import sql

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.catalog.documents import all_documents
from haishutsu.project import digest, digest_of_files
from haishutsu.store.inputs.ledger import LAYOUT, Ledger, identifier
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.shipped import corrections_file, inputs_file
from haishutsu.store.log.changes import AddedYear
from haishutsu.store.log.entries import Entry, Scenario

IN_YEARS = "scenario = %s and coalesce(fiscal_year = any(%s::integer[]), true)"


def column_types(dataset: Dataset) -> dict[str, str]:
    """The table's columns in order, each with its type."""
    return {
        "scenario": "text not null",
        "fiscal_year": "integer not null",
        **{column.name: "text" if column.code_list else "double precision" for column in dataset.columns},
        "reference_year": "integer",
        "basis": "text not null",
        "origin": "text not null",
        "data_year": "integer not null",
    }


def record(scenario: str, row: Row) -> tuple[object, ...]:
    """A row as the table holds it."""
    return scenario, row.fiscal_year, *row.key, *row.values, row.reference_year, row.basis, row.origin, row.data_year


def fingerprint(dataset: Dataset, scenario: Scenario) -> str:
    """Under one layout, scenarios with equal fingerprints have equal rows."""
    return _fingerprint(dataset, scenario, scenario.entries_touching(dataset))


def _fingerprint(dataset: Dataset, scenario: Scenario, entries: Sequence[Entry]) -> str:
    start = scenario.is_shipped if dataset.is_local else scenario.is_corrected and corrections_file(dataset).exists()
    return digest(start, [entry.identity for entry in entries])


class DatasetTable:
    def __init__(self, ledger: Ledger, dataset: Dataset) -> None:
        self.ledger, self.dataset = ledger, dataset
        self.relation = f"inputs.{dataset.name}"
        self.types = {name: kind for name, kind in column_types(dataset).items() if name != "scenario"}

    def fill(self, scenarios: Sequence[Scenario]) -> list[str]:
        """Brings the table up to date, and returns the scenarios whose rows changed."""
        layout = self._create_if_outdated()
        loaded = self.ledger.parts(self.relation)
        wanted = {LAYOUT: layout} | {each.name: fingerprint(self.dataset, each) for each in scenarios}
        outdated = [name for name in {**loaded, **wanted} if loaded.get(name) != wanted.get(name)]
        if gone := [name for name in outdated if name not in wanted]:
            self._execute("delete from {table} where scenario = any(%s)", gone)

        twins = {mark: name for name, mark in wanted.items() if name not in outdated}
        for scenario in (scenario for scenario in scenarios if scenario.name in outdated):
            years = self._only_changed_years(scenario, loaded.get(scenario.name))
            if scenario.name in loaded:
                self._execute(f"delete from {{table}} where {IN_YEARS}", scenario.name, years)
            # Most scenarios leave most datasets alone, so the server copies their rows from one that has the same.
            twin = twins.setdefault(wanted[scenario.name], scenario.name)
            if twin == scenario.name:
                self._replay(scenario, years)
            else:
                statement = f"insert into {{table}} select %s, {{columns}} from {{table}} where {IN_YEARS}"
                self._execute(statement, scenario.name, twin, years)
        if outdated:
            self.ledger.record(self.relation, wanted)
        return outdated

    def _create_if_outdated(self) -> str:
        columns = ", ".join(f'"{name}" {kind}' for name, kind in column_types(self.dataset).items())
        files = digest_of_files([inputs_file(self.dataset), corrections_file(self.dataset)])
        layout = digest(columns, all_documents(), files)
        if self.ledger.recreate(self.relation, columns, layout):
            self._execute("create index on {table} (scenario, fiscal_year)")
        return layout

    def _only_changed_years(self, scenario: Scenario, loaded: str | None) -> list[int] | None:
        """The years that the changes since the last filling reach, if it knows. None stands for all years."""
        steps = [(entry, step) for entry, step in scenario.steps if step.touches(self.dataset)]
        years: set[int] = set()
        while steps and loaded:
            _, step = steps.pop()
            reached = [step.fiscal_year] if isinstance(step, AddedYear) else step.named_years
            if not reached:
                break
            years.update(reached)
            if loaded == _fingerprint(self.dataset, scenario, [entry for entry, _ in steps]):
                return sorted(scenario.with_followers(self.dataset.inventory, years))
        return None

    def _replay(self, scenario: Scenario, years: Sequence[int] | None) -> None:
        rows = rows_in_force(self.ledger.connection, self.dataset, scenario, years)
        self.ledger.copy(self.relation, (record(scenario.name, row) for row in rows))

    def _execute(self, statement: str, *parameters: object) -> None:
        columns = sql.SQL(", ").join(map(sql.Identifier, self.types))
        composed = sql.SQL(statement).format(table=identifier(self.relation), columns=columns)
        self.ledger.connection.execute(composed, parameters)
