"""The two sides of a comparison, and which year of one is set against which year of the other."""

from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.catalog.documents import all_inventories
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.reading.cells.years import parse_year
from haishutsu.store.log.entries import Scenario, find_scenario, read_scenarios


@dataclass(frozen=True)
class Side:
    """A scenario in one year, or in all of its years."""

    scenario: Scenario
    year: int | None = None

    def __str__(self) -> str:
        return self.scenario.name if self.year is None else f"{self.scenario.name} FY{self.year}"


@dataclass(frozen=True)
class YearPair:
    inventory: str
    before_year: int
    after_year: int


def find_side(connection: Connection, text: str) -> Side:
    """Reads `SCENARIO[:YEAR]`. A name may hold a colon, so a text that names a scenario as a whole has no year."""
    scenarios = read_scenarios(connection)
    name, _, ending = text.rpartition(":")
    if text not in scenarios and name:
        if year := parse_year(ending):
            return Side(find_scenario(connection, name), year)
        if name in scenarios:
            raise Refusal(f"{ending!r} after the colon of {text} is no fiscal year. Write it like {name}:2017.")
    return Side(find_scenario(connection, text))


def pair_years(before: Side, after: Side) -> list[YearPair]:
    """Every pair of years to compare, by inventory and then by year."""
    for side in (before, after):
        if side.year is not None and not _inventories_of(side):
            raise side.scenario.closed_year("INVENTORY", side.year)
    shared = [name for name in _inventories_of(before) if name in _inventories_of(after)]
    if not shared:
        raise Refusal(
            f"{before} is a year of {' and '.join(_inventories_of(before))}, and {after} of "
            f"{' and '.join(_inventories_of(after))}. Inventories cannot be compared; choose two years of one."
        )
    return [YearPair(name, *years) for name in shared for years in _years(name, before, after)]


def _inventories_of(side: Side) -> list[str]:
    names = all_inventories()
    return [name for name in names if side.year is None or side.year in side.scenario.years(name)]


def _years(inventory: str, before: Side, after: Side) -> Sequence[tuple[int, int]]:
    if before.year is not None and after.year is not None:
        return [(before.year, after.year)]
    if before.year is not None:
        return [(before.year, _counterpart(inventory, before, after.scenario))]
    if after.year is not None:
        return [(_counterpart(inventory, after, before.scenario), after.year)]
    earlier, later = before.scenario.years(inventory), after.scenario.years(inventory)
    return [
        (
            year if year in earlier else _counterpart(inventory, Side(after.scenario, year), before.scenario),
            year if year in later else _counterpart(inventory, Side(before.scenario, year), after.scenario),
        )
        for year in sorted({*earlier, *later})
    ]


def _counterpart(inventory: str, side: Side, other: Scenario) -> int:
    """The same year in the other scenario; else the one that it was carried from; else the nearest, earlier first."""
    assert side.year is not None
    wanted = side.year
    # A year set against itself would show nothing.
    years = [year for year in other.years(inventory) if (other.name, year) != (side.scenario.name, wanted)]
    nearest = min(years, key=lambda year: (year > wanted, abs(year - wanted)), default=wanted)
    return next((year for year in side.scenario.lineage(inventory, wanted) if year in years), nearest)
