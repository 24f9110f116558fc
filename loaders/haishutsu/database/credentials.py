"""How to reach our own server, as the home's `server.json` keeps it."""

import json
import secrets
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Self

from haishutsu.database.home import write_private

LOOPBACK = "127.0.0.1"
OWNER = DATABASE = "haishutsu"
PORTS = range(2**16)


@dataclass(frozen=True)
class Credentials:
    port: int
    password: str

    @property
    def url(self) -> str:
        return f"postgresql://{OWNER}:{self.password}@{LOOPBACK}:{self.port}/{DATABASE}"

    @classmethod
    def new(cls) -> Self:
        return cls(port=0, password=secrets.token_hex(24))

    @classmethod
    def read(cls, path: Path) -> Self | None:
        """None where the file is missing or damaged."""
        try:
            found = cls(**json.loads(path.read_bytes()))
            return found if found.port in PORTS and found.password.isalnum() else None
        except (FileNotFoundError, ValueError, TypeError, AttributeError):
            return None

    def write(self, path: Path) -> None:
        write_private(path, json.dumps(asdict(self)))
