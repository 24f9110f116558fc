"""Loading ten times the rows of the largest shipped dataset, against loading those rows; and a long log."""

import csv
from collections.abc import Iterator
from pathlib import Path

from benchmarks.bench import Bench, Ratio, median_seconds
from haishutsu.catalog.datasets import all_datasets, find_dataset
from haishutsu.store.inputs.shipped import shipped_rows
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import Scaling
from haishutsu.store.log.entries import append

TIMES = 10
LOG_LENGTH = 300


def measure(bench: Bench) -> Iterator[Ratio]:
    yield from _long_log(bench)
    yield from _large_file(bench)


def _long_log(bench: Bench) -> Iterator[Ratio]:
    """Without a trial, whose fixed cost would flatter the ratio."""
    dataset = find_dataset("voc_prefecture_industry_shares")
    bench.haishutsu("scenario", "create", "long")
    scale = ("scale", dataset.name, 0.999, "--scenario", "long", "--no-trial")

    def scale_seconds() -> float:
        bench.haishutsu(*scale)
        undo = ("scenario", "undo", "long", "--no-trial")
        return median_seconds(lambda: bench.haishutsu(*scale), before=lambda: bench.haishutsu(*undo))

    first = scale_seconds()
    # Every other one reaches all rows, and the rest a prefecture each.
    with bench.connect() as connection, changing(connection):
        for number in range(LOG_LENGTH - 2):
            filters = {"prefecture_code": [f"{number % 47 + 1:02}"]} if number % 2 else {}
            append(connection, "long", Scaling(dataset.name, 0.999, [dataset.measures[0].name], filters))
    what = f"`scale {dataset.name}` as change {LOG_LENGTH} of a log, against the first"
    yield Ratio(what, scale_seconds(), first, 2)
    bench.haishutsu("scenario", "drop", "long")


def _large_file(bench: Bench) -> Iterator[Ratio]:
    dataset = max(all_datasets().values(), key=lambda each: len(shipped_rows(each, corrected=True)))
    small, large = bench.folder / "small.csv", bench.folder / "large.csv"
    bench.haishutsu("scenario", "create", "s")
    bench.haishutsu("template", dataset.name, "-o", small)

    # The further rows have new codes in the last key.
    key = dataset.keys[-1]
    with small.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    copies = [row | {key.name: f"{row[key.name]}x{number}"} for number in range(1, TIMES) for row in rows]
    with large.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows + copies)
    with bench.connect() as connection:
        codes = sorted({row[key.name] for row in copies})
        statement = "insert into raw.codes select %s, code, 'x' || code, 'x' || code from unnest(%s::text[]) as code"
        connection.execute(statement, [key.code_list, codes])

    def load_seconds(path: Path) -> float:
        return median_seconds(
            lambda: bench.haishutsu("load", dataset.name, path, "--scenario", "s"),
            before=lambda: [bench.haishutsu("scenario", command, "s") for command in ("drop", "create")],
        )

    what = f"`load` of {TIMES * len(rows):,} rows of `{dataset.name}`, against {len(rows):,}"
    yield Ratio(what, load_seconds(large), load_seconds(small), 12)
