"""Where the table is in a sheet, and what each of its columns and rows is for."""
