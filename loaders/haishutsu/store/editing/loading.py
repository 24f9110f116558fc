"""Checks a file's rows against those in force, and stores all of them or none."""

import math
from collections.abc import Iterable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from haishutsu.catalog.datasets import UNSPLIT, Dataset, Key, Row, Value
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.faults import SCREENFUL, Faults
from haishutsu.reading.cells.spelling import listed
from haishutsu.reading.cells.units import conversion
from haishutsu.reading.code_files import NewCode
from haishutsu.reading.files import Options, Reading, read_file
from haishutsu.reading.inventory_workbook import read_workbook
from haishutsu.reading.rows.shares import whole_of
from haishutsu.store.editing.jumps import InForce, find_jumps
from haishutsu.store.editing.new_codes import check_codes
from haishutsu.store.editing.reach import rows_off_line, unreached_years
from haishutsu.store.editing.soundness import bad_value, check_heirs
from haishutsu.store.inputs.replay import remember_loaded, repeats, replayed
from haishutsu.store.inputs.revisions import Revision, State
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import Load, Workbook
from haishutsu.store.log.codes import AddedCode, code_lists_in_force, find_code_list, store_codes
from haishutsu.store.log.entries import Scenario, append, find_own_scenario
from haishutsu.store.log.loaded_rows import to_log

Mode = Literal["complete", "patch", "replace"]
# Spreadsheets keep 15 digits, so a template can come back changed in the 16th.
SAME_VALUE = 1e-14
MOST_KEYS_NAMED = 10


@dataclass(frozen=True)
class Part:
    """What a load does to one dataset. `rows` are as the log keeps them; `before` and `after` are all in force."""

    dataset: Dataset
    load: Load
    rows: Sequence[Row]
    before: Sequence[Row]
    after: Sequence[Row]
    changed_count: int
    removed_count: int


@dataclass(frozen=True)
class Receipt:
    """The counts are those of all `datasets` together."""

    datasets: Sequence[Part]
    fiscal_years: Sequence[int]
    row_count: int
    changed_count: int
    removed_count: int
    notices: Sequence[Notice]
    revision: Revision


def load_file(
    connection: Connection,
    scenario_name: str,
    subject: Dataset | str,
    path: Path,
    options: Options,
    mode: Mode = "complete",
    *,
    dry_run: bool = False,
) -> Receipt:
    """`subject` is a dataset, or the inventory whose datasets a workbook holds."""
    find_own_scenario(connection, scenario_name)
    code_lists = code_lists_in_force(connection)
    if isinstance(subject, str):
        readings = read_workbook(path, subject, code_lists, options)
    else:
        readings = {subject: read_file(path, subject, code_lists, options)}
    return load_readings(connection, scenario_name, readings, options, mode, dry_run=dry_run)


def load_readings(
    connection: Connection,
    scenario_name: str,
    readings: Mapping[Dataset, Reading],
    options: Options,
    mode: Mode = "complete",
    *,
    dry_run: bool = False,
) -> Receipt:
    """Stores the tables of one file as one change, with the codes that they bring."""
    empties = bool(options.year) and mode == "replace"
    filled = {dataset: each for dataset, each in readings.items() if each.mentioned or each.faults or empties}
    with nullcontext() if dry_run else changing(connection):
        scenario, faults = find_own_scenario(connection, scenario_name), Faults()
        parts = [_part(connection, scenario, *each, options, mode) for each in (filled or readings).items()]
        for reading in readings.values():
            faults.extend(reading.faults)
        codes = _new_codes(connection, filled.values(), faults)
        faults.refuse_if_any()
        notices = [notice for reading in readings.values() for notice in reading.notices]
        if len(readings) > 1:
            # Stored, an untouched sheet would keep its dataset from following the parent scenario.
            parts = [part for part in parts if set(part.before) != set(part.after)]
            notices += _idle_sheets(readings, parts)
        if not dry_run and (stored := [part for part in parts if part.load.fiscal_years]):
            _store(connection, scenario_name, stored, codes)
    before = State(scenario, {part.dataset.name: part.before for part in parts})
    after = State(scenario, {part.dataset.name: part.after for part in parts})
    return Receipt(
        datasets=parts,
        fiscal_years=sorted({year for part in parts for year in part.load.fiscal_years}),
        row_count=sum(part.load.row_count for part in parts),
        changed_count=sum(part.changed_count for part in parts),
        removed_count=sum(part.removed_count for part in parts),
        notices=notices,
        revision=Revision(before, after),
    )


def _idle_sheets(datasets: Iterable[Dataset], parts: Sequence[Part]) -> list[Notice]:
    changed = {part.dataset.name for part in parts}
    idle = listed((dataset.name for dataset in datasets if dataset.name not in changed), SCREENFUL)
    return [Notice("passed_over", f"Passed over the sheets that are empty or unchanged: {idle}.")] if idle else []


def _store(connection: Connection, scenario_name: str, parts: Sequence[Part], codes: Sequence[AddedCode]) -> None:
    store_codes(connection, codes)
    change = Workbook([part.load for part in parts]) if parts[1:] else parts[0].load
    append(connection, scenario_name, change, {part.dataset.name: to_log(part.dataset, part.rows) for part in parts})
    scenario = find_own_scenario(connection, scenario_name)
    for part in parts:
        remember_loaded(part.dataset, scenario, part.after)
        check_heirs(connection, scenario_name, part.dataset)


def _new_codes(connection: Connection, readings: Iterable[Reading], faults: Faults) -> list[AddedCode]:
    """Checked as those of `codes add` are."""
    added = []
    for reading in readings:
        for name, brought in reading.new_codes.items():
            known = find_code_list(connection, name)
            codes = [(each.code, each.name_ja, each.name_en) for each in brought if each.code not in known.codes]
            check_codes(known, [NewCode(*each, place=reading.title) for each in codes], faults)
            added += [AddedCode(name, *each) for each in codes]
    return added


def _part(
    connection: Connection, scenario: Scenario, dataset: Dataset, reading: Reading, options: Options, mode: Mode
) -> Part:
    """Adds what it finds to the reading's faults and notices."""
    replay = replayed(connection, dataset, scenario)
    in_force = {(row.fiscal_year, row.key): row for row in replay.rows()}
    years = sorted({year for year, _ in reading.mentioned} or ([options.year] if options.year else []))
    if not reading.mentioned and not reading.faults and in_force and not (years and mode == "replace"):
        raise Refusal(f"{reading.title} has no rows. Nothing was stored. --year with --replace empties a year.")
    _check_years(reading, dataset, scenario, years)
    if mode != "replace":
        _check_remainder(reading, dataset, in_force)
    left_out = [identity for identity in in_force if identity[0] in years and identity not in reading.mentioned]
    if mode == "complete" and reading.mentioned and len(left_out) > reading.unread_key_count:
        _report_missing(reading, dataset, left_out)
    _check_whole(reading, dataset, left_out, mode)
    rows = [_as_logged(reading, dataset, row, in_force.get((row.fiscal_year, row.key)), mode) for row in reading.rows]
    _check_jumps(reading, dataset, in_force, options.unit)

    is_patch, file = mode == "patch", (reading.file_name, reading.sha256)
    load = Load(dataset.name, years, is_patch, *file, len(rows), list(reading.absent_values) * is_patch, reading.recipe)
    if not reading.faults:
        replay.apply(load, rows)
    after = replay.rows()
    changed = [
        row for row in after if (old := in_force.get((row.fiscal_year, row.key))) is None or old.values != row.values
    ]
    if fault := bad_value(dataset, changed):
        reading.faults.add(reading.title, f"in a year that follows these, {fault}", "Undo that year's scaling first")
    changed_count, removed_count = sum(row.fiscal_year in years for row in changed), len(left_out) * (not is_patch)
    if changed_count or removed_count:
        reading.notices.extend([*unreached_years(scenario, dataset, years, after), *rows_off_line([replay], years)])
    return Part(dataset, load, rows, list(in_force.values()), after, changed_count, removed_count)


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


def _check_whole(reading: Reading, dataset: Dataset, left_out: Sequence[tuple[int, Key]], mode: Mode) -> None:
    """One page of an answer can only patch, and shares that were worked out from amounts cannot patch their whole."""
    notices = {notice.kind: notice for notice in reading.notices}
    if "cut_off" in notices and mode != "patch":
        reading.faults.add(
            reading.title, "it is cut off", "Request all records at once, or load each page with --patch"
        )
        reading.faults.hints.append(notices["cut_off"].text)
    if "shared_out" in notices and mode == "patch":
        wholes = {whole_of(dataset, each) for each in reading.mentioned}
        if lacking := next((each for each in left_out if whole_of(dataset, each) in wholes), None):
            cause = f"its amounts lack FY{lacking[0]} {dataset.spell(lacking[1])}, which has a share in force"
            reading.faults.add(reading.title, cause, "Give amounts for all parts of the whole, or give shares")


def _report_missing(reading: Reading, dataset: Dataset, left_out: Sequence[tuple[int, Key]]) -> None:
    named = "; ".join(f"FY{year} {dataset.spell(key)}".strip() for year, key in left_out[:MOST_KEYS_NAMED])
    reading.faults.add(
        reading.title,
        f"{len(left_out)} row(s) in force are missing: {named}{' and more' if left_out[MOST_KEYS_NAMED:] else ''}",
        "Add them, or give --patch to keep their present values, or --replace to remove them",
    )


def _as_logged(reading: Reading, dataset: Dataset, row: Row, old: Row | None, mode: Mode) -> Row:
    """What a patch lacks stays empty, to follow the row in force. A row that repeats that one keeps its data year."""
    if old and (same := tuple(map(_unless_same, row.values, old.values))) != row.values:
        row = row._replace(values=same)
    values = list(row.values)
    for position, column in enumerate(dataset.values):
        if column.name not in reading.absent_values or values[position] is not None:
            continue
        if old and mode == "patch":
            values[position] = old.values[position]
        elif not column.optional or (old and old.values[position] is not None and mode == "complete"):
            remedy = "Add it; --patch keeps it for rows that are in force"
            reading.faults.add(reading.title, f"no column holds {column.name}", remedy)
    if old and tuple(values) == old.values and repeats(row._replace(values=old.values), old):
        return row._replace(reference_year=old.reference_year, data_years=(old.data_year,) * max(len(values), 1))
    return row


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
