"""Gathers all that the national report says, from one snapshot of the database."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.comparison import Comparison, compare, published_figures
from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.sides import Side, YearPair
from haishutsu.database.connection import Connection, snapshot
from haishutsu.report.causes import Causes, Move, read_causes
from haishutsu.report.evidence import Evidence, read_evidence
from haishutsu.report.figures import Amount
from haishutsu.report.grounds import Grounds, read_grounds, read_method_sources
from haishutsu.report.inputs import InputTable, input_table
from haishutsu.report.prefectures import Prefectures, read_prefectures
from haishutsu.report.releases import BelowThreshold, Sewage, read_below_threshold, read_sewage
from haishutsu.report.voc import Ozone, Trend, read_ozone, read_trend
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import Scenario, find_scenario
from haishutsu.writing.summaries.changes import described
from haishutsu.writing.summaries.edition import Edition, read_edition
from haishutsu.writing.summaries.options import ORDER, require_year
from haishutsu.writing.summaries.reader import Reader


@dataclass(frozen=True)
class Contents:
    """`years` are those that the page leads with, by inventory.

    `comparison` is with the parent, where there is one and the log can be read. `inputs` are its values that differ,
    for each of its pairs of years in turn.
    """

    edition: Edition
    scenario: Scenario
    years: Mapping[str, int]
    trend: Trend
    ozone: Ozone
    prefectures: Prefectures
    prtr: BelowThreshold
    sewage: Sewage
    grounds: Mapping[str, Mapping[int, Grounds]]
    method_sources: Mapping[str, Mapping[str, Sequence[Amount]]]
    evidence: Evidence
    comparison: Comparison | None
    inputs: Sequence[Sequence[InputTable]]
    causes: Causes


def read_contents(
    connection: Connection, scenario: str, year: int | None = None, *, no_trial: bool = False
) -> Contents:
    """An inventory leads with `year` if it has it, and otherwise with its latest year that no user added."""
    with snapshot(connection):
        connection.execute("set local work_mem = '64MB'")
        edition = read_edition(connection, [scenario])
        require_year(edition, [scenario], year)
        reader, years = Reader(connection, edition, scenario), {}
        for name in ORDER:
            is_open = year in edition.years[scenario, name]
            years[name] = year if year and is_open else edition.latest_shipped_year(name, scenario)
        comparison = _compare_with_parent(reader)
        grounds = {name: read_grounds(reader, INVENTORIES[name]) for name in years}
        contents = Contents(
            edition=edition,
            scenario=edition.scenarios[scenario],
            years=years,
            trend=read_trend(
                reader, years["voc"], {at: each.trait for at, each in grounds["voc"].items() if each.trait}
            ),
            ozone=read_ozone(reader, years["voc"]),
            prefectures=read_prefectures(reader, years),
            prtr=read_below_threshold(reader, years["prtr"]),
            sewage=read_sewage(reader, years["sewage"]),
            grounds=grounds,
            method_sources={name: read_method_sources(reader, INVENTORIES[name], years[name]) for name in years},
            evidence=read_evidence(reader),
            comparison=comparison,
            inputs=_input_tables(connection, comparison) if comparison else [],
            causes=Causes(),
        )
    return replace(contents, causes=read_causes(reader, _moves(contents, year), no_trial=no_trial))


def _compare_with_parent(reader: Reader) -> Comparison | None:
    connection, parent = reader.connection, reader.edition.scenarios[reader.scenario].parent
    if parent is None or not reader.edition.sees_log:
        return None
    before, after = (Side(find_scenario(connection, name)) for name in (parent, reader.scenario))
    return compare(connection, before, after, published_figures(connection, [before, after]))


def _input_tables(connection: Connection, comparison: Comparison) -> list[list[InputTable]]:
    lists = code_lists_in_force(connection)
    return [[input_table(described(each, lists), lists) for each in year.inputs] for year in comparison.years]


def _moves(contents: Contents, named_year: int | None) -> list[Move]:
    """From the parent, in one year of each inventory: the page's, or else the latest that moved.

    Where VOC does not move from the parent, a year that was named is set against the year before.
    """
    name, parent, trend = contents.scenario.name, str(contents.scenario.parent), contents.trend
    results, moves = contents.comparison.results if contents.comparison else {}, []
    for inventory, year in contents.years.items():
        if moved := [pair for pair, each in results.items() if pair.inventory == inventory and each.totals[0].change]:
            pair = next((each for each in moved if each.after_year == year), moved[-1])
            total, per_tonne = results[pair].totals[0], INVENTORIES[inventory].headline.per_tonne
            moves.append(Move(parent, name, pair, None, Amounts(total.before / per_tonne, total.after / per_tonne)))
        elif inventory == "voc" and year == named_year and (at := trend.years.index(year)):
            pair = YearPair(inventory, trend.years[at - 1], year)
            moves.append(Move(name, name, pair, None, Amounts(trend.totals[at - 1], trend.totals[at])))
    return moves
