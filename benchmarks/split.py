"""The split of below-threshold releases by medium and prefecture, against primap2 and plain pandas.

Each contender starts as a new process with the same CSV files, and ends when it has answered for one prefecture.
"""

import shutil
import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from benchmarks.bench import Bench, Ratio, median_seconds, seconds
from benchmarks.peers.statistics import DATASETS, KEYS
from haishutsu.project import project_folder

SHIPPED_YEAR = 2004
RESULT = "inventory.prtr_below_threshold_by_prefecture"
ANSWER = f"select sum(release_kg) from {RESULT} where prefecture_code = '13'"
QUOTED_ONLY = (
    "select *, 'unallocated' as source_code, 'quoted' as basis from {{ ref('prtr_quoted_releases_by_method') }}"
)
PARTS_OF_THE_SPLIT = (
    "dbt_project.yml",
    "profiles.yml",
    "macros/**/*",
    "migrations/**/*.py",
    "data/code_lists.csv",
    "data/codes/*",
    "models/_*",
    "models/prtr/prefectures/*",
    "models/marts/prtr/*",
    "models/marts/*.md",
    *(f"models/marts/dimensions/{name}" for name in ("_*", "dim_scenario.*", "dim_pr*", "dim_medium.*")),
)
SCHEMAS = "inputs, printed, workings, bookkeeping, inventory"


def measure(bench: Bench) -> Iterator[Ratio]:
    for times in (1, 10):
        project = _project_of_the_split(bench.folder / f"times{times}", range(SHIPPED_YEAR, SHIPPED_YEAR + times))
        yield from _compare(Bench(bench.folder, {"HAISHUTSU_PROJECT": str(project)}), project, times)


def _compare(bench: Bench, project: Path, times: int) -> Iterator[Ratio]:
    inputs = project / "data" / "inputs"
    with bench.connect() as connection:

        def forget() -> None:
            connection.execute(f"drop schema if exists {SCHEMAS} cascade")

        def build_and_ask() -> None:
            bench.haishutsu("build")
            connection.execute(ANSWER).fetchall()

        def run_sql() -> None:
            bench.run([sys.executable, "-m", "benchmarks.peers.with_sql", inputs, bench.home / "target", url])

        forget()
        seconds(build_and_ask)  # dbt parses a project once
        url = bench.haishutsu("url").strip()
        ours = {
            "`haishutsu build`": median_seconds(build_and_ask, before=forget),
            "its SQL without dbt": median_seconds(run_sql),
        }
        query = f"select {', '.join(KEYS)}, release_kg from {RESULT} where scenario = 'published'"
        expected = pd.DataFrame(connection.execute(query).fetchall(), columns=[*KEYS, "release_kg"])

    (project / "exports").write_text(bench.haishutsu("env"))
    parse: list[object] = ["bash", "-ec", '. "$1"; dbt parse --log-level none', "-", project / "exports"]
    bench.run(parse)
    start_up = median_seconds(lambda: bench.run(parse))
    yield Ratio(
        "dbt's start alone (`dbt parse`), against that `haishutsu build`", start_up, ours["`haishutsu build`"], None
    )

    for peer in ("primap2", "pandas"):
        command = [sys.executable, "-m", f"benchmarks.peers.with_{peer}", inputs]
        bench.run([*command, project / "result.csv"])
        _check_equal(peer, expected, pd.read_csv(project / "result.csv", dtype=dict.fromkeys(KEYS[1:], str)))
        theirs = median_seconds(lambda: bench.run(command))  # noqa: B023
        for name, timing in ours.items():
            what = f"the split into {len(expected):,} rows by {name}, against {peer}"
            yield Ratio(what, timing, theirs, 1 if peer == "primap2" else None)


def _check_equal(peer: str, ours: pd.DataFrame, theirs: pd.DataFrame) -> None:
    both = ours.merge(theirs, on=KEYS, how="outer").fillna(0)
    gaps = (both.release_kg_x - both.release_kg_y).abs()
    if not (gaps <= 1e-9 * both.release_kg_x + 1e-9).all():
        raise SystemExit(f"The result of {peer} differs from ours by up to {gaps.max()} kg.")


def _project_of_the_split(folder: Path, years: range) -> Path:
    """Our project with only the models of the split, and the statistics of FY2004 repeated for each year."""
    ours = project_folder()
    for path in (path for pattern in PARTS_OF_THE_SPLIT for path in ours.glob(pattern) if path.is_file()):
        (folder / path.relative_to(ours)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, folder / path.relative_to(ours))
    (folder / "models/marts/prtr/prtr_below_threshold.sql").write_text(QUOTED_ONLY)
    # As in a build after a load, the data tests run and the unit tests do not.
    for path in folder.glob("models/**/_models.yml"):
        path.write_text(path.read_text().partition("\nunit_tests:")[0])
    documents = pd.read_csv(ours / "seeds/documents.csv").assign(fiscal_years=" ".join(map(str, years)))
    (folder / "seeds").mkdir()
    documents.to_csv(folder / "seeds/documents.csv", index=False)
    (folder / "data/inputs").mkdir()
    for name in (*DATASETS, "prtr_by_source_substances"):
        rows = pd.read_csv(ours / f"data/inputs/{name}.csv", dtype=str).query(f"fiscal_year == '{SHIPPED_YEAR}'")
        repeated = pd.concat(rows.assign(fiscal_year=year) for year in years)
        repeated.to_csv(folder / f"data/inputs/{name}.csv", index=False)
    return folder
