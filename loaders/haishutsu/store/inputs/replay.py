"""Works out a dataset's rows in a scenario: the shipped rows, then each change of the log in turn."""

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.database.connection import Connection
from haishutsu.store.inputs.shipped import Rows, shipped_rows
from haishutsu.store.log.changes import AddedYear, Load, Scaling
from haishutsu.store.log.entries import Scenario, read_loaded_rows


def rows_in_force(connection: Connection, dataset: Dataset, scenario: Scenario) -> list[Row]:
    rows = shipped_rows(dataset, corrected=scenario.is_corrected)
    for entry in scenario.entries_touching(dataset):
        change = entry.change
        match change:
            case Load():
                kept = rows if change.is_patch else _without(rows, *change.fiscal_years)
                loaded = read_loaded_rows(connection, entry.change_id, dataset)
                rows = kept | _by_identity([newer(row, rows.get((row.fiscal_year, row.key))) for row in loaded])
            case Scaling():
                rows |= _by_identity(
                    [scaled(dataset, row, change) for row in rows.values() if change.matches(dataset, row)]
                )
            case AddedYear():
                copies = [_carried(row, change) for row in rows.values() if row.fiscal_year == change.from_year]
                rows = _without(rows, change.fiscal_year) | _by_identity(copies)
    return list(rows.values())


def newer(loaded: Row, old: Row | None) -> Row:
    """A row that repeats the one in force is no new data, unless it states another year for its statistic."""
    return old if old and old.values == loaded.values and loaded.reference_year in (None, old.data_year) else loaded


def scaled(dataset: Dataset, row: Row, scaling: Scaling) -> Row:
    values = tuple(
        value * scaling.factor if column.name in scaling.measures and isinstance(value, float) else value
        for column, value in zip(dataset.values, row.values, strict=True)
    )
    return row._replace(values=values, basis="loaded", origin=f"{scaling.factor:g} x {row.origin}")


def _carried(row: Row, added: AddedYear) -> Row:
    origin = row.origin if row.basis == "carried" else f"FY{row.fiscal_year} ({row.basis}): {row.origin}"
    first_year = row.first_year or row.fiscal_year
    return row._replace(fiscal_year=added.fiscal_year, basis="carried", origin=origin, first_year=first_year)


def _without(rows: Rows, *years: int) -> Rows:
    return {identity: row for identity, row in rows.items() if row.fiscal_year not in years}


def _by_identity(rows: list[Row]) -> Rows:
    return {(row.fiscal_year, row.key): row for row in rows}
