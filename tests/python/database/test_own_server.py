"""The server that haishutsu runs itself."""

import json
import os
import pwd
import shutil
import signal
import stat
import subprocess
import sys
import tempfile
from pathlib import Path

import psycopg
import pytest
from psycopg.conninfo import conninfo_to_dict

from faults import (
    IN_THE_PUBLISH,
    NEW,
    OLD,
    build_first,
    change_both_inputs,
    files_holding,
    holding,
    refusal_of,
    releases,
    wait_for,
    wait_until_blocked,
)
from haishutsu.database import account, programs, server
from haishutsu.database.server import OwnServer
from haishutsu.errors import Refusal
from harness import Installation
from in_process import in_process

pytest_plugins = ["small_fixtures"]

# Imports as root, since the interpreter may lie where nobody else can read it, and then runs as an ordinary user.
AS_NOBODY = """
import os, pwd, sys
from haishutsu.cli import main
nobody = pwd.getpwnam("nobody")
os.setgroups([]), os.setgid(nobody.pw_gid), os.setuid(nobody.pw_uid)
main()
"""
as_root_only = pytest.mark.skipif(os.geteuid() != 0, reason="the other tests ran as an ordinary user")


def server_process_id(home):
    return int((home / "postgres/data/postmaster.pid").read_text().split()[0])


def data_identity(url):
    with psycopg.connect(url) as connection:
        return connection.execute("select system_identifier from pg_control_system()").fetchone()


def test_a_server_killed_in_the_publish_comes_back_with_the_old_inventory(own_server, small_project):
    haishutsu = own_server.with_variables(HAISHUTSU_PROJECT=small_project)
    build_first(haishutsu)
    change_both_inputs(haishutsu)
    url = haishutsu.do("url").strip()
    with holding(haishutsu, IN_THE_PUBLISH) as holder:
        build = haishutsu.start("build")
        publisher = wait_until_blocked(holder, build, "in exclusive mode")
        postmaster = server_process_id(haishutsu.home)
        os.kill(postmaster, signal.SIGSTOP)  # so that it cannot clean up after its child
        os.kill(publisher, signal.SIGKILL)
        os.kill(postmaster, signal.SIGKILL)
        [message] = refusal_of(build).splitlines()
    assert message.startswith("The connection was lost")

    assert releases(haishutsu) == OLD
    assert haishutsu.value("select count(*) from raw.changes") == 2
    haishutsu.do("build")
    assert releases(haishutsu) == NEW

    password = conninfo_to_dict(url)["password"]
    assert password not in message
    assert files_holding(haishutsu.home, password) == ["server.json"]
    assert stat.S_IMODE((haishutsu.home / "server.json").stat().st_mode) == 0o600


def test_the_server_asks_for_its_password_and_listens_on_loopback_only(cluster):
    with psycopg.connect(cluster.url) as connection:
        assert connection.execute("show listen_addresses").fetchone() == ("127.0.0.1",)
        assert connection.execute("show unix_socket_directories").fetchone() == ("",)
        assert connection.execute("select distinct auth_method from pg_hba_file_rules").fetchall() == [
            ("scram-sha-256",)
        ]
    with pytest.raises(psycopg.OperationalError, match="password authentication failed"):
        psycopg.connect(cluster.url, password="wrong")


def test_url_starts_the_server_after_a_killed_first_start_and_stop_stops_it(own_server):
    first = own_server.start("url")
    wait_for((own_server.home / "postgres/new").exists, first)
    first.kill()
    first.communicate()

    at_once = [own_server.start("url") for _ in range(2)]
    [url] = {process.communicate()[0].strip() for process in at_once}
    identity = data_identity(url)
    assert (own_server.home / ".gitignore").read_text() == "*\n"
    assert "Stopped" in own_server.do("stop")
    with pytest.raises(psycopg.OperationalError):
        psycopg.connect(url)
    assert "not running" in own_server.do("stop")

    # What the shell has set for some other server does not apply to ours.
    own_server.with_variables(PGSSLMODE="require", PGSERVICE="unknown").do("scenario", "list")
    assert data_identity(own_server.do("url").strip()) == identity


def test_a_lost_password_is_replaced_and_widened_modes_are_narrowed(own_server):
    haishutsu, kept = in_process(own_server), own_server.home / "server.json"
    identity = data_identity(haishutsu.run("url").stdout.strip())
    kept.unlink()
    repaired = haishutsu.run("url")
    assert "was missing or damaged" in repaired.stderr
    assert data_identity(repaired.stdout.strip()) == identity
    assert files_holding(haishutsu.home, conninfo_to_dict(repaired.stdout.strip())["password"]) == ["server.json"]

    haishutsu.do("stop")
    kept.write_text('{"port": 5, "password": null}')
    subprocess.run(["chmod", "-R", "a+rwX", haishutsu.home], check=True)
    assert data_identity(haishutsu.run("url").stdout.strip()) == identity
    assert stat.S_IMODE(kept.stat().st_mode) == 0o600


def test_a_copy_that_loses_its_port_to_the_original_takes_another(own_server, tmp_path, monkeypatch):
    original, copy = OwnServer(own_server.home), OwnServer(tmp_path / "copy")
    own_server.home.mkdir()
    original.start()
    original.stop()
    shutil.copytree(original.home, copy.home)
    taken = original.start().port
    # As when both start at one moment, and each finds the port free.
    ports, free_port = [taken], server._free_port
    monkeypatch.setattr(server, "_free_port", lambda preferred: ports.pop() if ports else free_port(preferred))
    try:
        credentials = copy.start()
        assert credentials.port != taken
        Installation(copy.home, credentials.url).execute("create table only_in_the_copy ()")
    finally:
        copy.stop()
    assert own_server.value("select to_regclass('only_in_the_copy')") is None


@as_root_only
def test_an_ordinary_user_runs_the_server_and_root_does_not_lock_them_out():
    nobody = pwd.getpwnam("nobody")
    with tempfile.TemporaryDirectory(prefix="排出 nobody ") as folder:
        os.chown(folder, nobody.pw_uid, nobody.pw_gid)
        home = Path(folder, "私の home")
        if not all(
            parent.stat().st_mode & stat.S_IXOTH
            for parent in [*Path(folder).parents, *programs.find_programs().parents]
        ):
            pytest.skip("only root may reach PostgreSQL's programs or the temporary folder")

        def run(command):
            arguments = [sys.executable, "-c", AS_NOBODY, command]
            return subprocess.run(
                arguments, env=Installation(home).environment, cwd=folder, capture_output=True, text=True
            )

        try:
            started = run("url")
            assert started.returncode == 0, started.stderr
            assert data_identity(started.stdout.strip())
            assert (home / "postgres/data/postmaster.pid").stat().st_uid == nobody.pw_uid

            # Root starts it too, and writes files of its own.
            run("stop")
            (home / "control.lock").unlink()
            assert Installation(home).do("url") == started.stdout
            assert {path.stat().st_uid for path in home.rglob("*")} == {nobody.pw_uid}

            os.chown(home / "server.json", 0, 0)  # as a killed run, or an earlier release, leaves it
            assert f"sudo chown -R {nobody.pw_uid} '{home}'" in run("url").stderr
            os.chown(home / "server.json", nobody.pw_uid, 0)
        finally:
            stopped = run("stop")
        assert "Stopped" in stopped.stdout


def test_programs_in_a_private_folder_are_copied_without_their_neighbours(tmp_path, monkeypatch):
    private = tmp_path / "private"
    private.mkdir(mode=0o700)
    for name in ("package/pg/bin/postgres", "package/pg/share/a.bki", "package.libs/a.so", "package/pg/notes.txt"):
        (private / name).parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        (private / name).touch(mode=0o700 if "bin" in name else 0o600)
    monkeypatch.setattr(account, "REACHABLE_PROGRAMS", tmp_path / "public")
    copy = account._reachable(private / "package/pg/bin")

    modes = {path.name: stat.S_IMODE(path.stat().st_mode) for path in copy.parents[2].rglob("*") if path.is_file()}
    assert modes == {"postgres": 0o755, "a.bki": 0o644, "a.so": 0o644}
    assert stat.S_IMODE(private.stat().st_mode) == 0o700


def test_data_of_a_version_that_is_not_installed_are_refused(tmp_path):
    (tmp_path / "postgres/data").mkdir(parents=True)
    (tmp_path / "postgres/data/PG_VERSION").write_text("99\n")
    (tmp_path / "server.json").write_text(json.dumps({"port": 0, "password": "unused"}))
    with pytest.raises(Refusal, match=r"PostgreSQL 99, which wrote .* install postgresql-99.*scenario export"):
        OwnServer(tmp_path).start()
