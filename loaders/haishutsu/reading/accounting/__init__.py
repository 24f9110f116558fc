"""Accounts for the cells that are not read: each is named, unless it changes what the figures mean."""
