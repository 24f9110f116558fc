"""The rows of the files that were loaded, as `raw.loaded_rows` keeps them."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from psycopg.types.json import Jsonb
from sqlalchemy import select

from haishutsu.catalog.datasets import Dataset, Row, Value
from haishutsu.database.connection import Connection
from haishutsu.database.tables import LOADED_ROWS, run


class LoadedRow(NamedTuple):
    """It names its columns, so it outlives a release that adds one. `data_year` marks a row that was no new data."""

    fiscal_year: int
    fields: Mapping[str, Value]
    reference_year: int | None
    data_year: int | None
    origin: str


# The rows of one change, by dataset.
LoadedRows = Mapping[str, Iterable[LoadedRow]]


def write_loaded_rows(connection: Connection, change_id: int, loaded: LoadedRows) -> None:
    statement = f"copy {LOADED_ROWS} (change_id, position, dataset, {', '.join(LoadedRow._fields)}) from stdin"
    rows = ((dataset, row) for dataset, own in loaded.items() for row in own)
    with connection.cursor().copy(statement) as copy:
        for position, (dataset, (year, fields, *rest)) in enumerate(rows):
            copy.write_row((change_id, position, dataset, year, Jsonb(fields), *rest))


def read_loaded_rows(connection: Connection, change_id: int, dataset_name: str) -> list[LoadedRow]:
    query = (
        select(*(LOADED_ROWS.c[name] for name in LoadedRow._fields))
        .filter_by(change_id=change_id, dataset=dataset_name)
        .order_by(LOADED_ROWS.c.position)
    )
    return list(map(LoadedRow._make, run(connection, query).fetchall()))


def to_log(dataset: Dataset, rows: Iterable[Row]) -> list[LoadedRow]:
    names = [column.name for column in dataset.columns]
    return [
        LoadedRow(
            row.fiscal_year,
            dict(zip(names, row.key + row.values, strict=True)),
            row.reference_year,
            min(row.data_years, default=None),
            row.origin,
        )
        for row in rows
    ]


def from_log(dataset: Dataset, loaded: LoadedRow) -> Row:
    key = tuple([None if (code := loaded.fields.get(column.name)) is None else str(code) for column in dataset.keys])
    stored = [(column, loaded.fields.get(column.name)) for column in dataset.values]
    values = tuple([value if value is None or column.code_list else float(value) for column, value in stored])
    data_years = (loaded.data_year,) * max(len(values), 1) if loaded.data_year else ()
    return Row(loaded.fiscal_year, key, values, loaded.reference_year, "loaded", loaded.origin, data_years)
