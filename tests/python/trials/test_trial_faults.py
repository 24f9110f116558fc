"""Trials that are killed, run beside a build, or have no current SQL. All on the small project."""

import json

import pytest

from faults import IN_THE_PUBLISH, OLD, holding, releases, wait_until_alone, wait_until_blocked

pytest_plugins = ["small_fixtures"]

IN_A_TRIAL = "lock table workings.prtr_below_threshold in access exclusive mode"
RELATIONS = "select array_agg(relname order by relname) from pg_class where relkind in ('r', 'v')"


def doubling(*options):
    return "scale", "national_release", 2, "--scenario", "mine", "--json", *options


def tonnes(output):
    return [(effect["before_t"], effect["after_t"]) for effect in json.loads(output)["effects"]]


def kinds(output):
    return [notice["kind"] for notice in json.loads(output)["notices"]]


def test_a_killed_trial_leaves_the_change_and_nothing_else(small):
    relations = small.value(RELATIONS)
    with holding(small, IN_A_TRIAL) as holder:
        scale = small.start(*doubling())
        wait_until_blocked(holder, scale, "prtr_below_threshold")
        scale.kill()
        scale.communicate()
        wait_until_alone(holder)
    assert (small.value(RELATIONS), releases(small)) == (relations, OLD)
    assert tonnes(small.do(*doubling("--dry-run"))) == [(16, 32)]


def test_a_trial_beside_a_build_reads_none_of_its_tables(small):
    small.do(*doubling("--no-trial"))
    with holding(small, "lock table workings.prtr_below_threshold in access share mode") as holder:
        build = small.start("build")
        wait_until_blocked(holder, build, "rename to")
        assert tonnes(small.do(*doubling("--dry-run"))) == [(16, 32)]
    assert "Published" in build.communicate()[0]
    assert releases(small) == {code: 2 * kg for code, kg in OLD.items()}


def test_the_tables_of_a_build_that_never_published_are_not_trusted(small):
    small.do(*doubling("--no-trial"))
    with holding(small, IN_THE_PUBLISH) as holder:
        build = small.start("build")
        wait_until_blocked(holder, build, "in exclusive mode")
        build.kill()
        build.communicate()
        wait_until_alone(holder)
    assert tonnes(small.do("scenario", "undo", "mine", "--json")) == [(16, 8)]


def test_a_test_that_would_fail_is_named_and_the_change_is_stored(small):
    said = small.do("scale", "establishments", 0, "--scenario", "mine")
    assert "every_prefecture_has_a_share" in said and "establishments are all zero" in said
    assert "every_prefecture_has_a_share" in small.refusal("build")


@pytest.mark.parametrize("by_plain_dbt", [False, True])
def test_sql_that_is_older_than_the_files_is_not_tried(small, next_release, by_plain_dbt):
    small = small.with_variables(HAISHUTSU_PROJECT=next_release)
    if by_plain_dbt:
        small.execute("update bookkeeping.state set project_fingerprint = ''")
    assert tonnes(small.do(*doubling())) == [(8, 16)]
    model = next_release / "models/marts/prtr_below_threshold.sql"
    model.write_text(model.read_text().replace("release_kg", "2 * release_kg as release_kg"))
    output = small.do(*doubling())
    assert (tonnes(output), kinds(output), json.loads(output)["is_stored"]) == ([], ["no_trial"], True)
