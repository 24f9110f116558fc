"""`explain` shows every input that moves a figure. The proof runs dbt's own compiled SQL on changed inputs."""

import json

import pytest

from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.nodes import RELATION, WORKINGS, Relation, read_graph
from haishutsu.explaining.lineage import traced_rows
from haishutsu.explaining.syntax import Untraceable
from haishutsu.explaining.tables import Tables
from haishutsu.explaining.tree import explain
from what_ifs import HOSTILE

FIGURES = {
    "a mixture's component in thinner, which follows other sources": (
        "voc_detail",
        {"prefecture_code": "13", "source_code": "334", "industry_code": "31", "substance_code": "15-07-01"},
    ),
    "paint remover, which follows paint": ("voc_by_industry", {"source_code": "333", "industry_code": "31"}),
    "a controlled source": ("voc_by_industry", {"scenario": HOSTILE, "source_code": "311", "industry_code": "31"}),
    "a change over years": ("voc_change_by_source", {"source_code": "327", "fiscal_year": "2010"}),
    "E1 and E2": ("prtr_below_threshold", {"source_code": "paint_remover", "industry_code": "3100"}),
    "sewage from the PRTR year before": (
        "sewage_releases",
        {"scenario": "later", "fiscal_year": "2008", "prefecture_code": "00", "substance_code": "227"},
    ),
}


def explained(connection, table, keys):
    return explain(connection, table, {key: [value] for key, value in keys.items()})


def shown_inputs(explanation):
    return {node.name: node.rows for node in explanation.tree.walk() if node.kind == "dataset"}


def copy_dataset(connection, dataset, scenario, years, kept):
    """Every amount that is not kept moves by up to 2 %, each by its own factor. Other years go altogether."""
    kept_rows = [row.keys | dict.fromkeys(row.values) for row in kept]
    same_keys = " and ".join(
        f"kept ->> '{name}' is not distinct from own.{name}::text"
        for name in ("fiscal_year", *(key.name for key in dataset.keys))
    )
    connection.execute(
        f"create temp table inputs_{dataset.name} as select * from inputs.{dataset.name} "
        "where scenario = %s and fiscal_year = any(%s)",
        [scenario, years],
    )
    for measure in dataset.measures:
        connection.execute(
            f"""update inputs_{dataset.name} as own set {measure.name} = {measure.name} * (0.98 + 0.019 * random())
            where not exists (select from jsonb_array_elements(%s) as kept
                where {same_keys} and kept ? '{measure.name}')
            """,
            [json.dumps(kept_rows)],
        )


def recomputed(connection, explanation, kept):
    """The figure's amounts, from temporary copies of its inputs and of every model on the way."""
    graph = read_graph(connection)
    needed = graph.upstream([Relation(WORKINGS, explanation.tree.name)])
    [scenario] = explanation.keys["scenario"]
    years = list({row.keys.get("fiscal_year") for node in explanation.tree.walk() for row in node.rows} - {None})
    with connection.transaction(force_rollback=True):
        connection.execute("select setseed(0); set local enable_nestloop = off")  # the copies have no statistics
        for schema, name in [*sorted(needed - graph.models.keys()), *filter(needed.__contains__, graph.models)]:
            if model := graph.models.get((schema, name)):
                kind = "view" if name == explanation.tree.name else "table"
                connection.execute(f"create temp {kind} workings_{name} as " + RELATION.sub(r"\1_\2", model.sql))
            elif schema == "inputs" and name in all_datasets():
                copy_dataset(connection, all_datasets()[name], scenario, years, kept.get(name, ()))
            else:
                connection.execute(f"create temp view {schema}_{name} as table {schema}.{name}")
        conditions = " and ".join(f"{key} = %s" for key in explanation.keys)
        sums = ", ".join(f"sum({name})" for name in explanation.tree.rows[0].values)
        query = f"select {sums} from workings_{explanation.tree.name} where {conditions}"
        return list(connection.execute(query, [value for [value] in explanation.keys.values()]).fetchone())


def published(explanation):
    rows = explanation.tree.rows
    return pytest.approx([sum(row.values[name] for row in rows) for name in rows[0].values], rel=1e-7)


@pytest.mark.parametrize("figure", FIGURES)
def test_no_input_that_is_left_out_moves_the_figure(what_ifs, figure):
    with what_ifs.connect(autocommit=True) as connection:
        explanation = explained(connection, *FIGURES[figure])
        assert all(any(row.values[name] for row in explanation.tree.rows) for name in explanation.tree.rows[0].values)
        assert recomputed(connection, explanation, shown_inputs(explanation)) == published(explanation)


def test_the_proof_fails_when_one_row_is_left_out(what_ifs):
    keys = {"fiscal_year": "2004", "prefecture_code": "13", "industry_code": "3100", "substance_code": "63"}
    with what_ifs.connect(autocommit=True) as connection:
        explanation = explained(connection, "prtr_below_threshold_by_prefecture", keys)
        kept = shown_inputs(explanation)
        assert recomputed(connection, explanation, kept) == published(explanation)
        kept["establishments"] = [row for row in kept["establishments"] if row.keys["prefecture_code"] != "23"]
        assert recomputed(connection, explanation, kept) != published(explanation)


def test_every_model_is_followed_row_by_row_or_says_what_it_reads_across(built):
    untraceable = {}
    with built.connect(autocommit=True) as connection:
        tables = Tables(connection, "published")
        for relation, model in read_graph(connection).models.items():
            shape, records = tables.shape(relation), tables.all_records(f"{tables.query(relation)} limit 1")
            try:
                traced_rows(tables, model, {shape.key(record): frozenset(shape.columns) for record in records})
            except Untraceable as reason:
                untraceable[model.name] = None if "reads_across" in model.meta else str(reason)
    assert "voc_ink_fitted_shares" in untraceable
    assert {name: reason for name, reason in untraceable.items() if reason} == {}
