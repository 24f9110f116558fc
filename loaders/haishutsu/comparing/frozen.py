"""Sets the results that a frozen scenario keeps against those that this release computes from its log."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from haishutsu import __version__
from haishutsu.comparing.totals import scenario_totals
from haishutsu.database.connection import Connection
from haishutsu.notices import Notice, warning
from haishutsu.store.log.changes import spelled_years
from haishutsu.store.log.entries import Scenario, read_scenarios
from haishutsu.store.log.frozen import FrozenFigure, FrozenResults, keep_frozen_results, read_frozen_results
from haishutsu.trials.currency import NoTrial

# The order of a sum disturbs its last digits.
NOISE = 1e-9
Cells = Mapping[tuple[str | None, str | None], float]


@dataclass(frozen=True)
class FrozenYear:
    """`now_t` is None where it cannot be computed before a build. Parts may differ while the totals agree."""

    inventory: str
    fiscal_year: int
    frozen_t: float
    now_t: float | None
    differing_count: int


@dataclass(frozen=True)
class Frozen:
    """`release` is None, and `years` empty, until the results are kept."""

    frozen_from: str
    release: str | None
    years: Sequence[FrozenYear]
    notices: Sequence[Notice]


def review_frozen(connection: Connection, scenario: Scenario) -> Frozen:
    """Keeps the results if none are kept yet, and otherwise says where they differ now."""
    kept, notices = read_frozen_results(connection, scenario.name), []
    try:
        now = [each for each in scenario_totals(connection, scenario) if each.tonnes is not None]
    except NoTrial as lack:
        now, work = None, "compare its results with those that it keeps" if kept else "keep its results"
        text = f"The log of {scenario.name} is frozen. `haishutsu build` will {work}: {lack.cause}."
        notices.append(Notice("no_trial", text))
    if now is not None and kept is None:
        keep_frozen_results(connection, scenario.name, kept := FrozenResults(__version__, now))
    if kept is None:
        return Frozen(str(scenario.frozen_from), None, [], notices)

    before, after, years = _by_year(kept.figures), _by_year(now or ()), []
    for year, cells in before.items():
        if now is None:
            years.append(FrozenYear(*year, _total(cells), None, 0))
        else:
            years.append(FrozenYear(*year, _total(cells), _total(new := after.get(year, {})), len(_moves(cells, new))))
    for inventory in dict.fromkeys(each.inventory for each in years if each.differing_count):
        moved = [each.fiscal_year for each in years if each.inventory == inventory and each.differing_count]
        latest = inventory, moved[-1]
        text = (
            f"Scenario {scenario.name} was frozen under release {kept.release}, and its {inventory} results differ now "
            f"in {spelled_years(moved)}. In FY{moved[-1]} {_difference(before[latest], after.get(latest, {}))}. "
            "`inventory` has today's figures, and `haishutsu scenario export` writes the frozen ones."
        )
        notices.append(warning("frozen_differs", text))
    return Frozen(str(scenario.frozen_from), kept.release, years, notices)


def frozen_notices(connection: Connection) -> list[Notice]:
    """What there is to say of all frozen scenarios, after a build."""
    frozen = (each for each in read_scenarios(connection).values() if each.frozen_from and not each.is_paused)
    return [notice for scenario in frozen for notice in review_frozen(connection, scenario).notices]


def _by_year(figures: Iterable[FrozenFigure]) -> dict[tuple[str, int], Cells]:
    years: dict[tuple[str, int], dict[tuple[str | None, str | None], float]] = {}
    for each in figures:
        years.setdefault((each.inventory, each.fiscal_year), {})[each.source_code, each.prefecture_code] = each.tonnes
    return dict(sorted(years.items()))


def _total(cells: Cells) -> float:
    """An inventory may be there twice: by source, and by prefecture."""
    return math.fsum([tonnes for (source, _), tonnes in cells.items() if source] or cells.values())


def _moves(before: Cells, after: Cells) -> list[tuple[tuple[str | None, str | None], float, float]]:
    pairs = ((cell, before.get(cell, 0), after.get(cell, 0)) for cell in {**before, **after})
    return [each for each in pairs if not math.isclose(*each[1:], rel_tol=NOISE, abs_tol=NOISE)]


def _difference(before: Cells, after: Cells) -> str:
    codes, old, new = max(_moves(before, after), key=lambda move: abs(move[2] - move[1]))
    place = ", ".join(f"{key} {code}" for key, code in zip(("source", "prefecture"), codes, strict=True) if code)
    return (
        f"the total was {_total(before):,.1f} t and is {_total(after):,.1f} t; "
        f"the largest difference is {new - old:+,.6g} t, in {place or 'the total'}"
    )
