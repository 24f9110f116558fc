"""Scenarios as text: `scenario export` and `scenario apply`."""
