"""`load`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import Commands, FileName
from haishutsu.api.changes import Changed
from haishutsu.catalog.datasets import find_dataset
from haishutsu.catalog.documents import all_inventories
from haishutsu.comparing.change import measured
from haishutsu.errors import Refusal
from haishutsu.reading.files import Options
from haishutsu.store.editing.loading import Mode, load_file


@dataclass(frozen=True)
class LoadedDataset:
    dataset: str
    row_count: int
    changed_count: int
    removed_count: int


@dataclass(frozen=True)
class Loaded(Changed):
    """For a workbook, `dataset` is the inventory, and the counts are those of the `datasets` that it changes."""

    dataset: str
    datasets: Sequence[LoadedDataset]
    fiscal_years: Sequence[int]
    row_count: int
    changed_count: int
    removed_count: int


class Loading(Commands):
    def load(
        self,
        dataset: str,
        file: FileName,
        *,
        scenario: str,
        year: int | None = None,
        replace: bool = False,
        patch: bool = False,
        sheet: str | None = None,
        column: str | None = None,
        unit: str | None = None,
        recipe: FileName | None = None,
        classification: str | None = None,
        sum: bool = False,
        skip_unknown: bool = False,
        reference_year: int | None = None,
        dry_run: bool = False,
        no_trial: bool = False,
    ) -> Loaded:
        """Checks a file, stores all of it in a scenario or nothing, and measures its effect."""
        if replace and patch:
            raise Refusal("Give replace or patch, not both.")
        subject = dataset if dataset in all_inventories() else find_dataset(dataset)
        named = None if recipe is None else str(recipe)
        options = Options(year, sheet, column, unit, named, classification, sum, skip_unknown, reference_year)
        mode: Mode = "replace" if replace else "patch" if patch else "complete"
        with self._own_store(scenario) as connection:
            receipt = load_file(connection, scenario, subject, Path(file), options, mode, dry_run=dry_run)
            effects, notices = measured(connection, receipt.revision, no_trial=no_trial)
        return Loaded(
            scenario=scenario,
            is_stored=bool(receipt.datasets) and not dry_run,
            effects=effects,
            notices=[*receipt.notices, *notices],
            dataset=dataset,
            datasets=[
                LoadedDataset(part.dataset.name, part.load.row_count, part.changed_count, part.removed_count)
                for part in receipt.datasets
            ],
            fiscal_years=receipt.fiscal_years,
            row_count=receipt.row_count,
            changed_count=receipt.changed_count,
            removed_count=receipt.removed_count,
        )
