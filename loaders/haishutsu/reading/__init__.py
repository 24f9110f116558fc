"""Reads a statistic from a file as people save it, and refuses what is wrong or ambiguous."""
