"""The home's files: who may use them, and whether there is room for them."""

import os
import shlex
import shutil
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path

from haishutsu.errors import FULL_DISK_ERRORS, Refusal

DEFAULT_NAME = ".haishutsu"
SERVER_FOLDER = "postgres"
WORKING_FILES = ("*.lock", "*.log", "server.json", SERVER_FOLDER, "logs", "logs/*", "target", "target/*")
# PostgreSQL removes the file that it could not finish, so a full disk may show some room afterwards.
LEAST_FREE_MB = 64
CLOCK_SLACK_SECONDS = 2  # some file systems round their times


def has_database(home: Path) -> bool:
    check_access(home)
    return (home / SERVER_FOLDER / "data").exists()


def home_above(home: Path) -> Path | None:
    """The nearest default home in a parent folder, which a user in a subfolder probably meant."""
    folders = home.parent.parents if home.name == DEFAULT_NAME else ()
    return next((folder / DEFAULT_NAME for folder in folders if os.access(folder / DEFAULT_NAME, os.F_OK)), None)


def make_home(home: Path) -> bool:
    """Says whether it is new."""
    try:
        if home.is_dir():
            check_access(home)
            return False
        home.mkdir(mode=0o700, parents=True, exist_ok=True)
        # It will hold a password, and may lie in the user's repository.
        (home / ".gitignore").write_text("*\n")
    except OSError as error:
        raise Refusal(f"Cannot create {home}: {error.strerror}. Set HAISHUTSU_HOME to a writable folder.") from None
    return True


def check_access(home: Path) -> None:
    if not hasattr(os, "geteuid") or not os.access(home, os.F_OK):
        return
    for path in chain([home], chain.from_iterable(map(home.glob, WORKING_FILES))):
        with suppress(FileNotFoundError):
            if not os.access(path, os.R_OK | os.W_OK) and path.stat().st_uid != os.geteuid():
                folder = shlex.quote(str(home))
                raise Refusal(
                    f"{path} belongs to another user, as after a run with sudo. If the home is yours, run "
                    f"`haishutsu stop` as root, with HAISHUTSU_HOME={folder}, and then "
                    f"`sudo chown -R {os.geteuid()} {folder}`. No scenario is lost."
                )


@contextmanager
def using(home: Path) -> Iterator[None]:
    """Around a command: names a full disk as a failure's cause, and leaves nothing of root's in a user's home."""
    started = time.time()
    try:
        yield
    except (Refusal, OSError) as error:
        is_other_error = isinstance(error, OSError) and error.errno not in FULL_DISK_ERRORS
        if is_other_error or not os.access(home, os.F_OK) or shutil.disk_usage(home).free >= LEAST_FREE_MB * 2**20:
            raise
        cause = error.strerror if isinstance(error, OSError) else error
        raise Refusal(
            f"{cause}\nThe disk of {home} is full, or nearly. Make room on it first. Your scenarios are safe."
        ) from None
    finally:
        if hasattr(os, "geteuid") and os.geteuid() == 0 and home.is_dir() and home.stat().st_uid != 0:
            _hand_back(home, since=started - CLOCK_SLACK_SECONDS)


def _hand_back(home: Path, since: float) -> None:
    """Only what this command wrote. It follows no link, which could lead to a file that must stay root's."""
    owner = home.stat()
    for _, folders, files, descriptor in os.fwalk(home):
        for name in folders + files:
            with suppress(OSError):
                found = os.stat(name, dir_fd=descriptor, follow_symlinks=False)
                is_linked = found.st_nlink > 1 and not stat.S_ISDIR(found.st_mode)
                if found.st_uid == 0 and found.st_ctime >= since and not is_linked:
                    os.chown(name, owner.st_uid, owner.st_gid, dir_fd=descriptor, follow_symlinks=False)
        folders[:] = [name for name in folders if name != SERVER_FOLDER]  # large, and the server's account wrote it


def write_private(path: Path, text: str) -> None:
    unfinished = path.with_suffix(".new")
    unfinished.unlink(missing_ok=True)
    with os.fdopen(os.open(unfinished, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "wb") as file:
        file.write(text.encode())
        file.flush()
        os.fsync(file.fileno())
    unfinished.replace(path)
