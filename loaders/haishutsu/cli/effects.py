"""Prints what a change did."""

from haishutsu.api.changes import Changed
from haishutsu.cli.output import THEN_BUILD, show


def show_change(changed: Changed, as_json: bool, summary: str) -> None:
    show(changed, as_json, f"{summary} {THEN_BUILD if changed.is_stored else 'Nothing was stored.'}")
