"""Runs the Alembic migrations of the schema `raw`, in one transaction."""

import psycopg
from alembic import command
from alembic.config import Config
from sqlalchemy import create_engine
from sqlalchemy.exc import DBAPIError
from sqlalchemy.pool import NullPool

from haishutsu.database.connection import CLIENT_CHECK, Connection
from haishutsu.database.schemas import SETUP_LOCK
from haishutsu.project import project_folder


def migrate(connection: Connection) -> None:
    engine = create_engine("postgresql+psycopg://", creator=lambda: _another(connection), poolclass=NullPool)
    config = Config()
    config.set_main_option("script_location", str(project_folder() / "migrations").replace("%", "%%"))
    try:
        with engine.begin() as transaction:
            transaction.exec_driver_sql(SETUP_LOCK)
            config.attributes["connection"] = transaction
            command.upgrade(config, "head")
    except DBAPIError as error:
        # `connect` knows how to word the driver's errors.
        raise (error.orig or error) from None


def _another(connection: Connection) -> Connection:
    """SQLAlchemy changes and closes the connection that it is given."""
    other = psycopg.connect(connection.info.dsn, password=connection.info.password)
    [(interval,)] = connection.execute("select current_setting(%s)", [CLIENT_CHECK]).fetchall()
    other.execute("select set_config(%s, %s, false)", [CLIENT_CHECK, interval])
    other.commit()
    return other
