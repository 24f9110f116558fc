"""`datasets`."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from itertools import count

from haishutsu.api.base import NOT_BUILT, Commands
from haishutsu.catalog.datasets import Dataset, all_datasets
from haishutsu.catalog.documents import all_inventories
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.comparison import any_figures
from haishutsu.comparing.figures import Figures
from haishutsu.comparing.methods import DataAge, data_age
from haishutsu.comparing.ranking import STEPS, weigh_datasets
from haishutsu.comparing.sides import Side
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, Progress
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.entries import CORRECTED, Scenario, find_scenario
from haishutsu.trials.checks import failure_notices
from haishutsu.trials.trial import open_trial


@dataclass(frozen=True)
class ListedDataset:
    """`rows` counts its rows by basis, and `data_year` is the oldest among them. Ranking adds the tonnes."""

    dataset: str
    inventory: str
    title_en: str
    title_ja: str
    units: Sequence[str]
    rows: Mapping[str, int]
    role: str | None
    source_code: str | None
    statistic: str | None
    publisher: str
    data_year: int | None
    moves_t: float | None = None
    splits_t: float | None = None


@dataclass(frozen=True)
class DatasetList:
    """`ages` has one for each inventory with results in the year that was asked for, or else in its latest."""

    datasets: Sequence[ListedDataset]
    ages: Sequence[DataAge]
    notices: Sequence[Notice] = ()


class Datasets(Commands):
    def datasets(
        self,
        *,
        scenario: str = CORRECTED,
        year: int | None = None,
        inventory: str | None = None,
        rank: bool = False,
        progress: Progress | None = None,
    ) -> DatasetList:
        """The datasets, their units and their age. `rank` orders a year's by the tonnes that move with each."""
        if inventory not in (None, *all_inventories()):
            raise Refusal(f"There is no inventory {inventory}. Choose one of {', '.join(all_inventories())}.")
        with self._existing_store(NOT_BUILT) if rank else self._store(scenario) as connection:
            found = find_scenario(connection, scenario)
            names = [name for name in all_inventories() if inventory in (None, name)]
            years = {name: year or max(found.years(name)) for name in names if year in (None, *found.years(name))}
            if not years and year is not None:
                raise found.closed_year(inventory or "INVENTORY", year)
            if rank:
                return _ranked(connection, State(found), years, progress)
            listed = [each for each in all_datasets().values() if each.inventory in years]
            lines = [_line(connection, found, each, year) for each in listed]
            with any_figures(connection, [Side(found)]) as (figures, _):
                ages = _ages(figures, State(found), years) if figures else []
        return DatasetList(sorted(lines, key=lambda each: (each.inventory, each.dataset)), ages)


def _ranked(connection: Connection, state: State, years: Mapping[str, int], progress: Progress | None) -> DatasetList:
    done, lines = count(1), []

    def step_done(step: str) -> None:
        if progress:
            progress(next(done), STEPS * len(years), step)

    with open_trial(connection) as trial:
        for inventory, year in years.items():
            for name, weight in weigh_datasets(trial, state, INVENTORIES[inventory], year, step_done).items():
                line = _line(connection, state.scenario, all_datasets()[name], year)
                lines.append(replace(line, **asdict(weight)))
        lines.sort(key=lambda each: (-abs(each.moves_t or 0), -(each.splits_t or 0), each.dataset))
        return DatasetList(lines, _ages(trial, state, years), failure_notices(trial, state, years=set(years.values())))


def _line(connection: Connection, scenario: Scenario, dataset: Dataset, year: int | None) -> ListedDataset:
    rows = [row for row in rows_in_force(connection, dataset, scenario) if year in (None, row.fiscal_year)]
    return ListedDataset(
        dataset=dataset.name,
        inventory=dataset.inventory,
        title_en=dataset.title_en,
        title_ja=dataset.title_ja,
        units=list(dict.fromkeys(str(measure.unit) for measure in dataset.measures)),
        rows=dict(Counter(row.basis for row in rows).most_common()),
        role=dataset.role,
        source_code=dataset.source_code,
        statistic=dataset.statistic,
        publisher=dataset.publisher,
        data_year=min((row.data_year for row in rows), default=None),
    )


def _ages(figures: Figures, state: State, years: Mapping[str, int]) -> list[DataAge]:
    return [age for name, year in years.items() if (age := data_age(figures, state, INVENTORIES[name], year))]
