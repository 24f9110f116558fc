"""Makes sure that what is explained is what was published."""

import math
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

import psycopg

from haishutsu.database.connection import Connection
from haishutsu.database.state import is_built, read_state
from haishutsu.errors import Refusal
from haishutsu.explaining.models import Model
from haishutsu.explaining.tables import Key, Record, Shape, Tables
from haishutsu.project import project_fingerprint

MOST_INPUTS_NAMED = 3
REMEDY = "Run `haishutsu build`, and then this command again."


@contextmanager
def published_build(connection: Connection) -> Iterator[bool]:
    """Refuses unless the working tables are those of the published build, and stay so until the block ends.

    Yields whether the project's files are known to be those that were built. Plain `dbt build` records no fingerprint.
    """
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
        yield state.project_fingerprint == project_fingerprint()
    finally:
        # Cheaper for everyone than a lock, which would hold up loads and builds.
        if not connection.closed and (_token(connection) != token or not read_state(connection).is_published):
            raise Refusal(f"The inputs changed, or a build started, while this command ran. {REMEDY}")


def check_reproduces(tables: Tables, model: Model, shape: Shape, stored: Sequence[Record]) -> None:
    """Refuses unless the model's file, as it is now, computes these stored rows."""
    if model.sql is None:
        raise _changed(model)
    try:
        stand_ins = ", ".join(tables.stand_ins(model.parents))
        query = f"{'with ' * bool(stand_ins)}{stand_ins} select * from (\n{model.sql}\n) as model"
        computed = tables.records(query, list(shape.keys), {shape.key(record) for record in stored})
    except (psycopg.ProgrammingError, psycopg.DataError):
        raise _changed(model) from None
    if len(computed) != len(stored) or tuple(computed[0]) != shape.columns:
        raise _changed(model)
    for ours, theirs in zip(_in_order(computed, shape), _in_order(stored, shape), strict=True):
        if not all(map(_is_same, ours, theirs)):
            raise _changed(model)


def _in_order(records: Collection[Record], shape: Shape) -> list[Key]:
    rows = [shape.key(record) + tuple(record[name] for name in shape.amounts) for record in records]
    return sorted(rows, key=lambda row: [f"{cell:.9e}" if isinstance(cell, float) else repr(cell) for cell in row])


def _is_same(ours: object, theirs: object) -> bool:
    if isinstance(ours, float) and isinstance(theirs, float):
        return math.isclose(ours, theirs, rel_tol=1e-7, abs_tol=1e-9)
    return ours == theirs


def _changed(model: Model) -> Refusal:
    return Refusal(f"The project has changed since the published build, and {model.path} with it. {REMEDY}")


def _token(connection: Connection) -> object:
    return connection.execute("select token from bookkeeping.state").fetchone()
