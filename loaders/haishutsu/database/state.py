"""How `inventory` and dbt's working tables stand to the inputs and the log."""

from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.database.connection import Connection


@dataclass(frozen=True)
class BuildState:
    """How dbt's working tables and `inventory` stand to the inputs."""

    needs_full_build: bool
    project_fingerprint: str | None
    stale_inputs: Sequence[str]

    @property
    def is_published(self) -> bool:
        """Whether the inputs and working tables are those of the published build."""
        return not self.needs_full_build and not self.stale_inputs


def read_state(connection: Connection) -> BuildState:
    """A relation that the last build left and that is gone now needs a full build.

    dbt's own views are excused while inputs are stale: they fall with the tables that they read, and return with them.
    """
    query = """
        with stale as (select array(select name from bookkeeping.stale_inputs order by name) as names)
        select
            needs_full_build or exists (
                select from bookkeeping.loaded
                where part in ('built', 'built view') and to_regclass(relation) is null
                    and (part = 'built' or names = '{}')
            ),
            project_fingerprint,
            names
        from bookkeeping.state, stale
    """
    [row] = connection.execute(query).fetchall()
    return BuildState(*row)


def is_built(connection: Connection) -> bool:
    """Whether any build has published."""
    return bool(connection.execute("select where to_regclass('inventory.builds') is not null").rowcount)


def is_behind_log(connection: Connection) -> bool:
    """Unlike the list of stale inputs, this knows that a change which was undone left `inventory` right."""
    query = """
        select from bookkeeping.state
        where log_state = (select log_state from inventory.builds order by published_at desc limit 1)
    """
    return not connection.execute(query).rowcount
