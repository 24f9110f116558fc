"""Remembers what each derived table was filled from, so that only what has changed is filled again."""

from collections.abc import Iterable, Mapping, Sequence

from psycopg import sql
from sqlalchemy import func, select
from sqlalchemy.dialects.postgresql import insert

from haishutsu.database.connection import Connection
from haishutsu.database.tables import LOADED, STALE_INPUTS, STATE, run

LAYOUT = ""  # the part whose fingerprint stands for the table as a whole; other parts are scenarios


class Ledger:
    """Use it inside one transaction, and call `save` at the end."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.changed: set[str] = set()
        self._parts: dict[str, dict[str, str]] = {}
        existing = select(LOADED).where(func.to_regclass(LOADED.c.relation).is_not(None))
        for relation, part, fingerprint in run(connection, existing):
            self._parts.setdefault(relation, {})[part] = fingerprint

    def parts(self, relation: str) -> Mapping[str, str]:
        return dict(self._parts.get(relation, {}))

    def record(self, relation: str, parts: Mapping[str, str]) -> None:
        self._parts[relation] = dict(parts)
        self.changed.add(relation)

    def recreate(self, relation: str, columns: str, fingerprint: str) -> bool:
        """Creates the table anew, empty, unless it has this fingerprint already. Says whether it did."""
        if self.parts(relation).get(LAYOUT) == fingerprint:
            return False
        statement = sql.SQL("drop table if exists {0} cascade; create table {0} ({1})")
        self.connection.execute(statement.format(identifier(relation), sql.SQL(columns)))
        self.record(relation, {LAYOUT: fingerprint})
        return True

    def copy(self, relation: str, rows: Iterable[Sequence[object]]) -> None:
        with self.connection.cursor().copy(sql.SQL("copy {} from stdin").format(identifier(relation))) as copy:
            for row in rows:
                copy.write_row(row)

    def save(self) -> None:
        """Marks what changed as stale, and takes the right to publish from any build that is running."""
        if not self.changed:
            return
        changed = sorted(self.changed)
        run(self.connection, LOADED.delete().where(LOADED.c.relation.in_(changed)))
        self.copy(LOADED.fullname, ((name, *part) for name in changed for part in self._parts[name].items()))
        if stale := [(name.removeprefix("inputs."),) for name in changed if name.startswith("inputs.")]:
            run(self.connection, insert(STALE_INPUTS).values(stale).on_conflict_do_nothing())
        everything = {"needs_full_build": True} if len(stale) < len(changed) else {}
        run(self.connection, STATE.update().values(token=None, **everything))


def identifier(relation: str) -> sql.Identifier:
    return sql.Identifier(*relation.split("."))
