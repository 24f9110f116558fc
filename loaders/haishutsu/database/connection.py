"""Connects to the database, and turns its troubles into messages that hide the password."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict
from psycopg.pq import TransactionStatus

from haishutsu.database.location import URL_VARIABLE
from haishutsu.database.programs import OLDEST_SUPPORTED_VERSION
from haishutsu.errors import Refusal

Connection = psycopg.Connection[tuple[Any, ...]]
# Ends the query of a client that was killed, and so frees its locks. Servers on Windows cannot do that.
CLIENT_CHECK = "client_connection_check_interval"
FULL_DISK = "The server's disk is full. Nothing was half stored; make room on it, and then run the command again."

# psycopg logs each rollback that a lost connection prevents, and Python would print that before our one message.
logging.getLogger("psycopg").addHandler(logging.NullHandler())


@contextmanager
def connect(url: str) -> Iterator[Connection]:
    """A connection in autocommit mode; whoever writes opens a transaction."""
    with _open(url) as connection:
        try:
            _check_server(connection, url)
            connection.execute("set jit = off")
            with suppress(psycopg.errors.InvalidParameterValue):
                connection.execute(f"set {CLIENT_CHECK} = 1000")
            yield connection
        except (psycopg.errors.InsufficientPrivilege, psycopg.errors.ReadOnlySqlTransaction) as error:
            raise Refusal(
                f"The role of {describe(url)} lacks a privilege: {_cause(error, url)}. It needs CREATE and "
                "TEMPORARY on the database, and must own the schemas that haishutsu made there; ask the administrator."
            ) from None
        except psycopg.errors.DiskFull as error:
            raise Refusal(f"{describe(url)}: {_cause(error, url)}. {FULL_DISK}") from None
        except psycopg.Error as error:
            if not connection.closed and not isinstance(error, psycopg.OperationalError):
                raise
            what = "The connection was lost to" if connection.closed else "The work was stopped by"
            raise Refusal(
                f"{what} {describe(url)}: {_cause(error, url)}. Nothing was half stored; run the command again."
            ) from None


def second_connection(first: Connection) -> Connection:
    """Another one to the same database, with the same settings. It is not in autocommit mode."""
    second = psycopg.connect(first.info.dsn, password=first.info.password, client_encoding="utf8")
    [(interval,)] = first.execute("select current_setting(%s)", [CLIENT_CHECK]).fetchall()
    second.execute("select set_config(%s, %s, false), set_config('jit', 'off', false)", [CLIENT_CHECK, interval])
    second.commit()
    return second


@contextmanager
def snapshot(connection: Connection) -> Iterator[None]:
    """Keeps a build that publishes meanwhile out of sight. A caller's own transaction serves as it is."""
    is_outermost = connection.info.transaction_status == TransactionStatus.IDLE
    with connection.transaction():
        if is_outermost:
            connection.execute("set transaction isolation level repeatable read, read only")
        yield


def describe(url: str) -> str:
    """The URL without its password."""
    options = conninfo_to_dict(url)
    user = f"{options['user']}@" if "user" in options else ""
    port = f":{options['port']}" if "port" in options else ""
    return f"postgresql://{user}{options.get('host', '')}{port}/{options.get('dbname', '')}"


def _open(url: str) -> Connection:
    try:
        timeout = conninfo_to_dict(url).get("connect_timeout", 10)
        return psycopg.connect(url, autocommit=True, connect_timeout=timeout, client_encoding="utf8")
    except psycopg.Error as error:
        raise Refusal(
            f"Cannot connect to {describe(url)}: {_cause(error, url)}. "
            f"Check that the server is running and {URL_VARIABLE} is right; unset it to use our own server."
        ) from None


def _check_server(connection: Connection, url: str) -> None:
    version = connection.info.server_version // 10000
    if version < OLDEST_SUPPORTED_VERSION:
        raise Refusal(
            f"{describe(url)} runs PostgreSQL {version}; haishutsu needs {OLDEST_SUPPORTED_VERSION} or later. "
            f"Upgrade it, or unset {URL_VARIABLE} to use our own server."
        )
    if (encoding := connection.info.parameter_status("server_encoding")) != "UTF8":
        raise Refusal(f"{describe(url)} is encoded in {encoding}. Use a database created with ENCODING 'UTF8'.")


def _cause(error: psycopg.Error, url: str) -> str:
    cause = (str(error).strip().splitlines() or ["no reason given"])[0].rpartition("failed: ")[2].rstrip(".")
    password = conninfo_to_dict(url).get("password")
    return cause.replace(str(password), "***") if password else cause
