"""What reaches the schema `inventory`, when, and what it leaves of its readers' own things."""

import json
import shlex

import pytest
from psycopg.conninfo import conninfo_to_dict

from faults import (
    NEW,
    OLD,
    build_count,
    change_both_inputs,
    files_holding,
    holding,
    load_of_establishments,
    releases,
    releases_seen_by,
)
from what_ifs import HOSTILE

pytest_plugins = ["small_fixtures"]

READERS_OWN = """
    create view public.my_releases as select * from inventory.releases;
    create view public.my_shares as select * from inventory.shares;
    grant select on inventory.releases, inventory.shares to pg_monitor;
"""
GRANTED = """
    select has_table_privilege('pg_monitor', 'inventory.releases', 'select')
        and has_table_privilege('pg_monitor', 'inventory.shares', 'select')
"""
ROW_VERSIONS = """
    select xmin::text, to_jsonb(shares) from inventory.shares
    union all select xmin::text, to_jsonb(national) from inventory.prtr_below_threshold as national
    order by 2
"""


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def nodes_of_the_last_run(haishutsu):
    results = json.loads((haishutsu.home / "target/run_results.json").read_text())["results"]
    return {each["unique_id"].split(".")[2] for each in results if not each["unique_id"].startswith("operation")}


def test_a_second_build_changes_nothing(small):
    before = small.rows(ROW_VERSIONS)
    printed = small.do("build")
    assert "Nothing changed" in printed
    assert ["PRTR", "below-threshold", "releases", "mine", "2004", "8"] in [
        line.split() for line in printed.splitlines()
    ]
    assert (small.rows(ROW_VERSIONS), build_count(small)) == (before, 1)


def test_a_partial_build_passes_a_long_reader_and_equals_a_full_one(small):
    small.execute(READERS_OWN)
    small.do(*load_of_establishments(small))
    with holding(small, "set transaction isolation level repeatable read") as reader:
        assert releases_seen_by(reader) == OLD
        # Variables that were set for some other dbt project must not reach ours.
        small.with_variables(DBT_TARGET="production", DBT_EMPTY="true").do("build")
        # The register of scenarios lists the datasets that each has changed.
        assert nodes_of_the_last_run(small) == {"dim_scenario", "shares", "every_prefecture_has_a_share", "releases"}
        after_partial = small.rows(ROW_VERSIONS)

        small.do("build", "--full")
        assert nodes_of_the_last_run(small) > {"prtr_below_threshold", "documents"}
        assert small.rows(ROW_VERSIONS) == after_partial
        assert releases_seen_by(reader) == OLD
    assert releases(small, "public.my_releases") == {"13": 4000, "36": 4000}
    assert small.value(GRANTED)
    assert small.value("select array_agg(is_full order by published_at) from inventory.builds") == [True, False, True]


def test_no_shipped_view_is_replaced_by_a_rebuild(built):
    """Replacing one waits for its readers. Publishing skips that if PostgreSQL spells both copies alike."""
    with built.connect() as connection:
        names = [name for (name,) in connection.execute("select viewname from pg_views where schemaname = 'inventory'")]
        definitions = []
        for schema in ("workings", "inventory"):
            connection.execute(f"set local search_path = {schema}")
            query = "select name, replace(pg_get_viewdef(name::regclass), %s, '') from unnest(%s::text[]) as name"
            definitions.append(dict(connection.execute(query, [f"{schema}.", names])))
    assert "voc_detail" in names
    assert definitions[0] == definitions[1]


def test_a_release_may_add_columns_and_retire_a_table_under_a_readers_views(small, next_release):
    small.execute(READERS_OWN + "create table inventory.my_notes as select 1 as note")
    marts = next_release / "models/marts"
    edit(marts / "shares.sql", "prefecture_code,", "prefecture_code, establishments,")
    new_column = "- {name: establishments, data_type: double precision}\n      "
    edit(marts / "_models.yml", "- {name: share_fraction", new_column + "- {name: share_fraction")
    edit(marts / "releases.sql", "as release_kg", "as release_kg, establishments")
    edit(marts / "releases.sql", "'prtr_below_threshold'", "'national'")
    edit(marts / "_models.yml", "prtr_below_threshold", "national")
    (marts / "prtr_below_threshold.sql").rename(marts / "national.sql")
    change_both_inputs(small)
    small.with_variables(HAISHUTSU_PROJECT=next_release).do("build")

    assert releases(small, "public.my_releases") == NEW
    assert small.value(GRANTED)
    assert small.value("select sum(establishments) from inventory.releases where scenario = 'published'") == 60 + 20
    assert small.value("select to_regclass('inventory.prtr_below_threshold')") is None
    assert small.value("select note from inventory.my_notes") == 1
    assert small.value("select obj_description('inventory.shares'::regclass)").endswith("100 % in all, or $$ \\ 1.")

    # Going back is a rename too, after which dbt's partial parsing would lose the model's YAML.
    small.execute("drop view inventory.releases cascade; alter table inventory.shares drop column establishments")
    small.do("build")
    assert releases(small) == NEW


def test_a_release_may_not_change_a_type(small, next_release):
    edit(next_release / "models/marts/prtr_below_threshold.sql", "release_kg", "2 * release_kg::integer as release_kg")
    assert "data type mismatch" in small.with_variables(HAISHUTSU_PROJECT=next_release).refusal("build")

    edit(next_release / "models/marts/_models.yml", "kg, data_type: double precision", "kg, data_type: integer")
    message = small.with_variables(HAISHUTSU_PROJECT=next_release).refusal("build")
    assert "inventory.prtr_below_threshold.release_kg is double precision and would become integer" in message
    assert (releases(small), build_count(small)) == (OLD, 1)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [("[{establishments: 3, prefecture: '01'}]", '"prefecture" does not exist'), ("[{establishments: 0}]", "differs")],
)
def test_a_unit_test_fails_on_a_misspelt_column_and_on_another_result(small, next_release, rows, cause):
    edit(next_release / "models/marts/_models.yml", "[{establishments: 3}]", rows)
    message = small.with_variables(HAISHUTSU_PROJECT=next_release).refusal("build")
    assert "one_prefecture_takes_all" in message and cause in message


def test_a_failing_test_is_explained_and_a_pause_gets_the_rest_through(small):
    change_both_inputs(small)
    small.do("scenario", "create", HOSTILE)
    small.do("scale", "establishments", 0, "--scenario", HOSTILE)
    message = small.refusal("build")
    assert "Test every_prefecture_has_a_share failed on 2 row(s)" in message
    assert f"scenario={HOSTILE} fiscal_year=2004 prefecture_code=36" in message
    assert "Likely input: establishments are all zero." in message
    assert f"Scenario {HOSTILE} changed establishments." in message
    assert (releases(small), build_count(small)) == (OLD, 1)

    small.do("scenario", "pause", HOSTILE)
    small.do("build")
    assert releases(small) == NEW
    assert small.value("select count(*) from inventory.dim_scenario") == 3
    assert small.value("select count(*) from raw.changes where scenario = %s", [HOSTILE]) == 1


def test_a_dropped_table_or_schema_is_mended_by_the_next_build(small):
    for damage in ("drop table inventory.shares cascade", "drop schema inventory, workings, inputs cascade"):
        small.execute(damage)
        assert "Published" in small.do("build")
        assert releases(small) == releases(small, "workings.releases") == OLD


def test_plain_dbt_publishes_a_complete_build_and_nothing_else(small):
    change_both_inputs(small)
    exports = small.do("env")
    small.execute("drop schema workings cascade")  # so that it is dbt that creates it
    for arguments, reason in (
        ("build --empty", "--empty leaves rows out"),
        ("build --sample '3 days'", "--sample leaves rows out"),
        ("build --select +releases", "2 models and tests did not run"),
        ("test --store-failures", None),
        ("compile", None),
        ("docs generate", None),
    ):
        dbt = small.start_dbt(exports, *shlex.split(arguments))
        printed = dbt.communicate()[0]
        assert dbt.returncode == 0, printed
        assert (f"Nothing was published: {reason}" in printed) if reason else ("haishutsu: " not in printed), printed
        assert (releases(small), build_count(small)) == (OLD, 1)

    assert small.value("select count(*) from pg_namespace where nspname like 'workings%'") == 1

    query = "select release_kg from inventory.releases where (scenario, prefecture_code) = ('mine', '36')"
    leftover = small.with_variables(DBT_ENGINE_PROFILES_DIR="elsewhere", DBT_TARGET="production")
    printed = leftover.shell(
        f'eval "$(python -m haishutsu env)"; dbt build; psql -Atc "{query}"', cwd=small.home
    ).stdout
    assert "Publishing to the schema inventory" in printed
    assert printed.endswith("8000\n")
    assert files_holding(small.home, conninfo_to_dict(small.url)["password"]) == []
