"""`datasets`, `template`, `load` and `scale`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from haishutsu.catalog.datasets import all_datasets, find_dataset
from haishutsu.cli.arguments import DatasetName, Filters, ScenarioOption, YearOption, parse_filters
from haishutsu.cli.output import complain, say, show_table
from haishutsu.cli.scenarios import THEN_BUILD
from haishutsu.reading.files import Options
from haishutsu.store.editing.loading import Mode, load_file
from haishutsu.store.editing.scaling import scale_values
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import CORRECTED, find_scenario
from haishutsu.store.opening import open_store
from haishutsu.writing.templates import write_template

commands = typer.Typer()
ColumnOption = Annotated[str | None, typer.Option("--column", metavar="COLUMN", help="The column of the values.")]


@commands.command()
def datasets(scenario_name: ScenarioOption = CORRECTED, year: YearOption = None) -> None:
    """List the datasets, their units, and where their values come from."""
    lines = []
    with open_store() as connection:
        scenario = find_scenario(connection, scenario_name)
        listed = [each for each in all_datasets().values() if year is None or year in scenario.years(each.inventory)]
        if not listed and year is not None:
            raise scenario.closed_year("INVENTORY", year)
        for dataset in sorted(listed, key=lambda each: (each.inventory, each.name)):
            rows = rows_in_force(connection, dataset, scenario)
            bases = Counter(row.basis for row in rows if year in (None, row.fiscal_year))
            units = ", ".join(dict.fromkeys(str(measure.unit) for measure in dataset.measures))
            sources = ", ".join(f"{count:,} {basis}" for basis, count in bases.most_common()) or "none"
            lines.append((dataset.name, dataset.inventory, sources, f"{dataset.title_en} ({dataset.title_ja})", units))
    show_table(["dataset", "inventory", "rows" if year is None else f"rows of FY{year}", "title", "units"], lines)


@commands.command()
def template(
    name: DatasetName,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="An .xlsx or .csv file.")],
    scenario_name: ScenarioOption = CORRECTED,
    year: YearOption = None,
) -> None:
    """Write a dataset's values in force to a file, ready to edit and load."""
    dataset = find_dataset(name)
    with open_store() as connection:
        scenario = find_scenario(connection, scenario_name)
        if year is not None and year not in scenario.years(dataset.inventory):
            raise scenario.closed_year(dataset.inventory, year)
        rows = [row for row in rows_in_force(connection, dataset, scenario) if year in (None, row.fiscal_year)]
        write_template(output, dataset, rows, code_lists_in_force(connection))
    say(f"Wrote {_rows(len(rows))} of {name} to {output}.")


@commands.command()
def load(
    name: DatasetName,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="CSV, TSV or xlsx.", readable=False)],
    scenario_name: ScenarioOption,
    year: YearOption = None,
    replace: Annotated[bool, typer.Option("--replace", help="Remove those years' rows that the file lacks.")] = False,
    patch: Annotated[bool, typer.Option("--patch", help="Keep the rows that the file lacks.")] = False,
    sheet: Annotated[str | None, typer.Option("--sheet", metavar="SHEET", help="Its name or number.")] = None,
    column: ColumnOption = None,
    unit: Annotated[str | None, typer.Option("--unit", metavar="UNIT", help="The unit of the file's values.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Check the file and store nothing.")] = False,
) -> None:
    """Check a file and store it in a scenario: all of it, or nothing."""
    if replace and patch:
        raise typer.BadParameter("Give --replace or --patch, not both.")
    dataset = find_dataset(name)
    mode: Mode = "replace" if replace else "patch" if patch else "complete"
    with open_store() as connection:
        options = Options(year, sheet, column, unit)
        receipt = load_file(connection, scenario_name, dataset, file, options, mode, dry_run=dry_run)
    years = ", ".join(f"FY{each}" for each in receipt.fiscal_years) or "no year"
    say(
        f"{'Would load' if dry_run else 'Loaded'} {_rows(receipt.row_count)} of {name} for {years} into scenario "
        f"{scenario_name}: {receipt.changed_count:,} new or changed, {receipt.removed_count:,} removed. "
        + ("Nothing was stored." if dry_run else THEN_BUILD)
    )
    for notice in receipt.notices:
        if notice.is_warning:
            complain(f"Warning: {notice.text}")
        else:
            say(notice.text)


@commands.command(context_settings={"ignore_unknown_options": True})  # so that -1 is a factor, and refused as one
def scale(
    name: DatasetName,
    factor: Annotated[float, typer.Argument(metavar="FACTOR")],
    scenario_name: ScenarioOption,
    filters: Filters = None,
    year: YearOption = None,
    column: ColumnOption = None,
) -> None:
    """Multiply a dataset's values: all, or those with these keys, such as fiscal_year=2017 prefecture_code=12."""
    dataset, keys = find_dataset(name), parse_filters(filters)
    if year is not None:
        keys.setdefault("fiscal_year", []).append(str(year))
    with open_store() as connection:
        row_count, warnings = scale_values(connection, scenario_name, dataset, factor, keys, column)
    say(f"Scaled {_rows(row_count)} of {name} by {factor:g} in scenario {scenario_name}. {THEN_BUILD}")
    for warning in warnings:
        complain(warning)


def _rows(count: int) -> str:
    return "1 row" if count == 1 else f"{count:,} rows"
