"""`scenario` and its subcommands."""

from typing import Annotated

import typer

from haishutsu.cli.arguments import JsonOption, NoTrialOption, session
from haishutsu.cli.effects import show_change
from haishutsu.cli.handover import commands as handover_commands
from haishutsu.cli.handover import show_frozen_years
from haishutsu.cli.output import THEN_BUILD, say, show, show_json, show_notices, show_table
from haishutsu.store.log.changes import spelled_years
from haishutsu.store.log.entries import CORRECTED

commands = typer.Typer(
    name="scenario", no_args_is_help=True, help="Make and manage scenarios: a parent plus your own changes."
)
commands.add_typer(handover_commands)
Name = Annotated[str, typer.Argument(metavar="SCENARIO")]


@commands.command()
def create(
    name: Name,
    parent: Annotated[str, typer.Option("--from", metavar="PARENT", help="Its parent.")] = CORRECTED,
    as_json: JsonOption = False,
) -> None:
    """Make a scenario that equals its parent until you change it."""
    show(session().create_scenario(name, parent), as_json, f"Created scenario {name} from {parent}.")


@commands.command("list")
def list_scenarios(as_json: JsonOption = False) -> None:
    """List the scenarios."""
    found = session().list_scenarios()
    if as_json:
        show_json(found)
        return
    rows = []
    for each in found.scenarios:
        added = ", ".join(f"{inventory} {year}" for inventory, years in each.added_years.items() for year in years)
        rows.append((each.scenario, each.parent, each.status, added, each.change_count))
    show_table(["scenario", "parent", "status", "added years", "changes"], rows, numbers_from=4)


@commands.command()
def log(name: Name, as_json: JsonOption = False) -> None:
    """Show a scenario's changes in the order in which they apply, its ancestors' first."""
    found = session().log(name)
    if as_json:
        show_json(found)
        return
    if found.changes:
        rows = [(each.number, f"{each.made_at:%Y-%m-%d %H:%M %Z}", each.scenario, each.text) for each in found.changes]
        show_table(["number", "made at", "in scenario", "change"], rows)
    else:
        say(f"Scenario {name} has no changes.")
    if frozen := found.frozen:
        say(f"\nIt is a frozen copy of {frozen.frozen_from}.")
        show_frozen_years(frozen.release, frozen.years)
        show_notices(frozen.notices)


@commands.command()
def undo(name: Name, no_trial: NoTrialOption = False, as_json: JsonOption = False) -> None:
    """Take back a scenario's latest change, and show the effect."""
    undone = session().undo(name, no_trial=no_trial)
    show_change(undone, as_json, f"Undone: {undone.change}.")


@commands.command()
def pause(name: Name, as_json: JsonOption = False) -> None:
    """Leave a scenario out of builds and of `inventory`, and keep its log."""
    show(session().pause_scenario(name), as_json, f"Paused scenario {name}. {THEN_BUILD}")


@commands.command()
def resume(name: Name, as_json: JsonOption = False) -> None:
    """Take a paused scenario into builds again."""
    show(session().resume_scenario(name), as_json, f"Resumed scenario {name}. {THEN_BUILD}")


@commands.command("add-year")
def add_year(
    name: Name,
    inventory: Annotated[str, typer.Argument(metavar="INVENTORY", help="voc, prtr or sewage.")],
    years: Annotated[str, typer.Argument(metavar="YEARS", help="One year, or a range such as 2018-2022.")],
    from_year: Annotated[
        int | None, typer.Option("--from", metavar="YEAR", help="The year to copy; by default the latest earlier one.")
    ] = None,
    interpolate: Annotated[
        bool, typer.Option("--interpolate", help="Put the inputs on a line between the open years on either side.")
    ] = False,
    no_trial: NoTrialOption = False,
    as_json: JsonOption = False,
) -> None:
    """Open fiscal years, with every input carried from another year until you load a new one."""
    if not any(map(str.isdigit, years)):
        raise typer.BadParameter(f"{years!r} is no year. Write it like 2018 or 2018-2022.")
    added = session().add_year(name, inventory, years, from_year, interpolate=interpolate, no_trial=no_trial)
    inputs = (
        f"The inputs lie on the line between FY{added.from_year} and FY{added.to_year}, and follow both."
        if added.to_year
        else f"Every input is carried from FY{added.from_year}."
    )
    show_change(
        added, as_json, f"Opened {spelled_years(added.fiscal_years)} of {inventory} in scenario {name}. {inputs}"
    )
