"""The split of below-threshold releases by medium and prefecture, against primap2 and plain pandas.

Each contender starts as a new process with a new file of establishments, and ends when it has answered for one
prefecture. Ours has a built project behind it, and the peers read all their inputs.
"""

import math
import shutil
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import pandas as pd

from benchmarks.bench import Bench, Ratio, race
from benchmarks.peers.statistics import DATASETS, KEYS
from haishutsu.project import project_folder

SHIPPED_YEAR = 2004
RESULT = "inventory.prtr_below_threshold_by_prefecture"
QUOTED_ONLY = """
    select
        *, 'unallocated' as source_code, 'quoted' as basis,
        null::float8 as all_businesses_kg, null::float8 as small_business_kg, null::float8 as small_handling_kg
    from {{ ref('prtr_quoted_releases_by_method') }}
"""
PARTS_OF_THE_SPLIT = (
    "dbt_project.yml",
    "profiles.yml",
    "macros/**/*",
    "migrations/**/*.py",
    "data/*.csv",
    "data/codes/*",
    "data/other_names/*",
    "models/_*",
    "models/prtr/prefectures/*",
    "models/marts/prtr/*",
    "models/marts/*.md",
    *(f"models/marts/dimensions/{name}" for name in ("_*", "dim_scenario.*", "dim_pr*", "dim_medium.*")),
)


def measure(bench: Bench) -> Iterator[Ratio]:
    for times in (1, 10):
        project = _project_of_the_split(bench.folder / f"times{times}", range(SHIPPED_YEAR, SHIPPED_YEAR + times))
        yield from _compare(Bench(bench.folder, {"HAISHUTSU_PROJECT": str(project)}), project)
        bench.remove_home()


def _compare(bench: Bench, project: Path) -> Iterator[Ratio]:
    inputs = project / "data" / "inputs"
    bench.haishutsu("build")
    with bench.connect() as connection:
        query = f"select {', '.join(KEYS)}, release_kg from {RESULT} where scenario = 'published'"
        expected = pd.DataFrame(connection.execute(query).fetchall(), columns=[*KEYS, "release_kg"])

    # Other counts than the shipped ones, so that there is something to compute.
    counts = pd.read_csv(inputs / "establishments.csv", dtype=dict.fromkeys(KEYS, str))
    counts = counts.assign(establishments=counts.establishments + 1)[[*KEYS[:3], "establishments"]]
    new_inputs = shutil.copytree(inputs, project / "new inputs")
    counts.to_csv(new_inputs / "establishments.csv", index=False)

    def start_afresh() -> None:
        for command in ("drop", "create"):
            bench.haishutsu("scenario", command, "mine")

    bench.haishutsu("scenario", "create", "mine")
    ours: list[object] = [sys.executable, "-m", "benchmarks.peers.with_haishutsu", new_inputs / "establishments.csv"]
    answer_kg = 1000 * float(bench.run(ours))

    peers = {peer: [sys.executable, "-m", f"benchmarks.peers.with_{peer}"] for peer in ("primap2", "pandas")}
    for peer, command in peers.items():
        bench.run([*command, inputs, project / "result.csv"])
        _check_equal(peer, expected, pd.read_csv(project / "result.csv", dtype=dict.fromkeys(KEYS[1:], str)))
        if not math.isclose(float(bench.run([*command, new_inputs]).split()[0]), answer_kg, rel_tol=1e-9):
            raise SystemExit(f"The answer of {peer} differs from ours.")

    commands = [ours, *([*command, new_inputs] for command in peers.values())]
    timing, *others = race(*(partial(bench.run, each) for each in commands), before=start_afresh, repeats=9)
    for peer, theirs in zip(peers, others, strict=True):
        what = f"loading {len(counts):,} counts, and one prefecture of {len(expected):,} rows, against {peer}"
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
