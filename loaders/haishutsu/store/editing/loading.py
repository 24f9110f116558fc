"""Checks a file's rows against those in force, and stores all of them or none."""

import math
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from haishutsu.catalog.datasets import UNSPLIT, Dataset, Key, Row, Value
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.faults import SCREENFUL
from haishutsu.reading.cells.units import conversion
from haishutsu.reading.files import Options, Reading, read_file
from haishutsu.store.editing.jumps import InForce, find_jumps
from haishutsu.store.editing.scaling import check_heirs
from haishutsu.store.inputs.replay import newer, rows_in_force
from haishutsu.store.inputs.revisions import Revision, revised
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import Load
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import Scenario, append, find_own_scenario, write_loaded_rows

Mode = Literal["complete", "patch", "replace"]
# Spreadsheets keep 15 digits, so a template can come back changed in the 16th.
SAME_VALUE = 1e-14
MOST_KEYS_NAMED = 10


@dataclass(frozen=True)
class Receipt:
    fiscal_years: Sequence[int]
    row_count: int
    changed_count: int
    removed_count: int
    notices: Sequence[Notice]
    revision: Revision


def load_file(
    connection: Connection,
    scenario_name: str,
    dataset: Dataset,
    path: Path,
    options: Options,
    mode: Mode = "complete",
    *,
    dry_run: bool = False,
) -> Receipt:
    find_own_scenario(connection, scenario_name)
    reading = read_file(path, dataset, code_lists_in_force(connection), options)
    with nullcontext() if dry_run else changing(connection):
        scenario = find_own_scenario(connection, scenario_name)
        in_force = {(row.fiscal_year, row.key): row for row in rows_in_force(connection, dataset, scenario)}
        years = sorted({year for year, _ in reading.mentioned} or ([options.year] if options.year else []))
        if not reading.mentioned and not reading.faults and in_force and not (years and mode == "replace"):
            raise Refusal(f"{reading.title} has no rows. Nothing was stored. --year with --replace empties a year.")
        _check_years(reading, dataset, scenario, years)
        if mode != "replace":
            _check_remainder(reading, dataset, in_force)
        left_out = [identity for identity in in_force if identity[0] in years and identity not in reading.mentioned]
        if mode == "complete" and reading.mentioned and len(left_out) > reading.unread_key_count:
            _report_missing(reading, dataset, left_out)
        rows = _completed(reading, dataset, in_force, mode)
        _check_jumps(reading, dataset, in_force, options.unit)
        reading.faults.refuse_if_any()

        if years and not dry_run:
            change = Load(dataset.name, years, mode == "patch", reading.file_name, reading.sha256, len(rows))
            write_loaded_rows(connection, append(connection, scenario, change), dataset, rows)
            check_heirs(connection, scenario_name, dataset)
        changed = [
            row for row in rows if (old := in_force.get((row.fiscal_year, row.key))) is None or old.values != row.values
        ]
        kept = [row for row in in_force.values() if mode == "patch" or row.fiscal_year not in years]
        rows_after = {(row.fiscal_year, row.key): row for row in kept}
        for row in rows:
            rows_after[row.fiscal_year, row.key] = newer(row, in_force.get((row.fiscal_year, row.key)))
        revision = revised(scenario, dataset, list(in_force.values()), list(rows_after.values()))
        return Receipt(years, len(rows), len(changed), len(left_out) * (mode != "patch"), reading.notices, revision)


def _check_years(reading: Reading, dataset: Dataset, scenario: Scenario, years: Sequence[int]) -> None:
    for year in (year for year in years if year not in scenario.years(dataset.inventory)):
        place = next((row.origin for row in reading.rows if row.fiscal_year == year), reading.title)
        cause, _, remedy = str(scenario.closed_year(dataset.inventory, year)).rpartition(". Open")
        reading.faults.add(place, cause, f"Open{remedy.rstrip('.')}, or pick another year with --year")


def _check_remainder(reading: Reading, dataset: Dataset, in_force: InForce) -> None:
    """A prefecture's figure is already inside the unsplit row, so adding it would count it twice."""
    for position in (position for position, key in enumerate(dataset.keys) if key.allows_unsplit):
        for row in reading.rows:
            remainder = (row.fiscal_year, (*row.key[:position], UNSPLIT, *row.key[position + 1 :]))
            if remainder in in_force and (row.fiscal_year, row.key) not in in_force:
                reading.faults.add(
                    row.origin,
                    f"FY{row.fiscal_year} holds {dataset.spell(remainder[1])}, which is not split by prefecture, "
                    "and this row would count beside it",
                    "Give --replace, with a row 00 for what stays unsplit",
                )
                return


def _report_missing(reading: Reading, dataset: Dataset, left_out: Sequence[tuple[int, Key]]) -> None:
    named = "; ".join(f"FY{year} {dataset.spell(key)}".strip() for year, key in left_out[:MOST_KEYS_NAMED])
    reading.faults.add(
        reading.title,
        f"{len(left_out)} row(s) in force are missing: {named}{' and more' if left_out[MOST_KEYS_NAMED:] else ''}",
        "Add them, or give --patch to keep their present values, or --replace to remove them",
    )


def _completed(reading: Reading, dataset: Dataset, in_force: InForce, mode: Mode) -> list[Row]:
    """The rows, with what the file does not state taken from those in force."""
    rows = []
    for row in reading.rows:
        old = in_force.get((row.fiscal_year, row.key))
        values = list(map(_unless_same, row.values, old.values) if old else row.values)
        for position, column in enumerate(dataset.values):
            if column.name not in reading.absent_values or values[position] is not None:
                continue
            if old and mode == "patch":
                values[position] = old.values[position]
            elif not column.optional or (old and old.values[position] is not None and mode == "complete"):
                remedy = "Add it; --patch keeps it for rows that are in force"
                reading.faults.add(reading.title, f"no column holds {column.name}", remedy)
        is_same = old is not None and old.values == tuple(values)
        reference_year = row.reference_year or (old.reference_year if old and is_same else None)
        rows.append(row._replace(values=tuple(values), reference_year=reference_year))
    return rows


def _unless_same(new: Value, old: Value) -> Value:
    is_same = isinstance(new, float) and isinstance(old, float) and math.isclose(new, old, rel_tol=SAME_VALUE)
    return old if is_same else new


def _check_jumps(reading: Reading, dataset: Dataset, in_force: InForce, unit: str | None) -> None:
    for jump in find_jumps(dataset, reading.rows, in_force):
        is_confirmed = unit is not None and conversion(unit, jump.measure.unit) is not None
        if jump.looks_like_unit and not is_confirmed:
            remedy = f"State the file's real unit with --unit; --unit {jump.measure.unit} takes the values as they are"
            reading.faults.add(jump.place, f"{jump.finding}, which looks like a wrong unit", remedy)
        elif len(reading.notices) < SCREENFUL:
            reading.notices.append(warning("jump", f"{jump.place}: {jump.finding}."))
