"""Runs dbt's compiled SQL on temporary copies of the inputs, and rolls it all back. Start at `trial.open_trial`."""
