"""Multiplies the matching values of a dataset in a scenario."""

import math
from collections.abc import Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal, suggestion
from haishutsu.notices import Notice
from haishutsu.reading.cells.codes import CodeFinder, UnknownCode
from haishutsu.reading.cells.years import parse_year
from haishutsu.store.editing.reach import unreached_years
from haishutsu.store.editing.soundness import bad_value, check_heirs
from haishutsu.store.editing.years import Years, year_range
from haishutsu.store.inputs.replay import replayed
from haishutsu.store.inputs.revisions import Revision, revised
from haishutsu.store.inputs.scalings import Scalings
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import Scaling
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import append, find_own_scenario


@dataclass(frozen=True)
class ScaledRows:
    """`row_count` is that of the rows which the filters admit."""

    row_count: int
    notices: Sequence[Notice]
    revision: Revision


def scale_values(
    connection: Connection,
    scenario_name: str,
    dataset: Dataset,
    factor: float,
    filters: Mapping[str, Sequence[str]],
    measure: str | None = None,
    *,
    each_year: Years | None = None,
    dry_run: bool = False,
) -> ScaledRows:
    if not math.isfinite(factor) or factor < 0:
        raise Refusal(f"The factor is {factor:g}; it must be a finite number of at least 0. Nothing was stored.")
    codes = {key: [_code(connection, dataset, key, text) for text in texts] for key, texts in filters.items()}
    if each_year is not None:
        if "fiscal_year" in codes:
            raise Refusal("--each-year names the years, so leave out --year and fiscal_year. Nothing was stored.")
        codes["fiscal_year"] = list(map(str, year_range(each_year)))
    scaling = Scaling(dataset.name, abs(factor), [_measure(dataset, measure)], codes, each_year is not None)
    with nullcontext() if dry_run else changing(connection):
        scenario = find_own_scenario(connection, scenario_name)
        if closed := [year for year in scaling.named_years if year not in scenario.years(dataset.inventory)]:
            raise scenario.closed_year(dataset.inventory, *closed)
        replay = replayed(connection, dataset, scenario)
        before = replay.rows()
        matches = _matches(dataset, scaling, before)
        replay.apply(scaling)
        after = replay.rows()
        if fault := bad_value(
            dataset, (new for old, new in zip(before, after, strict=True) if new.values != old.values)
        ):
            raise Refusal(f"{fault}. Nothing was stored. Use another factor, or narrow it with KEY=VALUE.")
        if not dry_run:
            append(connection, scenario_name, scaling)
            check_heirs(connection, scenario_name, dataset)
        notices = unreached_years(scenario, dataset, scaling.named_years, after)
        return ScaledRows(len(matches), notices, revised(scenario, dataset, before, after))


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
    if measure is None and dataset.main_measure:
        return dataset.main_measure.name
    if measure in names:
        return str(measure)
    raise Refusal(f"Say which measure of {dataset.name} to scale, with --column and one of {', '.join(names)}.")


def _matches(dataset: Dataset, scaling: Scaling, rows: Sequence[Row]) -> list[Row]:
    """The rows that the filters admit. Each code of each filter must be among them."""
    alone, years = Scalings(dataset), set(scaling.named_years)
    alone.add(scaling)
    rows = [row for row in rows if (not years or row.fiscal_year in years) and alone.matching(row.key)]
    found = {key.name: {row.key[position] or "" for row in rows} for position, key in enumerate(dataset.keys)}
    found["fiscal_year"] = {str(row.fiscal_year) for row in rows}
    unmatched = [
        f" with {key}={code}" for key, codes in scaling.filters.items() for code in codes if code not in found[key]
    ]
    if unmatched or not rows:
        raise Refusal(
            f"{dataset.name} has no row{' and'.join(unmatched)} in this scenario. Nothing was stored. "
            f"`haishutsu template {dataset.name}` shows its rows."
        )
    return rows
