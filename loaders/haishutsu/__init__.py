"""Japan's official estimates of unreported chemical releases, recomputed in SQL. Start at `connect`."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from haishutsu.errors import Refusal

if TYPE_CHECKING:
    from haishutsu.api import Session

__version__ = "0.2.0"
__all__ = ["Refusal", "connect"]


@contextmanager
def connect(home: str | os.PathLike[str] | None = None, url: str | None = None) -> Iterator["Session"]:
    """The commands as methods. `home` and `url` default to HAISHUTSU_HOME and HAISHUTSU_DATABASE_URL."""
    # Every module of the package passes through this one, so it imports none of them at the top.
    from haishutsu.interpreter import check_libraries, seldom_collecting

    with seldom_collecting():
        from haishutsu.api import Session
        from haishutsu.database.location import locate

    check_libraries()
    yield Session(locate(home, url))
