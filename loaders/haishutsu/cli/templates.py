"""`template`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import DatasetOrInventory, JsonOption, ScenarioOption, YearOption, session
from haishutsu.cli.output import counted, progress_bar, show
from haishutsu.store.log.entries import CORRECTED
from haishutsu.writing.template_words import Language

commands = typer.Typer()


@commands.command()
def template(
    name: DatasetOrInventory,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="An .xlsx or .csv file.")],
    scenario: ScenarioOption = CORRECTED,
    year: YearOption = None,
    top: Annotated[
        int | None, typer.Option("--top", metavar="N", help="Only the datasets that move the most tonnes.")
    ] = None,
    language: Annotated[Language | None, typer.Option("--language", help="Of the headers and names.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Write the values in force to a file, ready to edit and load: a dataset's, or an inventory's latest year."""
    with progress_bar("Ranking") as progress:
        written = session().template(
            name, output, scenario=scenario, year=year, top=top, language=language, progress=progress
        )
    what = name
    if name not in written.datasets:
        what = f"{counted(len(written.datasets), 'dataset')} of {name} for FY{written.fiscal_year}"
    show(written, as_json, f"Wrote {counted(written.row_count, 'row')} of {what} to {output}.")
