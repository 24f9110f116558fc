"""Runs the Alembic migrations of the schemas `raw` and `bookkeeping`."""

from collections.abc import Iterator
from contextlib import contextmanager

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from sqlalchemy.exc import DBAPIError
from sqlalchemy.pool import NullPool

from haishutsu.database.connection import Connection, second_connection
from haishutsu.project import project_folder


@contextmanager
def setup_transaction(connection: Connection) -> Iterator[sa.Connection]:
    """A transaction in the same database, of the kind that Alembic needs."""
    # SQLAlchemy changes and closes the connection that it is given.
    engine = sa.create_engine(
        "postgresql+psycopg://", creator=lambda: second_connection(connection), poolclass=NullPool
    )
    try:
        with engine.begin() as transaction:
            yield transaction
    except DBAPIError as error:
        # `connect` knows how to word the driver's errors.
        raise (error.orig or error) from None


def migrate(transaction: sa.Connection) -> None:
    config = Config()
    config.set_main_option("script_location", str(project_folder() / "migrations").replace("%", "%%"))
    config.attributes["connection"] = transaction
    command.upgrade(config, "head")
