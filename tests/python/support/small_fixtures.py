"""A small dbt project on the real macros and migrations, which builds in seconds.

`small_project/` splits 8,000 kg over two prefectures, by 60 and 20 establishments.
"""

import os
import shutil
from pathlib import Path

import pytest

from faults import build_first
from haishutsu.project import digest_of_files
from harness import CHECKOUT

SHARED_PARTS = (
    "dbt_project.yml",
    "profiles.yml",
    "macros",
    "migrations",
    "models/_sources.yml",
    "data/codes/prefectures.csv",
)
PARSE = "partial_parse.msgpack"


@pytest.fixture(scope="session")
def small_project(tmp_path_factory):
    """The project's folder. Shared: a test that edits it takes `next_release`."""
    folder = tmp_path_factory.mktemp("small") / "小さな project"
    shutil.copytree(Path(__file__).with_name("small_project"), folder)
    for part in SHARED_PARTS:
        (folder / part).parent.mkdir(parents=True, exist_ok=True)
        if (CHECKOUT / part).is_dir():
            shutil.copytree(CHECKOUT / part, folder / part, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(CHECKOUT / part, folder / part)
    return folder


@pytest.fixture
def next_release(small_project, tmp_path):
    """A copy of the project, to edit."""
    return shutil.copytree(small_project, tmp_path / "next release")


@pytest.fixture(scope="session")
def small_template(cluster, small_project):
    version = digest_of_files(path for path in sorted(small_project.rglob("*")) if path.suffix != ".pyc")
    cluster.once(
        "small_template",
        lambda empty: build_first(empty.with_variables(HAISHUTSU_PROJECT=small_project)),
        None,
        version,
    )
    return "small_template"


@pytest.fixture
def small(cluster, small_template, small_project, request):
    """The small project, built, with a scenario `mine` that has no change yet. For one test."""
    # dbt parses everything again when the database's name changes, so each process keeps one name and its parse.
    name, kept = f"small_{os.getpid()}", small_project.with_name(PARSE)
    haishutsu = cluster.create(name, small_template).with_variables(HAISHUTSU_PROJECT=small_project)
    if kept.exists():
        shutil.copy(kept, haishutsu.home / "target")
    yield haishutsu
    if "next_release" not in request.fixturenames:
        shutil.copy(haishutsu.home / "target" / PARSE, kept)
    cluster.remove(name)
