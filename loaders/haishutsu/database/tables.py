"""The tables of the schemas `raw` and `bookkeeping`. The migrations must produce exactly these.

Add no table to `raw`, only columns: an older dump drops the schema before it restores it, and fails on a stranger.
"""

from typing import Any

import psycopg
import sqlalchemy as sa
from sqlalchemy.dialects.postgresql import JSONB
from sqlalchemy.dialects.postgresql.psycopg import PGDialect_psycopg

from haishutsu.database.connection import Connection

DIALECT = PGDialect_psycopg(paramstyle="pyformat")  # type: ignore[no-untyped-call]
RAW = sa.MetaData(schema="raw")
BOOKKEEPING = sa.MetaData(schema="bookkeeping")

SCENARIOS = sa.Table(
    "scenarios",
    RAW,
    sa.Column("scenario", sa.Text, primary_key=True),
    sa.Column("parent", sa.Text, nullable=False),
    sa.Column("is_paused", sa.Boolean, nullable=False, server_default=sa.false()),
    sa.Column("created_at", sa.DateTime(timezone=True), nullable=False, server_default=sa.func.now()),
    sa.Column("frozen_from", sa.Text, comment="Of a frozen scenario, the one whose log was copied."),
    sa.Column("frozen_release", sa.Text, comment="The release that computed frozen_results."),
    sa.Column("frozen_results", JSONB, comment="Tonnes by inventory, fiscal year, source and prefecture."),
    comment="One row per user's scenario.",
)
CHANGES = sa.Table(
    "changes",
    RAW,
    sa.Column("change_id", sa.BigInteger, sa.Identity(), primary_key=True),
    sa.Column("scenario", sa.Text, sa.ForeignKey(SCENARIOS.c.scenario, ondelete="cascade"), nullable=False),
    sa.Column("kind", sa.Text, nullable=False),
    sa.Column("details", JSONB, nullable=False),
    sa.Column("made_at", sa.DateTime(timezone=True), nullable=False, server_default=sa.func.now()),
    comment="One row per load (with the file's name and SHA-256), scaling or added year, in order of change_id.",
)
LOADED_ROWS = sa.Table(
    "loaded_rows",
    RAW,
    sa.Column("change_id", sa.BigInteger, sa.ForeignKey(CHANGES.c.change_id, ondelete="cascade"), primary_key=True),
    sa.Column("position", sa.Integer, primary_key=True),
    sa.Column("fiscal_year", sa.Integer, nullable=False),
    sa.Column("fields", JSONB, nullable=False),
    sa.Column("reference_year", sa.Integer),
    sa.Column("origin", sa.Text, nullable=False),
    sa.Column("dataset", sa.Text, nullable=False),
    sa.Column("data_year", sa.Integer, comment="Of a row that repeated the one in force, that row's data year."),
    comment="The values of each loaded file, by column name and in the dataset's units.",
)
CODES = sa.Table(
    "codes",
    RAW,
    sa.Column("code_list", sa.Text, primary_key=True),
    sa.Column("code", sa.Text, primary_key=True),
    sa.Column("name_ja", sa.Text, nullable=False),
    sa.Column("name_en", sa.Text, nullable=False),
    comment="Codes that users added to the shipped lists.",
)

STATE = sa.Table(
    "state",
    BOOKKEEPING,
    sa.Column("only_row", sa.Boolean, sa.CheckConstraint("only_row"), primary_key=True, server_default=sa.true()),
    sa.Column("token", sa.Text),
    sa.Column("needs_full_build", sa.Boolean, nullable=False, server_default=sa.true()),
    sa.Column("project_fingerprint", sa.Text),
    sa.Column("log_state", sa.Text),
    sa.Column("version", sa.Text),
)
# What each table of inputs is filled from now, and what it was filled from when dbt last read it.
LOADED, BUILT_INPUTS = (
    sa.Table(
        name,
        BOOKKEEPING,
        sa.Column("relation", sa.Text, primary_key=True),
        sa.Column("part", sa.Text, primary_key=True),
        sa.Column("fingerprint", sa.Text, nullable=False),
    )
    for name in ("loaded", "built_inputs")
)
STALE_INPUTS = sa.Table("stale_inputs", BOOKKEEPING, sa.Column("name", sa.Text, primary_key=True))
NODES = sa.Table(
    "nodes",
    BOOKKEEPING,
    sa.Column("node_id", sa.Text, primary_key=True),
    sa.Column("name", sa.Text, nullable=False),
    sa.Column("kind", sa.Text, nullable=False),
    sa.Column("path", sa.Text, nullable=False),
    sa.Column("source_sql", sa.Text, nullable=False),
    sa.Column("compiled_sql", sa.Text),
    sa.Column("tags", sa.ARRAY(sa.Text), nullable=False),
    sa.Column("meta", JSONB, nullable=False),
)


def run(connection: Connection, statement: sa.ClauseElement) -> psycopg.Cursor[tuple[Any, ...]]:
    """Runs a statement on our own connection, so that it shares a transaction with COPY and with plain SQL."""
    compiled = statement.compile(dialect=DIALECT, compile_kwargs={"render_postcompile": True})
    return connection.execute(str(compiled), compiled.params)
