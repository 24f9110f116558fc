"""The command line. Its modules only parse, call and print."""

import os
import sys
from io import TextIOWrapper
from typing import Annotated

import typer

from haishutsu import __version__
from haishutsu.cli import (
    auditing,
    building,
    codes,
    datasets,
    diff,
    exporting,
    loading,
    reporting,
    scaling,
    scenarios,
    server,
    templates,
    uncertainty,
)
from haishutsu.cli.output import complain
from haishutsu.errors import FULL_DISK_ERRORS, Refusal
from haishutsu.interpreter import check_libraries

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
for module in (
    building,
    server,
    datasets,
    templates,
    loading,
    scaling,
    scenarios,
    codes,
    diff,
    uncertainty,
    auditing,
    reporting,
    exporting,
):
    app.add_typer(module.commands)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        print(f"haishutsu {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Japan's official estimates of unreported chemical releases, recomputed in SQL."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            # A terminal in cp932 lacks many characters, even some of Japanese names.
            stream.reconfigure(errors="backslashreplace")
    try:
        check_libraries()
        _run()
    except Refusal as refusal:
        complain(str(refusal))
        sys.exit(1)
    except OSError as error:
        if error.errno in FULL_DISK_ERRORS:
            complain(f"Cannot write {error.filename or 'a file or the output'}: the disk is full. Make room on it.")
        elif error.filename is not None:
            complain(f"Cannot use {error.filename}: {error.strerror}. Check the path and its permissions.")
        elif not isinstance(error, BrokenPipeError):
            raise
        sys.exit(1)


def _run() -> None:
    try:
        app(prog_name="haishutsu")
    finally:
        try:
            sys.stdout.flush()
        except OSError:
            # Otherwise Python would try again at its exit, and print a traceback.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            raise
