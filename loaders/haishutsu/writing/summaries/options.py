"""Scenarios side by side in one year, for a prefecture or for the nation. The first scenario is the baseline."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import INVENTORIES, OZONE, PREFECTURE, SUBSTANCE, Inventory
from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.figures import Scope
from haishutsu.comparing.inputs import DatasetChanges, changed_inputs
from haishutsu.comparing.methods import DataAge
from haishutsu.comparing.sides import YearPair
from haishutsu.errors import Refusal
from haishutsu.store.log.changes import spelled_years
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.writing.summaries.changes import Change, described
from haishutsu.writing.summaries.edition import Edition
from haishutsu.writing.summaries.reader import Reader, Trait, differing_codes
from haishutsu.writing.wording import Name

NATION = Name("全国", "Japan")
ORDER = ("voc", "prtr", "sewage")


@dataclass(frozen=True)
class Line:
    """The tonnes of one thing in each scenario."""

    code: str
    name: Name
    tonnes: Sequence[float]

    def against_baseline(self, position: int) -> Amounts:
        return Amounts(self.tonnes[0], self.tonnes[position])


def summed(lines: Sequence[Line], name: Name) -> Line:
    return Line("", name, [math.fsum(each) for each in zip(*(line.tonnes for line in lines), strict=True)])


@dataclass(frozen=True)
class Area:
    """A prefecture or the nation. Only VOC has `ozone`.

    For each scenario, `without_mir_t` are the tonnes that have no reactivity, and `is_ozone_incomplete` says
    whether any of those differ from the baseline's.
    """

    total: Line
    ozone: Line | None
    without_mir_t: Sequence[float]
    is_ozone_incomplete: Sequence[bool]


@dataclass(frozen=True)
class Option:
    """One scenario. A baseline that lacks the year has the one from which that year was carried.

    `changes` are against the baseline, and None where the log cannot be read. `other_years` differ too.
    `age` and `methods` are those of the nation's tonnes.
    """

    scenario: str
    year: int
    traits: Mapping[int, Trait]
    changes: Sequence[Change] | None
    other_years: Sequence[int]
    age: DataAge | None
    methods: Mapping[str, float]


@dataclass(frozen=True)
class SideBySide:
    """One inventory. `areas` are the prefecture, if one is named, and the nation."""

    inventory: Inventory
    year: int
    prefecture: str | None
    options: Sequence[Option]
    areas: Sequence[Area]

    @property
    def differs(self) -> bool:
        lines = [line for area in self.areas for line in (area.total, area.ozone) if line]
        moves = (line.against_baseline(at).change for line in lines for at in range(len(self.options)))
        return any(option.changes for option in self.options) or any(moves)


def side_by_side(reader: Reader, names: Sequence[str], year: int | None, prefecture: str | None) -> list[SideBySide]:
    """Every inventory, and first the one to lead with: it has the year, and differs if any such does.

    Without a year, or where an inventory lacks it, that is the latest year that all the scenarios share, and the
    latest of those in which an input differs if there is one. A single scenario has its latest shipped year.
    """
    require_distinct(names)
    require_year(reader.edition, names[1:] or names, year)
    found = [_side_by_side(reader, names, INVENTORIES[name], year, prefecture) for name in ORDER]
    return sorted(found, key=lambda each: (year is not None and each.year != year, not each.differs))


def require_distinct(names: Sequence[str]) -> None:
    if repeated := [name for name in names if names.count(name) > 1]:
        raise Refusal(f"--scenario {repeated[0]} is given twice. Name each scenario once, the baseline first.")


def require_year(edition: Edition, names: Sequence[str], year: int | None) -> None:
    """Some inventory must have it in all of these scenarios."""
    if year is None or any(all(year in edition.years[name, each] for name in names) for each in ORDER):
        return
    inventory = next((each for each in ORDER for name in names if year in edition.years[name, each]), ORDER[0])
    name = next(name for name in names if year not in edition.years[name, inventory])
    raise Refusal(
        f"The last build has no FY{year} in scenario {name}; its years of {inventory} are "
        f"{spelled_years(list(edition.years[name, inventory]))}. Choose one of them, or open FY{year} in a scenario "
        "of your own with `haishutsu scenario add-year` and run `haishutsu build`."
    )


def _side_by_side(
    reader: Reader, names: Sequence[str], inventory: Inventory, wanted: int | None, prefecture: str | None
) -> SideBySide:
    edition, (baseline, *others) = reader.edition, names
    inputs = {name: _differing_inputs(reader, inventory, baseline, name) for name in others}
    year = _year(edition, inventory, names, wanted, {year for each in inputs.values() for year in each})
    own_year = edition.counterpart(inventory.name, year, others[0], baseline) if others else year
    code_lists = code_lists_in_force(reader.connection) if edition.sees_log and others else {}
    options = []
    for name in names:
        own, differing, at = reader.of(name), inputs.get(name, {}), own_year if name == baseline else year
        changes = [described(each, code_lists, prefecture) for each in differing.get(year, ())]
        options.append(
            Option(
                scenario=name,
                year=at,
                traits=own.traits(inventory),
                changes=changes if edition.sees_log else None,
                other_years=[other for other in differing if other != year],
                age=own.age(inventory, at),
                methods=own.methods(inventory).get(at, {}),
            )
        )
    areas = [_area(reader, inventory, options, code) for code in dict.fromkeys([prefecture, None])]
    return SideBySide(inventory, year, prefecture, options, areas)


def _year(edition: Edition, inventory: Inventory, names: Sequence[str], wanted: int | None, differing: set[int]) -> int:
    years = [edition.years[name, inventory.name] for name in names]
    if wanted is not None and all(wanted in each for each in years[1:] or years):
        return wanted
    if len(names) == 1:
        return edition.latest_shipped_year(inventory.name, names[0])
    of_options = set(years[1]).intersection(*years[1:])
    shared = of_options.intersection(years[0])
    return max(shared & differing or of_options & differing or shared)


def _differing_inputs(
    reader: Reader, inventory: Inventory, baseline: str, name: str
) -> dict[int, list[DatasetChanges]]:
    """By the option's years, without those in which nothing differs."""
    edition = reader.edition
    if not edition.sees_log:
        return {}
    pairs = [
        YearPair(inventory.name, edition.counterpart(inventory.name, year, name, baseline), year)
        for year in edition.years[name, inventory.name]
    ]
    before, after = edition.scenarios[baseline], edition.scenarios[name]
    found = changed_inputs(reader.connection, before, after, pairs, code_lists_in_force(reader.connection))
    return {pair.after_year: changes for pair, changes in found.items() if changes}


def _area(reader: Reader, inventory: Inventory, options: Sequence[Option], prefecture: str | None) -> Area:
    name = reader.names("prefectures", PREFECTURE)[prefecture] if prefecture else NATION
    totals, potentials, unknown = [], [], []
    for option in options:
        own, scope = reader.of(option.scenario), Scope([option.year], prefecture)
        totals.append(own.totals(inventory, scope).get(option.year, 0.0))
        if OZONE in inventory.measures and (gap := inventory.gap):
            potentials.append(own.totals(inventory, scope, OZONE).get(option.year, 0.0))
            query = f"""
                select {SUBSTANCE}, sum({gap.measure.column}) from inventory.{gap.relations[bool(prefecture)]}
                where scenario = %(scenario)s and {scope.condition} and {gap.condition} group by 1
            """
            unknown.append(dict(own.rows(query)))
    return Area(
        Line(prefecture or "", name, totals),
        Line(prefecture or "", name, potentials) if potentials else None,
        [sum(each.values()) for each in unknown],
        [bool(differing_codes(unknown[0], each)) for each in unknown],
    )
