"""The environment variables under which dbt and psql find the project and the database."""

import os
import shlex
import shutil
import sysconfig
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from psycopg import pq
from psycopg.conninfo import conninfo_to_dict

from haishutsu.database.connection import CLIENT_CHECK, Connection
from haishutsu.database.programs import find_programs
from haishutsu.errors import Refusal
from haishutsu.project import project_folder

SESSION_SETTINGS = {
    # Compiling a query costs far more than it saves on tables of this size.
    "jit": "off",
    "work_mem": "64MB",
    # Parallel workers add floats in a varying order, so equal builds would differ in the last digit.
    "max_parallel_workers_per_gather": "0",
}


def dbt_environment(connection: Connection, home: Path) -> dict[str, str]:
    info, project = connection.info, str(project_folder())
    variables = {
        option.keyword.decode(): option.envvar.decode() for option in pq.Conninfo.get_defaults() if option.envvar
    }
    # Whatever else the URL says, such as sslmode, reaches dbt's driver through libpq's own variables.
    parameters = {name: str(value) for name, value in conninfo_to_dict(info.dsn).items() if name in variables}
    parameters.pop("hostaddr", None)
    [(interval,)] = connection.execute("select current_setting(%s)", [CLIENT_CHECK]).fetchall()
    options = " ".join(f"-c {name}={value}" for name, value in {**SESSION_SETTINGS, CLIENT_CHECK: interval}.items())
    users_options = parameters.get("options", "").replace(options, "")
    return {
        **{variables[name]: value for name, value in parameters.items()},
        "PGHOST": info.host,
        "PGPORT": str(info.port),
        "PGUSER": info.user,
        "PGDATABASE": info.dbname,
        "PGPASSWORD": info.password,
        "PGOPTIONS": f"{options} {users_options.strip()}".strip(),
        # dbt keeps a variable with this prefix out of its logs.
        "DBT_ENV_SECRET_PGPASSWORD": info.password,
        "DBT_PROJECT_DIR": project,
        "DBT_PROFILES_DIR": project,
        "DBT_TARGET_PATH": str(home / "target"),
        "DBT_LOG_PATH": str(home / "logs"),
        "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        "HAISHUTSU_HOME": str(home),
    }


def shell_exports(environment: Mapping[str, str]) -> str:
    """`export` lines for a POSIX shell, which also put our dbt and some psql on the PATH."""
    scripts = sysconfig.get_path("scripts")
    folders = [scripts, *(folder for folder in os.environ.get("PATH", "").split(os.pathsep) if folder != scripts)]
    if not shutil.which("psql"):
        with suppress(Refusal):
            folders.append(str(find_programs()))
    exports = {**environment, "PATH": os.pathsep.join(folders)}
    return "\n".join(f"export {name}={shlex.quote(value)}" for name, value in exports.items())
