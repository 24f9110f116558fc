"""Starts commands as forks of a process that has imported dbt, which is half the cost of a small build.

Each is still a process of its own, with its own environment, that a test can kill.
"""

import multiprocessing
import os
import shlex
import signal
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from harness import Installation

CONTEXT = multiprocessing.get_context("forkserver")
CONTEXT.set_forkserver_preload(
    ["dbt.cli.main", "dbt.task.build", "dbt.adapters.postgres", "alembic.command", "openpyxl", "psycopg", "typer"]
)
PROGRAMS = {"haishutsu": ("haishutsu.cli", "main"), "dbt": ("dbt.cli.main", "cli")}


class Forked:
    """As much of `subprocess.Popen` as the tests use."""

    def __init__(self, command, environment):
        self._output = tempfile.TemporaryDirectory()
        self._process = CONTEXT.Process(target=_run, args=(list(map(str, command)), environment, self._output.name))
        self._process.start()

    @property
    def returncode(self):
        return self._process.exitcode

    def poll(self):
        return self.returncode

    def send_signal(self, number):
        os.kill(self._process.pid, number)

    def kill(self):
        self._process.kill()

    def communicate(self):
        self._process.join()
        with self._output as folder:
            return tuple(Path(folder, name).read_text() for name in ("stdout", "stderr"))


class ForkingInstallation(Installation):
    @classmethod
    def of(cls, installation, project):
        return cls(installation.home, installation.url, installation.variables | {"HAISHUTSU_PROJECT": str(project)})

    def start(self, *arguments):
        return Forked(["haishutsu", *arguments], self.environment)

    def start_dbt(self, exports, *arguments):
        """Plain dbt, under what `haishutsu env` printed."""
        variables = dict(word.split("=", 1) for word in shlex.split(exports) if word != "export")
        return Forked(["dbt", *arguments], self.environment | variables)


def _run(command, environment, output):
    for descriptor, name in ((1, "stdout"), (2, "stderr")):
        os.dup2(os.open(Path(output, name), os.O_WRONLY | os.O_CREAT), descriptor)
    os.environ.clear()
    os.environ.update(environment)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a test run in the background ignores it
    sys.argv = command
    module, function = PROGRAMS[command[0]]
    getattr(import_module(module), function)()
