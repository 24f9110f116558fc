"""Has dbt write its documentation, and serves it to this machine alone."""

import mimetypes
import shutil
from collections.abc import Mapping
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

from haishutsu.building.dbt import run_dbt
from haishutsu.building.environment import dbt_environment
from haishutsu.database.connection import Connection
from haishutsu.database.credentials import LOOPBACK
from haishutsu.database.location import Location
from haishutsu.errors import Refusal
from haishutsu.project import digest, project_fingerprint

FILES = ("index.html", "manifest.json", "catalog.json")
# dbt's page may ask other hosts for nothing, neither a font nor to count its visitors.
POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:"


def documentation(connection: Connection, location: Location) -> dict[str, bytes]:
    """The site's files. They are kept until the project or the working tables change."""
    tables = "select sum(oid::bigint) from pg_class where relnamespace::regnamespace::text in ('workings', 'inputs')"
    version = digest(project_fingerprint(), connection.execute(tables).fetchone())
    folder = location.made_home() / "docs" / version
    if not folder.is_dir():
        shutil.rmtree(folder.parent, ignore_errors=True)
        folder.parent.mkdir(exist_ok=True)
        with TemporaryDirectory(dir=location.home) as target:
            site = _generate(connection, location, Path(target))
            with suppress(OSError):  # another `haishutsu docs` was quicker
                site.rename(folder)
    return {name: (folder / name).read_bytes() for name in FILES}


def _generate(connection: Connection, location: Location, target: Path) -> Path:
    """In a folder of its own, so that the manifest and results of the last build stay as they are."""
    with suppress(FileNotFoundError):
        shutil.copy(location.home / "target" / "partial_parse.msgpack", target)
    with dbt_environment(connection, location) as environment:
        outcome = run_dbt(["docs", "generate"], environment | {"DBT_TARGET_PATH": str(target)})
    if not outcome.is_success:
        log = f"dbt's log is {location.home / 'logs' / 'dbt.log'}."
        raise Refusal("\n".join(["dbt could not write the documentation.", *outcome.errors[:1], log]))
    (site := target / "site").mkdir()
    for name in FILES:
        (target / name).rename(site / name)
    return site


class Site(ThreadingHTTPServer):
    """Takes its port at once, so that a busy one is refused before dbt has worked. Serves only `files`."""

    files: Mapping[str, bytes] = {}

    def __init__(self, port: int) -> None:
        try:
            super().__init__((LOOPBACK, port), _Page)
        except OSError as error:
            raise Refusal(
                f"Cannot serve on port {port}: {error.strerror}. Choose another with --port; 0 takes any free one."
            ) from None

    @property
    def url(self) -> str:
        return f"http://{LOOPBACK}:{self.server_port}/"


class _Page(BaseHTTPRequestHandler):
    server: Site

    def do_GET(self) -> None:
        name = urlsplit(self.path).path.removeprefix("/") or FILES[0]
        if name not in self.server.files:
            self.send_error(HTTPStatus.NOT_FOUND)
            return
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", f"{mimetypes.guess_type(name)[0]}; charset=utf-8")
        self.send_header("Content-Length", str(len(self.server.files[name])))
        self.send_header("Content-Security-Policy", POLICY)
        self.end_headers()
        with suppress(ConnectionError):
            self.wfile.write(self.server.files[name])

    def log_message(self, format: str, *args: object) -> None:
        """Requests are not worth a line each."""
