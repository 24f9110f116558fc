"""`report`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import ScenarioOption
from haishutsu.cli.output import complain, say
from haishutsu.database.connection import connect
from haishutsu.errors import Refusal
from haishutsu.store.log.entries import PUBLISHED

commands = typer.Typer()


@commands.command()
def report(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.html", help="The page to write.")],
    scenario: ScenarioOption = PUBLISHED,
) -> None:
    """Write one offline page about a scenario, in Japanese and English."""
    from haishutsu.report.contents import read_contents
    from haishutsu.report.page import write_page

    if output.suffix.lower() not in (".html", ".htm"):
        raise Refusal(f"{output} does not end in .html, and a report is a web page. Name it like report.html.")
    with connect() as connection:
        contents = read_contents(connection, scenario)
    write_page(output, contents)
    if contents.edition.is_behind_log:
        complain(
            "Warning: scenarios have changed since the last build, and the report shows that build. "
            "Run `haishutsu build` and write it again."
        )
    if contents.edition.parent and not contents.comparison:
        complain("Warning: this role cannot read the log, so the report has no comparison with the parent scenario.")
    if contents.comparison and contents.comparison.warning:
        complain(contents.comparison.warning)
    say(f"Wrote the report on scenario {scenario} to {output}.")
