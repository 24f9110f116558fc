"""`datasets`."""

import typer

from haishutsu.cli.arguments import JsonOption, ScenarioOption, YearOption, session
from haishutsu.cli.output import show_json, show_table
from haishutsu.store.log.entries import CORRECTED

commands = typer.Typer()


@commands.command()
def datasets(scenario: ScenarioOption = CORRECTED, year: YearOption = None, as_json: JsonOption = False) -> None:
    """List the datasets, their units, and where their values come from."""
    found = session().datasets(scenario=scenario, year=year)
    if as_json:
        show_json(found)
        return
    lines = [
        (
            each.dataset,
            each.inventory,
            ", ".join(f"{count:,} {basis}" for basis, count in each.rows.items()) or "none",
            f"{each.title_en} ({each.title_ja})",
            ", ".join(each.units),
        )
        for each in found.datasets
    ]
    show_table(["dataset", "inventory", "rows" if year is None else f"rows of FY{year}", "title", "units"], lines)
