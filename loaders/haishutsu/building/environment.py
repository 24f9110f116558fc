"""The environment variables under which dbt and psql find the project and the database."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from psycopg import pq
from psycopg.conninfo import conninfo_to_dict

from haishutsu.building.local import local_variables
from haishutsu.database.connection import CLIENT_CHECK, Connection
from haishutsu.database.home import write_private
from haishutsu.database.location import FOREIGN_VARIABLES, Location
from haishutsu.notices import Notice, warning
from haishutsu.project import project_folder

SERVICE, SERVICE_FILE = "haishutsu", "pg_service.conf"
SESSION_SETTINGS = {
    # Compiling a query costs far more than it saves on tables of this size.
    "jit": "off",
    "work_mem": "64MB",
    # Parallel workers add floats in a varying order, so equal builds would differ in the last digit.
    "max_parallel_workers_per_gather": "0",
}


@contextmanager
def dbt_environment(connection: Connection, location: Location) -> Iterator[dict[str, str]]:
    """For one run of dbt, after which no secret stays on the disk."""
    with TemporaryDirectory() as folder:
        yield _driver_variables(connection, location, Path(folder)) | _dbt_variables(connection, location.made_home())


def shell_environment(
    connection: Connection, location: Location, inherited: Mapping[str, str]
) -> tuple[dict[str, str | None], list[Notice]]:
    """For a shell that has the inherited variables. Those that would override ours are set too, or unset."""
    home = location.made_home()
    ours = _driver_variables(connection, location, home) | _dbt_variables(connection, home)
    choices = ours | {"DBT_PROFILE": "haishutsu", "DBT_TARGET": "default"}
    leftovers: dict[str, str | None] = {}
    for name in inherited:
        # dbt prefers DBT_ENGINE_X to DBT_X.
        if (meant := name.replace("DBT_ENGINE_", "DBT_", 1)) in choices:
            leftovers[name] = choices[meant]
        elif name.startswith(FOREIGN_VARIABLES) and not location.users_url:
            leftovers[name] = None
    notices = []
    if "sslpassword" in conninfo_to_dict(connection.info.dsn):
        text = (
            f"dbt reads sslpassword from {home / SERVICE_FILE}, which only you can read. Delete it when you are done."
        )
        notices.append(warning("secret_on_disk", text))
    return {**ours, **leftovers}, notices


def _driver_variables(connection: Connection, location: Location, folder: Path) -> dict[str, str]:
    """Whatever the URL says reaches dbt's driver: by libpq's variable for it, else by a service file in the folder."""
    info = connection.info
    variables = {
        option.keyword.decode(): option.envvar.decode() for option in pq.Conninfo.get_defaults() if option.envvar
    }
    parameters = {name: str(value) for name, value in conninfo_to_dict(info.dsn).items()}
    if "hostaddr" not in conninfo_to_dict(location.users_url or ""):
        parameters.pop("hostaddr", None)  # psycopg looked it up, and it would lead the shell's every psql here
    service = {}
    if others := [f"{name}={value}\n" for name, value in parameters.items() if name not in variables]:
        write_private(folder / SERVICE_FILE, "".join([f"[{SERVICE}]\n", *others]))
        service = {"PGSERVICEFILE": str(folder / SERVICE_FILE), "PGSERVICE": SERVICE}
    [(interval,)] = connection.execute("select current_setting(%s)", [CLIENT_CHECK]).fetchall()
    options = " ".join(f"-c {name}={value}" for name, value in {**SESSION_SETTINGS, CLIENT_CHECK: interval}.items())
    users_options = parameters.get("options", "").replace(options, "")
    return {
        **{variables[name]: value for name, value in parameters.items() if name in variables},
        **service,
        "PGHOST": info.host,
        "PGPORT": str(info.port),
        "PGUSER": info.user,
        "PGDATABASE": info.dbname,
        "PGPASSWORD": info.password,
        "PGOPTIONS": f"{options} {users_options.strip()}".strip(),
    }


def _dbt_variables(connection: Connection, home: Path) -> dict[str, str]:
    project = str(project_folder())
    return {
        # dbt keeps a variable with this prefix out of its logs.
        "DBT_ENV_SECRET_PGPASSWORD": connection.info.password,
        "DBT_PROJECT_DIR": project,
        "DBT_PROFILES_DIR": project,
        "DBT_TARGET_PATH": str(home / "target"),
        "DBT_LOG_PATH": str(home / "logs"),
        "DBT_SEND_ANONYMOUS_USAGE_STATS": "false",
        "HAISHUTSU_HOME": str(home),
        **local_variables(home),
    }
