"""The log of users' scenarios, and the codes that they add. A file's name begins with its revision."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.dialects.postgresql import JSONB

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "scenarios",
        sa.Column("scenario", sa.Text, primary_key=True),
        sa.Column("parent", sa.Text, nullable=False),
        sa.Column("is_paused", sa.Boolean, nullable=False, server_default=sa.false()),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False, server_default=sa.func.now()),
        schema="raw",
        comment="One row per user's scenario.",
    )
    op.create_table(
        "changes",
        sa.Column("change_id", sa.BigInteger, sa.Identity(), primary_key=True),
        sa.Column("scenario", sa.Text, sa.ForeignKey("raw.scenarios.scenario", ondelete="cascade"), nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("details", JSONB, nullable=False),
        sa.Column("made_at", sa.DateTime(timezone=True), nullable=False, server_default=sa.func.now()),
        schema="raw",
        comment="One row per load (with the file's name and SHA-256), scaling or added year, in order of change_id.",
    )
    op.create_table(
        "loaded_rows",
        sa.Column(
            "change_id", sa.BigInteger, sa.ForeignKey("raw.changes.change_id", ondelete="cascade"), primary_key=True
        ),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("fiscal_year", sa.Integer, nullable=False),
        sa.Column("fields", JSONB, nullable=False),
        sa.Column("reference_year", sa.Integer),
        sa.Column("origin", sa.Text, nullable=False),
        schema="raw",
        comment="The values of each loaded file, by column name and in the dataset's units.",
    )
    op.create_table(
        "codes",
        sa.Column("code_list", sa.Text, primary_key=True),
        sa.Column("code", sa.Text, primary_key=True),
        sa.Column("name_ja", sa.Text, nullable=False),
        sa.Column("name_en", sa.Text, nullable=False),
        schema="raw",
        comment="Codes that users added to the shipped lists.",
    )
