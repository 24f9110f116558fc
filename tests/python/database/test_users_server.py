"""A server that HAISHUTSU_DATABASE_URL names, on which our role is no superuser."""

import json
import os
import socket
import uuid
from contextlib import closing
from dataclasses import replace
from unittest.mock import patch
from urllib.parse import quote

import psycopg
import psycopg2
import pytest
from psycopg import sql

from faults import NEW, OLD, build_first, change_both_inputs, files_holding, releases
from haishutsu.database.connection import connect
from haishutsu.errors import Refusal
from harness import Installation
from in_process import in_process

pytest_plugins = ["small_fixtures"]

PASSWORD = "s3cret p@ss/'{{ 1 }}%秘"
SCHEMAS = "select array_agg(nspname::text order by nspname) from pg_namespace where nspname !~ '^(pg_|information)'"


@pytest.fixture
def administrator(new_database):
    return new_database()


@pytest.fixture
def guest(administrator, small_project):
    """A role that may connect to the administrator's database and create schemas there."""
    address = administrator.url.rpartition("@")[2]
    role, database = f"Guest {uuid.uuid4().hex}", address.rpartition("/")[2]
    names = {"role": sql.Identifier(role), "database": sql.Identifier(database), "password": PASSWORD}
    creation = "create role {role} login password {password}; grant create on database {database} to {role}"
    administrator.execute(sql.SQL(creation).format(**names))
    url = f"postgresql://{quote(role)}:{quote(PASSWORD, safe='')}@{address}"
    yield replace(administrator, url=url).with_variables(HAISHUTSU_PROJECT=small_project)
    administrator.execute(sql.SQL("drop owned by {role} cascade; drop role {role}").format(**names))


def one_message(haishutsu, *arguments):
    [message] = haishutsu.refusal(*arguments).splitlines()
    assert "s3cret" not in message
    return message


def test_an_ordinary_role_builds_beside_strangers_and_leaves_its_password_nowhere(administrator, guest):
    administrator.execute("create schema staging; create table staging.shares as select 1 as theirs")
    build_first(guest)
    assert releases(guest) == OLD
    change_both_inputs(guest)
    guest.do("build")  # inserts rows, without the right to skip their checks
    assert releases(guest) == NEW
    assert administrator.value("select theirs from staging.shares") == 1
    assert (guest.home / "logs/dbt.log").stat().st_size
    assert files_holding(guest.home, "s3cret") == []
    assert not (guest.home / "postgres").exists()


@pytest.mark.parametrize("schema", ["raw", "inputs"])
def test_a_strangers_schema_of_our_name_is_refused_and_untouched(administrator, guest, schema):
    administrator.execute(f"""
        create schema {schema}; create table {schema}.scenarios as select 1 as theirs;
        grant all on schema {schema} to public; grant all on {schema}.scenarios to public
    """)
    assert f"did not create: {schema}. Nothing was changed." in one_message(guest, "build")
    assert administrator.value(SCHEMAS) == sorted(["public", schema])
    assert administrator.rows(f"select * from {schema}.scenarios") == [{"theirs": 1}]


@pytest.mark.parametrize(("privilege", "cause"), [("create", "for database"), ("temporary", "to create temporary")])
def test_a_missing_privilege_is_named(administrator, guest, privilege, cause):
    names = map(sql.Identifier, (guest.value("select current_database()"), guest.value("select current_user")))
    administrator.execute(sql.SQL(f"revoke {privilege} on database {{}} from public, {{}}").format(*names))
    assert f"lacks a privilege: permission denied {cause}" in one_message(guest, "build")


def test_the_schemas_of_another_role_are_refused(administrator, guest, small_project):
    administrator.with_variables(HAISHUTSU_PROJECT=small_project).do("scenario", "create", "theirs")
    assert "must own the schemas" in one_message(guest, "build")


def test_what_the_url_says_reaches_dbts_driver(guest):
    options = "hostaddr=127.0.0.1&keepalives_idle=77&sslpassword=key-s3cret"
    url = f"{guest.url.replace('@127.0.0.1', '@only-a-name.invalid')}?{options}"
    haishutsu = in_process(replace(guest, url=url))
    printed = haishutsu.run("env", "--json")
    environment = json.loads(printed.stdout)
    assert [notice["kind"] for notice in environment["notices"]] == ["secret_on_disk"]
    assert (guest.home / "pg_service.conf").stat().st_mode & 0o777 == 0o600
    with patch.dict(os.environ, environment["variables"]), closing(psycopg2.connect("")) as connection:
        settings = connection.get_dsn_parameters()
    assert (settings["host"], settings["keepalives_idle"]) == ("only-a-name.invalid", "77")
    assert settings["sslpassword"] == "key-s3cret"


def test_a_wrong_password_is_not_repeated(guest):
    wrong = replace(guest, url=guest.url.replace("s3cret", "s3cret-wrong"))
    assert "password authentication failed" in one_message(wrong, "build")


def test_an_unreachable_server_gets_one_message(tmp_path):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))  # ours, and not listening
        address = f"127.0.0.1:{closed.getsockname()[1]}/db"
        message = one_message(Installation(tmp_path, f"postgresql://me:s3cret@{address}"), "build")
    assert message.startswith(f"Cannot connect to postgresql://me@{address}: Connection refused.")


@pytest.mark.parametrize("url", ["postgresql://me:p@s3cret@{}", "postgresql://me:s3cret/x@{}", "mysql://me:s3cret@{}"])
def test_a_malformed_url_is_not_repeated(cluster, tmp_path, url):
    malformed = Installation(tmp_path, url.format(cluster.url.rpartition("@")[2]))
    assert "is not a PostgreSQL URL" in one_message(malformed, "url")


def test_a_server_that_is_too_old_is_refused(guest, monkeypatch):
    monkeypatch.setattr(psycopg.ConnectionInfo, "server_version", 130_016)
    with pytest.raises(Refusal, match="runs PostgreSQL 13; haishutsu needs 14 or later") as refusal, connect(guest.url):
        pass
    assert "s3cret" not in str(refusal.value)
