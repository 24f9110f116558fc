"""One prefecture and year of `voc_by_municipality`, against the same query on `voc_detail`."""

import csv
from collections.abc import Iterator
from functools import partial
from itertools import product

from benchmarks.bench import Bench, Ratio, race
from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.database.connection import Connection

SAITAMA, HOKKAIDO = "11", "01"
# Made-up municipalities, 1,741 in all, with as many in these two as they really have.
COUNTS = {f"{code:02}": 34 if code < 17 else 33 for code in range(1, 48)} | {SAITAMA: 63, HOKKAIDO: 179}
QUERY = "select {} from inventory.{} where scenario = 'cities' and fiscal_year = 2017 and prefecture_code = '{}'"
ASKED = {"the sum": "sum(emission_t)", "all rows": "*"}


def measure(bench: Bench) -> Iterator[Ratio]:
    bench.start_built()
    bench.haishutsu("scenario", "create", "cities")
    _load_municipalities(bench)
    bench.haishutsu("build")
    with bench.connect() as connection:
        for (asked, columns), prefecture in product(ASKED.items(), (SAITAMA, HOKKAIDO)):
            queries = (
                QUERY.format(columns, relation, prefecture) for relation in ("voc_by_municipality", "voc_detail")
            )
            cities, detail = race(*(partial(_fetch, connection, query) for query in queries), repeats=15)
            what = f"{asked} of a prefecture of {COUNTS[prefecture]} in `voc_by_municipality`, against `voc_detail`"
            yield Ratio(what, 1000 * cities, 1000 * detail, 2, "ms")


def _load_municipalities(bench: Bench) -> None:
    codes = [f"{prefecture}{number + 101}" for prefecture, count in COUNTS.items() for number in range(count)]
    names, amounts = bench.folder / "municipalities.csv", bench.folder / "indicators.csv"
    with names.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("code", "name_ja", "name_en"), *((c, f"市{c}", f"City {c}") for c in codes)])
    with amounts.open("w", encoding="utf-8", newline="") as file:
        indicators = shipped_code_lists()["municipal_indicators"].codes
        rows = ((code, indicator, int(code[2:])) for code in codes for indicator in indicators)
        csv.writer(file).writerows([("municipality_code", "indicator_code", "indicator_amount"), *rows])
    bench.haishutsu("codes", "add", "municipalities", "--file", names)
    bench.haishutsu("load", "municipal_indicators", amounts, "--scenario", "cities", "--year", 2017, "--no-trial")


def _fetch(connection: Connection, query: str) -> object:
    return connection.execute(query, prepare=False).fetchall()
