"""Runs commands in the test's own process, which spares each the start of Python and the reading of the project."""

import io
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from unittest.mock import patch

import pytest

from haishutsu.cli import main
from harness import Installation


class InProcess(Installation):
    def run(self, *arguments):
        stdout, stderr = io.StringIO(), io.StringIO()
        with (
            patch.dict(os.environ, self.environment),
            patch.object(sys, "argv", ["haishutsu", *map(str, arguments)]),
            redirect_stdout(stdout),
            redirect_stderr(stderr),
            pytest.raises(SystemExit) as ending,
        ):
            main()
        return subprocess.CompletedProcess(arguments, ending.value.code, stdout.getvalue(), stderr.getvalue())

    def patch_rows(self, scenario, dataset, text, *options):
        path = self.home / "rows.csv"
        path.write_text(text, encoding="utf-8")
        return self.do("load", dataset, path, "--scenario", scenario, *(options or ["--patch"]))


def in_process(installation):
    return InProcess(installation.home, installation.url, installation.variables)
