"""Our own PostgreSQL server, kept in HAISHUTSU_HOME."""

import fcntl
import os
import shutil
import signal
import socket
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import IO

from psycopg import pq

from haishutsu.database.account import ServerAccount, server_account
from haishutsu.database.credentials import DATABASE, LOOPBACK, OWNER, Credentials
from haishutsu.database.home import SERVER_FOLDER, write_private
from haishutsu.database.programs import find_programs
from haishutsu.errors import Refusal

PATIENCE_SECONDS = 120
MOST_LAUNCHES = 3  # another program may take the port between our choosing and using it
# Runs one statement with no server. That may hold a password, so it is never logged.
ALONE = ("--single", "--exit_on_error=on", "--log_min_error_statement=panic", "--log_statement=none")
SETTINGS = {
    "listen_addresses": LOOPBACK,
    # A socket's path may not pass 107 bytes, which HAISHUTSU_HOME easily does.
    "unix_socket_directories": "",
    "shared_buffers": "256MB",
    "work_mem": "64MB",
    "max_wal_size": "2GB",
    # With no replica to feed, a table that dbt creates need not pass through the write-ahead log.
    "wal_level": "minimal",
    "max_wal_senders": "0",
    "jit": "off",
}


class OwnServer:
    """Every process of the server holds a lock on one file, so a free lock proves that none is left."""

    def __init__(self, home: Path, tell: Callable[[str], None] | None = None) -> None:
        self.home, self.tell = home, tell
        self.folder = home / SERVER_FOLDER
        self.data = self.folder / "data"
        self.log = home / "postgres.log"
        self.credentials_file = home / "server.json"

    def start(self) -> Credentials:
        """Returns once the server accepts connections, whatever state it was left in."""
        with self._turn():
            if not Credentials.read(self.credentials_file):
                self._stop()  # only a stopped server takes a new password without the old one
            deadline = time.monotonic() + PATIENCE_SECONDS
            launches = 0
            while time.monotonic() < deadline:
                with self._lock_if_stopped() as lock:
                    if lock and launches == MOST_LAUNCHES:
                        break
                    if lock:
                        self._launch(lock)
                        launches += 1
                credentials = Credentials.read(self.credentials_file)
                if credentials and self._is_ready(credentials):
                    return credentials
                time.sleep(0.05)
        raise self._failure("did not start")

    def stop(self) -> bool:
        """Stops the server and says whether it was running."""
        with self._turn():
            return self._stop()

    def _stop(self) -> bool:
        if not self._is_running():
            return False
        deadline = time.monotonic() + PATIENCE_SECONDS
        is_told = False
        while self._is_running():
            if time.monotonic() > deadline:
                raise self._failure("did not stop")
            # A server that is just starting has yet to write its process id.
            if not is_told and (status := self._status()):
                with suppress(ProcessLookupError):
                    os.kill(int(status[0]), signal.SIGINT)
                is_told = True
            time.sleep(0.05)
        return True

    def _is_ready(self, credentials: Credentials) -> bool:
        """An answer on the port could be another server's, and the status could be a killed server's."""
        address = f"host={LOOPBACK} hostaddr={LOOPBACK} port={credentials.port} user={OWNER} dbname={DATABASE}"
        options = "sslmode=disable gssencmode=disable connect_timeout=2"
        return self._status()[-1:] == ["ready"] and pq.PGconn.ping(f"{address} {options}".encode()) == pq.Ping.OK

    def _status(self) -> list[str]:
        """The words of the server's own file: its process id first, and `ready` last once it is."""
        try:
            return (self.data / "postmaster.pid").read_text(errors="replace").split()
        except FileNotFoundError:
            return []

    def _launch(self, lock: IO[bytes]) -> None:
        version = int((self.data / "PG_VERSION").read_text()) if self.data.exists() else None
        with server_account(find_programs(version), self.folder) as account, self.log.open("ab") as log:
            if version is None:
                self._initialise(account, log, lock)
            # Left by a killed server. Its process id may be someone else's by now, which would stop the start.
            (self.data / "postmaster.pid").unlink(missing_ok=True)
            # Copying a home often widens its modes, and PostgreSQL refuses data that others can read.
            for folder in (self.folder, self.data):
                folder.chmod(0o700)
            credentials = Credentials.read(self.credentials_file) or self._new_password(account, log, lock)
            credentials = replace(credentials, port=_free_port(preferred=credentials.port))
            credentials.write(self.credentials_file)
            settings = [f"--{name}={value}" for name, value in {**SETTINGS, "port": credentials.port}.items()]
            process = account.launch("postgres", ["-D", f"{account.folder}/data", *settings], log, lock)
            if process.stdin:
                process.stdin.close()
            process.returncode = 0  # It is meant to outlive us: nothing should wait for it or warn about it.

    def _initialise(self, account: ServerAccount, log: IO[bytes], lock: IO[bytes]) -> None:
        """Creates the data under another name first, so that an interrupted attempt leaves nothing half made."""
        shutil.rmtree(self.folder / "new", ignore_errors=True)
        credentials = Credentials.new()
        credentials.write(self.credentials_file)
        password_file = self.folder / "password"
        write_private(password_file, credentials.password)
        account.give(password_file)
        target = ["-D", f"{account.folder}/new"]
        access = [f"--username={OWNER}", f"--pwfile={account.folder}/password", "--auth=scram-sha-256"]
        try:
            self._run(account, "initdb", [*target, *access, "--encoding=UTF8", "--locale=C"], "", log, lock)
            self._run(account, "postgres", [*ALONE, *target, "postgres"], f"create database {DATABASE}", log, lock)
        finally:
            password_file.unlink()
        (self.folder / "new").rename(self.data)

    def _new_password(self, account: ServerAccount, log: IO[bytes], lock: IO[bytes]) -> Credentials:
        """Whoever can write the data needs no password to set one."""
        credentials, arguments = Credentials.new(), [*ALONE, "-D", f"{account.folder}/data", "postgres"]
        self._run(account, "postgres", arguments, f"alter role {OWNER} password '{credentials.password}'", log, lock)
        if self.tell:
            self.tell(
                f"{self.credentials_file} was missing or damaged, so our server has a new password and port. "
                "Your scenarios are whole. `haishutsu url` prints the new URL."
            )
        return credentials

    def _run(
        self, account: ServerAccount, program: str, arguments: Sequence[str], sql: str, log: IO[bytes], lock: IO[bytes]
    ) -> None:
        process = account.launch(program, arguments, log, lock)
        process.communicate(f"{sql}\n".encode())
        if process.returncode:
            raise self._failure("could not be set up")

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """One command at a time starts or stops the server."""
        with (self.home / "control.lock").open("wb") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield

    @contextmanager
    def _lock_if_stopped(self) -> Iterator[IO[bytes] | None]:
        with (self.home / "server.lock").open("wb") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                is_stopped = False
            else:
                is_stopped = True
            yield lock if is_stopped else None

    def _is_running(self) -> bool:
        with self._lock_if_stopped() as lock:
            return lock is None

    def _failure(self, what: str) -> Refusal:
        self.log.touch()
        last_lines = self.log.read_text(errors="replace").strip().splitlines()[-3:]
        if any("invalid permissions" in line for line in last_lines):
            last_lines.append("This disk keeps no Linux permissions. Move the home; under WSL, out of /mnt.")
        return Refusal("\n".join([f"Our PostgreSQL server {what}. Its log, {self.log}, ends:", *last_lines]))


def _free_port(preferred: int) -> int:
    """The port of the last run where it is free, so that saved URLs keep working."""
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind((LOOPBACK, preferred))
        except OSError:
            probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])
