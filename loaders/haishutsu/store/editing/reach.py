"""Says where a change does not reach, although a user may expect it to."""

from collections.abc import Collection, Iterable, Sequence

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.notices import Notice, warning
from haishutsu.store.inputs.added_years import ends_of_rows, is_on_line
from haishutsu.store.inputs.replay import Replay
from haishutsu.store.log.changes import spelled_years
from haishutsu.store.log.entries import Scenario


def unreached_years(scenario: Scenario, dataset: Dataset, years: Collection[int], rows: Sequence[Row]) -> list[Notice]:
    """The years that hold copies made before a change to these years. `rows` are those after it."""
    reached = scenario.with_followers(dataset.inventory, years)
    left = [
        year
        for year in {row.fiscal_year for row in rows if row.data_years} - reached
        if reached.intersection(scenario.lineage(dataset.inventory, year))
    ]
    text = (
        f"This change to {dataset.name} does not reach {spelled_years(left)}, whose rows were carried before it. "
        "Make it there too, if it should hold there."
    )
    return [Notice("not_carried", text)] if left else []


def rows_off_line(replays: Iterable[Replay], years: Collection[int]) -> list[Notice]:
    """The rows that cannot be interpolated, in the lines that pass through or end in one of these years."""
    counts: dict[tuple[int, ...], dict[str, int]] = {}
    for replay in replays:
        lines = [line for line in replay.lines if {line.fiscal_year, *line.named_years}.intersection(years)]
        for ends in {tuple(line.named_years) for line in lines}:
            pairs = ends_of_rows(replay.dataset, *map(replay.rows_of, ends))
            if count := sum(not is_on_line(*pair) for pair in pairs):
                counts.setdefault(ends, {})[replay.dataset.name] = count
    return [
        warning(
            "not_interpolated",
            f"Some rows lack a number in FY{first} or in FY{last}, so the years between have them as FY{first} does: "
            f"{', '.join(f'{count} of {name}' for name, count in found.items())}. "
            "To put a row on the line, load it at both ends, with 0 if need be.",
        )
        for (first, last), found in sorted(counts.items())
    ]
