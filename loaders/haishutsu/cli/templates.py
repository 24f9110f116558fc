"""`template`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import DatasetName, JsonOption, ScenarioOption, YearOption, session
from haishutsu.cli.output import counted, show
from haishutsu.store.log.entries import CORRECTED

commands = typer.Typer()


@commands.command()
def template(
    name: DatasetName,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="An .xlsx or .csv file.")],
    scenario: ScenarioOption = CORRECTED,
    year: YearOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a dataset's values in force to a file, ready to edit and load."""
    written = session().template(name, output, scenario=scenario, year=year)
    show(written, as_json, f"Wrote {counted(written.row_count, 'row')} of {name} to {output}.")
