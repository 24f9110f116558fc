"""`scenario export`, `apply`, `drop` and `freeze`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from haishutsu.cli.arguments import JsonOption, session
from haishutsu.cli.output import THEN_BUILD, counted, say, show, show_json, show_notices, show_table
from haishutsu.comparing.frozen import FrozenYear

commands = typer.Typer()


@commands.command()
def export(
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FOLDER", help="New, or an earlier export.")],
    names: Annotated[list[str] | None, typer.Argument(metavar="[SCENARIO]...", help="By default, all.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Write scenarios as YAML and CSV, with their ancestors and your codes: a backup, or to hand over."""
    done = session().export_scenarios(names, output=output)
    listed = f" ({', '.join(done.scenarios)})" if done.scenarios else ""
    what = f"{counted(len(done.scenarios), 'scenario')}{listed} and {counted(done.code_count, 'added code')}"
    show(done, as_json, f"Exported {what} to {output}.")


@commands.command()
def apply(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", readable=False)], as_json: JsonOption = False
) -> None:
    """Make the scenarios of an export match it, all or none. Other scenarios are left alone."""
    done = session().apply_scenarios(folder)
    lines = [f"Scenario {name}: {outcome}." for name, outcome in done.scenarios.items()]
    lines += [f"Stored {counted(done.code_count, 'code')}."] * bool(done.code_count)
    has_changed = done.code_count or set(done.scenarios.values()) - {"unchanged"}
    show(done, as_json, "\n".join([*lines, THEN_BUILD if has_changed else "Nothing changed."]))


@commands.command()
def drop(name: Annotated[str, typer.Argument(metavar="SCENARIO")], as_json: JsonOption = False) -> None:
    """Delete a scenario and its log. A copy is kept in the home."""
    show(session().drop_scenario(name), as_json, f"Dropped scenario {name}. {THEN_BUILD}")


@commands.command()
def freeze(
    scenario: Annotated[str, typer.Argument(metavar="SCENARIO")],
    name: Annotated[str, typer.Argument(metavar="NAME", help="The name of the frozen copy.")],
    as_json: JsonOption = False,
) -> None:
    """Make a read-only copy that later changes cannot move, and keep its results as they are now."""
    frozen = session().freeze_scenario(scenario, name)
    if as_json:
        show_json(frozen)
        return
    say(f"Froze scenario {scenario} as {name}. {THEN_BUILD}")
    show_frozen_years(frozen.release, frozen.years)
    show_notices(frozen.notices)


def show_frozen_years(release: str | None, years: Sequence[FrozenYear]) -> None:
    """The last year of each inventory, and every year that differs now."""
    last = {each.inventory: each for each in years}.values()
    rows = [
        (each.inventory, each.fiscal_year, f"{each.frozen_t:,.1f}", "" if each.now_t is None else f"{each.now_t:,.1f}")
        for each in years
        if each in last or each.differing_count
    ]
    if rows:
        say(f"Its results by source and prefecture are kept as release {release} computed them:")
        show_table(["inventory", "fiscal year", "frozen t", "now t"], rows, numbers_from=1)
