"""Creates and migrates our schemas. They carry a mark, and one without it is never touched."""

import os
import re

from psycopg import sql
from sqlalchemy import func
from sqlalchemy.dialects.postgresql import insert

from haishutsu import __version__
from haishutsu.database.connection import Connection
from haishutsu.database.tables import BOOKKEEPING, LOADED, STATE
from haishutsu.errors import Refusal
from haishutsu.project import project_folder

MARK = "haishutsu:"
SCHEMAS = {
    "raw": "the log of users' scenarios. The only schema that needs a backup.",
    "inputs": "every dataset in every scenario, rebuilt from the shipped data and the log.",
    "printed": "the results that the reports print, for reconciliation only.",
    "workings": "dbt's working tables.",
    "bookkeeping": "what is loaded, what is stale, and which build may publish.",
    "inventory": "the published estimates.",
}
SETUP_LOCK = "select pg_advisory_xact_lock(hashtext('haishutsu setup'))"


def ensure_schemas(connection: Connection) -> None:
    """Brings the database to this release in one transaction, or refuses without having changed it."""
    if _is_set_up(connection):
        return
    # Alembic takes half a second to import, and is seldom needed.
    from haishutsu.database.migration import migrate, setup_transaction

    with setup_transaction(connection) as transaction:
        transaction.exec_driver_sql(SETUP_LOCK)
        # Another command may have done it while this one waited.
        if _is_set_up(connection):
            return
        missing = _missing_schemas(connection)
        for name in missing:
            creation = sql.SQL("create schema {0}; comment on schema {0} is {1}")
            transaction.exec_driver_sql(creation.format(sql.Identifier(name), f"{MARK} {SCHEMAS[name]}").as_string())
        migrate(transaction)
        BOOKKEEPING.create_all(transaction)  # any of its tables may be dropped
        afresh = {"token": None, "needs_full_build": True, "version": __version__}
        transaction.execute(insert(STATE).values(afresh).on_conflict_do_update(STATE.primary_key, set_=afresh))
        transaction.execute(LOADED.delete().where(func.split_part(LOADED.c.relation, ".", 1).in_(missing)))


def _is_set_up(connection: Connection) -> bool:
    known_revisions = sorted(path.name.split("_")[0] for path in project_folder().glob("migrations/versions/*_*.py"))
    missing = _missing_schemas(connection)
    revision = _stored(connection, "raw", "alembic_version", "version_num")
    version = _stored(connection, "bookkeeping", "state", "version")
    is_newer = bool(version and _numbers(version) > _numbers(__version__))
    if revision and revision not in known_revisions and not is_newer and os.environ.get("HAISHUTSU_PROJECT"):
        raise Refusal(
            f"This database has migration {revision}, which {project_folder()} lacks, and is left as it is. Either a "
            "newer release wrote it, or HAISHUTSU_PROJECT names an older copy of the project: update or unset it."
        )
    if (revision and revision not in known_revisions) or is_newer:
        raise Refusal(
            f"This database was written by a newer release of haishutsu than {__version__}, and is left as it is. "
            "Upgrade haishutsu, or use another database."
        )
    books = connection.execute("select 'bookkeeping.' || tablename from pg_tables where schemaname = 'bookkeeping'")
    has_books = {name for (name,) in books} >= BOOKKEEPING.tables.keys()
    return not missing and has_books and version == __version__ and [revision] == known_revisions[-1:]


def _missing_schemas(connection: Connection) -> list[str]:
    query = "select nspname, obj_description(oid, 'pg_namespace') from pg_namespace where nspname = any(%s)"
    comments: dict[str, str | None] = dict(connection.execute(query, [list(SCHEMAS)]).fetchall())
    if strangers := [name for name, comment in comments.items() if not (comment or "").startswith(MARK)]:
        raise Refusal(
            f"Database {connection.info.dbname} has a schema that haishutsu needs but did not create: "
            f"{', '.join(sorted(strangers))}. Nothing was changed. Give haishutsu another database."
        )
    return [name for name in SCHEMAS if name not in comments]


def _stored(connection: Connection, schema: str, table: str, column: str) -> str | None:
    if not connection.execute(
        "select from pg_tables where (schemaname, tablename) = (%s, %s)", [schema, table]
    ).rowcount:
        return None
    query = sql.SQL("select {} from {}").format(sql.Identifier(column), sql.Identifier(schema, table))
    row = connection.execute(query).fetchone()
    return row[0] if row else None


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)[:3]]
