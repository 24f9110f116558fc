"""`url`, `stop`, and SQL of the user's own."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import psycopg
from psycopg.rows import namedtuple_row

from haishutsu.api.base import Commands
from haishutsu.database.connection import connect, snapshot
from haishutsu.database.home import SERVER_FOLDER, check_access, using
from haishutsu.database.reader_role import administrator_script, reader_url
from haishutsu.errors import Refusal
from haishutsu.notices import Notice


@dataclass(frozen=True)
class Address:
    """On the user's own server we create no role: its administrator gets `administrator_sql` in place of a URL."""

    url: str | None
    administrator_sql: str | None = None


@dataclass(frozen=True)
class Stopped:
    was_running: bool
    notices: Sequence[Notice] = ()


class Server(Commands):
    def url(self, *, read_only: bool = False) -> Address:
        """The database's URL; with `read_only`, that of a role which reads only `inventory`."""
        if not read_only:
            return Address(self.location.database_url())
        with self._store() as connection:
            if self.location.users_url:
                return Address(None, administrator_script(connection))
            return Address(reader_url(connection, self.location.made_home()))

    def stop(self) -> Stopped:
        """Stops our server. Its data stay in the home."""
        home = self.location.home
        check_access(home)
        if not (home / SERVER_FOLDER).exists():
            return Stopped(False, [Notice("no_home", f"{home} holds no database.{self.location.other_home()}")])
        with using(home):
            return Stopped(self.location.own_server().stop())

    def query(self, sql: str, parameters: Sequence[object] | Mapping[str, object] | None = None) -> list[Any]:
        """The rows of a read-only query, as named tuples. Write a parameter as %s or %(name)s."""
        with connect(self.location.database_url()) as connection, snapshot(connection):
            connection.execute("set local search_path = inventory, public")
            try:
                return connection.cursor(row_factory=namedtuple_row).execute(sql, parameters).fetchall()
            except psycopg.DatabaseError as error:
                if connection.closed:
                    raise
                raise Refusal(f"The query failed: {error}") from None
