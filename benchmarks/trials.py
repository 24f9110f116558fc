"""A change's effect, a ranking and 1,000 draws, each against a full build."""

import json
from collections.abc import Iterator
from pathlib import Path

from benchmarks.bench import Bench, Ratio, medians, seconds
from benchmarks.memory import MOST_MEMORY_MB, seconds_and_memory
from haishutsu.catalog.datasets import all_datasets

RANGED_DATASETS = 15
DRAWS = 1_000
RANK = "datasets", "--rank", "--year", 2017, "--json"


def measure(bench: Bench) -> Iterator[Ratio]:
    bench.start_built()
    draw = "range", _ranges(bench), "--year", 2017, "--draws", DRAWS
    full, ranking, drawing, memory, scaling = medians(
        lambda: [
            seconds(bench.build_in_full),
            seconds(lambda: bench.haishutsu(*RANK)),
            *seconds_and_memory(bench, *draw),
            *medians(lambda: [_scale_seconds(bench)]),
        ]
    )
    yield Ratio("`scale gasoline_sales` with its effect, against `build --full`", scaling, full, 1 / 15)
    yield Ratio("`datasets --rank` of VOC", ranking, full, 1 / 5)
    yield Ratio(f"`range`, {DRAWS:,} draws of the {RANGED_DATASETS} datasets that move most", drawing, full, 1)
    yield Ratio("its peak memory, server included", memory, MOST_MEMORY_MB, 1, "MB")


def _ranges(bench: Bench) -> Path:
    """For the datasets that move most, as a user would choose them."""
    names = [each["dataset"] for each in json.loads(bench.haishutsu(*RANK))["datasets"][:RANGED_DATASETS]]
    rows = [f"{name},{measure.name},10,10\n" for name in names for measure in all_datasets()[name].measures[:1]]
    path = bench.folder / "ranges.csv"
    path.write_text("".join(["dataset,column,minus_percent,plus_percent\n", *rows]))
    return path


def _scale_seconds(bench: Bench) -> float:
    def scale() -> None:
        if not json.loads(bench.haishutsu("scale", "gasoline_sales", 1.1, "--scenario", "s", "--json"))["effects"]:
            raise SystemExit("Scaling gasoline sales showed no effect.")

    bench.haishutsu("scenario", "create", "s")
    taken = seconds(scale)
    bench.haishutsu("scenario", "drop", "s")
    return taken
