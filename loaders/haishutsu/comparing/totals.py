"""A scenario's results by source and prefecture, as a record that can be kept."""

from collections.abc import Iterator
from dataclasses import dataclass

from haishutsu.catalog.facts import INVENTORIES, PREFECTURE, SOURCE
from haishutsu.comparing.comparison import published_figures
from haishutsu.comparing.figures import Figures
from haishutsu.comparing.sides import Side
from haishutsu.database.connection import Connection, snapshot
from haishutsu.database.nodes import WORKINGS, Relation
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.entries import Scenario
from haishutsu.trials.trial import open_trial


@dataclass(frozen=True)
class Tonnes:
    """A code is None where the figure is not divided by it.

    Sewage has no sources. PRTR has no fact with both keys, so it comes twice: by source, and by prefecture.
    """

    inventory: str
    fiscal_year: int
    source_code: str | None
    prefecture_code: str | None
    tonnes: float


def scenario_totals(connection: Connection, scenario: Scenario) -> list[Tonnes]:
    """From `inventory` where that is current, and otherwise by a trial, which may refuse with `NoTrial`."""
    with snapshot(connection):
        if published := published_figures(connection, [Side(scenario)]):
            return list(totals_in(published, scenario))
    with open_trial(connection) as trial:
        return list(totals_in(trial, scenario))


def totals_in(figures: Figures, scenario: Scenario) -> Iterator[Tonnes]:
    for name, inventory in INVENTORIES.items():
        measure = inventory.headline
        has_both = inventory.fact(measure, SOURCE, PREFECTURE)
        for keys in [[SOURCE, PREFECTURE]] if has_both else [[SOURCE], [PREFECTURE]]:
            fact = inventory.fact(measure, *keys)
            if fact and figures.has(relation := Relation(WORKINGS, fact.relation)):
                codes = ", ".join(key if key in keys else "null::text" for key in (SOURCE, PREFECTURE))
                query = f"""
                    select scenario, fiscal_year, {codes}, sum({measure.column}) / {measure.per_tonne}
                    from {relation} group by 1, 2, 3, 4 order by 2, 3, 4
                """
                [records] = figures.select(query, [State(scenario)])
                yield from (Tonnes(name, *record) for record in records)
