"""`export`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import Filters, ScenarioOption, parse_filters
from haishutsu.cli.output import complain, say, show_table
from haishutsu.store.log.entries import CORRECTED
from haishutsu.store.opening import open_store

commands = typer.Typer()


@commands.command("export")
def export_command(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="PATH", help="An .xlsx file, or a folder for CSV files.")
    ],
    filters: Filters = None,
    scenario_name: ScenarioOption = CORRECTED,
    prefectures: Annotated[
        list[str] | None, typer.Option("--prefecture", metavar="PREFECTURE", help="Its code or name. May be repeated.")
    ] = None,
    years: Annotated[
        list[str] | None, typer.Option("--year", metavar="YEAR", help="A fiscal year. May be repeated.")
    ] = None,
) -> None:
    """Write a scenario's results for Excel: all, or the tables and rows with these keys, such as source_code=311."""
    from haishutsu.writing.export import export

    keys = parse_filters(filters)
    for key, values in (("prefecture_code", prefectures), ("fiscal_year", years)):
        if values:
            keys.setdefault(key, []).extend(values)
    with open_store() as connection:
        receipt = export(connection, output, scenario_name, keys)
    show_table(["table", "rows"], [(name, f"{count:,}") for name, count in receipt.row_counts.items()], numbers_from=1)
    say(f"\nWrote scenario {scenario_name} to {output}.")
    for notice in receipt.notices:
        complain(notice)
