"""The role for BI tools reads `inventory`, and can do nothing else."""

import uuid
from urllib.parse import urlsplit

import psycopg
import pytest
from psycopg import sql

from haishutsu.database.reader_role import Names
from haishutsu.database.server import OwnServer
from harness import Installation

OTHER_SCHEMAS = ("select from raw.changes", "select from bookkeeping.state", "select from workings.secret")
WRITES_IN_INVENTORY = (
    "insert into inventory.early values (2)",
    "update inventory.later set x = 2",
    "delete from inventory.later_view",
    "truncate inventory.later",
    "drop table inventory.early",
    "create table inventory.mine (x int)",
    "create schema mine",
)
WRITES_OF_PUBLIC = ("create temporary table mine (x int)", "create table public.mine (x int)", "select lo_create(0)")
EARLY_TABLES = "create table inventory.early as select 1 as x; create table workings.secret (x int)"
LATER_TABLES = (
    "create table inventory.later as select 1 as x; create view inventory.later_view as table inventory.later"
)


def allowed(url, statements):
    """Those that the role's privileges let through, even when it turns its read-only default off."""
    passed = []
    with psycopg.connect(url, autocommit=True, options="-c default_transaction_read_only=off") as connection:
        for statement in statements:
            try:
                with connection.transaction(force_rollback=True):
                    connection.execute(statement)
                passed.append(statement)
            except psycopg.errors.InsufficientPrivilege:
                pass
    return passed


@pytest.fixture(scope="module")
def unbuilt(tmp_path_factory):
    """A server of our own, and the reader's URL from before anything else was done with it."""
    installation = Installation(tmp_path_factory.mktemp("reader") / "home")
    try:
        url = installation.run("url", "--read-only").stdout.strip()
        owner = Installation(installation.home, OwnServer(installation.home).start().url)
        owner.execute(f"{EARLY_TABLES}; {LATER_TABLES}")
        yield owner, url
    finally:
        OwnServer(installation.home).stop()


def test_the_reader_sees_tables_made_after_it(unbuilt):
    with psycopg.connect(unbuilt[1]) as connection:
        assert connection.execute("table later union all table later_view").fetchall() == [(1,), (1,)]


def test_the_reader_sees_no_other_schema_and_writes_nowhere(unbuilt):
    installation, url = unbuilt
    statements = [*OTHER_SCHEMAS, *WRITES_IN_INVENTORY, *WRITES_OF_PUBLIC]
    assert allowed(url, statements) == []
    assert allowed(installation.url, statements) == statements
    for database in ("postgres", "template1"):
        with pytest.raises(psycopg.OperationalError, match="permission denied"):
            psycopg.connect(url, dbname=database)


def test_the_password_is_stable_private_and_in_no_log(unbuilt):
    installation, url = unbuilt
    password = urlsplit(url).password
    installation.execute("alter database haishutsu set log_statement = 'all'")
    assert Installation(installation.home).do("url", "--read-only").strip() == url
    log = (installation.home / "postgres.log").read_text()
    assert "SCRAM-SHA-256$" in log
    assert password not in log
    kept = installation.home / "reader.password"
    assert (kept.read_text(), kept.stat().st_mode & 0o777) == (password, 0o600)


def test_a_lost_password_is_replaced_once_and_a_restored_one_works_again(unbuilt):
    installation, old = unbuilt
    own, kept = Installation(installation.home), installation.home / "reader.password"
    backup = kept.rename(kept.with_suffix(".backup"))
    together = [own.start("url", "--read-only") for _ in range(2)]
    [new] = {process.communicate()[0].strip() for process in together}
    assert allowed(new, ["table early"])
    with pytest.raises(psycopg.OperationalError, match="password authentication failed"):
        psycopg.connect(old)
    backup.replace(kept)
    assert own.do("url", "--read-only").strip() == old
    assert allowed(old, ["table early"])


@pytest.mark.parametrize("rank", ["superuser", "createrole"])
def test_the_sql_for_an_administrator_makes_such_a_role(cluster, tmp_path, rank):
    owner, database = f"owner_{uuid.uuid4().hex}", f'排出 "{uuid.uuid4().hex}'
    names = {"owner": owner, "database": database, "reader": f"{database}_reader", "admin": f"admin_{owner}"}
    names = {key: sql.Identifier(name) for key, name in names.items()}
    address = cluster.url.rpartition("@")[2].partition("/")[0]
    theirs = Installation(tmp_path, f"postgresql://{owner}:owners-secret@{address}/{database.replace(' ', '%20')}")
    reader = psycopg.conninfo.make_conninfo(theirs.url, user=f"{database}_reader", password="readers-secret")
    with psycopg.connect(cluster.url, autocommit=True) as server:
        creation = "set role {admin}; create role {owner} login password 'owners-secret'; reset role"
        server.execute(sql.SQL(f"create role {{admin}} {rank}; {creation}").format(**names))
        server.execute(sql.SQL("create database {database} owner {owner} template template0").format(**names))
        try:
            printed = theirs.run("url", "--read-only")
            assert printed.returncode == 0
            assert "owners-secret" not in printed.stdout + printed.stderr
            assert "postgresql://" not in printed.stdout + printed.stderr
            assert not theirs.rows("select 1 from pg_roles where rolname = %s", [f"{database}_reader"])

            theirs.execute(EARLY_TABLES)
            with psycopg.connect(cluster.url, dbname=database, autocommit=True) as administrator:
                administrator.execute(sql.SQL("set role {admin}").format(**names))
                administrator.execute(printed.stdout)
                administrator.execute(sql.SQL("alter role {reader} password 'readers-secret'").format(**names))
                theirs.execute(LATER_TABLES)
                assert len(allowed(reader, ["table early", "table later", "table later_view"])) == 3
                assert allowed(reader, OTHER_SCHEMAS + WRITES_IN_INVENTORY) == []
                # What every role may do stays, until the administrator chooses to run the last lines too.
                assert WRITES_OF_PUBLIC[0] in allowed(reader, WRITES_OF_PUBLIC)
                administrator.execute("reset role")
                administrator.execute(printed.stdout.rpartition("\n\n")[2].replace("-- ", ""))
            assert allowed(reader, WRITES_OF_PUBLIC) == []
            assert allowed(theirs.url, WRITES_OF_PUBLIC[:1])
        finally:
            server.execute(sql.SQL("drop database {database} with (force)").format(**names))
            server.execute(sql.SQL("drop role if exists {reader}, {owner}, {admin}").format(**names))


def test_a_long_database_name_leaves_room_for_the_suffix():
    assert Names("排" * 21, "owner").reader == "排" * 18 + "_reader"


def test_a_bad_url_or_an_absent_database_is_refused(cluster, tmp_path):
    assert "is not a PostgreSQL URL" in Installation(tmp_path, "mysql://x").refusal("url")
    message = cluster.installation("absent").with_variables(HAISHUTSU_HOME=tmp_path).refusal("url", "--read-only")
    assert "Cannot connect" in message
    assert urlsplit(cluster.url).password not in message
