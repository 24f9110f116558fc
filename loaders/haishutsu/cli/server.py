"""`url` and `stop`."""

import typer

from haishutsu.cli.output import say
from haishutsu.database.connection import database_url
from haishutsu.database.server import OwnServer
from haishutsu.project import home_folder

commands = typer.Typer()


@commands.command()
def url() -> None:
    """Print the database's URL, starting our server if needed."""
    print(database_url())


@commands.command()
def stop() -> None:
    """Stop our server. Its data stay in HAISHUTSU_HOME."""
    say("Stopped the server." if OwnServer(home_folder()).stop() else "Our server was not running.")
