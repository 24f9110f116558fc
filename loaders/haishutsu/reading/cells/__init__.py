"""What one cell can mean: a number, a unit, a year, a code, a total or a header."""
