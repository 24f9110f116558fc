"""A scenario's results by source and prefecture, as a record that can be kept."""

from collections.abc import Iterator

from haishutsu.catalog.facts import INVENTORIES, PREFECTURE, SOURCE
from haishutsu.comparing.comparison import published_figures
from haishutsu.comparing.figures import Figures
from haishutsu.comparing.sides import Side
from haishutsu.database.connection import Connection, snapshot
from haishutsu.database.nodes import WORKINGS, Relation
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.entries import Scenario
from haishutsu.store.log.frozen import FrozenFigure
from haishutsu.trials.trial import open_trial


def scenario_totals(connection: Connection, scenario: Scenario) -> list[FrozenFigure]:
    """From `inventory` where that is current, and otherwise by a trial, which may refuse with `NoTrial`."""
    with snapshot(connection):
        if published := published_figures(connection, [Side(scenario)]):
            return list(_totals_in(published, scenario))
    with open_trial(connection) as trial:
        return list(_totals_in(trial, scenario))


def _totals_in(figures: Figures, scenario: Scenario) -> Iterator[FrozenFigure]:
    """Sewage has no sources. PRTR has no fact with both keys, so it comes twice: by source, and by prefecture."""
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
                yield from (FrozenFigure(name, *record) for record in records)
