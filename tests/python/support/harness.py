"""Runs haishutsu as a user does, on databases of one real server that all tests share."""

import fcntl
import os
import shlex
import shutil
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import psycopg
from psycopg import sql
from psycopg.rows import dict_row

from forking import Forked

CHECKOUT = Path(__file__).resolve().parents[3]
SAMPLES = Path(__file__).parent / "samples"


@dataclass(frozen=True)
class Installation:
    """A home and a database. With no URL, haishutsu runs its own server in that home."""

    home: Path
    url: str | None = None
    variables: dict = field(default_factory=dict)

    @property
    def environment(self):
        """Its `haishutsu` and `dbt` are those under test."""
        own = {
            "HAISHUTSU_HOME": str(self.home),
            "HAISHUTSU_DATABASE_URL": self.url or "",
            "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
            "PYTHONPATH": str(CHECKOUT / "loaders"),
        }
        return os.environ | own | self.variables

    def with_variables(self, **variables):
        return replace(self, variables=self.variables | {name: str(value) for name, value in variables.items()})

    def start(self, *arguments, **options):
        """A fork, unless that cannot serve: for options of `Popen`, or for another copy of the package."""
        if not options and "PYTHONPATH" not in self.variables:
            return Forked(["haishutsu", *arguments], self.environment)
        command = [sys.executable, "-m", "haishutsu", *map(str, arguments)]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return subprocess.Popen(command, env=self.environment, **(pipes | options))

    def start_dbt(self, exports, *arguments):
        """Plain dbt, under what `haishutsu env` printed."""
        variables = dict(word.split("=", 1) for word in shlex.split(exports) if word != "export")
        return Forked(["dbt", *arguments], self.environment | variables)

    def run(self, *arguments, **options):
        process = self.start(*arguments, **options)
        stdout, stderr = process.communicate()
        return subprocess.CompletedProcess(arguments, process.returncode, stdout, stderr)

    def do(self, *arguments, **options):
        """Runs a command that must succeed, and returns all that it printed."""
        result = self.run(*arguments, **options)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout + result.stderr

    def refusal(self, *arguments, **options):
        """Runs a command that must be refused, and returns the message."""
        result = self.run(*arguments, **options)
        assert result.returncode == 1, result.stdout + result.stderr
        assert "Traceback" not in result.stderr, result.stderr
        return result.stderr

    def shell(self, script, **options):
        command = ["bash", "-e", "-o", "pipefail", "-c", script]
        return subprocess.run(command, env=self.environment, capture_output=True, text=True, **options)

    def connect(self, **options):
        return psycopg.connect(self.url or self.do("url").strip(), options="-c jit=off -c work_mem=64MB", **options)

    def rows(self, query, parameters=None):
        with self.connect(row_factory=dict_row) as connection:
            return connection.execute(query, parameters).fetchall()

    def value(self, query, parameters=None):
        [row] = self.rows(query, parameters)
        [value] = row.values()
        return value

    def execute(self, statement, parameters=None):
        with self.connect(autocommit=True) as connection:
            connection.execute(statement, parameters)


@dataclass(frozen=True)
class Cluster:
    """The shared server. Test processes take turns at what they make only once."""

    folder: Path
    url: str

    def installation(self, name):
        return Installation(self.folder / "homes" / name, f"{self.url.rpartition('/')[0]}/{name}")

    def create(self, name, like=None):
        """A new database and home: empty, or a copy of those named `like`."""
        self.remove(name)
        # Since PostgreSQL 15 the default is to write a copy through the log, which takes several times as long.
        with psycopg.connect(self.url) as connection:
            strategy = "strategy file_copy" if connection.info.server_version >= 150000 else ""
        statement = sql.SQL(f"create database {{}} template {{}} {strategy}")
        self._administer(statement.format(sql.Identifier(name), sql.Identifier(like or "template0")))
        installation = self.installation(name)
        installation.home.mkdir(parents=True)
        if like and (target := self.installation(like).home / "target").exists():
            shutil.copytree(target, installation.home / "target")  # spares dbt a full parse
        return installation

    def remove(self, name):
        self._administer(sql.SQL("drop database if exists {} with (force)").format(sql.Identifier(name)))
        shutil.rmtree(self.installation(name).home, ignore_errors=True)

    def once(self, name, prepare=None, like=None, version=""):
        """The database of that name, made by the first process that asks for this version of it."""
        marker = self.folder / f"{name}.done"
        with _locked(self.folder / f"{name}.lock"):
            if not marker.exists() or marker.read_text() != version:
                marker.unlink(missing_ok=True)
                installation = self.create(name, like)
                if prepare:
                    prepare(installation)
                marker.write_text(version)
        return self.installation(name)

    def _administer(self, statement):
        with psycopg.connect(self.url, autocommit=True) as connection:
            connection.execute(statement)


@contextmanager
def _locked(path):
    with path.open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield
