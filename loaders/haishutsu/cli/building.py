"""`build` and `env`."""

from typing import Annotated

import typer

from haishutsu.building.shells import USUAL_SHELL, Shell, shell_exports
from haishutsu.cli.arguments import JsonOption, session
from haishutsu.cli.output import complain, progress_bar, say, say_for_shell, show_json, show_notices, show_table

commands = typer.Typer()


@commands.command()
def build(
    full: Annotated[bool, typer.Option("--full", help="Rebuild and test everything, changed or not.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Compute every scenario, test it, and publish the schema `inventory`."""
    try:
        with progress_bar("Building") as progress:
            built = session().build(full=full, progress=progress, tell=complain)
    except KeyboardInterrupt:
        complain("Interrupted. `inventory` is whole; run `haishutsu build` again to bring it up to date.")
        raise
    if as_json:
        show_json(built)
        return
    totals = [(each.estimate, each.scenario, each.fiscal_year, f"{each.tonnes:,.0f}") for each in built.totals]
    show_table(["estimate", "scenario", "fiscal year", "tonnes"], totals, numbers_from=2)
    if built.verdicts:
        say("")
        show_table(
            ["printed cells of", "evidence", *built.verdicts[0].counts],
            [
                (each.document, each.evidence, *(f"{count:,}" for count in each.counts.values()))
                for each in built.verdicts
            ],
            numbers_from=2,
        )
        independent = [each for each in built.verdicts if each.evidence == "independent"]
        say(
            f"\n{sum(sum(each.counts.values()) for each in independent):,} cells are independent checks of a formula. "
            f"{sum(each.with_implied_inputs for each in independent):,} of them rest on inputs that were solved from "
            "other printed results."
        )
    say(
        "\nPublished to the schema `inventory`." if built.has_built else "\nNothing changed: `inventory` is up to date."
    )
    show_notices(built.notices)


@commands.command()
def env(
    shell: Annotated[Shell, typer.Option("--shell", help="The form of the exports.")] = USUAL_SHELL,
    as_json: JsonOption = False,
) -> None:
    """Print shell exports. After eval "$(haishutsu env)", plain dbt and psql work.

    In PowerShell: haishutsu env --shell powershell | Invoke-Expression
    """
    environment = session().env()
    if as_json:
        show_json(environment)
        return
    say_for_shell(shell_exports(environment.variables, shell))
    show_notices(environment.notices)
