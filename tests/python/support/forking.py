"""Starts commands as forks of a process that has done the imports, which take longer than most commands.

Each is still a process of its own, with its own environment, that a test can kill.
"""

import multiprocessing
import os
import signal
import sys
import tempfile
from importlib import import_module
from pathlib import Path

CONTEXT = multiprocessing.get_context("forkserver")
DBT = ["dbt.adapters.postgres", "dbt.cli.main", "dbt.task.build"]
CONTEXT.set_forkserver_preload(["haishutsu.cli", "alembic.command", "openpyxl", "sqlglot", *DBT])
PROGRAMS = {"haishutsu": ("haishutsu.__main__", "run"), "dbt": ("dbt.cli.main", "cli")}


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


def _run(command, environment, output):
    for descriptor, name in ((1, "stdout"), (2, "stderr")):
        os.dup2(os.open(Path(output, name), os.O_WRONLY | os.O_CREAT), descriptor)
    os.environ.clear()
    os.environ.update(environment)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a test run in the background ignores it
    sys.argv = command
    module, function = PROGRAMS[command[0]]
    getattr(import_module(module), function)()
