"""`range`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import NOT_BUILT, Commands, FileName, prefecture_code
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.intervals import InventoryInterval, find_intervals
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, Progress, warning
from haishutsu.reading.ranges import read_ranges
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.entries import CORRECTED, find_scenario
from haishutsu.trials.checks import failure_notices
from haishutsu.trials.trial import open_trial

DRAWS, FEWEST_DRAWS, ENOUGH_DRAWS, MOST_DRAWS = 1_000, 2, 200, 10_000


@dataclass(frozen=True)
class Ranges:
    """`ranges` has one for each inventory that has the year."""

    scenario: str
    fiscal_year: int
    prefecture: str | None
    draws: int
    seed: int
    ranges: Sequence[InventoryInterval]
    notices: Sequence[Notice]


class Uncertainty(Commands):
    def range(
        self,
        file: FileName,
        *,
        scenario: str = CORRECTED,
        year: int,
        prefecture: str | int | None = None,
        draws: int = DRAWS,
        seed: int = 0,
        progress: Progress | None = None,
    ) -> Ranges:
        """95 % intervals of a year's results, from the ranges of the inputs that the file states."""
        if not FEWEST_DRAWS <= draws <= MOST_DRAWS:
            raise Refusal(f"--draws is {draws:,}. Give {FEWEST_DRAWS} to {MOST_DRAWS:,}; {DRAWS:,} are usually enough.")
        stated, notices = read_ranges(Path(file))
        with self._existing_store(NOT_BUILT) as connection:
            state, code = State(find_scenario(connection, scenario)), prefecture_code(prefecture)
            if not any(year in state.scenario.years(name) for name in INVENTORIES):
                raise state.scenario.closed_year("INVENTORY", year)
            with open_trial(connection) as trial:
                notices += failure_notices(trial, state, years=[year])
                intervals = find_intervals(trial, state, year, code, stated, draws, seed, progress)
        felt = {(each.dataset, each.column) for interval in intervals for each in interval.contributions}
        if idle := [each.dataset.name for each in stated if (each.dataset.name, each.measure.name) not in felt]:
            notices.append(warning("no_effect", f"In FY{year} no total moves with {', '.join(idle)}."))
        if draws < ENOUGH_DRAWS:
            notices.append(warning("few_draws", f"With {draws} draws the intervals are rough."))
        if code:
            notices += [Notice("approximate", INVENTORIES[each.inventory].split_caveat) for each in intervals]
        return Ranges(scenario, year, code, draws, seed, intervals, notices)
