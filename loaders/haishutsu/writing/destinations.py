"""Puts an export in a workbook or a folder. It replaces an earlier export, and nothing else."""

import csv
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import BadZipFile, ZipFile

from haishutsu.errors import Refusal
from haishutsu.writing.provenance import MARK, PROVENANCE
from haishutsu.writing.spreadsheets import Drawing, Table, cannot_write, write_csv, write_workbook

FILE_SUFFIXES = (".csv", ".tsv", ".txt", ".xls", ".xlsm", ".xlsb", ".ods", ".zip", ".json", ".html", ".pdf")
COMPANIONS = (PROVENANCE, "columns", "inputs")
SHEET_PART = re.compile(r"xl/worksheets/sheet\d+\.xml")


def is_workbook(path: Path) -> bool:
    return path.suffix.lower() == ".xlsx"


def check_destination(path: Path, fact_names: Collection[str]) -> None:
    """Refuses a path where writing would destroy a file that no export wrote."""
    if is_workbook(path):
        strangers = [path] if path.exists() and not _is_exported_workbook(path) else []
    elif path.suffix.lower() in FILE_SUFFIXES and not path.is_dir():
        raise Refusal(
            f"An export has several tables, so {path} cannot hold it. Give an .xlsx file, or a folder for CSV."
        )
    elif path.exists() and not path.is_dir():
        strangers = [path]
    else:
        ours = _exported_files(path, fact_names)
        files = [path / f"{name}.csv" for name in (*COMPANIONS, *fact_names)]
        strangers = [file for file in files if file.exists() and file not in ours]
    if strangers:
        raise Refusal(
            f"{strangers[0]} exists and is no part of an earlier export. Nothing was written. "
            "Move it away, or choose another path."
        )


def write_export(
    path: Path, tables: Sequence[Table], fact_names: Collection[str], pages: Sequence[Drawing] = ()
) -> None:
    """Only a workbook can hold `pages`."""
    if is_workbook(path):
        write_workbook(path, [*pages, *tables])
        return
    is_new = not path.exists()
    try:
        path.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(suffix=".unfinished", prefix=".", dir=path) as unfinished:
            files = [Path(unfinished, f"{table.name}.csv") for table in tables]
            for file, table in zip(files, tables, strict=True):
                write_csv(file, table)
            # A table left over from other filters would pass for part of this export.
            for earlier in _exported_files(path, fact_names):
                earlier.unlink()
            for file in files:
                file.replace(path / file.name)
    except OSError as error:
        raise cannot_write(path, error) from None
    finally:
        if is_new:
            with suppress(OSError):
                path.rmdir()  # succeeds only if nothing was written


def _is_exported_workbook(path: Path) -> bool:
    """An empty file has nothing to lose. One that Excel has saved since may hold the user's work, and is not known."""
    if path.is_file() and not path.stat().st_size:
        return True
    try:
        with ZipFile(path) as workbook:
            for name in filter(SHEET_PART.fullmatch, workbook.namelist()):
                with workbook.open(name) as sheet:
                    if f"<t>{MARK[-1]}</t>".encode() in sheet.read(4096):
                        return True
    except (OSError, BadZipFile):
        pass
    return False


def _exported_files(folder: Path, fact_names: Collection[str]) -> list[Path]:
    """The files that the provenance of an earlier export lists, itself last."""
    try:
        with (folder / f"{PROVENANCE}.csv").open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.reader(file))
    except (OSError, ValueError, csv.Error):
        return []
    if list(MARK) not in rows:
        return []
    names = dict.fromkeys(row[0] for row in rows if row and row[0] in fact_names)
    return [path for name in (*names, *reversed(COMPANIONS)) if (path := folder / f"{name}.csv").is_file()]
