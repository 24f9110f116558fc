"""python -m benchmarks [GROUP ...]"""

import os
import platform
import sys
import tempfile
from pathlib import Path

from benchmarks import builds, loading, municipalities, scenarios, split, trials
from benchmarks.bench import Bench

GROUPS = {
    "builds": builds.measure,
    "trials": trials.measure,
    "scenarios": scenarios.measure,
    "split": split.measure,
    "loading": loading.measure,
    "municipalities": municipalities.measure,
}


def main(names: list[str]) -> None:
    if unknown := set(names) - set(GROUPS):
        sys.exit(f"There is no benchmark {min(unknown)}. Choose from {', '.join(GROUPS)}.")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print("| what | measured | against | ratio | target | met |\n|---|---|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory(prefix="haishutsu-benchmark-") as folder:
        bench = Bench(Path(folder))
        for name in names or GROUPS:
            try:
                for ratio in GROUPS[name](bench):
                    print(ratio, flush=True)
            finally:
                bench.remove_home()


main(sys.argv[1:])
