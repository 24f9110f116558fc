"""Frozen scenarios, changes that hold several datasets, and the schema `bookkeeping`."""

from typing import Any

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    _add(
        "scenarios",
        sa.Column("frozen_from", sa.Text, comment="Of a frozen scenario, the one whose log was copied."),
        sa.Column("frozen_release", sa.Text, comment="The release that computed frozen_results."),
        sa.Column("frozen_results", JSONB, comment="Tonnes by inventory, fiscal year, source and prefecture."),
    )
    _add(
        "loaded_rows",
        sa.Column("dataset", sa.Text),
        sa.Column("data_year", sa.Integer, comment="Of a row that repeated the one in force, that row's data year."),
    )
    op.execute("""
        update raw.loaded_rows set dataset = details ->> 'dataset'
        from raw.changes where changes.change_id = loaded_rows.change_id
    """)
    op.alter_column("loaded_rows", "dataset", nullable=False, schema="raw")

    _create_book(
        "state",
        sa.Column("only_row", sa.Boolean, sa.CheckConstraint("only_row"), primary_key=True, server_default=sa.true()),
        sa.Column("token", sa.Text),
        sa.Column("needs_full_build", sa.Boolean, nullable=False, server_default=sa.true()),
        *(sa.Column(name, sa.Text) for name in ("project_fingerprint", "log_state", "version")),
    )
    for table in ("loaded", "built_inputs"):
        keys = [sa.Column(name, sa.Text, primary_key=True) for name in ("relation", "part")]
        _create_book(table, *keys, sa.Column("fingerprint", sa.Text, nullable=False))
    _create_book("stale_inputs", sa.Column("name", sa.Text, primary_key=True))
    _create_book(
        "nodes",
        sa.Column("node_id", sa.Text, primary_key=True),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("name", "kind", "path", "source_sql")),
        sa.Column("compiled_sql", sa.Text),
        sa.Column("tags", sa.ARRAY(sa.Text), nullable=False),
        sa.Column("meta", JSONB, nullable=False),
    )


def _add(table: str, *columns: sa.Column[Any]) -> None:
    for column in columns:
        op.add_column(table, column, schema="raw")


def _create_book(table: str, *columns: sa.Column[Any]) -> None:
    """It may exist: release 0.1 made some without Alembic, and a restored dump takes only `raw` back."""
    op.create_table(table, *columns, schema="bookkeeping", if_not_exists=True)
