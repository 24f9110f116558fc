"""From the lines of a table to checked rows of a dataset."""
