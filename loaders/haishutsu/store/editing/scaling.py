"""Multiplies the matching values of a dataset in a scenario."""

import math
from collections.abc import Mapping, Sequence
from contextlib import nullcontext

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal, suggestion
from haishutsu.reading.cells.codes import CodeFinder, UnknownCode
from haishutsu.reading.cells.years import parse_year
from haishutsu.store.inputs.replay import rows_in_force, scaled
from haishutsu.store.inputs.revisions import Revision, revised
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import Scaling
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import Scenario, append, find_own_scenario, read_scenarios


def scale_values(
    connection: Connection,
    scenario_name: str,
    dataset: Dataset,
    factor: float,
    filters: Mapping[str, Sequence[str]],
    measure: str | None = None,
    *,
    dry_run: bool = False,
) -> tuple[int, Revision]:
    """Returns the number of rows that it reached, and what it changed."""
    if not math.isfinite(factor) or factor < 0:
        raise Refusal(f"The factor is {factor:g}; it must be a finite number of at least 0. Nothing was stored.")
    codes = {key: [_code(connection, dataset, key, text) for text in texts] for key, texts in filters.items()}
    scaling = Scaling(dataset.name, abs(factor), [_measure(dataset, measure)], codes)
    with nullcontext() if dry_run else changing(connection):
        scenario = find_own_scenario(connection, scenario_name)
        for year in map(int, codes.get("fiscal_year", ())):
            if year not in scenario.years(dataset.inventory):
                raise scenario.closed_year(dataset.inventory, year)
        in_force = rows_in_force(connection, dataset, scenario)
        rows = [row for row in in_force if scaling.matches(dataset, row)]
        _check_matches(dataset, scaling, rows)
        if fault := _out_of_range(dataset, [scaled(dataset, row, scaling) for row in rows]):
            raise Refusal(f"{fault}. Nothing was stored. Use another factor, or narrow it with KEY=VALUE.")
        if not dry_run:
            append(connection, scenario, scaling)
            check_heirs(connection, scenario_name, dataset)
        rows_after = [scaled(dataset, row, scaling) if scaling.matches(dataset, row) else row for row in in_force]
        return len(rows), revised(scenario, dataset, in_force, rows_after)


def heirs_of(connection: Connection, name: str) -> list[Scenario]:
    """A scenario's children, their children, and so on."""
    heirs: dict[str, Scenario] = {}
    for scenario in read_scenarios(connection).values():
        if scenario.parent == name or scenario.parent in heirs:
            heirs[scenario.name] = scenario
    return list(heirs.values())


def check_heirs(connection: Connection, name: str, dataset: Dataset) -> None:
    """Refuses a change, already in the log of this transaction, that an heir's scaling would take out of range."""
    for heir in heirs_of(connection, name):
        scales = any(isinstance(each.change, Scaling) and each.change.touches(dataset) for each in heir.own_entries)
        if scales and (fault := _out_of_range(dataset, rows_in_force(connection, dataset, heir))):
            raise Refusal(
                f"Scenario {heir.name} follows {name} and scales {dataset.name}, so there {fault}. "
                f"Nothing was stored. Undo that scaling first."
            )


def _code(connection: Connection, dataset: Dataset, key: str, text: str) -> str:
    """A filter's value may be spelled in any way that a file may spell it."""
    if key == "fiscal_year":
        if year := parse_year(text):
            return str(year)
        raise Refusal(f"fiscal_year: {text!r} is no fiscal year. Write it like 2017 or H29. Nothing was stored.")
    column = next((column for column in dataset.keys if column.name == key), None)
    if column is None:
        keys = ["fiscal_year", *(column.name for column in dataset.keys)]
        raise Refusal(f"{dataset.name} has no key {key}.{suggestion(key, keys)} Its keys are {', '.join(keys)}.")
    try:
        return text and CodeFinder(code_lists_in_force(connection)[str(column.code_list)]).find([text])
    except UnknownCode as error:
        raise Refusal(f"{key}: {error}. Nothing was stored.") from None


def _measure(dataset: Dataset, measure: str | None) -> str:
    names = [column.name for column in dataset.measures]
    if not names:
        raise Refusal(f"{dataset.name} holds codes and no amounts, so it cannot be scaled. Load a file instead.")
    if measure in names or (measure is None and len(names) == 1):
        return measure or names[0]
    raise Refusal(f"Say which measure of {dataset.name} to scale, with --column and one of {', '.join(names)}.")


def _check_matches(dataset: Dataset, scaling: Scaling, rows: Sequence[Row]) -> None:
    unmatched = [
        f" with {key}={code}"
        for key, codes in scaling.filters.items()
        for code in codes
        if not any(Scaling(dataset.name, 1, [], {key: [code]}).matches(dataset, row) for row in rows)
    ]
    if unmatched or not rows:
        raise Refusal(
            f"{dataset.name} has no row{' and'.join(unmatched)} in this scenario. Nothing was stored. "
            f"`haishutsu template {dataset.name}` shows its rows."
        )


def _out_of_range(dataset: Dataset, rows: Sequence[Row]) -> str | None:
    for row in rows:
        for column, value in zip(dataset.values, row.values, strict=True):
            if isinstance(value, float) and not column.admits(value):
                place = f"FY{row.fiscal_year} {dataset.spell(row.key)}".strip()
                return f"{column.name} for {place} would be {value:.15g}; it must {column.unmet_by(value)}"
    return None
