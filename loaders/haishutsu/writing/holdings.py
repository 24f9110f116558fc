"""Which inputs and which changes the figures of an export rest on, so that its provenance names no others."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.database.connection import Connection
from haishutsu.database.nodes import INPUTS, WORKINGS, Relation, read_graph
from haishutsu.store.log.changes import AddedYear, steps_of
from haishutsu.store.log.entries import Entry, Scenario

# A year without a row of these lies on the line between the years around it.
INTERPOLATED = {"voc_gloss_coating_survey"}
# A build of an earlier release has no data_year.
INPUT_ROWS = """
    select inventory, fiscal_year, dataset, name_ja, name_en, publisher, basis, origin, row_count,
        (to_jsonb(input_provenance) ->> 'data_year')::integer
    from inventory.input_provenance
    join inventory.dim_dataset using (dataset)
    where scenario = %s
    order by inventory, fiscal_year, dataset, basis, origin
"""


class Held(NamedTuple):
    """One year of one published relation."""

    scenario: str
    inventory: str
    year: int
    relation: str


class Input(NamedTuple):
    inventory: str
    fiscal_year: int
    dataset: str
    name_ja: str
    name_en: str
    publisher: str
    basis: str
    origin: str
    row_count: int
    data_year: int | None


@dataclass(frozen=True)
class Holding:
    """What an export holds of one scenario. `years` are by inventory."""

    scenario: Scenario
    years: Mapping[str, Collection[int]]
    inputs: list[Input]
    entries: list[Entry]


def read_holding(connection: Connection, scenario: Scenario, figures: Iterable[Held]) -> Holding:
    """A prefecture or a source narrows nothing: its figure may rest on the inputs of all the others."""
    held: dict[tuple[str, int], set[Relation]] = {}
    for each in figures:
        if each.scenario == scenario.name:
            held.setdefault((each.inventory, each.year), set()).add(Relation(WORKINGS, each.relation))
    inputs = [Input(*row) for row in connection.execute(INPUT_ROWS, [scenario.name])]
    graph = read_graph(connection)
    inventories: dict[str, str] = dict(
        connection.execute("select dataset, inventory from inventory.dim_dataset").fetchall()
    )

    read: dict[str, set[int]] = {}
    years: dict[str, list[int]] = {}
    for (inventory, year), relations in sorted(held.items()):
        years.setdefault(inventory, []).append(year)
        upstream = graph.upstream(relations)
        for dataset, own in inventories.items():
            # A build of an earlier release stored no graph.
            if Relation(INPUTS, dataset) in upstream or not graph.models:
                lag = 0 if own == inventory else INVENTORIES[inventory].lag_years
                read.setdefault(dataset, set()).add(year - lag)
    for dataset in INTERPOLATED.intersection(read):
        surveys = [each.fiscal_year for each in inputs if each.dataset == dataset]
        for year in read[dataset].difference(surveys):
            shipped = scenario.lineage(inventories[dataset], year)[-1]
            read[dataset].add(max((each for each in surveys if each <= shipped), default=year))
            read[dataset].add(min((each for each in surveys if each >= shipped), default=year))
    inputs = [each for each in inputs if each.fiscal_year in read.get(each.dataset, ())]
    return Holding(scenario, years, inputs, entries_reaching(scenario, read, inventories))


def entries_reaching(scenario: Scenario, read: Mapping[str, set[int]], inventories: Mapping[str, str]) -> list[Entry]:
    """From the last change back. An added year brings in the earlier changes to the years that it draws on."""
    reached, kept = {dataset: set(years) for dataset, years in read.items()}, []
    lines = [step for _, step in scenario.steps if isinstance(step, AddedYear) and step.to_year]

    def reach(step: AddedYear) -> bool:
        own = [
            each for name, each in reached.items() if inventories[name] == step.inventory and step.fiscal_year in each
        ]
        for years in own:
            years.update(step.named_years)
        return bool(own)

    # An interpolated year follows the later changes to its two ends as well.
    for line in reversed(lines):
        reach(line)
    for entry in reversed(scenario.history):
        reaches = [
            reach(step)
            if isinstance(step, AddedYear)
            else step.dataset in reached
            and (not step.named_years or not reached[step.dataset].isdisjoint(step.named_years))
            for step in steps_of(entry.change)
        ]
        kept += [entry] * any(reaches)
    return kept[::-1]
