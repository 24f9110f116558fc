"""`export`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import Filters, JsonOption, parse_filters, session
from haishutsu.cli.output import show, show_table
from haishutsu.store.log.entries import CORRECTED
from haishutsu.writing.template_words import Language

commands = typer.Typer()


@commands.command("export")
def export_command(
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="PATH", help="An .xlsx file, or a folder for CSV files.")
    ],
    filters: Filters = None,
    scenarios: Annotated[
        list[str] | None,
        typer.Option(
            "--scenario", metavar="SCENARIO", help="May be repeated; the first is the baseline.", show_default=CORRECTED
        ),
    ] = None,
    prefectures: Annotated[
        list[str] | None, typer.Option("--prefecture", metavar="PREFECTURE", help="Its code or name. May be repeated.")
    ] = None,
    years: Annotated[
        list[str] | None, typer.Option("--year", metavar="YEAR", help="A fiscal year. May be repeated.")
    ] = None,
    language: Annotated[
        Language | None, typer.Option("--language", help="Write it for a reader: a summary first, and plain headers.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Write scenarios' results for Excel: all, or the tables and rows with these keys, such as source_code=311."""
    names = scenarios or [CORRECTED]
    exported = session().export(
        output, parse_filters(filters), scenario=names, prefecture=prefectures, year=years, language=language
    )
    if not as_json:
        rows = [(name, f"{count:,}") for name, count in exported.row_counts.items()]
        show_table(["table", "rows"], rows, numbers_from=1)
    show(exported, as_json, f"\nWrote scenario{'s' * bool(names[1:])} {', '.join(names)} to {output}.")
