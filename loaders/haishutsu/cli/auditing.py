"""`explain` and `docs`."""

import sys
from contextlib import suppress
from threading import Thread
from typing import Annotated

import typer

from haishutsu.cli.arguments import Filters, parse_filters, session
from haishutsu.cli.output import complain, say, show_json, show_notices

commands = typer.Typer()


@commands.command("explain")
def explain_command(
    table: Annotated[str, typer.Argument(metavar="TABLE", help="A table or view of `inventory`.")],
    filters: Filters = None,
    scenario: Annotated[
        str | None, typer.Option("--scenario", metavar="SCENARIO", help="The same as scenario=SCENARIO.")
    ] = None,
    measure: Annotated[
        str | None, typer.Option("--measure", metavar="COLUMN", help="Explain this column alone.")
    ] = None,
    rows: Annotated[int, typer.Option("--rows", min=0, metavar="N", help="Rows to show of each relation.")] = 3,
    depth: Annotated[
        int | None, typer.Option("--depth", min=0, metavar="N", help="Levels of the tree to show.")
    ] = None,
    is_json: Annotated[bool, typer.Option("--json", help="Print the whole tree, with every row, as JSON.")] = False,
) -> None:
    """Take a figure of `inventory` down to its cited inputs.

    The scenario defaults to `published`, and the fiscal year to the latest. Keys that match several rows explain them
    together. For example: haishutsu explain voc_by_industry fiscal_year=2017 source_code=311 industry_code=31
    """
    from haishutsu.explaining.wording import as_text

    keys = parse_filters([*(filters or ()), *([] if scenario is None else [f"scenario={scenario}"])])
    if any(text != text.encode(errors="replace").decode() for values in keys.values() for text in values):
        raise typer.BadParameter("A value is not valid text. Type it in UTF-8.")
    explanation = session().explain(table, keys, measure=measure)
    if is_json:
        show_json(explanation)
    else:
        say(as_text(explanation, most_rows=rows, depth=depth))


@commands.command()
def docs(
    port: Annotated[int, typer.Option("--port", min=0, max=65535, metavar="PORT", help="0 takes a free one.")] = 8080,
    browser: Annotated[bool, typer.Option(help="Open the page, if this is a terminal.")] = True,
) -> None:
    """Serve dbt's documentation and lineage graph on this machine, until Ctrl-C."""
    import webbrowser

    from haishutsu.building.documentation import Site

    with Site(port) as site:
        complain("Preparing the documentation ...")
        documentation = session().docs()
        show_notices(documentation.notices)
        site.files = dict(documentation.files)
        print(f"Serving the documentation at {site.url} (Ctrl-C stops it).", flush=True)
        if browser and sys.stdin.isatty() and sys.stdout.isatty():
            # A browser in the terminal would wait for the page, and the page for it.
            Thread(target=webbrowser.open, args=[site.url], daemon=True).start()
        with suppress(KeyboardInterrupt):
            site.serve_forever()
