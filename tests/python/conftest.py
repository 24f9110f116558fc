"""Databases for the tests. A full build is dear, so it is made once and copied.

Set HAISHUTSU_TEST_FOLDER to keep the server's data, and so the builds, from one run to the next.
"""

import os
import shutil
import tempfile
import uuid
from pathlib import Path

import pytest

from compiled_project import compiled_project, open_sandbox
from guides import GUIDES
from haishutsu.database.server import OwnServer
from haishutsu.project import digest_of_files, project_fingerprint
from harness import CHECKOUT, Cluster, Installation
from what_ifs import make_what_ifs

FOLDER_VARIABLE = "HAISHUTSU_TEST_FOLDER"
BUILD_FIXTURES = {"built_template", "small_project", "own_server"}


def pytest_configure(config):
    if hasattr(config, "workerinput"):
        return
    # Nothing may point a test at the developer's own database.
    for name in [name for name in os.environ if name.startswith(("HAISHUTSU_", "PG", "DBT_"))]:
        if name != FOLDER_VARIABLE:
            del os.environ[name]
    if FOLDER_VARIABLE not in os.environ:
        os.environ[FOLDER_VARIABLE] = tempfile.mkdtemp(prefix="haishutsu 試験 ")
        config.add_cleanup(lambda: shutil.rmtree(os.environ[FOLDER_VARIABLE]))
    folder = Path(os.environ[FOLDER_VARIABLE])
    folder.mkdir(parents=True, exist_ok=True)
    config.add_cleanup(OwnServer(folder).stop)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One process makes the builds and tests the what-ifs, while the other begins with what needs no build."""
    items.sort(key=lambda item: ("what_ifs" not in item.fixturenames, "built_template" in item.fixturenames))
    for item in items:
        group = f"{item.path.stem}_built" if "built_template" in item.fixturenames else item.path.stem
        item.add_marker(pytest.mark.xdist_group("what_ifs" if "what_ifs" in item.fixturenames else group))
        if BUILD_FIXTURES.intersection(item.fixturenames):
            item.add_marker(pytest.mark.needs_build)


@pytest.fixture(scope="session")
def cluster():
    folder = Path(os.environ[FOLDER_VARIABLE])
    url = OwnServer(folder).start().url
    # Its databases are throwaway copies. The tests that kill a server have one of their own.
    settings = [f"alter system set {name} = off" for name in ("fsync", "full_page_writes", "autovacuum")]
    for statement in (*settings, "select pg_reload_conf()"):
        Installation(folder, url).execute(statement)
    return Cluster(folder, url)


@pytest.fixture
def new_database(cluster):
    """Makes databases that last for one test: empty, or like a named one."""
    names = []

    def create(like=None):
        names.append(f"test_{uuid.uuid4().hex}")
        return cluster.create(names[-1], like)

    yield create
    for name in names:
        cluster.remove(name)


@pytest.fixture(scope="session")
def loaded_template(cluster):
    """The name of a database with the shipped data loaded. Like every template, copy it and never connect to it."""
    cluster.once("loaded_template", lambda haishutsu: haishutsu.do("env"), version=project_fingerprint())
    return "loaded_template"


@pytest.fixture(scope="session")
def built_template(cluster, loaded_template):
    """The name of a database with the shipped scenarios built."""
    cluster.once("built_template", lambda haishutsu: haishutsu.do("build"), loaded_template, project_fingerprint())
    return "built_template"


@pytest.fixture
def loaded(new_database, loaded_template):
    """Loaded and not built, for one test to change."""
    return new_database(loaded_template)


@pytest.fixture(scope="session")
def built(cluster, built_template):
    """The shipped scenarios, built. Shared: change nothing that outlasts a transaction."""
    return cluster.once("built", like=built_template, version=project_fingerprint())


@pytest.fixture
def sandbox(cluster, built_template, built):
    """A place to run dbt's compiled SQL on altered copies of `built`."""
    with open_sandbox(compiled_project(cluster, built_template), built) as opened:
        yield opened


@pytest.fixture(scope="session")
def what_ifs(cluster, built_template):
    """`built`, with the scenarios of what_ifs.py. Shared too."""
    recipe = [CHECKOUT / "tests/python/support" / name for name in ("what_ifs.py", "seeded_changes.py")]
    recipe += [CHECKOUT / "docs" / guide.page for guide in GUIDES] + sorted((CHECKOUT / "docs/examples").iterdir())
    version = project_fingerprint() + digest_of_files(recipe)
    return cluster.once("what_ifs", make_what_ifs, built_template, version)


@pytest.fixture
def own_server(tmp_path):
    """An installation with a server of its own, for tests that stop or kill it."""
    installation = Installation(tmp_path / "排出 home")
    yield installation
    installation.run("stop")
