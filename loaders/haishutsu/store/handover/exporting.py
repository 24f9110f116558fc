"""Writes a bundle into a folder. The same bundle always gives the same bytes."""

import os
import re
import shlex
import shutil
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from haishutsu.catalog.datasets import all_datasets
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.project import digest
from haishutsu.store.handover.bundles import Bundle, BundledScenario
from haishutsu.store.handover.csv_files import Cells
from haishutsu.store.handover.manifest import (
    CODES,
    FORMAT_VERSION,
    MANIFEST,
    ChangeEntry,
    CsvFile,
    FrozenEntry,
    Manifest,
    ScenarioEntry,
    read_manifest,
)
from haishutsu.store.log.codes import AddedCode
from haishutsu.store.log.frozen import FrozenFigure
from haishutsu.store.log.loaded_rows import LoadedRow

KEPT = "kept"
ROW_NOTES = ("reference_year", "data_year", "origin")
PLAIN_NAME = re.compile(r"[a-z0-9][a-z0-9_]{0,39}")


def export(bundle: Bundle, folder: Path, home: Path) -> list[Notice]:
    """Replaces an earlier export, and no other file. One that holds further scenarios is first kept in the home."""
    files, earlier, notices = _files(bundle), _earlier_export(folder), []
    ours = set(earlier.file_names()) if earlier else set()
    for path in (folder / name for name in files if name not in ours and os.path.lexists(folder / name)):
        raise Refusal(f"{path} is no part of an earlier export. Nothing was written. Choose another folder.")
    names = {scenario.name for scenario in bundle.scenarios}
    if earlier and (gone := [each.scenario for each in earlier.scenarios if each.scenario not in names]):
        kept = _new_folder(home, gone[0])
        for name in (name for name in ours if (folder / name).is_file()):
            shutil.copyfile(folder / name, kept / name)
        notices.append(warning("kept", f"{folder} no longer holds {', '.join(gone)}. What it held is now in {kept}."))
    _write(folder, files)
    for name in ours - files.keys():
        (folder / name).unlink(missing_ok=True)
    return notices


def keep(bundle: Bundle, home: Path) -> tuple[Path, Notice]:
    """Exports into the home what is about to be deleted."""
    names = [scenario.name for scenario in bundle.scenarios if not scenario.is_spare]
    folder = _new_folder(home, names[0])
    _write(folder, _files(bundle))
    command = f"haishutsu scenario apply {shlex.quote(str(folder))}"
    return folder, Notice("kept", f"A copy of {', '.join(names)} was kept first. To bring it back: {command}")


def _earlier_export(folder: Path) -> Manifest | None:
    try:
        return read_manifest(folder) if (folder / MANIFEST).exists() else None
    except Refusal:
        raise Refusal(
            f"{folder / MANIFEST} is no export that this release can read, so it is not replaced. "
            "Nothing was written. Move it away, or choose another folder."
        ) from None


def _new_folder(home: Path, name: str) -> Path:
    (home / KEPT).mkdir(exist_ok=True)
    return Path(mkdtemp(prefix=f"{datetime.now():%Y%m%d-%H%M%S}-{_stem(name)}-", dir=home / KEPT))


def _write(folder: Path, files: Mapping[str, str]) -> None:
    """No file is replaced until all are on the disk."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(suffix=".unfinished", prefix=".", dir=folder) as unfinished:
            for name, text in files.items():
                with Path(unfinished, name).open("wb") as file:
                    file.write(text.encode())
                    file.flush()
                    os.fsync(file.fileno())
            for name in files:
                Path(unfinished, name).replace(folder / name)
    except OSError as error:
        raise Refusal(
            f"Cannot write into the folder {folder}: {error.strerror}. No scenario was changed. Check the path."
        ) from None


def _files(bundle: Bundle) -> dict[str, str]:
    files = {CODES: Cells.of(AddedCode._fields, bundle.codes).text()}
    entries = [_entry(scenario, files) for scenario in bundle.scenarios]
    manifest = Manifest(format_version=FORMAT_VERSION, scenarios=entries, code_count=len(bundle.codes))
    return files | {MANIFEST: manifest.text()}


def _entry(scenario: BundledScenario, files: dict[str, str]) -> ScenarioEntry:
    """Adds the scenario's CSV files to `files`."""

    def csv_file(subject: str, cells: Cells) -> CsvFile:
        files[name := f"{_stem(scenario.name)}-{subject}.csv"] = cells.text()
        return CsvFile(file=name, digest=cells.digest)

    changes = []
    for number, each in enumerate(scenario.changes, start=1):
        rows = {name: csv_file(f"{number:03}-{name}", _cells(name, rows)) for name, rows in each.loaded.items()}
        made_at = each.made_at and each.made_at.astimezone(UTC)
        changes.append(ChangeEntry.model_validate({"made_at": made_at, each.change.kind: each.change, "rows": rows}))
    frozen = FrozenEntry(copied_from=scenario.frozen_from) if scenario.frozen_from else None
    if frozen and (results := scenario.frozen_results):
        frozen.release = results.release
        frozen.results = csv_file("frozen_results", Cells.of(FrozenFigure._fields, results.figures))
    return ScenarioEntry(
        scenario=scenario.name,
        parent=scenario.parent,
        is_paused=scenario.is_paused,
        only_if_missing=scenario.is_spare,
        frozen=frozen,
        changes=changes,
    )


def _cells(dataset_name: str, rows: Sequence[LoadedRow]) -> Cells:
    """A column or a dataset that is no longer declared is written all the same."""
    declared = [column.name for column in dataset.columns] if (dataset := all_datasets().get(dataset_name)) else []
    names = [*declared, *sorted({name for row in rows for name in row.fields} - set(declared))]
    return Cells.of(
        ["fiscal_year", *names, *ROW_NOTES],
        ((row.fiscal_year, *map(row.fields.get, names), row.reference_year, row.data_year, row.origin) for row in rows),
    )


def _stem(name: str) -> str:
    """Safe in a file's name on any system, and different for names that differ only in case."""
    letters = re.sub(r"\W+", "_", name)[:30]
    return name if PLAIN_NAME.fullmatch(name) else f"{letters}-{digest(name)[:8]}"
