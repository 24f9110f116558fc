"""The migrations produce the declared tables."""

from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from haishutsu.database.connection import connect
from haishutsu.database.migration import migrate, setup_transaction
from haishutsu.database.tables import BOOKKEEPING, RAW
from haishutsu.store.opening import open_store


def differences(transaction):
    options = {"include_schemas": True, "compare_server_default": True, "version_table_schema": "raw"}
    return compare_metadata(MigrationContext.configure(transaction, opts=options), [RAW, BOOKKEEPING])


def test_the_migrations_alone_produce_the_declared_tables(new_database):
    with connect(new_database().url) as connection, setup_transaction(connection) as transaction:
        transaction.exec_driver_sql("create schema raw; create schema bookkeeping")
        migrate(transaction)
        assert differences(transaction) == []
        transaction.exec_driver_sql("alter table bookkeeping.nodes drop column tags")
        assert len(differences(transaction)) == 1


def test_what_is_dropped_of_bookkeeping_comes_back(new_database):
    database = new_database()
    for damage in ("select", "drop table bookkeeping.built_inputs", "drop schema bookkeeping cascade"):
        database.execute(damage)
        with open_store(database.url) as connection, setup_transaction(connection) as transaction:
            assert differences(transaction) == []
        assert database.value("select needs_full_build from bookkeeping.state")
