"""`datasets`."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.api.base import Commands
from haishutsu.catalog.datasets import all_datasets
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.entries import CORRECTED, find_scenario


@dataclass(frozen=True)
class ListedDataset:
    """`rows` counts its rows by basis."""

    dataset: str
    inventory: str
    title_en: str
    title_ja: str
    units: Sequence[str]
    rows: Mapping[str, int]


@dataclass(frozen=True)
class DatasetList:
    datasets: Sequence[ListedDataset]


class Datasets(Commands):
    def datasets(self, *, scenario: str = CORRECTED, year: int | None = None) -> DatasetList:
        """The datasets, their units, and where their values come from."""
        lines = []
        with self._store() as connection:
            found = find_scenario(connection, scenario)
            listed = [each for each in all_datasets().values() if year is None or year in found.years(each.inventory)]
            if not listed and year is not None:
                raise found.closed_year("INVENTORY", year)
            for each in sorted(listed, key=lambda each: (each.inventory, each.name)):
                rows = rows_in_force(connection, each, found)
                bases = dict(Counter(row.basis for row in rows if year in (None, row.fiscal_year)).most_common())
                units = list(dict.fromkeys(str(measure.unit) for measure in each.measures))
                lines.append(ListedDataset(each.name, each.inventory, each.title_en, each.title_ja, units, bases))
        return DatasetList(lines)
