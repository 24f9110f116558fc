"""What Windows lacks is taken away here. Windows itself is not run."""

import json
import subprocess
import sys

from faults import NEW, load_of_establishments, releases
from haishutsu.building.shells import Shell, shell_exports
from harness import Installation

pytest_plugins = ["small_fixtures"]

# Runs the commands of a JSON list in one process, and stops at the first that fails.
LIKE_WINDOWS = """
import json, os, shutil, sys
sys.modules.update(dict.fromkeys(["fcntl", "pwd", "grp", "termios", "resource"]))
for name in ("geteuid", "getuid", "chown", "fchmod", "fwalk", "O_NOFOLLOW"):
    delattr(os, name)
from haishutsu.cli import main
for sys.argv[1:] in json.loads(sys.argv[1]):
    try:
        main()
    except SystemExit as ending:
        if ending.code:
            raise
"""
UNPRINTABLE = "𠮷田 é"  # cp932 has only the second


def like_windows(haishutsu, *commands):
    arguments = [sys.executable, "-c", LIKE_WINDOWS, json.dumps(commands, default=str)]
    environment = haishutsu.environment | {"PYTHONIOENCODING": "cp932"}
    return subprocess.run(arguments, env=environment, capture_output=True, encoding="cp932")


def test_the_commands_work_on_the_users_own_server_and_a_cp932_terminal(small, tmp_path):
    result = like_windows(
        small,
        ["--version"],
        ["scenario", "create", UNPRINTABLE],
        ["template", "establishments", "-o", tmp_path / "template.xlsx"],
        load_of_establishments(small),
        ["scale", "national_release", "2", "--scenario", "mine"],
        ["build"],
        ["explain", "releases", "--scenario", UNPRINTABLE],
        ["env", "--shell", "powershell"],
        ["url", "--read-only"],
        ["stop"],
        ["scenario", "list", "--json"],
    )
    assert result.returncode == 0, result.stderr
    assert releases(small) == NEW
    assert r"Created scenario \U00020bb7田 \xe9" in result.stdout
    assert "$env:PGHOST = '127.0.0.1'" in result.stdout
    listed = json.loads(result.stdout[result.stdout.rindex("\n{") :])
    assert UNPRINTABLE in [each["scenario"] for each in listed["scenarios"]]


def test_our_own_server_is_refused_with_a_pointer_to_wsl(tmp_path):
    result = like_windows(Installation(tmp_path / "home"), ["build"])
    [message] = result.stderr.splitlines()
    assert "WSL" in message
    assert list(tmp_path.iterdir()) == []


def test_a_value_stays_text_in_powershell():
    lines = shell_exports({"A": "it's $x `y` 排’𠮷", "B": None}, Shell.POWERSHELL).splitlines()
    codes = "[char]0x6392 + '' + [char]0x2019 + '' + [char]0xd842 + [char]0xdfb7"
    assert lines[:2] == [f"$env:A = 'it''s $x `y` ' + {codes} + ''", "$env:B = $null"]
