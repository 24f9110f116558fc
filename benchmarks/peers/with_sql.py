"""Our own models as dbt compiled them, run without dbt, its tests and publishing: INPUTS_FOLDER DBT_TARGET URL."""

import re
import sys
from pathlib import Path

import psycopg

MODELS = (
    "prtr_quoted_releases_by_method",
    "prtr_below_threshold",
    "prtr_medium_shares",
    "prtr_releases_by_medium",
    "prtr_prefecture_shares",
)
VIEW = "prtr_below_threshold_by_prefecture"
inputs, target, url = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]


def compiled(model: str) -> str:
    text = next((target / "compiled").rglob(f"models/**/{model}.sql")).read_text()
    return re.sub(r'"haishutsu"\."(inputs|workings)"', "pg_temp", text)


with psycopg.connect(url) as connection:
    for path in inputs.glob("*.csv"):
        content = path.read_text()
        connection.execute(f"create temporary table {path.stem} (like inputs.{path.stem})")
        connection.execute(f"alter table {path.stem} alter scenario set default 'published'")
        with connection.cursor().copy(
            f"copy {path.stem} ({content.split()[0]}) from stdin (format csv, header)"
        ) as copy:
            copy.write(content)
        connection.execute(f"analyze {path.stem}")
    for name in MODELS:
        connection.execute(f"create temporary table {name} as {compiled(name)}; analyze {name}")
    connection.execute(f"create temporary view {VIEW} as {compiled(VIEW)}")
    print(connection.execute(f"select sum(release_kg) from {VIEW} where prefecture_code = '13'").fetchall())
