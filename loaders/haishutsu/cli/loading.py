"""`load`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.api.loading import Loaded
from haishutsu.cli.arguments import (
    ColumnOption,
    DatasetOrInventory,
    DryRunOption,
    JsonOption,
    NoTrialOption,
    ScenarioOption,
    YearOption,
    session,
)
from haishutsu.cli.effects import show_change
from haishutsu.cli.output import counted

commands = typer.Typer()
RecipeOption = Annotated[
    str | None, typer.Option("--recipe", metavar="NAME_OR_FILE", help="A recipe, which says where the table is.")
]
ClassificationOption = Annotated[
    str | None, typer.Option("--classification", metavar="NAME", help="Whose codes the file has, such as jsic.")
]
ReferenceYearOption = Annotated[
    int | None, typer.Option("--reference-year", metavar="YEAR", help="The file's own year, to be taken for --year.")
]


@commands.command()
def load(
    name: DatasetOrInventory,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="CSV, TSV, xlsx or xls.", readable=False)],
    scenario: ScenarioOption,
    year: YearOption = None,
    replace: Annotated[bool, typer.Option("--replace", help="Remove those years' rows that the file lacks.")] = False,
    patch: Annotated[bool, typer.Option("--patch", help="Keep the rows that the file lacks.")] = False,
    sheet: Annotated[str | None, typer.Option("--sheet", metavar="SHEET", help="Its name or number.")] = None,
    column: ColumnOption = None,
    unit: Annotated[str | None, typer.Option("--unit", metavar="UNIT", help="The unit of the file's values.")] = None,
    recipe: RecipeOption = None,
    classification: ClassificationOption = None,
    summing: Annotated[bool, typer.Option("--sum", help="Add up the rows that have equal keys.")] = False,
    skip_unknown: Annotated[bool, typer.Option("--skip-unknown", help="Skip and name unknown labels.")] = False,
    reference_year: ReferenceYearOption = None,
    dry_run: DryRunOption = False,
    no_trial: NoTrialOption = False,
    as_json: JsonOption = False,
) -> None:
    """Check a file, store all of it in a scenario or nothing, and show its effect."""
    if replace and patch:
        raise typer.BadParameter("Give --replace or --patch, not both.")
    loaded = session().load(
        name,
        file,
        scenario=scenario,
        year=year,
        replace=replace,
        patch=patch,
        sheet=sheet,
        column=column,
        unit=unit,
        recipe=recipe,
        classification=classification,
        sum=summing,
        skip_unknown=skip_unknown,
        reference_year=reference_year,
        dry_run=dry_run,
        no_trial=no_trial,
    )
    show_change(loaded, as_json, _summary(loaded, "Would load" if dry_run else "Loaded"))


def _summary(loaded: Loaded, verb: str) -> str:
    if not loaded.datasets:
        return f"No sheet differs from the values in force in scenario {loaded.scenario}."
    years = ", ".join(f"FY{each}" for each in loaded.fiscal_years) or "no year"
    names = ", ".join(each.dataset for each in loaded.datasets)
    return (
        f"{verb} {counted(loaded.row_count, 'row')} of {names} for {years} into scenario {loaded.scenario}: "
        f"{loaded.changed_count:,} new or changed, {loaded.removed_count:,} removed."
    )
