"""`load`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import Commands, FileName
from haishutsu.api.changes import Changed, measured
from haishutsu.catalog.datasets import find_dataset
from haishutsu.errors import Refusal
from haishutsu.reading.files import Options
from haishutsu.store.editing.loading import Mode, load_file


@dataclass(frozen=True)
class Loaded(Changed):
    dataset: str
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
        declared, named = find_dataset(dataset), None if recipe is None else str(recipe)
        options = Options(year, sheet, column, unit, named, classification, sum, skip_unknown, reference_year)
        mode: Mode = "replace" if replace else "patch" if patch else "complete"
        with self._own_store(scenario) as connection:
            receipt = load_file(connection, scenario, declared, Path(file), options, mode, dry_run=dry_run)
            effects, notices = measured(connection, receipt.revision, no_trial=no_trial)
        return Loaded(
            scenario=scenario,
            is_stored=not dry_run,
            effects=effects,
            notices=[*receipt.notices, *notices],
            dataset=dataset,
            fiscal_years=receipt.fiscal_years,
            row_count=receipt.row_count,
            changed_count=receipt.changed_count,
            removed_count=receipt.removed_count,
        )
