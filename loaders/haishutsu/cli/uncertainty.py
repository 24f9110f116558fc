"""`range`."""

from pathlib import Path
from typing import Annotated

import typer

from haishutsu.api.uncertainty import DRAWS
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.cli.arguments import JsonOption, PrefectureOption, ScenarioOption, session
from haishutsu.cli.effects import amount
from haishutsu.cli.output import progress_bar, say, show_json, show_notices, show_table
from haishutsu.comparing.intervals import Interval, InventoryInterval
from haishutsu.store.log.entries import CORRECTED

commands = typer.Typer()
MOST_CONTRIBUTIONS = 10


@commands.command("range")
def range_of_results(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A table of dataset, minus_percent and plus_percent.")],
    year: Annotated[int, typer.Option("--year", metavar="YEAR", help="The fiscal year, such as 2018.")],
    scenario: ScenarioOption = CORRECTED,
    prefecture: PrefectureOption = None,
    draws: Annotated[int, typer.Option("--draws", metavar="N", help="The number of random draws.")] = DRAWS,
    seed: Annotated[int, typer.Option("--seed", metavar="N", help="The same seed gives the same answer.")] = 0,
    as_json: JsonOption = False,
) -> None:
    """Give 95 % intervals of a year's results, from the ranges that you state for the inputs."""
    with progress_bar("Drawing") as progress:
        found = session().range(
            file, scenario=scenario, year=year, prefecture=prefecture, draws=draws, seed=seed, progress=progress
        )
    if as_json:
        show_json(found)
        return
    say(f"95 % intervals of scenario {scenario} in FY{year}, from {draws:,} draws with seed {seed}.")
    for interval in found.ranges:
        _show_interval(interval, f"prefecture {found.prefecture}" if found.prefecture else "total")
    show_notices(found.notices)


def _show_interval(found: InventoryInterval, place: str) -> None:
    rows = [("nation", *_cells(found.nation))] if found.nation else []
    rows.append((place, *_cells(found)))
    ranged = [each for each in found.sources if each.low_t != each.high_t]
    rows += [(f"source {each.source_code}", *_cells(each)) for each in ranged]
    say("")
    headers = [f"{INVENTORIES[found.inventory].title_en} (t)", "central", "low", "high", "without a range"]
    show_table(headers, rows, numbers_from=1)
    share = 100 * found.without_range_t / (found.central_t or 1)
    say(f"{amount(found.without_range_t)} t ({share:.0f} %) have no range, and are taken as exact here.")
    if found.contributions:
        say("")
        rows = [
            (each.dataset, each.column, f"±{amount(each.half_width_t)}", f"{each.variance_percent:.0f}")
            for each in found.contributions[:MOST_CONTRIBUTIONS]
        ]
        show_table(["input", "column", "alone (t)", "about % of the variance"], rows, numbers_from=2)


def _cells(interval: Interval) -> list[str]:
    return [amount(each) for each in (interval.central_t, interval.low_t, interval.high_t, interval.without_range_t)]
