"""Opens fiscal years in a scenario."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from haishutsu.catalog.datasets import all_datasets
from haishutsu.catalog.documents import all_inventories
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice
from haishutsu.reading.cells.spelling import tidy
from haishutsu.reading.cells.years import LATEST
from haishutsu.store.editing.reach import rows_off_line
from haishutsu.store.editing.soundness import heirs_of
from haishutsu.store.inputs.replay import replayed
from haishutsu.store.inputs.revisions import Revision, State
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import AddedYear, spelled_years
from haishutsu.store.log.entries import Scenario, append, find_own_scenario, find_scenario

PLAUSIBLE_YEARS = range(1990, LATEST + 1)
YEARS = re.compile(r"(?:FY)?(\d{1,20})(?: ?(?:[-–~〜]|\.\.) ?(?:FY)?(\d{1,20}))?", re.IGNORECASE)
# One year, a text such as "2018-2022", or the same as range(2018, 2023).
Years = int | str | range


@dataclass(frozen=True)
class Opened:
    added: Sequence[AddedYear]
    notices: Sequence[Notice]
    revision: Revision


def year_range(years: Years) -> range:
    text = f"{years.start}-{years.stop - 1}" if isinstance(years, range) and years.step == 1 else tidy(str(years))
    if not (match := YEARS.fullmatch(text)):
        raise Refusal(f"{years!r} is no fiscal year or range of years. Write it like 2018 or 2018-2022.")
    first, last = int(match[1]), int(match[2] or match[1])
    for year in (year for year in (first, last) if year not in PLAUSIBLE_YEARS):
        raise Refusal(
            f"{year} is no fiscal year from {PLAUSIBLE_YEARS[0]} to {PLAUSIBLE_YEARS[-1]}. Give all four digits."
        )
    if first > last:
        raise Refusal(f"The range {first}-{last} runs backward. Write it as {last}-{first}.")
    return range(first, last + 1)


def add_years(
    connection: Connection,
    name: str,
    inventory: str,
    years: Years,
    from_year: int | None = None,
    *,
    interpolate: bool = False,
) -> Opened:
    """Each year is a change of its own. All of them are stored, or none."""
    inventories, wanted = all_inventories(), year_range(years)
    if inventory not in inventories:
        raise Refusal(f"There is no inventory {inventory}. Choose one of {', '.join(inventories)}.")
    if interpolate and from_year is not None:
        raise Refusal("--interpolate takes the open years on either side, so leave out --from.")
    with changing(connection):
        before = find_own_scenario(connection, name)
        if taken := [year for year in wanted if year in before.years(inventory)]:
            raise Refusal(
                f"{spelled_years(taken)} of {inventory} {'are' if taken[1:] else 'is'} open in scenario {name} "
                "already. Nothing was stored. Name only years that are not open; to change an open one, load or scale."
            )
        added = _on_line(before, inventory, wanted) if interpolate else _copies(before, inventory, wanted, from_year)
        for change in added:
            append(connection, name, change)
        after, notices = find_scenario(connection, name), _heirs_with_own_years(connection, name, inventory, wanted)
        if interpolate:
            datasets = (each for each in all_datasets().values() if each.inventory == inventory)
            notices += rows_off_line((replayed(connection, each, after) for each in datasets), wanted)
        return Opened(added, notices, Revision(State(before), State(after)))


def _copies(scenario: Scenario, inventory: str, wanted: range, from_year: int | None) -> list[AddedYear]:
    years = scenario.years(inventory)
    first = max((year for year in years if year < wanted[0]), default=None) if from_year is None else from_year
    if first is None or first not in years:
        lacking = "earlier year" if first is None else f"FY{first}"
        raise Refusal(
            f"Scenario {scenario.name} has no {lacking} of {inventory} to carry into FY{wanted[0]}. "
            f"Give --from one of {', '.join(map(str, years))}."
        )
    return [AddedYear(inventory, year, first if from_year or year == wanted[0] else year - 1) for year in wanted]


def _on_line(scenario: Scenario, inventory: str, wanted: range) -> list[AddedYear]:
    years = scenario.years(inventory)
    earlier, later = [year for year in years if year < wanted[0]], [year for year in years if year > wanted[-1]]
    if not earlier or not later:
        raise Refusal(
            f"Scenario {scenario.name} has no year of {inventory} {'after' if earlier else 'before'} "
            f"{spelled_years(wanted)}, so the line has no end there. Nothing was stored. "
            "Open that year first, or leave out --interpolate."
        )
    return [AddedYear(inventory, year, earlier[-1], later[0]) for year in wanted]


def _heirs_with_own_years(connection: Connection, name: str, inventory: str, years: Collection[int]) -> list[Notice]:
    notices = []
    for heir in heirs_of(connection, name):
        added = [entry.change for entry in heir.own_entries if isinstance(entry.change, AddedYear)]
        if own := [each.fiscal_year for each in added if each.inventory == inventory and each.fiscal_year in years]:
            text = f"Scenario {heir.name} had opened {spelled_years(own)} itself, and does not follow {name} there."
            notices.append(Notice("not_followed", text))
    return notices
