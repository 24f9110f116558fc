"""Finds out whether a model's rows for one scenario and year change with those of another.

The model runs on a sample of its parents' rows: alone, and then beside strangers, which are the same rows with other
amounts, in another scenario or a neighbouring year.
"""

import json
import re

import pytest
from psycopg import sql

# Where each copy of the sample goes: a suffix to its scenario, whether each year gets a scenario to itself, the years
# that it is moved by, and the factor on its amounts.
TOGETHER, APART = [("", False, 0, 1)], [("", True, 0, 1)]
BESIDE_OTHER_SCENARIOS = [*TOGETHER, (" a", False, -1, 0.7), (" b", False, 0, 0.9), (" c", False, 1, 1.1)]
BESIDE_OTHER_YEARS = [*APART, ("", True, -1, 0.7), ("", True, 1, 1.1)]
SCENARIO, YEAR = "coalesce(scenario, 'sample')", "coalesce(fiscal_year, 2017)"
# The sample's own scenarios end in a full stop, which its own year may follow.
IS_OWN = "(scenario like '%.' or scenario like '%.' || fiscal_year)"
SHIPPED = {
    "scenario": "= 'corrected'",
    "fiscal_year": "in (2006, 2008, 2017)",
    "prefecture_code": "in ('00', '13')",
    "industry_code": "in ('16', '19', '60', '1900', '2000', '2300', '2800')",
}


def samples(sandbox, model):
    """A query for each parent: some shipped rows, and then those of each unit test, which fill what ships empty."""
    shipped = {}
    for parent in sandbox.project.parents[model]:
        filters = [
            f"({key} {rows} or {key} is null)" for key, rows in SHIPPED.items() if key in sandbox.columns(parent)
        ]
        shipped[parent] = f"select * from {sandbox.relation(parent)} where {' and '.join(filters) or 'true'}"
    yield shipped
    for test in sandbox.project.unit_tests:
        if test["model"] == model:
            given = {re.findall(r"\w+", each["input"])[-1]: each["rows"] for each in test["given"]}
            yield {parent: _as_query(sandbox, parent, rows) for parent, rows in given.items()}


def _as_query(sandbox, parent, rows):
    if isinstance(rows, str):
        return rows
    text = sql.quote(json.dumps(rows))
    return f"select * from jsonb_populate_recordset(null::{sandbox.relation(parent)}, {text})"


def leaks(sandbox, model, sample, edit=str):
    """Which of `scenario` and `fiscal_year` the model reads across; None where the sample gives it no rows."""
    with sandbox.rolled_back():
        sandbox.connection.execute(
            "create temporary table copies (suffix text, is_apart bool, years int, times float8)"
        )
        for parent, query in sample.items():
            _place(sandbox, parent, query)
        summary = _summary(sandbox.columns(model), edit(sandbox.sql(model)))

        def run(copies):
            sandbox.connection.execute(f"delete from copies; insert into copies values {', '.join(map(str, copies))}")
            sandbox.connection.execute("analyze copies")
            return sandbox.rows(summary)[0]

        if not (together := run(TOGETHER))["count"]:
            return None
        alone = pytest.approx(together, rel=1e-9)
        if run(BESIDE_OTHER_SCENARIOS) != alone:
            return {"scenario"}
        return {"fiscal_year"} if run(APART) != alone or run(BESIDE_OTHER_YEARS) != alone else set()


def _place(sandbox, parent, query):
    types = sandbox.columns(parent)
    if "scenario" not in types:
        sandbox.create("view", parent, query)
        return
    moved = {name: f"sample.{name} * copies.times" for name, kind in types.items() if kind == "double precision"}
    moved["scenario"] = f"{SCENARIO} || '.' || case when is_apart then {YEAR}::text else suffix end"
    moved["fiscal_year"] = f"{YEAR} + copies.years"
    columns = ", ".join(f'{moved.get(name, f"sample.{name}")} as "{name}"' for name in types)
    sandbox.create("view", parent, f"select {columns} from ({query}) as sample cross join copies")


def _summary(types, query):
    """The count of the sample's own rows, and sums that change when a label or an amount of one does."""
    amounts = [name for name, kind in types.items() if kind == "double precision"]
    labels = ", ".join(f'"{name}"' for name in types if name not in ("scenario", *amounts))
    sums = "".join(f", coalesce(sum(abs({name}) * by_labels), 0) as sum_of_{name}" for name in amounts)
    return f"""
        select count(*), coalesce(sum(by_labels), 0) as labels {sums}
        from (\n{query}\n) as result,
            lateral (select 2 + hashtext(row({labels})::text) / 2 ^ 31 as by_labels) as weights
        where {IS_OWN}
    """
