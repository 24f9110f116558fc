"""A full build against dbt's own cost; a partial build and an idle one against a full build."""

import json
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path

import yaml
from psycopg import sql

from benchmarks.bench import Bench, Ratio, medians, race, seconds

# One that reaches every VOC relation, and one that reaches PRTR by prefecture and sewage.
CHANGED_DATASETS = ("gasoline_sales", "establishments")


def measure(bench: Bench) -> Iterator[Ratio]:
    bench.start_built()
    full, floor, idle = race(bench.build_in_full, _trivial_build(bench), lambda: bench.haishutsu("build"))
    yield Ratio("`build --full`, against dbt on as many trivial nodes", full, floor, 1.5)
    yield Ratio("`build` with nothing changed, against `--full`", idle, full, 0.1)

    bench.haishutsu("scenario", "create", "what_if")
    bench.haishutsu("build")
    full, *partial = medians(
        lambda: [seconds(bench.build_in_full), *(_partial_seconds(bench, dataset) for dataset in CHANGED_DATASETS)]
    )
    for dataset, each in zip(CHANGED_DATASETS, partial, strict=True):
        yield Ratio(f"`build` after scaling `{dataset}`, against `--full`", each, full, 1 / 3)
    _check_that_a_full_build_changes_nothing(bench)


def _partial_seconds(bench: Bench, dataset: str) -> float:
    bench.haishutsu("scale", dataset, 0.9, "--scenario", "what_if", "prefecture_code=12", "--no-trial")
    return seconds(lambda: bench.haishutsu("build"))


def _check_that_a_full_build_changes_nothing(bench: Bench) -> None:
    def contents() -> dict[str, object]:
        with bench.connect() as connection:
            tables = connection.execute("select tablename from pg_tables where schemaname = 'inventory'").fetchall()
            connection.execute("set extra_float_digits = -6")  # nine digits: sums may differ in their order
            digest = sql.SQL("select count(*), sum(hashtextextended(t::text, 0)) from inventory.{} as t")
            return {
                name: connection.execute(digest.format(sql.Identifier(name))).fetchone()
                for (name,) in tables
                if name != "builds"
            }

    after_partial = contents()
    bench.build_in_full()
    if differing := [name for name, digest in contents().items() if digest != after_partial[name]]:
        raise SystemExit(f"A full build changed {', '.join(differing)} after the partial builds.")


def _trivial_build(bench: Bench) -> Callable[[], object]:
    """As many models, seeds, data tests and unit tests as ours, each of one row, with our profile and server."""
    results = json.loads((bench.home / "target" / "run_results.json").read_text())["results"]
    project = _trivial_project(bench.folder / "trivial", Counter(each["unique_id"].split(".")[0] for each in results))
    (project / "exports").write_text(bench.haishutsu("env"))
    script = 'cd "$1"; . ./exports; unset DBT_PROJECT_DIR DBT_TARGET_PATH DBT_LOG_PATH; dbt build --log-level none'
    command: list[object] = ["bash", "-ec", script, "-", project]
    bench.run(command)  # parses the project, which ours has behind it too
    return lambda: bench.run(command)


def _trivial_project(folder: Path, counts: Counter[str]) -> Path:
    for name in ("models", "seeds", "tests"):
        (folder / name).mkdir(parents=True)
    settings = {"+materialized": "table", "+schema": "trivial"}
    project = {"name": "trivial", "profile": "haishutsu", "models": settings, "seeds": {"+schema": "trivial"}}
    (folder / "dbt_project.yml").write_text(yaml.safe_dump(project))
    (folder / "models" / "m0.sql").write_text("select 1 as x")
    for number in range(1, counts["model"]):
        (folder / "models" / f"m{number}.sql").write_text("select x from {{ ref('m0') }}")
    for number in range(counts["seed"]):
        (folder / "seeds" / f"s{number}.csv").write_text("x\n1\n")
    for number in range(counts["test"]):
        (folder / "tests" / f"t{number}.sql").write_text(f"select x from {{{{ ref('m{number}') }}}} where x <> 1")
    unit_tests = [
        {
            "name": f"u{number}",
            "model": f"m{1 + number % (counts['model'] - 1)}",
            "given": [{"input": "ref('m0')", "rows": [{"x": 2}]}],
            "expect": {"rows": [{"x": 2}]},
        }
        for number in range(counts["unit_test"])
    ]
    (folder / "models" / "unit_tests.yml").write_text(yaml.safe_dump({"unit_tests": unit_tests}))
    return folder
