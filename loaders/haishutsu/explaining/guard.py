"""Makes sure that what is explained is what was published."""

from collections.abc import Iterator
from contextlib import contextmanager

from haishutsu.database.connection import Connection
from haishutsu.database.state import is_built, read_state
from haishutsu.errors import Refusal

MOST_INPUTS_NAMED = 3
REMEDY = "Run `haishutsu build`, and then this command again."


@contextmanager
def published_build(connection: Connection) -> Iterator[None]:
    """Refuses unless the working tables are those of the published build, and stay so until the block ends."""
    state = read_state(connection)
    if not is_built(connection):
        raise Refusal(f"Nothing is published yet. {REMEDY}")
    if state.stale_inputs:
        named = ", ".join(state.stale_inputs[:MOST_INPUTS_NAMED])
        more = " and others" if len(state.stale_inputs) > MOST_INPUTS_NAMED else ""
        raise Refusal(f"The inputs have changed since `inventory` was published: {named}{more}. {REMEDY}")
    if not state.is_published:
        raise Refusal(
            "The working tables are not those of the published build: a build is running, "
            f"or the last one failed or covered only a part. {REMEDY}"
        )
    token = _token(connection)
    try:
        yield
    finally:
        # Cheaper for everyone than a lock, which would hold up loads and builds.
        if not connection.closed and (_token(connection) != token or not read_state(connection).is_published):
            raise Refusal(f"The inputs changed, or a build started, while this command ran. {REMEDY}")


def _token(connection: Connection) -> object:
    return connection.execute("select token from bookkeeping.state").fetchone()
