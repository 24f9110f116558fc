"""`scenario` and its subcommands."""

from typing import Annotated

import typer

from haishutsu.cli.output import say, show_table
from haishutsu.store.editing import scenarios
from haishutsu.store.log.changes import AddedYear
from haishutsu.store.log.entries import CORRECTED, find_scenario, read_scenarios
from haishutsu.store.opening import open_store

commands = typer.Typer(
    name="scenario", no_args_is_help=True, help="Make and manage scenarios: a parent plus your own changes."
)
Name = Annotated[str, typer.Argument(metavar="SCENARIO")]
THEN_BUILD = "`haishutsu build` brings `inventory` up to date."


@commands.command()
def create(
    name: Name, parent: Annotated[str, typer.Option("--from", metavar="PARENT", help="Its parent.")] = CORRECTED
) -> None:
    """Make a scenario that equals its parent until you change it."""
    with open_store() as connection:
        scenarios.create(connection, name, parent)
    say(f"Created scenario {name} from {parent}.")


@commands.command("list")
def list_scenarios() -> None:
    """List the scenarios."""
    with open_store() as connection:
        found = read_scenarios(connection).values()
    rows = []
    for scenario in found:
        status = "shipped" if scenario.is_shipped else "paused" if scenario.is_paused else "active"
        changes = [entry.change for entry in scenario.history]
        added = ", ".join(f"{each.inventory} {each.fiscal_year}" for each in changes if isinstance(each, AddedYear))
        rows.append((scenario.name, scenario.parent, status, added, len(scenario.own_entries)))
    show_table(["scenario", "parent", "status", "added years", "changes"], rows, numbers_from=4)


@commands.command()
def log(name: Name) -> None:
    """Show a scenario's changes in the order in which they apply, its ancestors' first."""
    with open_store() as connection:
        history = find_scenario(connection, name).history
    if not history:
        say(f"Scenario {name} has no changes.")
        return
    rows = [(each.change_id, f"{each.made_at:%Y-%m-%d %H:%M %Z}", each.scenario, each.change) for each in history]
    show_table(["number", "made at", "in scenario", "change"], rows)


@commands.command()
def undo(name: Name) -> None:
    """Take back a scenario's latest change."""
    with open_store() as connection:
        change = scenarios.undo(connection, name)
    say(f"Undone: {change}. {THEN_BUILD}")


@commands.command()
def pause(name: Name) -> None:
    """Leave a scenario out of builds and of `inventory`, and keep its log."""
    with open_store() as connection:
        scenarios.set_paused(connection, name, is_paused=True)
    say(f"Paused scenario {name}. {THEN_BUILD}")


@commands.command()
def resume(name: Name) -> None:
    """Take a paused scenario into builds again."""
    with open_store() as connection:
        scenarios.set_paused(connection, name, is_paused=False)
    say(f"Resumed scenario {name}. {THEN_BUILD}")


@commands.command()
def drop(name: Name) -> None:
    """Delete a scenario and its log."""
    with open_store() as connection:
        scenarios.drop(connection, name)
    say(f"Dropped scenario {name}. {THEN_BUILD}")


@commands.command("add-year")
def add_year(
    name: Name,
    inventory: Annotated[str, typer.Argument(metavar="INVENTORY", help="voc, prtr or sewage.")],
    year: Annotated[int, typer.Argument(metavar="YEAR")],
    from_year: Annotated[
        int | None, typer.Option("--from", metavar="YEAR", help="The year to copy; by default the latest earlier one.")
    ] = None,
) -> None:
    """Open a fiscal year, with every input carried from another year until you load a new one."""
    with open_store() as connection:
        added = scenarios.add_year(connection, name, inventory, year, from_year)
        notices = scenarios.consequences(connection, name, added)
    say(f"Opened FY{year} of {inventory} in scenario {name}. Every input is carried from FY{added.from_year}.")
    for notice in notices:
        say(notice)
