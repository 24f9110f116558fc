"""What we need of Python: libraries that run on it, and few pauses. `make` runs this module to mend the libraries."""

import gc
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version

from haishutsu.errors import Refusal

# dbt-core 1.11 holds mashumaro below 3.15, which fails on Python 3.14. No declared dependency can overrule that.
MENDING = ("-m", "pip", "install", "--no-deps", "mashumaro==3.23")


def needs_mending() -> bool:
    return sys.version_info >= (3, 14) and tuple(map(int, version("mashumaro").split(".")[:2])) < (3, 15)


def check_libraries() -> None:
    if needs_mending():
        python = f'"{sys.executable}"' if " " in sys.executable else sys.executable
        raise Refusal(f"On Python 3.14 and later, dbt needs a newer mashumaro. Run: {python} {' '.join(MENDING)}")


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """Imports, dbt's graph and a file's rows are many small objects that stay: collecting often only costs time."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


if __name__ == "__main__" and needs_mending():
    sys.exit(subprocess.run([sys.executable, *MENDING, "--quiet"]).returncode)
