"""Finds the rows of `voc_controls` that have nothing to reduce. No declaration can tell, but the last build can."""

from collections.abc import Iterator, Sequence

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.database.connection import Connection
from haishutsu.store.log import Scenario, read_scenarios

CONTROLS = "voc_controls"
EMITTING = """
    select prefecture_code, source_code, industry_code
    from inventory.voc_by_industry
    inner join inventory.voc_prefecture_shares using (scenario, fiscal_year, industry_code)
    where scenario = %s and fiscal_year = %s and before_controls_t * share_fraction > 0
"""


def idle_controls(connection: Connection, scenario: Scenario, dataset: Dataset, rows: Sequence[Row]) -> dict[Row, str]:
    """Each such row, with the cause. Before the first build there are none."""
    if connection.execute("select to_regclass('inventory.voc_by_industry')").fetchall() == [(None,)]:
        return {}
    causes: dict[Row, str] = {}
    for year in sorted({row.fiscal_year for row in rows}):
        for name, built_year in _likenesses(connection, scenario, dataset.inventory, year):
            if emitting := set(connection.execute(EMITTING, [name, built_year])):
                emitting |= {(prefecture, source, None) for prefecture, source, _ in emitting}
                cause = (
                    f"that source and industry emitted nothing there in the last build of scenario {name}. "
                    "inventory.voc_by_prefecture shows what does"
                )
                causes |= {row: cause for row in rows if row.fiscal_year == year and row.key not in emitting}
                break
    return causes


def _likenesses(connection: Connection, scenario: Scenario, inventory: str, year: int) -> Iterator[tuple[str, int]]:
    """A scenario and year, then those that it was made from, for where it has not been built yet."""
    years = scenario.lineage(inventory, year)
    scenarios = read_scenarios(connection)
    name: str | None = scenario.name
    while name:
        yield from ((name, each) for each in years)
        name = scenarios[name].parent
