"""`haishutsu explain`."""

import json

import pytest

from haishutsu.database.nodes import Node
from haishutsu.errors import Refusal
from haishutsu.explaining.guard import published_build
from haishutsu.explaining.lineage import traced_rows
from haishutsu.explaining.syntax import Untraceable
from haishutsu.explaining.tables import Tables
from haishutsu.explaining.tree import explain
from haishutsu.explaining.wording import as_text
from what_ifs import HOSTILE

PAINT = "voc_by_industry fiscal_year=2017 source_code=311 industry_code=06B"
PARTS = '"workings"."parts"'
RATE = "sewage_transfer_rates substance_code=272"


@pytest.fixture
def connection(what_ifs):
    with what_ifs.connect(autocommit=True) as connection:
        yield connection


def ask(connection, question, measure=None, **more):
    table, *pairs = question.split()
    keys = {key: [value] for key, value in more.items()}
    for key, value in (pair.split("=", 1) for pair in pairs):
        keys.setdefault(key, []).append(value)
    return explain(connection, table, keys, measure)


def rows_of(explanation):
    return {node.name: node.rows for node in explanation.tree.walk()}


def test_a_figure_is_shown_with_its_formula_its_printed_value_and_its_cited_inputs(built):
    text = built.do("explain", *PAINT.split())
    assert "No scenario was given: published is the default." in text
    assert "The national emission of each source and industry: the sum over substances." in text
    assert "emission_t is printed as 63910 t in voc-fy2017" in text
    assert ": exact (evidence: restated)" in text  # a sum of printed inputs
    assert "voc_paint_surveyed_emissions [dataset]" in text
    assert "basis: printed; origin: voc-fy2017, table 311-4" in text
    assert "voc_ink" not in text


def test_json_holds_every_row_and_a_users_file_and_cell(what_ifs):
    keys = ["prefecture_code=12", "source_code=311", "industry_code=06B"]
    answer = json.loads(what_ifs.do("explain", "voc_by_prefecture", *keys, "--scenario", HOSTILE, "--json"))

    def rows(node, name):
        return (node["rows"] if node["name"] == name else []) + [r for each in node["inputs"] for r in rows(each, name)]

    assert answer["keys"]["scenario"] == [HOSTILE]
    assert answer["defaults"] == ["fiscal_year"]
    assert answer["tree"]["rows"][0]["printed"] == []
    assert len(rows(answer["tree"], "voc_prefecture_industry_shares")) == 47
    [control] = rows(answer["tree"], "voc_controls")
    assert (control["keys"]["industry_code"], control["values"]["reduction_percent"]) == (None, 50)
    assert control["provenance"]["basis"] == "loaded"
    assert "=<i>対策.csv" in control["provenance"]["origin"]


def test_a_share_shows_its_own_row_first_and_counts_the_rest(connection):
    explanation = ask(connection, "prtr_prefecture_shares fiscal_year=2004 prefecture_code=36 industry_code=1200")
    counts = rows_of(explanation)["establishments"]
    assert counts[0].keys["prefecture_code"] == "36"
    assert {row.keys["industry_code"] for row in counts} == {"1200"}
    assert "... 45 more rows" in as_text(explanation, most_rows=2)


def test_thinner_reads_the_sources_that_it_follows_and_no_model_is_written_twice(connection):
    explanation = ask(connection, "voc_by_industry source_code=334 industry_code=31")
    read = rows_of(explanation)["voc_primary_emissions"]
    assert {row.keys["industry_code"] for row in read} == {"31"}
    assert {"311", "313"} <= {row.keys["source_code"] for row in read} <= {"311", "312", "313", "341"}
    text = as_text(ask(connection, "voc_by_substance source_code=334 substance_code=15-07-01"), most_rows=3)
    assert text.count("Thinner = an industry's emission") == 1
    assert "voc_thinner_by_origin (see above)" in text


def test_sewage_reads_the_prtr_results_of_the_year_before(connection):
    rows = rows_of(ask(connection, "sewage_inflow scenario=later fiscal_year=2008 substance_code=227"))
    assert {(row.keys["fiscal_year"], row.keys["medium"]) for row in rows["prtr_releases_by_medium"]} == {
        (2007, "water")
    }
    assert "sewage_quoted_below_threshold_inflow" not in rows


def test_a_change_reads_the_base_year_and_the_year_before_alone(connection):
    question = "voc_change_by_source fiscal_year=2017 source_code=103"
    for measure, years in ((None, {2000, 2016, 2017}), ("change_from_base_t", {2000, 2017}), ("emission_t", {2017})):
        read = rows_of(ask(connection, question, measure))["voc_totals_by_source"]
        assert {row.keys["fiscal_year"] for row in read} == years


def test_several_rows_are_summed_within_a_year_and_never_over_years(connection):
    explanation = ask(connection, "voc_by_industry source_code=311")
    assert explanation.keys["fiscal_year"] == ["2017"]
    assert explanation.sums["emission_t"] == pytest.approx(
        sum(row.values["emission_t"] for row in explanation.tree.rows)
    )
    assert "7-1" in {cell.table_id for cell in explanation.printed_sums}
    assert ask(connection, "voc_by_industry source_code=103 fiscal_year=2016 fiscal_year=2017").sums == {}


def test_a_printed_total_is_taken_down_to_the_rows_that_it_sums(connection):
    cell = "industry_code=3600;method=by_average_handling"
    explanation = ask(connection, f"reconciliation document=prtr-fy2004 table_id=1 cell={cell}")
    rows = rows_of(explanation)
    assert {row.keys["industry_code"] for row in rows["prtr_quoted_releases"]} == {"3600"}
    assert (
        sum(row.values["release_kg"] for row in rows["prtr_quoted_releases"])
        == explanation.tree.rows[0].values["computed"]
    )
    assert rows["known_differences"][0].values == {"size": -2}
    assert "verdict=erratum" in as_text(explanation, most_rows=3)


def test_a_view_of_one_scenario_is_explained_in_that_scenario(connection):
    for scenario in ("published", "corrected"):
        explanation = ask(connection, f"{scenario}_{PAINT}")
        assert explanation.keys["scenario"] == [scenario]
        assert "voc_paint_surveyed_emissions" in rows_of(explanation)
        assert bool(explanation.tree.rows[0].printed) == (scenario == "published")


def test_depth_says_what_it_leaves_out(connection):
    text = as_text(ask(connection, RATE), most_rows=3, depth=1)
    assert "... reads sewage_measured_rates" in text
    assert "[dataset]" not in text


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("voc_by_industri", "no table voc_by_industri. Did you mean voc_by_industry?"),
        ("builds", "No model computes inventory.builds."),
        ("voc_by_industry source=311", "no key source. Did you mean source_code?"),
        ("voc_by_industry scenario=corected", "Did you mean corrected?"),
        ("voc_by_industry fiscal_year=1999", "no row with fiscal_year=1999"),
        ("voc_by_industry fiscal_year=H29", "no row with fiscal_year=H29"),
        ("voc_by_industry source_code=311 source_code=3111", "no row with source_code=3111"),
        ("voc_by_industry source_code=';--%s", "no row with source_code=';--%s"),
        ("voc_by_prefecture fiscal_year=2017 prefecture_code=東京都", "Did you mean 13?"),
        ("voc_by_prefecture fiscal_year=2017 prefecture_code=1", "Did you mean 01?"),
        ("voc_by_industry scenario=published scenario=corrected", "one scenario at a time"),
        ("voc_detail fiscal_year=2017", "More than 20,000 rows of voc_detail match. Give more of its keys"),
    ],
)
def test_what_is_unknown_is_refused_with_a_way_out(connection, question, message):
    with pytest.raises(Refusal) as refusal:
        ask(connection, question)
    assert message in str(refusal.value)


def test_before_the_first_build_it_says_to_build(new_database):
    assert "Nothing is published yet. Run `haishutsu build`" in new_database().refusal("explain", *RATE.split())


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("insert into bookkeeping.stale_inputs values ('gasoline_sales')", "inputs have changed.*gasoline_sales"),
        ("update bookkeeping.state set needs_full_build = true", "not those of the published build"),
    ],
)
def test_working_tables_that_were_not_published_are_refused(connection, change, message):
    with connection.transaction(force_rollback=True):
        connection.execute(change)
        with pytest.raises(Refusal, match=message):
            ask(connection, RATE)


def test_a_build_that_starts_meanwhile_is_noticed(connection):
    rolled_back = connection.transaction(force_rollback=True)
    with rolled_back, pytest.raises(Refusal, match="while this command ran"), published_build(connection):
        connection.execute("update bookkeeping.state set token = 'another'")


def test_the_stored_sql_is_explained_and_a_fall_back_to_keys_is_said(connection):
    assert ask(connection, RATE).notices == []
    with connection.transaction(force_rollback=True):
        connection.execute("""
            update bookkeeping.nodes set compiled_sql = e'-- As it was built.\\n' || compiled_sql || e'\\nlimit 100000'
            where name = 'sewage_transfer_rates'
        """)
        explanation = ask(connection, RATE)
    assert "sewage_measured_rates" in rows_of(explanation)
    assert [notice.kind for notice in explanation.notices] == ["matched_by_keys"]
    text = as_text(explanation, most_rows=3)
    assert "sewage_transfer_rates [its inputs are matched by keys]\n│ As it was built." in text
    assert "sewage_transfer_rates is not followed row by row, because it limits its rows" in text


@pytest.mark.parametrize(
    ("sql", "read"),
    [
        (f"select code, amount from {PARTS}", "a"),
        (f"select other as code, amount from {PARTS}", "b"),
        (f"select code, amount / sum(amount) over (partition by kind) as amount from {PARTS}", "ab"),
        (f"select code, sum(amount) over kin as amount from {PARTS} window kin as (partition by kind)", "ab"),
        (f"select code, 1.0 as amount from {PARTS} where false union all select 'a', 2.0", ""),
        (f"select code, amount / (select sum(amount) from {PARTS}) as amount from {PARTS}", "abc"),
        (f"SELECT Code, amount FROM {PARTS} /* from x ) */ WHERE other <> $$it's -- (b$$", "a"),
        (
            f"select 'a' as code, sum(amount) filter (where code ~ '^[a-z]$') as amount from {PARTS} where amount > 1",
            "bc",
        ),
        (
            f"select l.code, r.amount from {PARTS} l, (select * from {PARTS}) as r -- it's (b\n"
            "where r.code is not distinct from l.other",
            "ab",
        ),
        (f"with recursive own as (select * from {PARTS}) select code, amount from own", None),
        (f"select code, (select sum(amount) from {PARTS} where kind = own.kind) as amount from {PARTS} as own", None),
    ],
)
def test_a_new_model_needs_no_code_or_is_known_to_be_untraceable(new_tables, sql, read):
    model, demand = Node("whole", "table", "whole.sql", sql, (), {}), {("a",): frozenset({"amount"})}
    if read is None:
        with pytest.raises(Untraceable):
            traced_rows(new_tables, model, demand)
    else:
        assert (
            "".join(sorted(key[0] for rows in traced_rows(new_tables, model, demand).values() for key in rows)) == read
        )


@pytest.fixture
def new_tables(connection):
    with connection.transaction(force_rollback=True):
        connection.execute("""
            create table workings.parts (code text, other text, kind text, amount float8);
            insert into workings.parts values ('a', 'b', 'x', 1), ('b', 'a', 'x', 2), ('c', 'c', 'y', 4)
        """)
        yield Tables(connection, "published")
