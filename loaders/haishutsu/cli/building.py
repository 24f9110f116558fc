"""`build` and `env`."""

from typing import Annotated

import typer

from haishutsu.building.build import build
from haishutsu.building.environment import dbt_environment, shell_exports
from haishutsu.building.headlines import VERDICTS, headline_totals, verdict_counts
from haishutsu.cli.output import complain, progress_bar, say, show_table
from haishutsu.store.opening import load_shipped_data, open_store

commands = typer.Typer()


@commands.command("build")
def build_command(
    full: Annotated[bool, typer.Option("--full", help="Rebuild and test everything, changed or not.")] = False,
) -> None:
    """Compute every scenario, test it, and publish the schema `inventory`."""
    with open_store() as connection:
        try:
            with progress_bar("Building") as progress:
                has_built = build(connection, full=full, progress=progress, tell=complain)
        except KeyboardInterrupt:
            complain("Interrupted. `inventory` is whole; run `haishutsu build` again to bring it up to date.")
            raise
        show_table(
            ["estimate", "scenario", "fiscal year", "tonnes"],
            [
                (each.estimate, each.scenario, each.fiscal_year, f"{each.tonnes:,.0f}")
                for each in headline_totals(connection)
            ],
            numbers_from=2,
        )
        if verdicts := verdict_counts(connection):
            say("")
            show_table(
                ["printed cells of", "evidence", *VERDICTS],
                [(*kind, *(f"{count:,}" for count in counts.values())) for kind, counts in verdicts.items()],
                numbers_from=2,
            )
    say("\nPublished to the schema `inventory`." if has_built else "\nNothing changed: `inventory` is up to date.")


@commands.command()
def env() -> None:
    """Print shell exports. After eval "$(haishutsu env)", plain dbt and psql work."""
    with open_store() as connection:
        load_shipped_data(connection)
        print(shell_exports(dbt_environment(connection)))
