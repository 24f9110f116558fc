"""The way in for every command that needs the database."""

from collections.abc import Iterator
from contextlib import contextmanager

from haishutsu.database.connection import Connection, connect
from haishutsu.database.schemas import ensure_schemas
from haishutsu.store.inputs.printed import load_printed
from haishutsu.store.inputs.synchronising import catch_up, changing


@contextmanager
def open_store(url: str) -> Iterator[Connection]:
    """A connection to a database that has our schemas, migrated to this release."""
    with connect(url) as connection:
        ensure_schemas(connection)
        catch_up(connection)
        yield connection


def load_shipped_data(connection: Connection) -> None:
    """Fills everything that dbt reads. Does nothing where it is up to date."""
    with changing(connection):
        load_printed(connection)
