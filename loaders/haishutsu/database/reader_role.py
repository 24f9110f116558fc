"""The role for BI tools, which reads the schema `inventory` and can do nothing else."""

import secrets
import textwrap
from dataclasses import dataclass
from pathlib import Path

from psycopg import sql

from haishutsu.database.connection import Connection
from haishutsu.database.home import write_private
from haishutsu.database.schemas import SETUP_LOCK

SUFFIX = "_reader"
LONGEST_NAME_BYTES = 63
PASSWORD_FILE = "reader.password"
CREATION = "create role {reader} login;\n"
# On a managed server the administrator is no superuser, and may grant only what a role of its own holds.
MEMBERSHIP = "begin if not pg_has_role({owner_name}, 'usage') then grant {owner} to current_user; end if; end"
GRANTS = """\
grant connect on database {database} to {reader};
grant usage on schema inventory to {reader};
grant select on all tables in schema inventory to {reader};
alter default privileges for role {owner} in schema inventory grant select on tables to {reader};
alter role {reader} set search_path = inventory;
alter role {reader} set default_transaction_read_only = on;
alter role {reader} set jit = off;
"""
# What PostgreSQL lets every role write. A privilege of PUBLIC cannot be taken from one role alone.
PUBLIC_WRITES = """\
revoke temporary on database {database} from public;
grant temporary on database {database} to {owner};
revoke create on schema public from public;
revoke execute on function lo_creat, lo_create, lo_from_bytea from public;
"""
OTHER_PLACES = """\
revoke all on database postgres, template1 from public;
revoke all on schema public from public;
"""


@dataclass(frozen=True)
class Names:
    database: str
    owner: str

    @property
    def reader(self) -> str:
        """Named for the database, since all databases of a server share their roles."""
        return self.database.encode()[: LONGEST_NAME_BYTES - len(SUFFIX)].decode(errors="ignore") + SUFFIX

    def fill(self, statements: str) -> str:
        names = {"database": self.database, "owner": self.owner, "reader": self.reader}
        identifiers = {key: sql.Identifier(name) for key, name in names.items()}
        return sql.SQL(statements).format(**identifiers, owner_name=self.owner).as_string()


def reader_url(connection: Connection, home: Path) -> str:
    """Creates the role on our own server, or restores its password and grants, and returns its URL."""
    names = _names(connection)
    with connection.transaction():
        connection.execute(SETUP_LOCK)
        # Waits for a build that is publishing, whose new tables would escape both kinds of grant.
        connection.execute("lock table bookkeeping.state in share mode")
        if not connection.execute("select from pg_roles where rolname = %s", [names.reader]).rowcount:
            connection.execute(names.fill(CREATION))
        connection.execute(names.fill(GRANTS + PUBLIC_WRITES + OTHER_PLACES))
        password = _password(home / PASSWORD_FILE)
        # The server may log a statement, so it gets the verifier and never the password.
        verifier = connection.pgconn.encrypt_password(password.encode(), names.reader.encode(), b"scram-sha-256")
        statement = sql.SQL("alter role {} login password {}")
        connection.execute(statement.format(sql.Identifier(names.reader), verifier.decode()))
    return f"postgresql://{names.reader}:{password}@{connection.info.host}:{connection.info.port}/{names.database}"


def administrator_script(connection: Connection) -> str:
    """The SQL for a user's own server. What would affect other people's roles is left for the DBA to choose."""
    names = _names(connection)
    opening = """\
A role that reads the schema inventory, later tables included. Run this in database {database}, as a superuser or as
the administrator who created the role {owner}. The latter is made a member of that role, which the grants need.
Then give it a password, in psql with: \\password {reader}
"""
    closing = """\
Like every role, it also has what this server grants to PUBLIC: by default temporary tables, large objects,
connecting to other databases and, before PostgreSQL 15, tables in the schema public. The lines below close the
ways to write in this database. They do so for every role, so first grant those privileges to whoever needs them.
"""
    membership = sql.SQL("do {}").format(names.fill(MEMBERSHIP)).as_string()
    return "\n".join(
        [
            _comment(names.fill(opening)),
            f"begin;\n{membership};\n{names.fill(CREATION + GRANTS)}commit;\n",
            _comment(closing),
            _comment(names.fill(PUBLIC_WRITES)),
        ]
    )


def _names(connection: Connection) -> Names:
    [row] = connection.execute("select current_database(), current_user").fetchall()
    return Names(*row)


def _comment(text: str) -> str:
    return textwrap.indent(text, "-- ")


def _password(path: Path) -> str:
    """The one on file, so that saved URLs keep working; a new one where the file is missing or damaged."""
    kept = path.read_bytes().strip() if path.exists() else b""
    if kept.isalnum():
        path.chmod(0o600)
        return kept.decode()
    password = secrets.token_hex(24)
    write_private(path, password)
    return password
