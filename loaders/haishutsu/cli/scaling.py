"""`scale`."""

from typing import Annotated

import typer

from haishutsu.cli.arguments import (
    ColumnOption,
    DatasetName,
    DryRunOption,
    Filters,
    JsonOption,
    NoTrialOption,
    ScenarioOption,
    YearOption,
    parse_filters,
    session,
)
from haishutsu.cli.effects import show_change
from haishutsu.cli.output import counted

commands = typer.Typer()


@commands.command(context_settings={"ignore_unknown_options": True})  # so that -1 is a factor, and refused as one
def scale(
    name: DatasetName,
    factor: Annotated[float, typer.Argument(metavar="FACTOR")],
    scenario: ScenarioOption,
    filters: Filters = None,
    year: YearOption = None,
    each_year: Annotated[
        str | None,
        typer.Option(
            "--each-year",
            metavar="YEARS",
            help="Such as 2024-2030: the factor once in the first year, twice in the second, and so on.",
        ),
    ] = None,
    column: ColumnOption = None,
    dry_run: DryRunOption = False,
    no_trial: NoTrialOption = False,
    as_json: JsonOption = False,
) -> None:
    """Multiply a dataset's values, and show the effect: all values, or those with keys such as prefecture_code=12."""
    keys = parse_filters(filters)
    scaled = session().scale(
        name,
        factor,
        keys,
        scenario=scenario,
        year=year,
        each_year=each_year,
        column=column,
        dry_run=dry_run,
        no_trial=no_trial,
    )
    verb, how = "Would scale" if dry_run else "Scaled", f"by {factor:g}{' each year' if each_year else ''}"
    show_change(scaled, as_json, f"{verb} {counted(scaled.row_count, 'row')} of {name} {how} in scenario {scenario}.")
