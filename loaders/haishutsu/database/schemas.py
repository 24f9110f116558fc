"""Creates and migrates our schemas. They carry a mark, and one without it is never touched."""

import re
from collections.abc import Sequence

from psycopg import sql

from haishutsu import __version__
from haishutsu.database.connection import Connection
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
BOOKKEEPING = """
    create table if not exists bookkeeping.state (
        only_row boolean primary key default true check (only_row),
        token text,
        needs_full_build boolean not null default true,
        project_fingerprint text,
        log_state text,
        version text
    );
    create table if not exists bookkeeping.loaded (
        relation text, part text, fingerprint text not null, primary key (relation, part)
    );
    create table if not exists bookkeeping.stale_inputs (name text primary key);
    create table if not exists bookkeeping.built_inputs (
        relation text, part text, fingerprint text not null, primary key (relation, part)
    );
    create table if not exists bookkeeping.nodes (
        node_id text primary key,
        name text not null,
        kind text not null,
        path text not null,
        source_sql text not null,
        compiled_sql text,
        tags text[] not null,
        meta jsonb not null
    );
    insert into bookkeeping.state default values on conflict do nothing;
"""


def ensure_schemas(connection: Connection) -> None:
    """Brings the database to this release, or refuses without having changed it."""
    known_revisions = sorted(path.name.split("_")[0] for path in project_folder().glob("migrations/versions/*_*.py"))
    if not _is_set_up(connection, known_revisions):
        with connection.transaction():
            connection.execute(SETUP_LOCK)
            # Another command may have done it while this one waited.
            if not _is_set_up(connection, known_revisions):
                _set_up(connection)
    if _stored(connection, "raw", "alembic_version", "version_num") != known_revisions[-1]:
        # Alembic takes half a second to import, and is seldom needed.
        from haishutsu.database.migration import migrate

        migrate(connection)


def _is_set_up(connection: Connection, known_revisions: Sequence[str]) -> bool:
    missing = _missing_schemas(connection)
    revision = _stored(connection, "raw", "alembic_version", "version_num")
    version = _stored(connection, "bookkeeping", "state", "version")
    if (revision and revision not in known_revisions) or (version and _numbers(version) > _numbers(__version__)):
        raise Refusal(
            f"This database was written by a newer release of haishutsu than {__version__}, and is left as it is. "
            "Upgrade haishutsu, or use another database."
        )
    books = connection.execute("select tablename from pg_tables where schemaname = 'bookkeeping'")
    return not missing and version == __version__ and {name for (name,) in books} >= {"loaded", "stale_inputs", "nodes"}


def _missing_schemas(connection: Connection) -> list[str]:
    query = "select nspname, obj_description(oid, 'pg_namespace') from pg_namespace where nspname = any(%s)"
    comments: dict[str, str | None] = dict(connection.execute(query, [list(SCHEMAS)]).fetchall())
    if strangers := [name for name, comment in comments.items() if not (comment or "").startswith(MARK)]:
        raise Refusal(
            f"Database {connection.info.dbname} has a schema that haishutsu needs but did not create: "
            f"{', '.join(sorted(strangers))}. Nothing was changed. Give haishutsu another database."
        )
    return [name for name in SCHEMAS if name not in comments]


def _set_up(connection: Connection) -> None:
    missing = _missing_schemas(connection)
    for name in missing:
        schema, comment = sql.Identifier(name), f"{MARK} {SCHEMAS[name]}"
        connection.execute(sql.SQL("create schema {0}; comment on schema {0} is {1}").format(schema, comment))
    connection.execute(BOOKKEEPING)
    connection.execute(
        "update bookkeeping.state set token = null, needs_full_build = true, version = %s", [__version__]
    )
    connection.execute("delete from bookkeeping.loaded where split_part(relation, '.', 1) = any(%s)", [missing])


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
