"""`report`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import JsonOption, PrefectureOption, YearOption, session
from haishutsu.cli.output import show
from haishutsu.store.log.entries import PUBLISHED
from haishutsu.writing.template_words import Language

commands = typer.Typer()


@commands.command()
def report(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.html", help="The page to write.")],
    scenario: Annotated[
        list[str] | None,
        typer.Option(
            "--scenario",
            metavar="SCENARIO",
            help="Repeat it to compare; the first is the baseline.",
            show_default=PUBLISHED,
        ),
    ] = None,
    prefecture: PrefectureOption = None,
    year: YearOption = None,
    language: Annotated[Language | None, typer.Option("--language", help="The one that the page opens in.")] = None,
    no_trial: Annotated[bool, typer.Option("--no-trial", help="Leave out the causes, which take seconds.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Write one offline page: the national report, or a brief on a prefecture or on several scenarios."""
    names = scenario or [PUBLISHED]
    result = session().report(
        output, scenario=names, prefecture=prefecture, year=year, language=language, no_trial=no_trial
    )
    subject = (
        f"{'brief' if prefecture or names[1:] else 'report'} on scenario{'s' * bool(names[1:])} {', '.join(names)}"
    )
    show(result, as_json, f"Wrote the {subject} to {output}.")
