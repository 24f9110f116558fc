"""The few figures that a build ends with."""

from collections.abc import Mapping
from dataclasses import dataclass

from psycopg import sql

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.database.connection import Connection

VERDICTS = ("exact", "within_rounding", "erratum")


@dataclass(frozen=True)
class Total:
    estimate: str
    scenario: str
    fiscal_year: int
    tonnes: float


@dataclass(frozen=True)
class Verdicts:
    """The number of printed cells of one document and kind of evidence, by verdict."""

    document: str
    evidence: str
    counts: Mapping[str, int]
    with_implied_inputs: int


def headline_totals(connection: Connection) -> list[Total]:
    """The last year of each estimate and every added year; in the shipped scenarios, the first year too."""
    published = _published(connection)
    totals = []
    for inventory in INVENTORIES.values():
        relation, measure = inventory.facts[0].relation, inventory.headline
        if relation not in published:
            continue
        query = sql.SQL("""
            with years as (
                select scenario, min(fiscal_year) as first_year, max(fiscal_year) as last_year
                from {relation} group by scenario
            )
            select scenario, fiscal_year, sum({measure})
            from {relation}
            join years using (scenario)
            join inventory.dim_scenario using (scenario)
            where fiscal_year = last_year or (fiscal_year = first_year and is_shipped) or (scenario, fiscal_year) in (
                select scenario, fiscal_year from inputs.years where inventory = %s and carried_from_year is not null
            )
            group by scenario, fiscal_year, is_shipped, parent
            order by is_shipped desc, parent is null desc, scenario, fiscal_year
        """).format(relation=sql.Identifier("inventory", relation), measure=sql.Identifier(measure.column))
        rows = connection.execute(query, [inventory.name])
        totals += [Total(inventory.title_en, name, year, amount / measure.per_tonne) for name, year, amount in rows]
    return totals


def verdict_counts(connection: Connection) -> list[Verdicts]:
    query = """
        select document, evidence, count(*) filter (where has_implied_inputs), array_agg(verdict)
        from inventory.reconciliation
        group by 1, 2 order by document, evidence <> 'independent', evidence
    """
    if "reconciliation" not in _published(connection):
        return []
    return [
        Verdicts(document, evidence, {verdict: verdicts.count(verdict) for verdict in VERDICTS}, with_implied_inputs)
        for document, evidence, with_implied_inputs, verdicts in connection.execute(query)
    ]


def _published(connection: Connection) -> set[str]:
    """A project that HAISHUTSU_PROJECT names may have only some of the estimates."""
    query = "select table_name from information_schema.tables where table_schema = 'inventory'"
    return {name for (name,) in connection.execute(query)}
