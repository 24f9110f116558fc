"""Runs PostgreSQL's programs, which refuse root, under an account that they accept."""

import fcntl
import os
import pwd
import shutil
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from haishutsu.project import digest

REACHABLE_PROGRAMS = Path("/var/lib/haishutsu")


@dataclass(frozen=True)
class ServerAccount:
    """The current user, or an unprivileged one in place of root, with access to the server's folder."""

    programs: Path
    folder: str
    stand_in: pwd.struct_passwd | None = None
    descriptors: tuple[int, ...] = ()

    def give(self, path: Path) -> None:
        if self.stand_in:
            os.chown(path, self.stand_in.pw_uid, self.stand_in.pw_gid, follow_symlinks=False)

    def launch(
        self, program: str, arguments: Sequence[str], log: IO[bytes], lock: IO[bytes]
    ) -> subprocess.Popen[bytes]:
        """Starts a program in a session of its own. It and its children hold `lock` for as long as they live."""
        return subprocess.Popen(
            [self.programs / program, *arguments],
            stdin=subprocess.PIPE,
            stdout=log,
            stderr=log,
            cwd="/",
            env={"PATH": os.defpath, "LC_ALL": "C"},
            pass_fds=(*self.descriptors, lock.fileno()),
            start_new_session=True,
            user=self.stand_in.pw_uid if self.stand_in else None,
            group=self.stand_in.pw_gid if self.stand_in else None,
            extra_groups=[] if self.stand_in else None,
        )


@contextmanager
def server_account(programs: Path, folder: Path) -> Iterator[ServerAccount]:
    folder.mkdir(mode=0o700, exist_ok=True)
    if os.geteuid() != 0:
        yield ServerAccount(programs, str(folder))
        return
    # The stand-in may not enter the folder's parents (/root, say). An open descriptor leads past them,
    # so nobody's permissions have to be loosened.
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        account = ServerAccount(_reachable(programs), f"/proc/self/fd/{descriptor}", _stand_in(folder), (descriptor,))
        if account.stand_in and folder.stat().st_uid != account.stand_in.pw_uid:
            for path in [*folder.rglob("*"), folder]:
                account.give(path)
        yield account
    finally:
        os.close(descriptor)


def _stand_in(folder: Path) -> pwd.struct_passwd:
    """The home's owner, who would otherwise be locked out of it; for root's own home, an unprivileged account."""
    if owner := folder.parent.stat().st_uid:
        with suppress(KeyError):
            return pwd.getpwuid(owner)
    try:
        return pwd.getpwnam("postgres")
    except KeyError:
        return pwd.getpwnam("nobody")


def _reachable(programs: Path) -> Path:
    """The programs, or a public copy of them when they lie in a folder that only root may enter."""
    if all(path.stat().st_mode & 0o001 for path in [programs / "postgres", programs, *programs.parents]):
        return programs
    installation = programs.parent
    # A wheel keeps its shared libraries beside the package, and the programs find them by a relative path.
    top = installation.parent.parent
    parts = [programs, installation / "lib", installation / "share", top / f"{installation.parent.name}.libs"]
    copy = REACHABLE_PROGRAMS / digest(programs, (programs / "postgres").stat().st_mtime)
    REACHABLE_PROGRAMS.mkdir(exist_ok=True)
    REACHABLE_PROGRAMS.chmod(0o755)
    with (REACHABLE_PROGRAMS / "copy.lock").open("wb") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not copy.exists():
            unfinished = copy.with_suffix(".new")
            shutil.rmtree(unfinished, ignore_errors=True)
            for part in filter(Path.is_dir, parts):
                shutil.copytree(part, unfinished / part.relative_to(top), symlinks=True)
            for path in [unfinished, *unfinished.rglob("*")]:
                if not path.is_symlink():
                    path.chmod(0o755 if path.stat().st_mode & 0o100 else 0o644)
            unfinished.rename(copy)
    return copy / programs.relative_to(top)
