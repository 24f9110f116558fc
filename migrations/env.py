"""Alembic's entry point. haishutsu runs it before any command that needs the database."""

from alembic import context

context.configure(connection=context.config.attributes["connection"], version_table_schema="raw")
context.run_migrations()
