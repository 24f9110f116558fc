"""`scale`."""

from dataclasses import dataclass

from haishutsu.api.base import Commands, Filters, keys_of
from haishutsu.api.changes import Changed
from haishutsu.catalog.datasets import find_dataset
from haishutsu.comparing.change import measured
from haishutsu.store.editing.scaling import scale_values
from haishutsu.store.editing.years import Years


@dataclass(frozen=True)
class Scaled(Changed):
    dataset: str
    factor: float
    row_count: int


class Scaling(Commands):
    def scale(
        self,
        dataset: str,
        factor: float,
        filters: Filters | None = None,
        *,
        scenario: str,
        year: int | None = None,
        each_year: Years | None = None,
        column: str | None = None,
        dry_run: bool = False,
        no_trial: bool = False,
    ) -> Scaled:
        """Multiplies a dataset's values, all or those with these keys, and measures the effect.

        With `each_year="2024-2030"` the factor applies once in the first year, twice in the second, and so on.
        """
        declared, keys = find_dataset(dataset), keys_of(filters, fiscal_year=year)
        with self._own_store(scenario) as connection:
            scaled = scale_values(
                connection, scenario, declared, float(factor), keys, column, each_year=each_year, dry_run=dry_run
            )
            effects, notices = measured(connection, scaled.revision, no_trial=no_trial)
        return Scaled(scenario, not dry_run, effects, [*scaled.notices, *notices], dataset, factor, scaled.row_count)
