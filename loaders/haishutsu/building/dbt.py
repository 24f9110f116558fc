"""Runs dbt in this process, so that killing haishutsu leaves no build behind."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Lock
from typing import Any

from haishutsu.notices import Progress

HOOK_PREFIX = "haishutsu: "
# Unless it has a level of its own, the file takes that of the console.
LOGGING = ("--log-level", "none", "--log-level-file", "info", "--no-use-colors")


@dataclass(frozen=True)
class Outcome:
    """`notes` are what our hooks had to say; `errors` are dbt's own words on what did not run."""

    is_success: bool
    notes: Sequence[str]
    errors: Sequence[str]


def run_dbt(arguments: Sequence[str], environment: Mapping[str, str], progress: Progress | None = None) -> Outcome:
    notes: list[str] = []
    finished, counting = 0, Lock()  # dbt's threads all call `listen`

    def listen(event: Any) -> None:
        nonlocal finished
        if event.info.name == "JinjaLogInfo" and event.data.msg.startswith(HOOK_PREFIX):
            notes.append(event.data.msg.removeprefix(HOOK_PREFIX))
        elif progress and event.info.name in ("LogModelResult", "LogSeedResult", "LogTestResult"):
            with counting:
                finished += 1
                total = getattr(event.data, "total", 0) or event.data.num_models
                progress(finished, total, event.data.node_info.node_name)

    with _only_our_settings(environment):
        # dbt takes seconds to import, and most commands do without it.
        from dbt.cli.main import dbtRunner

        result = dbtRunner(callbacks=[listen]).invoke([*arguments, *LOGGING])
    if isinstance(result.exception, KeyboardInterrupt):
        raise result.exception
    errors = [str(result.exception)] if result.exception else []
    for node in getattr(result.result, "results", []):
        is_failed_unit_test = node.status == "fail" and node.node.resource_type == "unit_test"
        if node.status == "error" or is_failed_unit_test:
            errors.append(f"{node.node.name}: {node.message}".strip())
    return Outcome(result.success, notes, errors)


@contextmanager
def _only_our_settings(environment: Mapping[str, str]) -> Iterator[None]:
    """DBT_TARGET, DBT_EMPTY and their like were set for some other project."""
    inherited = dict(os.environ)
    try:
        for name in (name for name in inherited if name.startswith("DBT_")):
            del os.environ[name]
        os.environ.update(environment)
        yield
    finally:
        os.environ.clear()
        os.environ.update(inherited)
