"""Reads an export, and checks all that can be checked without a database."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Dataset, all_datasets
from haishutsu.catalog.documents import all_inventories
from haishutsu.errors import Refusal, suggestion
from haishutsu.reading.cells.years import EARLIEST, LATEST
from haishutsu.store.editing.new_codes import CLOSED_LISTS, CODE, LONGEST_NAME
from haishutsu.store.editing.scenarios import check_name
from haishutsu.store.editing.years import PLAUSIBLE_YEARS
from haishutsu.store.handover.bundles import Bundle, BundledChange, BundledScenario
from haishutsu.store.handover.csv_files import read_cells
from haishutsu.store.handover.exporting import ROW_NOTES
from haishutsu.store.handover.manifest import (
    CODES,
    MANIFEST,
    REMEDY,
    ChangeEntry,
    CsvFile,
    FrozenEntry,
    ScenarioEntry,
    read_manifest,
)
from haishutsu.store.inputs.shipped import read_code, read_value
from haishutsu.store.log.changes import KINDS, AddedYear, Load, Scaling, Workbook, steps_of
from haishutsu.store.log.codes import AddedCode, code_lists_with
from haishutsu.store.log.entries import CORRECTED, PUBLISHED
from haishutsu.store.log.frozen import FrozenFigure, FrozenResults
from haishutsu.store.log.loaded_rows import LoadedRow


def read_bundle(folder: Path) -> Bundle:
    manifest = read_manifest(folder)
    codes = _codes(folder / CODES, manifest.code_count)
    reader, names = _Reader(folder, code_lists_with(codes)), {PUBLISHED, CORRECTED}
    scenarios = []
    for entry in manifest.scenarios:
        check_name(entry.scenario)
        with _at(f"{folder / MANIFEST}, scenario {entry.scenario}"):
            _require(entry.scenario not in names, "a shipped or an earlier scenario has that name")
            _require(entry.parent in names, f"its parent {entry.parent} is not shipped, and does not stand before it")
            _require(not entry.frozen or entry.parent in (PUBLISHED, CORRECTED), "it is frozen, and its parent is not")
        names.add(entry.scenario)
        scenarios.append(reader.scenario(entry))
    return Bundle(scenarios, codes)


@contextmanager
def _at(place: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise Refusal(f"{place}: {str(error).rstrip('.')}. {REMEDY}") from None


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise ValueError(fault)


def _codes(path: Path, count: int) -> list[AddedCode]:
    codes: dict[tuple[str, str], AddedCode] = {}
    open_lists = code_lists_with([]).keys() - CLOSED_LISTS
    for number, record in enumerate(read_cells(path, AddedCode._fields).records(), start=2):
        code = AddedCode(**record)
        with _at(f"{path}, row {number}"):
            _require(code.code_list in open_lists, f"{code.code_list} is no list that takes new codes")
            _require(CODE.fullmatch(code.code), f"{code.code!r} cannot be a code")
            _require(all(0 < len(name) <= LONGEST_NAME for name in code[2:]), "a name is empty or too long")
            _require(codes.setdefault(code[:2], code) is code, f"{code.code} stands in an earlier row too")
    with _at(str(path)):
        _require(len(codes) == count, f"it has {len(codes)} codes, and code_count in {MANIFEST} is {count}")
    return sorted(codes.values())


class _Reader:
    def __init__(self, folder: Path, code_lists: Mapping[str, CodeList]) -> None:
        self.folder, self.code_lists = folder, code_lists

    def scenario(self, entry: ScenarioEntry) -> BundledScenario:
        changes = []
        for number, change in enumerate(entry.changes, start=1):
            with _at(f"{self.folder / MANIFEST}, change {number} of scenario {entry.scenario}"):
                changes.append(self._change(change))
        frozen_from, results = (entry.frozen.copied_from, self._results(entry.frozen)) if entry.frozen else (None, None)
        return BundledScenario(
            entry.scenario, entry.parent, entry.is_paused, frozen_from, results, changes, entry.only_if_missing
        )

    def _change(self, entry: ChangeEntry) -> BundledChange:
        changes = [change for kind in KINDS if (change := getattr(entry, kind))]
        _require(len(changes) == 1, f"it must have exactly one of {', '.join(KINDS)}")
        [change] = changes
        if isinstance(change, Scaling):
            self._check_scaling(change)
        if isinstance(change, AddedYear):
            _check_added_year(change)
        loads = [step for step in steps_of(change) if isinstance(step, Load)]
        is_paired = steps_of(change) and sorted(load.dataset for load in loads) == sorted(entry.rows)
        _require(is_paired, "rows must name one file for each dataset that it loads")
        loaded, edited = {}, []
        for position, load in enumerate(loads):
            loads[position], loaded[load.dataset] = self._rows(load, entry.rows[load.dataset])
            edited += [load.dataset] * (loads[position] != load)
        if edited:
            change = Workbook(loads) if isinstance(change, Workbook) else loads[0]
        return BundledChange(change, loaded, entry.made_at, edited)

    def _check_scaling(self, scaling: Scaling) -> None:
        dataset = _dataset(scaling.dataset)
        measures, keys = [each.name for each in dataset.measures], {each.name: each for each in dataset.keys}
        _require(math.isfinite(scaling.factor) and scaling.factor >= 0, "the factor must be finite and at least 0")
        _require(scaling.measures and set(scaling.measures) <= set(measures), f"the measures must be of {measures}")
        for key, codes in scaling.filters.items():
            _require(key == "fiscal_year" or key in keys, f"{dataset.name} has no key {key}")
            _require(codes, f"the filter {key} names nothing")
            for code in codes:
                _year(code, key) if key == "fiscal_year" else read_code(keys[key], code, self.code_lists)
        _require(scaling.named_years or not scaling.is_yearly, "a yearly scaling needs the filter fiscal_year")

    def _rows(self, load: Load, source: CsvFile) -> tuple[Load, list[LoadedRow]]:
        """Rows that were edited are no longer those of the file that the log names, so it names theirs."""
        dataset, path = _dataset(load.dataset), self.folder / source.file
        _require(load.fiscal_years, "fiscal_years is empty")
        may_be_kept = {column.name for column in dataset.values if load.is_patch}
        _require(set(load.kept_values) <= may_be_kept, "kept_values must be values of a patched dataset")
        needed = ["fiscal_year", *(column.name for column in dataset.columns if not column.optional), *ROW_NOTES]
        cells = read_cells(path, needed, [column.name for column in dataset.columns])
        _require(len(cells.rows) == load.row_count, f"row_count is {load.row_count}, and {path} has {len(cells.rows)}")
        is_edited = cells.digest != source.digest
        rows: dict[tuple[object, ...], LoadedRow] = {}
        for number, record in enumerate(cells.records(), start=2):
            with _at(f"{path}, row {number}"):
                row = self._row(dataset, load, record)
                identity = row.fiscal_year, *(row.fields.get(key.name) for key in dataset.keys)
                _require(identity not in rows, "an earlier row has the same year and keys")
            rows[identity] = row._replace(origin=f"{source.file}, cell A{number}") if is_edited else row
        if is_edited:
            sha256 = hashlib.sha256(path.read_bytes()).hexdigest()
            load = replace(load, file_name=source.file, file_sha256=sha256, recipe=None)
        return load, list(rows.values())

    def _row(self, dataset: Dataset, load: Load, record: Mapping[str, str]) -> LoadedRow:
        year = _year(record["fiscal_year"], "fiscal_year")
        _require(year in load.fiscal_years, f"FY{year} is not among the fiscal_years of its change")
        _require(record["origin"], "origin is empty")
        texts = ((column, record.get(column.name, "")) for column in dataset.columns)
        fields = {
            column.name: read_value(column, text, self.code_lists)
            for column, text in texts
            if text or not (column.optional or column.name in load.kept_values)
        }
        reference_year, data_year = (_year(record[name], name) if record[name] else None for name in ROW_NOTES[:2])
        return LoadedRow(year, fields, reference_year, data_year, record["origin"])

    def _results(self, frozen: FrozenEntry) -> FrozenResults | None:
        if frozen.results is None:
            return None
        cells = read_cells(path := self.folder / frozen.results.file, FrozenFigure._fields)
        with _at(str(path)):
            _require(frozen.release and cells.digest == frozen.results.digest, "the frozen results were altered")
            figures = [
                FrozenFigure(inventory, int(year), source or None, prefecture or None, float(tonnes))
                for inventory, year, source, prefecture, tonnes in cells.rows
            ]
        return FrozenResults(str(frozen.release), figures)


def _dataset(name: str) -> Dataset:
    hint = suggestion(name, all_datasets()) or " It may be of a newer release, or of HAISHUTSU_LOCAL"
    _require(name in all_datasets(), f"there is no dataset {name}.{hint}")
    return all_datasets()[name]


def _year(text: str, name: str) -> int:
    _require(text.isdecimal() and EARLIEST <= int(text) <= LATEST, f"{name} is {text!r}, which is no year")
    return int(text)


def _check_added_year(added: AddedYear) -> None:
    year = added.fiscal_year
    _require(added.inventory in all_inventories(), f"there is no inventory {added.inventory}")
    _require(year in PLAUSIBLE_YEARS, f"{year} is no fiscal year from {PLAUSIBLE_YEARS[0]} to {PLAUSIBLE_YEARS[-1]}")
    _require(year != added.from_year, "a year cannot be carried from itself")
    _require(added.to_year is None or added.from_year < year < added.to_year, "the year is not between its two ends")
