"""Says when no formula will read a value, from the `needs` and `replaces` of the declarations."""

from collections.abc import Sequence
from functools import cache

from haishutsu.catalog.datasets import Dataset, Replacement, Row, all_datasets
from haishutsu.database.connection import Connection
from haishutsu.store.log import Scenario
from haishutsu.store.replay import rows_in_force


def unread_warnings(connection: Connection, scenario: Scenario, dataset: Dataset, rows: Sequence[Row]) -> list[str]:
    @cache
    def years_of(name: str) -> set[int]:
        return {row.fiscal_year for row in rows_in_force(connection, all_datasets()[name], scenario)}

    def lacking(needing: Dataset, year: int) -> list[str]:
        return [" or ".join(need) for need in needing.needs if not any(year in years_of(name) for name in need)]

    years_by_cause: dict[str, list[int]] = {}
    for year in sorted({row.fiscal_year for row in rows}):
        if needs := lacking(dataset, year):
            stays = ", so it stays quoted" if dataset.replaces else ""
            cause = f"these values: that year also needs {', '.join(needs)}{stays}. Load what it lacks"
            years_by_cause.setdefault(cause, []).append(year)
        for other in all_datasets().values():
            for replacement in (each for each in other.replaces if each.dataset == dataset.name):
                is_hit = any(row.fiscal_year == year and _is_replaced(dataset, row, replacement) for row in rows)
                if is_hit and year in years_of(other.name) and not lacking(other, year):
                    which = " ".join(f"{name}={code}" for name, code in replacement.keys.items())
                    cause = (
                        f"{f'the rows with {which}' if which else 'these values'}: "
                        f"that year is computed from {other.name}. Change that instead"
                    )
                    years_by_cause.setdefault(cause, []).append(year)
    return [
        f"Warning: in FY{', FY'.join(map(str, years))} no formula will read {cause}."
        for cause, years in years_by_cause.items()
    ]


def _is_replaced(dataset: Dataset, row: Row, replacement: Replacement) -> bool:
    codes = dict(zip((key.name for key in dataset.keys), row.key, strict=True))
    return all(codes.get(name) == code for name, code in replacement.keys.items())
