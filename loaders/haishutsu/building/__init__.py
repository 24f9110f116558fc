"""Runs dbt, and tells what it published."""
