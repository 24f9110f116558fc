"""A change's effect, a ranking and 1,000 draws, each against a full build."""

import json
from collections.abc import Iterator

from benchmarks.bench import Bench, Ratio, median_seconds
from benchmarks.memory import MOST_MEMORY_MB, seconds_and_memory
from haishutsu.catalog.datasets import all_datasets

RANGED_DATASETS = 15
DRAWS = 1_000


def measure(bench: Bench) -> Iterator[Ratio]:
    bench.start_built()
    full = bench.full_build_seconds

    def scale() -> None:
        if not json.loads(bench.haishutsu("scale", "gasoline_sales", 1.1, "--scenario", "s", "--json"))["effects"]:
            raise SystemExit("Scaling gasoline sales showed no effect.")

    bench.haishutsu("scenario", "create", "s")
    scaling = median_seconds(
        scale, before=lambda: [bench.haishutsu("scenario", command, "s") for command in ("drop", "create")]
    )
    yield Ratio("`scale gasoline_sales` with its effect, against `build --full`", scaling, full, 1 / 15)

    rank = "datasets", "--rank", "--year", 2017, "--json"
    yield Ratio("`datasets --rank` of VOC", median_seconds(lambda: bench.haishutsu(*rank)), full, 1 / 5)

    # The datasets that move most, as a user would choose them.
    names = [each["dataset"] for each in json.loads(bench.haishutsu(*rank))["datasets"][:RANGED_DATASETS]]
    rows = [f"{name},{measure.name},10,10\n" for name in names for measure in all_datasets()[name].measures[:1]]
    ranges = bench.folder / "ranges.csv"
    ranges.write_text("".join(["dataset,column,minus_percent,plus_percent\n", *rows]))
    drawing, memory = seconds_and_memory(bench, "range", ranges, "--year", 2017, "--draws", DRAWS)
    yield Ratio(f"`range`, {DRAWS:,} draws of the {RANGED_DATASETS} datasets that move most", drawing, full, 1)
    yield Ratio("its peak memory, server included", memory, MOST_MEMORY_MB, 1, "MB")
