"""Gathers all that a brief says: scenarios side by side, for a prefecture or for the nation."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.sides import YearPair
from haishutsu.database.connection import Connection, snapshot
from haishutsu.report.causes import Causes, Move, read_causes
from haishutsu.report.evidence import Evidence, read_evidence
from haishutsu.report.inputs import InputTable, input_table
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.writing.summaries.caveats import read_approximate_years, read_calibrated
from haishutsu.writing.summaries.edition import Edition, read_edition
from haishutsu.writing.summaries.options import Line, SideBySide, side_by_side
from haishutsu.writing.summaries.parts import Cities, Months, read_breakdowns, read_cities, read_months, read_years
from haishutsu.writing.summaries.reader import Reader


@dataclass(frozen=True)
class Estimate:
    """One inventory. `inputs` are those that differ, by scenario. The last two are of the baseline."""

    table: SideBySide
    breakdowns: Mapping[str, Sequence[Line]]
    inputs: Mapping[str, Sequence[InputTable]]
    calibrated_t: float
    approximate_years: Sequence[int]


@dataclass(frozen=True)
class Brief:
    """`years`, `months` and `cities` are of the first of the `estimates`."""

    edition: Edition
    estimates: Sequence[Estimate]
    years: Sequence[Mapping[int, float]]
    months: Months | None
    cities: Cities | None
    evidence: Evidence
    causes: Causes


def read_brief(
    connection: Connection,
    scenarios: Sequence[str],
    year: int | None = None,
    prefecture: str | None = None,
    *,
    no_trial: bool = False,
) -> Brief:
    with snapshot(connection):
        connection.execute("set local work_mem = '64MB'")
        reader = Reader(connection, read_edition(connection, scenarios), scenarios[0])
        tables = side_by_side(reader, scenarios, year, prefecture)
        brief = Brief(
            edition=reader.edition,
            estimates=[_estimate(reader, table) for table in tables],
            years=read_years(reader, tables[0]),
            months=read_months(reader, tables[0]),
            cities=read_cities(reader, tables[0]),
            evidence=read_evidence(reader),
            causes=Causes(),
        )
    return replace(brief, causes=read_causes(reader, list(_moves(brief, year)), no_trial=no_trial))


def _estimate(reader: Reader, table: SideBySide) -> Estimate:
    changed = [option for option in table.options if option.changes]
    lists = code_lists_in_force(reader.connection) if changed else {}
    return Estimate(
        table,
        read_breakdowns(reader, table),
        {option.scenario: [input_table(each, lists) for each in option.changes or ()] for option in changed},
        read_calibrated(reader, table.inventory).get(table.options[0].year, 0.0),
        read_approximate_years(reader, table.inventory),
    )


def _moves(brief: Brief, named_year: int | None) -> Iterator[Move]:
    """From the baseline to each option, unless one dataset is all the cause there is.

    In a scenario on its own, a year that was named is set against the year before.
    """
    table = brief.estimates[0].table
    (baseline, *options), inventory = table.options, table.inventory.name
    for position, option in enumerate(options, start=1):
        pair, amounts = YearPair(inventory, baseline.year, option.year), table.areas[0].total.against_baseline(position)
        if option.changes is None or len(option.changes) != 1:
            yield Move(baseline.scenario, option.scenario, pair, table.prefecture, amounts)
    totals = brief.years[0]
    # PRTR's years come from different reports, and are no trend.
    earlier = [year for year in totals if year < table.year]
    if not options and inventory == "voc" and table.year == named_year and earlier:
        amounts = Amounts(totals[earlier[-1]], totals.get(table.year, 0.0))
        pair = YearPair(inventory, earlier[-1], table.year)
        yield Move(baseline.scenario, baseline.scenario, pair, table.prefecture, amounts)
