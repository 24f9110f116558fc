"""The scenario log, and the input tables that are rebuilt from it and the shipped data."""
