"""Where an installation keeps its files and its data."""

import os
from dataclasses import dataclass, field
from pathlib import Path

import psycopg
from psycopg.conninfo import conninfo_to_dict

from haishutsu.database.server import OwnServer
from haishutsu.errors import Refusal

URL_VARIABLE = "HAISHUTSU_DATABASE_URL"
# Set for some other server, these would lead away from ours, or ask of it what it does not offer.
FOREIGN_VARIABLES = ("PGHOSTADDR", "PGSERVICE", "PGSSL", "PGGSS", "PGREQUIRE", "PGCHANNELBINDING", "PGTARGETSESSION")


@dataclass(frozen=True)
class Location:
    """`home` holds our server's files and dbt's output. `users_url` is the user's own server, if they chose one."""

    home: Path
    users_url: str | None = field(repr=False)

    def made_home(self) -> Path:
        try:
            if not self.home.is_dir():
                self.home.mkdir(mode=0o700, parents=True, exist_ok=True)
                # It will hold a password, and may lie in the user's repository.
                (self.home / ".gitignore").write_text("*\n")
        except OSError as error:
            raise Refusal(
                f"Cannot create {self.home}: {error.strerror}. Set HAISHUTSU_HOME to a writable folder."
            ) from None
        return self.home

    def database_url(self) -> str:
        """The URL in use. Starts our own server if that is the one."""
        if self.users_url:
            return _checked(self.users_url)
        for name in [name for name in os.environ if name.startswith(FOREIGN_VARIABLES)]:
            del os.environ[name]
        return OwnServer(self.made_home()).start().url


def locate(home: str | os.PathLike[str] | None = None, url: str | None = None) -> Location:
    folder = Path(home or os.environ.get("HAISHUTSU_HOME") or ".haishutsu").expanduser().resolve()
    return Location(folder, (url or os.environ.get(URL_VARIABLE, "")).strip() or None)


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
