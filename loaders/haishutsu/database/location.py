"""Where an installation keeps its files and its data."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import psycopg
from psycopg.conninfo import conninfo_to_dict

from haishutsu.database.home import DEFAULT_NAME, has_database, home_above, make_home, using
from haishutsu.errors import Refusal

try:
    from haishutsu.database.server import OwnServer

    CAN_RUN_SERVER = True
except ImportError:  # Windows has neither fcntl nor pwd
    CAN_RUN_SERVER = False

URL_VARIABLE = "HAISHUTSU_DATABASE_URL"
# Set for some other server, these would lead away from ours, or ask of it what it does not offer.
FOREIGN_VARIABLES = ("PGHOSTADDR", "PGSERVICE", "PGSSL", "PGGSS", "PGREQUIRE", "PGCHANNELBINDING", "PGTARGETSESSION")


@dataclass(frozen=True)
class Location:
    """`home` holds our server's files and dbt's output. `users_url` is the user's own server, if they chose one.

    `tell` hears of a home that is created or repaired.
    """

    home: Path
    users_url: str | None = field(repr=False)
    tell: Callable[[str], None] | None = field(default=None, repr=False)

    @property
    def is_new(self) -> bool:
        """Whether using the database would first create it."""
        return not self.users_url and not has_database(self.home)

    def made_home(self) -> Path:
        if make_home(self.home) and self.users_url and self.tell:
            self.tell(f"Created {self.home}, for dbt's output.")
        return self.home

    def own_server(self) -> "OwnServer":
        if not CAN_RUN_SERVER:
            raise Refusal(
                f"Our own PostgreSQL server does not run on Windows. Set {URL_VARIABLE} to a server of yours, or run "
                "haishutsu under WSL, the Windows Subsystem for Linux (`wsl --install`)."
            )
        return OwnServer(self.home, self.tell)

    def database_url(self) -> str:
        """The URL in use. Starts our own server if that is the one."""
        if self.users_url:
            return _checked(self.users_url)
        for name in [name for name in os.environ if name.startswith(FOREIGN_VARIABLES)]:
            del os.environ[name]
        server, is_new = self.own_server(), self.is_new
        with using(self.home):
            self.made_home()
            url = server.start().url
        if is_new and self.tell:
            self.tell(f"Created a new database in {self.home}.{self.other_home()}")
        return url

    def require_database(self, lack: str = "") -> None:
        """For a command that cannot succeed in a new database, and so should not create one."""
        if self.is_new:
            self.own_server()
            remedy = self.other_home() or (
                " Set HAISHUTSU_HOME to yours, or start one here with `haishutsu scenario create` or `haishutsu build`."
            )
            raise Refusal(f"{lack}{self.home} holds no database, and nothing was created.{remedy}")

    def other_home(self) -> str:
        """A sentence to append, if a parent folder has a home."""
        other = home_above(self.home)
        return f" A parent folder has a home: to use it, work there or set HAISHUTSU_HOME={other}" if other else ""


def locate(
    home: str | os.PathLike[str] | None = None, url: str | None = None, tell: Callable[[str], None] | None = None
) -> Location:
    folder = Path(home or os.environ.get("HAISHUTSU_HOME") or DEFAULT_NAME).expanduser().resolve()
    return Location(folder, (url or os.environ.get(URL_VARIABLE, "")).strip() or None, tell)


def _checked(url: str) -> str:
    try:
        options = conninfo_to_dict(url)
    except (psycopg.ProgrammingError, UnicodeError):
        options = None
    # An unescaped @ or / in a password would make part of it the host or port, and messages show those.
    if (
        options is None
        or not url.startswith(("postgresql://", "postgres://"))
        or "@" in f"{options.get('host')}{options.get('dbname')}"
        or not str(options.get("port", 0)).replace(",", "").isdigit()
    ):
        raise Refusal(
            f"{URL_VARIABLE} is not a PostgreSQL URL. Write it as postgresql://user:password@host:5432/database, "
            "with any @ : / ? or % in the password percent-encoded."
        )
    return url
