"""The parts of a prefecture's or the nation's tonnes, side by side: by year, by any key, by month and by city."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import PREFECTURE
from haishutsu.comparing.figures import Scope
from haishutsu.trials.trial import Record
from haishutsu.writing.summaries.options import Line, SideBySide
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.wording import Name

MONTHS = """
    select month, sum(emission_t), sum(by_days_t) from inventory.voc_by_month
    where scenario = %(scenario)s and {condition} group by 1
"""
CITIES = """
    select municipality_code, sum(emission_t), sum(alternative_t) from inventory.voc_by_municipality
    where scenario = %(scenario)s and {condition} group by 1
"""
INDICATORS = """
    select indicator_code, alternative_code, sum(emission_t) from inventory.voc_by_municipality
    where scenario = %(scenario)s and {condition} group by 1, 2 having sum(emission_t) > 0 order by 3 desc, 1, 2
"""


@dataclass(frozen=True)
class Months:
    """From April on. `by_days_t` is the part of each of the baseline's months that is only split by days."""

    lines: Sequence[Line]
    by_days_t: Sequence[float]


@dataclass(frozen=True)
class Cities:
    """In the order of their codes, and only for the `scenarios` that have indicators loaded.

    `alternatives` are the same cities by a second indicator. `indicators` are the pairs in use in the first of those
    scenarios, each with the tonnes that it splits.
    """

    scenarios: Sequence[str]
    lines: Sequence[Line]
    alternatives: Sequence[Line]
    indicators: Sequence[tuple[Name, Name, float]]


def read_years(reader: Reader, table: SideBySide) -> list[dict[int, float]]:
    """Each scenario's total in each of its years."""
    scope = Scope(prefecture=table.prefecture)
    return [reader.of(option.scenario).totals(table.inventory, scope) for option in table.options]


def read_breakdowns(reader: Reader, table: SideBySide) -> dict[str, list[Line]]:
    """The headline by each key that it has there, largest in the baseline first, and without what is 0 in all."""
    found = {}
    for cut in table.inventory.cuts:
        if cut.measure == table.inventory.headline and not (table.prefecture and cut.key == PREFECTURE):
            sums = [
                reader.of(each.scenario).sums(table.inventory, cut.key, _scope(table, each.year)).get(each.year, {})
                for each in table.options
            ]
            lines = [line for line in _lines(reader.names(cut.code_list, cut.key), sums) if any(line.tonnes)]
            if lines:
                found[cut.by] = sorted(lines, key=lambda line: [-amount for amount in line.tonnes])
    return found


def read_months(reader: Reader, table: SideBySide) -> Months | None:
    if table.inventory.name != "voc":
        return None
    rows = reader.rows("select month, name_ja, name_en from inventory.dim_month order by fiscal_order")
    names, found = {month: Name(ja, en) for month, ja, en in rows}, _each(reader, table, MONTHS)
    lines = _lines(names, [{month: amount for month, amount, _ in each} for each in found.values()])
    by_days = {month: amount for month, _, amount in found[table.options[0].scenario]}
    return Months(lines, [by_days.get(line.code, 0.0) for line in lines]) if lines else None


def read_cities(reader: Reader, table: SideBySide) -> Cities | None:
    if table.inventory.name != "voc" or not table.prefecture:
        return None
    found = {name: rows for name, rows in _each(reader, table, CITIES).items() if rows}
    if not found:
        return None
    names = reader.names("municipalities", "municipality_code")
    indicators = reader.names("municipal_indicators", "indicator_code")
    first, second = (_lines(names, [{row[0]: row[at] for row in each} for each in found.values()]) for at in (1, 2))
    option = next(each for each in table.options if each.scenario in found)
    pairs = reader.of(option.scenario).rows(INDICATORS.format(condition=_scope(table, option.year).condition))
    return Cities(list(found), first, second, [(indicators[one], indicators[other], t) for one, other, t in pairs])


def _scope(table: SideBySide, year: int) -> Scope:
    return Scope([year], table.prefecture)


def _each(reader: Reader, table: SideBySide, query: str) -> dict[str, list[Record]]:
    return {
        each.scenario: reader.of(each.scenario).rows(query.format(condition=_scope(table, each.year).condition))
        for each in table.options
    }


def _lines(names: Mapping[str, Name], sums: Sequence[Mapping[str, float]]) -> list[Line]:
    return [
        Line(code, name, [each.get(code, 0.0) for each in sums])
        for code, name in names.items()
        if any(code in each for each in sums)
    ]
