"""Builds and queries with 20 and 100 scenarios, against the 2 shipped ones."""

from collections.abc import Iterator

from benchmarks.bench import Bench, Ratio, median_seconds
from benchmarks.memory import MOST_MEMORY_MB, seconds_and_memory

SHIPPED = 2
TARGETS = {20: 2.2, 100: 10}
DETAIL = """
    select * from inventory.voc_detail where scenario = 'corrected' and fiscal_year = 2017 and prefecture_code = '12'
"""


def measure(bench: Bench) -> Iterator[Ratio]:
    bench.start_built()
    build_of_two = median_seconds(bench.build_in_full)
    query_of_two = _query_milliseconds(bench)
    made = SHIPPED
    for count, at_most in TARGETS.items():
        for number in range(made, count):
            bench.haishutsu("scenario", "create", f"s{number}")
            bench.haishutsu("scale", "gasoline_sales", 1 + number / 100, "--scenario", f"s{number}", "--no-trial")
        build, memory = seconds_and_memory(bench, "build", "--full")
        what = f"`build --full` with {count} scenarios, {count - made} of them new"
        yield Ratio(f"{what}, against 2", build, build_of_two, at_most)
        yield Ratio("its peak memory, server included", memory, MOST_MEMORY_MB, 1, "MB")
        what = f"one prefecture and year of `voc_detail` with {count} scenarios, against 2"
        yield Ratio(what, _query_milliseconds(bench), query_of_two, 1.5, "ms")
        made = count


def _query_milliseconds(bench: Bench) -> float:
    with bench.connect() as connection:
        connection.execute("checkpoint")  # so that the server is not still writing the build
        return 1000 * median_seconds(lambda: connection.execute(DETAIL, prepare=False).fetchall(), repeats=15)
