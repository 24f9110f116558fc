"""Which commands create a home, and what is said when a home or its disk cannot be used."""

import errno
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

from haishutsu.building.dbt import Outcome
from haishutsu.building.failures import failure
from haishutsu.database.connection import connect
from haishutsu.database.home import using
from haishutsu.errors import Refusal
from harness import Installation
from in_process import InProcess

HOPELESS = (
    "scenario log mine",
    "scenario undo mine",
    "scenario drop mine",
    "scenario export -o backup",
    "scenario create child --from mine",
    "scenario add-year mine voc 2018",
    "load gasoline_sales sales.csv --scenario mine",
    "scale gasoline_sales 2 --scenario corrected",
    "template gasoline_sales -o sales.xlsx --scenario mine",
    "datasets --scenario mine",
    "diff published mine:2017",
    "report -o report.html",
    "export -o results.xlsx",
    "explain voc_totals",
)


@pytest.fixture
def in_subfolder(tmp_path, monkeypatch):
    """With the default home, below a folder that has one."""
    (tmp_path / ".haishutsu").mkdir()
    (tmp_path / "data/2017").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "data/2017")
    haishutsu = InProcess(Path(), variables={"HAISHUTSU_HOME": ""})
    yield haishutsu
    haishutsu.run("stop")


def test_a_command_that_cannot_succeed_creates_nothing_and_points_to_the_parents_home(in_subfolder, tmp_path):
    pointer = f"HAISHUTSU_HOME={tmp_path / '.haishutsu'}"
    for command in HOPELESS:
        assert pointer in in_subfolder.refusal(*command.split()), command
    assert pointer in in_subfolder.do("stop")
    assert list(Path().iterdir()) == []


def test_a_command_that_creates_a_home_says_where_once(in_subfolder, tmp_path):
    first = in_subfolder.run("scenario", "create", "mine")
    assert f"Created a new database in {Path('.haishutsu').resolve()}." in first.stderr
    assert f"HAISHUTSU_HOME={tmp_path / '.haishutsu'}" in first.stderr
    assert "`git clean -x` would delete them. `haishutsu scenario export" in first.stdout
    assert in_subfolder.do("scenario", "create", "another") == "Created scenario another from corrected.\n"


def test_a_foreign_project_is_called_that_and_creates_nothing(in_subfolder, tmp_path):
    (tmp_path / "dbt_project.yml").write_text("name: theirs")
    message = in_subfolder.with_variables(HAISHUTSU_PROJECT=tmp_path).refusal("build")
    assert "is no copy of haishutsu's project" in message
    assert list(Path().iterdir()) == []


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_output_to_a_full_disk_gets_one_message(tmp_path):
    with Path("/dev/full").open("w") as full:
        [message] = Installation(tmp_path).refusal("--version", stdout=full).splitlines()
    assert "the disk is full" in message


def test_a_servers_full_disk_is_named(cluster, tmp_path):
    with pytest.raises(Refusal, match="disk is full"), connect(cluster.url) as connection:
        connection.execute("do $$ begin raise disk_full; end $$")
    errors = ['voc_totals: could not extend file "base/5/7": No space left on device']
    assert "a disk is full" in str(failure(Outcome(False, [], errors), tmp_path))


@pytest.mark.parametrize("error", [Refusal("The connection was lost."), OSError(errno.ENOSPC, "No space left")])
def test_a_failure_on_a_full_disk_names_the_disk(tmp_path, monkeypatch, error):
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=2**30))
    with pytest.raises(type(error)) as raised, using(tmp_path):
        raise error
    assert raised.value is error
    monkeypatch.setattr(shutil, "disk_usage", lambda path: SimpleNamespace(free=2**20))
    with pytest.raises(Refusal, match="is full, or nearly"), using(tmp_path):
        raise error
