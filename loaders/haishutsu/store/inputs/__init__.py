"""The schemas `inputs` and `printed`: the shipped data with the log replayed."""
