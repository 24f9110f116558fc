"""Processes that are killed, cut off or run at once. A held lock stops each at the statement that the test is about."""

import signal

import pytest

from faults import (
    IN_A_MODEL,
    IN_THE_PUBLISH,
    NEW,
    OLD,
    build_count,
    change_both_inputs,
    holding,
    load_of_establishments,
    refusal_of,
    releases,
    releases_seen_by,
    wait_until_alone,
    wait_until_blocked,
)

pytest_plugins = ["small_fixtures"]

IN_A_LOAD = "lock table inputs.establishments in share mode"  # the log has been written by then
LOG_SIZE = "select (select count(*) from raw.changes) + (select count(*) from raw.loaded_rows)"
SECOND_MIGRATION = """
from alembic import op

revision, down_revision = "9999", "{previous}"


def upgrade():
    op.execute("alter table raw.scenarios add column note text")
    op.execute("alter table raw.codes add column note text")
"""


def test_a_killed_build_leaves_the_old_inventory_and_the_next_recovers(small):
    change_both_inputs(small)
    for lock, statement in ((IN_A_MODEL, "rename to"), (IN_THE_PUBLISH, "in exclusive mode")):
        with holding(small, lock) as holder:
            build = small.start("build")
            wait_until_blocked(holder, build, statement)
            assert releases_seen_by(holder) == OLD
            build.kill()
            build.communicate()
            wait_until_alone(holder)
        assert releases(small) == OLD

    # The first waits in the publish; the second waits for it, and finds nothing left to do.
    with holding(small, IN_THE_PUBLISH) as holder:
        first = small.start("build")
        wait_until_blocked(holder, first, "in exclusive mode")
        second = small.start("build")
        wait_until_blocked(holder, second, "pg_advisory_lock")
    assert "Published" in first.communicate()[0]
    printed, told = second.communicate()
    assert "Waiting for another build" in told
    assert "Nothing changed" in printed
    assert (releases(small), build_count(small)) == (NEW, 2)


def test_a_killed_load_stores_nothing(small):
    with holding(small, IN_A_LOAD) as holder:
        load = small.start(*load_of_establishments(small))
        wait_until_blocked(holder, load, "delete from")
        load.kill()
        load.communicate()
        wait_until_alone(holder)
    assert small.value(LOG_SIZE) == 0
    assert small.value("select sum(establishments) from inputs.establishments where scenario = 'mine'") == 60 + 20

    small.do(*load_of_establishments(small))
    assert small.value(LOG_SIZE) == 1 + 2
    assert small.value("select sum(establishments) from inputs.establishments where scenario = 'mine'") == 60 + 60


def test_a_killed_migration_is_undone_and_a_finished_one_bars_the_older_release(small, next_release):
    revision = "select version_num from raw.alembic_version"
    notes = "select count(*) from information_schema.columns where (table_schema, column_name) = ('raw', 'note')"
    previous = small.value(revision)
    (next_release / "migrations/versions/9999_notes.py").write_text(SECOND_MIGRATION.format(previous=previous))
    newer = small.with_variables(HAISHUTSU_PROJECT=next_release)
    with holding(small, "lock table raw.codes in access share mode") as holder:
        command = newer.start("scenario", "list")
        wait_until_blocked(holder, command, "alter table raw.codes")
        command.kill()
        command.communicate()
        wait_until_alone(holder)
    assert (small.value(revision), small.value(notes)) == (previous, 0)

    assert "mine" in newer.do("scenario", "list")
    assert "newer release" in small.refusal("build")
    assert (small.value(revision), small.value(notes), releases(small)) == ("9999", 2, OLD)


def test_a_database_of_a_newer_version_is_refused_and_not_mended(small):
    small.execute("update bookkeeping.state set version = '10.0.0rc1'; drop schema printed cascade")
    before = small.rows("select xmin::text, * from bookkeeping.state")
    assert "newer release" in small.refusal("build")
    assert small.rows("select xmin::text, * from bookkeeping.state") == before
    assert small.value("select to_regnamespace('printed')") is None


def test_a_load_during_a_build_is_stored_and_stops_that_build(small):
    small.do("scale", "establishments", 2, "--scenario", "mine")
    with holding(small, IN_A_MODEL) as holder:
        build = small.start("build")
        wait_until_blocked(holder, build, "rename to")
        load = small.start(*load_of_establishments(small))
        wait_until_blocked(holder, load, "in exclusive mode")
    assert "Loaded 2 rows" in load.communicate()[0]
    assert refusal_of(build).startswith("The inputs changed")
    assert (releases(small), build_count(small)) == (OLD, 1)


def test_a_change_after_the_models_were_chosen_stops_the_build_too(small):
    small.do(*load_of_establishments(small))
    # dbt reads this view once it has its selection, and before it takes the token.
    with holding(small, "alter view pg_matviews owner to current_user") as holder:
        build = small.start("build")
        wait_until_blocked(holder, build, "pg_matviews")
        small.do("scale", "national_release", 2, "--scenario", "mine")
    assert refusal_of(build).startswith("The inputs changed")
    assert (releases(small), build_count(small)) == (OLD, 1)


def test_of_two_plain_builds_at_once_only_the_later_publishes(small):
    change_both_inputs(small)
    exports = small.do("env")
    with holding(small, IN_A_MODEL) as holder:
        earlier = small.start_dbt(exports, "build")
        wait_until_blocked(holder, earlier, "rename to")
        later = small.start_dbt(exports, "build")
        wait_until_blocked(holder, later, "set token")
    assert "Nothing was published: this build was superseded" in earlier.communicate()[0]
    printed = later.communicate()[0]
    assert later.returncode == 0, printed
    assert (releases(small), build_count(small)) == (NEW, 2)


@pytest.mark.parametrize(
    ("command", "lock", "statement"), [("load", IN_A_LOAD, "delete"), ("build", IN_A_MODEL, "rename")]
)
def test_a_dropped_connection_gives_one_message(small, command, lock, statement):
    small.do("scale", "establishments", 2, "prefecture_code=36", "--scenario", "mine")
    with holding(small, lock) as holder:
        process = small.start(*(load_of_establishments(small) if command == "load" else ["build"]))
        holder.execute("select pg_terminate_backend(%s)", [wait_until_blocked(holder, process, statement)])
        [message] = refusal_of(process).splitlines()
    assert message.startswith("The connection was lost")
    assert (releases(small), small.value(LOG_SIZE)) == (OLD, 1)


def test_ctrl_c_ends_a_build_without_a_traceback(small):
    small.do(*load_of_establishments(small))
    with holding(small, IN_A_MODEL) as holder:
        build = small.start("build")
        wait_until_blocked(holder, build, "rename to")
        build.send_signal(signal.SIGINT)
        message = refusal_of(build, status=130)
        wait_until_alone(holder)
    assert message.startswith("Interrupted."), message
    assert releases(small) == OLD
