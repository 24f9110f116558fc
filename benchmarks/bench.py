"""A throwaway installation with its own server, and the timing of commands in it."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import median
from typing import Any

import psycopg

REPEATS = 3


@dataclass(frozen=True)
class Ratio:
    what: str
    measured: float
    against: float
    at_most: float | None
    unit: str = "s"

    def __str__(self) -> str:
        ratio = self.measured / self.against
        target = ("", "") if self.at_most is None else (f"{self.at_most:.3g}", "yes" if ratio <= self.at_most else "NO")
        amounts = (f"{float(f'{amount:.3g}'):g} {self.unit}" for amount in (self.measured, self.against))
        return f"| {' | '.join([self.what, *amounts, f'{ratio:.2f}', *target])} |"


@dataclass(frozen=True)
class Bench:
    folder: Path
    variables: Mapping[str, str] = field(default_factory=dict)

    @property
    def home(self) -> Path:
        return self.folder / "home"

    @property
    def environment(self) -> dict[str, str]:
        inherited = {
            name: value for name, value in os.environ.items() if not name.startswith(("HAISHUTSU_", "PG", "DBT_"))
        }
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        return {**inherited, "PATH": path, "HAISHUTSU_HOME": str(self.home), **self.variables}

    def run(self, command: Sequence[object]) -> str:
        result = subprocess.run(list(map(str, command)), env=self.environment, capture_output=True, text=True)
        if result.returncode:
            sys.exit(f"{command} failed:\n{result.stdout[-2000:]}{result.stderr[-2000:]}")
        return result.stdout

    def haishutsu(self, *arguments: object) -> str:
        return self.run([sys.executable, "-m", "haishutsu", *arguments])

    def start_built(self) -> None:
        """Gives the home the shipped scenarios, built. Later groups get a copy of the first one's."""
        kept = self.folder / "built"
        if not kept.exists():
            self.haishutsu("build")
            self.haishutsu("stop")
            self.run(["cp", "-a", self.home, kept])  # with its owner, who may be the server's account
        else:
            self.run(["cp", "-a", kept, self.home])
        self.haishutsu("build")

    def build_in_full(self) -> None:
        self.haishutsu("build", "--full")

    def remove_home(self) -> None:
        self.haishutsu("stop")
        shutil.rmtree(self.home, ignore_errors=True)

    def connect(self) -> psycopg.Connection[tuple[Any, ...]]:
        """With the server's own settings, as a BI tool has them."""
        return psycopg.connect(self.haishutsu("url").strip(), autocommit=True)


def seconds(action: Callable[[], object]) -> float:
    started = time.perf_counter()
    action()
    return time.perf_counter() - started


def medians(one_round: Callable[[], Sequence[float]], repeats: int = REPEATS) -> list[float]:
    """The median of each timing of a round. They take turns, so that a slow minute of the machine slows them all."""
    return [median(timings) for timings in zip(*(one_round() for _ in range(repeats)), strict=True)]


def race(*contenders: Callable[[], object], before: Callable[[], object] = int, repeats: int = REPEATS) -> list[float]:
    """The median seconds of each. `before` prepares each round, and is not timed."""

    def one_round() -> list[float]:
        before()
        return list(map(seconds, contenders))

    return medians(one_round, repeats)


def median_seconds(action: Callable[[], object], before: Callable[[], object] = int, repeats: int = REPEATS) -> float:
    return race(action, before=before, repeats=repeats)[0]
