"""Keeps the schema `inputs` equal to the shipped data plus the log."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from psycopg import sql

from haishutsu.catalog.datasets import Dataset, all_datasets
from haishutsu.catalog.documents import all_documents
from haishutsu.database.connection import Connection
from haishutsu.project import digest, digest_of_files
from haishutsu.store.changes import AddedYear
from haishutsu.store.codes import code_lists_in_force
from haishutsu.store.ledger import LAYOUT, Ledger, identifier
from haishutsu.store.log import Scenario, read_scenarios
from haishutsu.store.replay import rows_in_force
from haishutsu.store.shipped import corrections_file, inputs_file

PROVENANCE = "inputs.provenance"
PROVENANCE_COLUMNS = "scenario text, fiscal_year integer, dataset text, basis text, origin text, row_count integer"


@contextmanager
def changing(connection: Connection) -> Iterator[None]:
    """One transaction for a change to the log and its effect on `inputs`: both are stored, or neither."""
    with connection.transaction():
        # Waits for other changes and for the models that a build is writing just now.
        connection.execute("lock table bookkeeping.state in exclusive mode")
        yield
        _synchronise(connection)


def _synchronise(connection: Connection) -> None:
    ledger = Ledger(connection)
    scenarios = [scenario for scenario in read_scenarios(connection).values() if not scenario.is_paused]
    _fill_registers(ledger, scenarios)
    # A new or retired dataset starts the summary afresh.
    is_summary_new = ledger.recreate(PROVENANCE, PROVENANCE_COLUMNS, digest(PROVENANCE_COLUMNS, list(all_datasets())))
    if is_summary_new:
        connection.execute("create index on inputs.provenance (dataset, scenario)")
    for dataset in all_datasets().values():
        refilled = _fill_dataset(ledger, dataset, scenarios)
        if refilled or is_summary_new:
            _summarise(ledger, dataset, [scenario.name for scenario in scenarios] if is_summary_new else refilled)
    ledger.save()
    entries = sorted({entry.identity for scenario in scenarios for entry in scenario.history})
    log_state = digest([(scenario.name, scenario.parent) for scenario in scenarios], entries)
    connection.execute("update bookkeeping.state set log_state = %s", [log_state])


def _fill_registers(ledger: Ledger, scenarios: Sequence[Scenario]) -> None:
    def fill(name: str, columns: str, rows: Sequence[Sequence[object]]) -> None:
        if ledger.recreate(f"inputs.{name}", columns, digest(columns, rows)):
            ledger.copy(f"inputs.{name}", rows)

    inventories = sorted({document.inventory for document in all_documents().values()})
    fill(
        "scenarios",
        "scenario text, parent text, is_shipped boolean, changed_datasets text[]",
        [(scenario.name, scenario.parent, scenario.is_shipped, _changed_datasets(scenario)) for scenario in scenarios],
    )
    fill(
        "years",
        "scenario text, inventory text, fiscal_year integer, carried_from_year integer",
        [(each.name, name, *year) for each in scenarios for name in inventories for year in each.years(name).items()],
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
    return sorted({entry.change.dataset for entry in scenario.history if not isinstance(entry.change, AddedYear)})


def _fill_dataset(ledger: Ledger, dataset: Dataset, scenarios: Sequence[Scenario]) -> list[str]:
    """Brings one table up to date, and returns the scenarios whose rows changed."""
    connection, relation = ledger.connection, f"inputs.{dataset.name}"
    table = identifier(relation)
    types = {
        "fiscal_year": "integer not null",
        **{column.name: "text" if column.code_list else "double precision" for column in dataset.columns},
        "reference_year": "integer",
        "basis": "text not null",
        "origin": "text not null",
    }
    columns = ", ".join(["scenario text not null", *(f'"{name}" {kind}' for name, kind in types.items())])
    corrections = corrections_file(dataset)
    layout = digest(columns, all_documents(), digest_of_files([inputs_file(dataset), corrections]))
    if ledger.recreate(relation, columns, layout):
        connection.execute(sql.SQL("create index on {} (scenario, fiscal_year)").format(table))

    has_corrections = corrections.exists()
    loaded = ledger.parts(relation)
    wanted = {LAYOUT: layout} | {
        scenario.name: digest(
            has_corrections and scenario.is_corrected,
            [entry.identity for entry in scenario.history if entry.change.touches(dataset)],
        )
        for scenario in scenarios
    }
    outdated = [name for name in {**loaded, **wanted} if loaded.get(name) != wanted.get(name)]
    if not outdated:
        return []

    if any(name in loaded for name in outdated):
        connection.execute(sql.SQL("delete from {} where scenario = any(%s)").format(table), [outdated])
    # Most scenarios leave most datasets alone, so the server copies their rows from one that has the same.
    twins = {fingerprint: name for name, fingerprint in wanted.items() if name not in outdated}
    names = sql.SQL(", ").join(map(sql.Identifier, types))
    duplicate = sql.SQL("insert into {0} select %s, {1} from {0} where scenario = %s").format(table, names)
    for scenario in (scenario for scenario in scenarios if scenario.name in outdated):
        twin = twins.setdefault(wanted[scenario.name], scenario.name)
        if twin != scenario.name:
            connection.execute(duplicate, [scenario.name, twin])
            continue
        rows = rows_in_force(connection, dataset, scenario)
        ledger.copy(
            relation,
            ((twin, row.fiscal_year, *row.key, *row.values, row.reference_year, row.basis, row.origin) for row in rows),
        )
    ledger.record(relation, wanted)
    return outdated


def _summarise(ledger: Ledger, dataset: Dataset, scenarios: list[str]) -> None:
    """Counts a dataset's rows by basis and origin; a loaded file counts as one origin, not one per cell."""
    statement = sql.SQL("""
        with outdated as (delete from inputs.provenance where dataset = %(dataset)s and scenario = any(%(scenarios)s)),
        counts as (
            select scenario, fiscal_year, basis, origin, count(*) as row_count
            from {} where scenario = any(%(scenarios)s) group by 1, 2, 3, 4
        )
        insert into inputs.provenance
        select scenario, fiscal_year, %(dataset)s, basis, regexp_replace(origin, ', cell [^,]*$', ''), sum(row_count)
        from counts group by 1, 2, 4, 5
    """).format(sql.Identifier("inputs", dataset.name))
    ledger.connection.execute(statement, {"dataset": dataset.name, "scenarios": scenarios})
    ledger.record(PROVENANCE, ledger.parts(PROVENANCE))
