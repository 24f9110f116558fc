"""`url` and `stop`."""

from typing import Annotated

import typer

from haishutsu.cli.output import complain, say
from haishutsu.database.connection import URL_VARIABLE, database_url, users_url
from haishutsu.database.reader_role import administrator_script, reader_url
from haishutsu.database.server import OwnServer
from haishutsu.project import home_folder
from haishutsu.store.opening import open_store

commands = typer.Typer()


@commands.command()
def url(
    read_only: Annotated[
        bool,
        typer.Option(
            "--read-only", help="For BI tools: a role that reads only `inventory`. On your own server, the SQL for it."
        ),
    ] = False,
) -> None:
    """Print the database's URL, starting our server if needed."""
    if not read_only:
        print(database_url())
        return
    with open_store() as connection:
        if users_url():
            complain(f"haishutsu creates no role on the server of {URL_VARIABLE}. Give this SQL to its administrator.")
            print(administrator_script(connection), end="")
        else:
            print(reader_url(connection))


@commands.command()
def stop() -> None:
    """Stop our server. Its data stay in HAISHUTSU_HOME."""
    say("Stopped the server." if OwnServer(home_folder()).stop() else "Our server was not running.")
