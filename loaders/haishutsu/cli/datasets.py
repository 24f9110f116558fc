"""`datasets`."""

from collections.abc import Sequence
from typing import Annotated

import typer

from haishutsu.api.datasets import ListedDataset
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.cli.arguments import JsonOption, ScenarioOption, YearOption, session
from haishutsu.cli.effects import amount
from haishutsu.cli.output import progress_bar, say, show_json, show_notices, show_table
from haishutsu.comparing.methods import DataAge
from haishutsu.store.log.entries import CORRECTED

commands = typer.Typer()


@commands.command()
def datasets(
    scenario: ScenarioOption = CORRECTED,
    year: YearOption = None,
    inventory: Annotated[
        str | None, typer.Option("--inventory", metavar="INVENTORY", help="Only voc, prtr or sewage.")
    ] = None,
    rank: Annotated[bool, typer.Option("--rank", help="Order them by the tonnes that move with each.")] = False,
    as_json: JsonOption = False,
) -> None:
    """List the datasets, their units, and where their values come from.

    --rank takes the latest year of each inventory, unless --year names one.
    """
    with progress_bar("Ranking") as progress:
        found = session().datasets(scenario=scenario, year=year, inventory=inventory, rank=rank, progress=progress)
    if as_json:
        show_json(found)
        return
    if rank:
        for name in sorted({each.inventory for each in found.datasets}):
            _show_ranking(INVENTORIES[name].title_en, [each for each in found.datasets if each.inventory == name])
    else:
        _show_list(found.datasets, year)
    # A script may read the plain list line by line.
    for age in found.ages if rank or year else ():
        say(f"\n{_spelled(age)}")
    show_notices(found.notices)


def _show_list(listed: Sequence[ListedDataset], year: int | None) -> None:
    lines = [
        (
            each.dataset,
            each.inventory,
            ", ".join(f"{count:,} {basis}" for basis, count in each.rows.items()) or "none",
            f"{each.title_en} ({each.title_ja})",
            ", ".join(each.units),
            each.role,
            each.data_year,
        )
        for each in listed
    ]
    rows = "rows" if year is None else f"rows of FY{year}"
    show_table(["dataset", "inventory", rows, "title", "units", "role", "oldest data"], lines)


def _show_ranking(title: str, ranked: Sequence[ListedDataset]) -> None:
    def where(each: ListedDataset) -> str:
        return f"{each.statistic} ({each.publisher})" if each.statistic else each.publisher

    say(f"\n{title}: `moves` is 100 x the change in the total for 1 % more of the dataset.\n")
    amounts = [each for each in ranked if each.splits_t is None]
    rows = [(amount(each.moves_t or 0), each.dataset, each.role, each.data_year, where(each)) for each in amounts]
    show_table(["moves (t)", "dataset", "role", "data year", "where to get it"], rows, numbers=[0])
    if shares := sorted((each for each in ranked if each.splits_t is not None), key=lambda each: -(each.splits_t or 0)):
        say(f"\n{title}, shares: `splits` is about how many tonnes lose their place without the dataset.\n")
        rows = [
            (amount(each.splits_t or 0), amount(each.moves_t or 0), each.dataset, each.data_year, where(each))
            for each in shares
        ]
        show_table(["splits (t)", "moves (t)", "dataset", "data year", "where to get it"], rows, numbers=[0, 1])


def _spelled(age: DataAge) -> str:
    parts = age.wholly_t, age.partly_t, age.not_at_all_t
    wholly, partly, older = (f"{100 * part / (sum(parts) or 1):.1f} %" for part in parts)
    return (
        f"{INVENTORIES[age.inventory].title_en}, FY{age.fiscal_year}: {wholly} of the tonnes rest wholly on the "
        f"activity of FY{age.activity_year}, {partly} partly, and {older} not at all."
    )
