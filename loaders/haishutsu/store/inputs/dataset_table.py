"""The table `inputs.<dataset>`, of which only the scenarios and years that changed are written again."""

from collections.abc import Sequence

from psycopg import sql

from haishutsu.catalog.datasets import Dataset
from haishutsu.catalog.documents import all_documents
from haishutsu.project import digest, digest_of_files
from haishutsu.store.inputs.ledger import LAYOUT, Ledger, identifier
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.shipped import corrections_file, inputs_file
from haishutsu.store.log.changes import AddedYear, Load
from haishutsu.store.log.entries import Entry, Scenario

IN_YEARS = "scenario = %s and coalesce(fiscal_year = any(%s::integer[]), true)"


class DatasetTable:
    def __init__(self, ledger: Ledger, dataset: Dataset) -> None:
        self.ledger, self.dataset = ledger, dataset
        self.relation = f"inputs.{dataset.name}"
        self.has_corrections = corrections_file(dataset).exists()
        self.types = {
            "fiscal_year": "integer not null",
            **{column.name: "text" if column.code_list else "double precision" for column in dataset.columns},
            "reference_year": "integer",
            "basis": "text not null",
            "origin": "text not null",
        }

    def fill(self, scenarios: Sequence[Scenario]) -> list[str]:
        """Brings the table up to date, and returns the scenarios whose rows changed."""
        layout = self._create_if_outdated()
        loaded = self.ledger.parts(self.relation)
        wanted = {LAYOUT: layout} | {
            each.name: self._fingerprint(each, each.entries_touching(self.dataset)) for each in scenarios
        }
        outdated = [name for name in {**loaded, **wanted} if loaded.get(name) != wanted.get(name)]
        if gone := [name for name in outdated if name not in wanted]:
            self._execute("delete from {table} where scenario = any(%s)", gone)

        twins = {fingerprint: name for name, fingerprint in wanted.items() if name not in outdated}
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
        columns = ", ".join(["scenario text not null", *(f'"{name}" {kind}' for name, kind in self.types.items())])
        files = digest_of_files([inputs_file(self.dataset), corrections_file(self.dataset)])
        layout = digest(columns, all_documents(), files)
        if self.ledger.recreate(self.relation, columns, layout):
            self._execute("create index on {table} (scenario, fiscal_year)")
        return layout

    def _fingerprint(self, scenario: Scenario, entries: Sequence[Entry]) -> str:
        return digest(self.has_corrections and scenario.is_corrected, [entry.identity for entry in entries])

    def _only_changed_years(self, scenario: Scenario, loaded: str | None) -> list[int] | None:
        """The years of the latest change, if the table lacks nothing else. None stands for all years."""
        entries = scenario.entries_touching(self.dataset)
        if entries and loaded == self._fingerprint(scenario, entries[:-1]):
            match entries[-1].change:
                case AddedYear(fiscal_year=year):
                    return [year]
                case Load(fiscal_years=years):
                    return list(years)
        return None

    def _replay(self, scenario: Scenario, years: Sequence[int] | None) -> None:
        self.ledger.copy(
            self.relation,
            (
                (scenario.name, row.fiscal_year, *row.key, *row.values, row.reference_year, row.basis, row.origin)
                for row in rows_in_force(self.ledger.connection, self.dataset, scenario)
                if years is None or row.fiscal_year in years
            ),
        )

    def _execute(self, statement: str, *parameters: object) -> None:
        columns = sql.SQL(", ").join(map(sql.Identifier, self.types))
        composed = sql.SQL(statement).format(table=identifier(self.relation), columns=columns)
        self.ledger.connection.execute(composed, parameters)
