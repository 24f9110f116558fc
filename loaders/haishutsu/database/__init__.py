"""The PostgreSQL server: ours or the user's, and our schemas in it."""
