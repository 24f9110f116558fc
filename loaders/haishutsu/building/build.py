"""Decides how much must be rebuilt, and has dbt build and publish it."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from haishutsu.building.dbt import Outcome, Progress, run_dbt
from haishutsu.building.environment import dbt_environment
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.project import home_folder, project_fingerprint
from haishutsu.store.opening import load_shipped_data

SUPERSEDED = "was superseded"  # as macros/publishing/token.sql words it
MOST_ERRORS_SHOWN = 3


@dataclass(frozen=True)
class State:
    """How dbt's working tables and `inventory` stand to the inputs."""

    needs_full_build: bool
    project_fingerprint: str | None
    stale_inputs: Sequence[str]

    @property
    def is_published(self) -> bool:
        """Whether the inputs and working tables are those of the published build."""
        return not self.needs_full_build and not self.stale_inputs


def read_state(connection: Connection) -> State:
    query = """
        select needs_full_build, project_fingerprint, array(select name from bookkeeping.stale_inputs order by name)
        from bookkeeping.state
    """
    [row] = connection.execute(query).fetchall()
    return State(*row)


def build(connection: Connection, *, full: bool = False, progress: Progress | None = None) -> bool:
    """Brings `inventory` up to date. Says whether there was anything to do."""
    with _turn(connection):
        load_shipped_data(connection)
        state, fingerprint = read_state(connection), project_fingerprint()
        full = full or state.needs_full_build or state.project_fingerprint != fingerprint
        if not full and not state.stale_inputs:
            return False
        environment = dbt_environment(connection) | {
            "HAISHUTSU_BUILD_SCOPE": "everything" if full else "stale",
            "HAISHUTSU_PROJECT_FINGERPRINT": fingerprint,
        }
        outcome = run_dbt(["build", *([] if full else _downstream_of(state.stale_inputs))], environment, progress)
        # Reading the state first lets a lost connection speak for itself, before dbt's many echoes of it.
        is_published = read_state(connection).is_published
        if not outcome.is_success or (
            not is_published and any("Nothing was published" in note for note in outcome.notes)
        ):
            raise _failure(outcome)
        return True


def _downstream_of(inputs: Sequence[str]) -> list[str]:
    """Users' changes cannot reach `published`, nor the made-up rows of a unit test, so those checks stand."""
    selection = " ".join(f"source:inputs.{name}+" for name in inputs)
    return ["--select", selection, "--exclude", "tag:reconciliation", "--exclude-resource-type", "unit_test"]


@contextmanager
def _turn(connection: Connection) -> Iterator[None]:
    """A second `haishutsu build` waits for the first, and then usually has nothing left to do."""
    connection.execute("select pg_advisory_lock(hashtext('haishutsu build'))")
    try:
        yield
    finally:
        if not connection.closed:
            connection.execute("select pg_advisory_unlock(hashtext('haishutsu build'))")


def _failure(outcome: Outcome) -> Refusal:
    if any(SUPERSEDED in error for error in outcome.errors):
        return Refusal(
            "The inputs changed, or another build started, while this one ran. "
            "Nothing was published; run `haishutsu build` again."
        )
    findings = [note for note in outcome.notes if not note.startswith(("Nothing was published", "Publishing"))]
    return Refusal(
        "\n".join(
            [
                "The build failed. Nothing was published: `inventory` is as it was.",
                *findings,
                *outcome.errors[:MOST_ERRORS_SHOWN],
                f"dbt's log is {home_folder() / 'logs' / 'dbt.log'}.",
            ]
        )
    )
