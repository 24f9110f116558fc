"""Keeps a file that is about to be written over, since the user may have edited it."""

import shutil
from collections.abc import Callable
from itertools import count
from pathlib import Path

from haishutsu.writing.spreadsheets import cannot_write


def write_keeping_earlier(path: Path, write: Callable[[], None]) -> Path | None:
    """Returns the copy, such as sales.old1.xlsx. There is none where nothing was lost."""
    kept = None
    try:
        if path.is_file() and path.stat().st_size:
            kept = _unused_name(path)
            shutil.copy2(path, kept)
    except OSError as error:
        if kept:
            kept.unlink()
        raise cannot_write(kept or path, error) from None
    try:
        write()
    finally:
        # A write that fails leaves the file as it was.
        if kept and path.read_bytes() == kept.read_bytes():
            kept.unlink()
            kept = None
    return kept


def _unused_name(path: Path) -> Path:
    """Makes the file, so that two commands cannot choose the same."""
    numbers = count(1)
    while True:
        candidate = path.with_stem(f"{path.stem}.old{next(numbers)}")
        try:
            candidate.touch(exist_ok=False)
        except FileExistsError:
            continue
        return candidate
