"""Keeps the schema `inputs` equal to the shipped data plus the log."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from psycopg import sql
from sqlalchemy import select

from haishutsu.catalog.datasets import Dataset, all_datasets
from haishutsu.database.connection import Connection
from haishutsu.database.tables import STATE, run
from haishutsu.project import digest
from haishutsu.store.inputs.dataset_table import DatasetTable
from haishutsu.store.inputs.ledger import Ledger
from haishutsu.store.inputs.years_table import fill_years
from haishutsu.store.log.changes import AddedYear
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import Scenario, read_scenarios

PROVENANCE = "inputs.provenance"
PROVENANCE_COLUMNS = (
    "scenario text, fiscal_year integer, dataset text, basis text, origin text, row_count integer, data_year integer"
)


@contextmanager
def changing(connection: Connection) -> Iterator[None]:
    """One transaction for a change to the log and its effect on `inputs`: both are stored, or neither."""
    with connection.transaction():
        # Waits for other changes and for the models that a build is writing just now.
        connection.execute(f"lock table {STATE} in exclusive mode")
        yield
        _synchronise(connection)


def catch_up(connection: Connection) -> None:
    """A restored dump changes the log unseen, and `inventory` would still pass for current."""
    [(log_state,)] = run(connection, select(STATE.c.log_state))
    if log_state not in (None, _log_state(_built_scenarios(connection))):
        with changing(connection):
            pass


def _synchronise(connection: Connection) -> None:
    ledger = Ledger(connection)
    scenarios = _built_scenarios(connection)
    _fill_registers(ledger, scenarios)
    fill_years(ledger, scenarios)
    # A new or retired dataset starts the summary afresh.
    is_summary_new = ledger.recreate(PROVENANCE, PROVENANCE_COLUMNS, digest(PROVENANCE_COLUMNS, list(all_datasets())))
    if is_summary_new:
        connection.execute("create index on inputs.provenance (dataset, scenario)")
    for dataset in all_datasets().values():
        refilled = DatasetTable(ledger, dataset).fill(scenarios)
        if refilled or is_summary_new:
            _summarise(ledger, dataset, [scenario.name for scenario in scenarios] if is_summary_new else refilled)
    ledger.save()
    run(connection, STATE.update().values(log_state=_log_state(scenarios)))


def _built_scenarios(connection: Connection) -> list[Scenario]:
    return [scenario for scenario in read_scenarios(connection).values() if not scenario.is_paused]


def _log_state(scenarios: Sequence[Scenario]) -> str:
    entries = sorted({entry.identity for scenario in scenarios for entry in scenario.history})
    return digest([(scenario.name, scenario.parent) for scenario in scenarios], entries)


def _fill_registers(ledger: Ledger, scenarios: Sequence[Scenario]) -> None:
    def fill(name: str, columns: str, rows: Sequence[Sequence[object]]) -> None:
        if ledger.recreate(f"inputs.{name}", columns, digest(columns, rows)):
            ledger.copy(f"inputs.{name}", rows)

    fill(
        "scenarios",
        "scenario text, parent text, is_shipped boolean, changed_datasets text[]",
        [(scenario.name, scenario.parent, scenario.is_shipped, _changed_datasets(scenario)) for scenario in scenarios],
    )
    fill(
        "code_lists",
        "code_list text, code text, name_ja text, name_en text, attributes jsonb, is_shipped boolean",
        [
            (name, code.code, code.name_ja, code.name_en, json.dumps(code.attributes), code.is_shipped)
            for name, code_list in code_lists_in_force(ledger.connection).items()
            for code in code_list.codes.values()
        ],
    )
    fill(
        "datasets",
        "dataset text, inventory text, name_ja text, name_en text, publisher text",
        [(each.name, each.inventory, each.title_ja, each.title_en, each.publisher) for each in all_datasets().values()],
    )


def _changed_datasets(scenario: Scenario) -> list[str]:
    return sorted({step.dataset for _, step in scenario.steps if not isinstance(step, AddedYear)})


def _summarise(ledger: Ledger, dataset: Dataset, scenarios: list[str]) -> None:
    """Counts a dataset's rows by basis and origin; a loaded file counts as one origin, not one per cell."""
    statement = sql.SQL("""
        with outdated as (delete from inputs.provenance where dataset = %(dataset)s and scenario = any(%(scenarios)s)),
        counts as (
            select scenario, fiscal_year, basis, origin, count(*) as row_count, min(data_year) as data_year
            from {} where scenario = any(%(scenarios)s) group by 1, 2, 3, 4
        )
        insert into inputs.provenance
        select
            scenario, fiscal_year, %(dataset)s, basis, regexp_replace(origin, ', cell [^,]*$', ''),
            sum(row_count), min(data_year)
        from counts group by 1, 2, 4, 5
    """).format(sql.Identifier("inputs", dataset.name))
    ledger.connection.execute(statement, {"dataset": dataset.name, "scenarios": scenarios})
    ledger.record(PROVENANCE, ledger.parts(PROVENANCE))
