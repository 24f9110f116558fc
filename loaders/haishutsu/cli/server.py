"""`url` and `stop`."""

from typing import Annotated

import typer

from haishutsu.cli.arguments import JsonOption, session
from haishutsu.cli.output import complain, show, show_json

commands = typer.Typer()


@commands.command()
def url(
    read_only: Annotated[
        bool,
        typer.Option(
            "--read-only", help="For BI tools: a role that reads only `inventory`. On your own server, the SQL for it."
        ),
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Print the database's URL, starting our server if needed."""
    address = session().url(read_only=read_only)
    if as_json:
        show_json(address)
    elif address.url:
        print(address.url)
    else:
        complain("haishutsu creates no role on a server of your own. Give this SQL to its administrator.")
        print(address.administrator_sql, end="")


@commands.command()
def stop(as_json: JsonOption = False) -> None:
    """Stop our server. Its data stay in HAISHUTSU_HOME."""
    stopped = session().stop()
    show(stopped, as_json, "Stopped the server." if stopped.was_running else "Our server was not running.")
