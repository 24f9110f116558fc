"""Decides how much must be rebuilt, and has dbt build and publish it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from haishutsu.building.dbt import run_dbt
from haishutsu.building.environment import dbt_environment
from haishutsu.building.failures import PUBLISHING, SUPERSEDED_BUILD, failure
from haishutsu.database.connection import Connection
from haishutsu.database.location import Location
from haishutsu.database.state import read_state
from haishutsu.errors import Refusal
from haishutsu.notices import Progress
from haishutsu.project import project_fingerprint
from haishutsu.store.opening import load_shipped_data

BUILD_LOCK = "hashtext('haishutsu build')"


def build(
    connection: Connection,
    location: Location,
    *,
    full: bool = False,
    progress: Progress | None = None,
    tell: Callable[[str], None] | None = None,
) -> bool:
    """Brings `inventory` up to date. Says whether there was anything to do."""
    with _turn(connection, tell):
        load_shipped_data(connection)
        state, fingerprint = read_state(connection), project_fingerprint()
        is_other_project = state.project_fingerprint != fingerprint
        full = full or state.needs_full_build or is_other_project
        if not full and not state.stale_inputs:
            return False
        if full:
            # dbt's unit tests need this privilege. Without it, say so once and not for each of them.
            connection.execute("create temporary table trial (); drop table pg_temp.trial")
        settings = {
            "HAISHUTSU_BUILD_SCOPE": "everything" if full else "stale",
            "HAISHUTSU_PROJECT_FINGERPRINT": fingerprint,
        }
        # Parsing only the edited files, dbt can lose a renamed model's YAML, and with it that model's tests.
        parsing = ["--no-partial-parse"] if is_other_project or state.needs_full_build else []
        selection = [] if full else _downstream_of(state.stale_inputs)
        with dbt_environment(connection, location) as environment:
            outcome = run_dbt(["build", *parsing, *selection], environment | settings, progress)
        if outcome.is_success and PUBLISHING in outcome.notes:
            return True
        if outcome.is_success and not outcome.notes and not full:
            # No model reads what changed, and with nothing to run dbt skips the hook that publishes.
            return build(connection, location, full=True, progress=progress)
        # Reading the state first lets a lost connection speak for itself, before dbt's many echoes of it.
        state_after = read_state(connection)
        if not full and (state_after.stale_inputs != state.stale_inputs or state_after.needs_full_build):
            raise Refusal(SUPERSEDED_BUILD)  # after the selection was made, but before dbt took the token
        raise failure(outcome, location.home)


def _downstream_of(inputs: Sequence[str]) -> list[str]:
    """Users' changes cannot reach `published`, nor the made-up rows of a unit test, so those checks stand."""
    selection = " ".join(f"source:inputs.{name}+" for name in inputs)
    return ["--select", selection, "--exclude", "tag:reconciliation", "--exclude-resource-type", "unit_test"]


@contextmanager
def _turn(connection: Connection, tell: Callable[[str], None] | None) -> Iterator[None]:
    """A second `haishutsu build` waits for the first, and then usually has nothing left to do."""
    if connection.execute(f"select pg_try_advisory_lock({BUILD_LOCK})").fetchone() != (True,):
        if tell:
            tell("Waiting for another build of this database to end.")
        connection.execute(f"select pg_advisory_lock({BUILD_LOCK})")
    try:
        yield
    finally:
        if not connection.closed:
            connection.execute(f"select pg_advisory_unlock({BUILD_LOCK})")
