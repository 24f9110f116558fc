"""What `make` installs, and what a plain `pip install` says where dbt cannot run."""

import re
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import haishutsu
from haishutsu import interpreter
from harness import CHECKOUT


def test_every_dependency_is_pinned_to_a_version_that_it_allows():
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    lines = (CHECKOUT / "constraints.txt").read_text(encoding="utf-8").splitlines()[1:]
    pins = [re.fullmatch(r"([\w.-]+)==([\w.]+)(; python_.*)?", line) for line in lines]
    assert all(pins), "A line names more than a version."
    versions = {canonicalize_name(pin[1]): pin[2] for pin in pins}
    extras = project["optional-dependencies"]
    for needed in map(Requirement, project["dependencies"] + extras["test"] + extras["server"]):
        assert versions[canonicalize_name(needed.name)] in needed.specifier


@pytest.mark.parametrize(
    ("python", "mashumaro", "expected"), [((3, 13), "3.14", False), ((3, 14), "3.14", True), ((3, 14), "3.23", False)]
)
def test_only_an_old_mashumaro_on_a_new_python_needs_mending(monkeypatch, python, mashumaro, expected):
    monkeypatch.setattr(interpreter, "version", lambda name: mashumaro)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", python)
        found = interpreter.needs_mending()
    assert found is expected


def test_the_refusal_is_one_line_with_the_command_to_run(monkeypatch):
    monkeypatch.setattr(interpreter, "needs_mending", lambda: True)
    one_line = r"^.*Run: .* -m pip install --no-deps mashumaro==[\d.]+$"
    with pytest.raises(haishutsu.Refusal, match=one_line), haishutsu.connect():
        pass
