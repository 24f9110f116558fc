"""`report`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import JsonOption, ScenarioOption, session
from haishutsu.cli.output import show
from haishutsu.store.log.entries import PUBLISHED

commands = typer.Typer()


@commands.command()
def report(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.html", help="The page to write.")],
    scenario: ScenarioOption = PUBLISHED,
    as_json: JsonOption = False,
) -> None:
    """Write one offline page about a scenario, in Japanese and English."""
    show(session().report(output, scenario=scenario), as_json, f"Wrote the report on scenario {scenario} to {output}.")
