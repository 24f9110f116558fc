"""Writes environment variables as the commands of a shell."""

import os
import re
import shlex
import shutil
import sysconfig
from collections.abc import Mapping
from contextlib import suppress
from enum import StrEnum

from haishutsu.database.programs import find_programs
from haishutsu.errors import Refusal


class Shell(StrEnum):
    SH = "sh"
    POWERSHELL = "powershell"


USUAL_SHELL = Shell.POWERSHELL if os.name == "nt" else Shell.SH


def shell_exports(environment: Mapping[str, str | None], shell: Shell = Shell.SH) -> str:
    """A line for each variable, and one that puts our dbt and some psql on the PATH."""
    scripts = sysconfig.get_path("scripts")
    folders = [scripts, *(folder for folder in os.environ.get("PATH", "").split(os.pathsep) if folder != scripts)]
    if not shutil.which("psql"):
        with suppress(Refusal):
            folders.append(str(find_programs()))
    line = _for_powershell if shell == Shell.POWERSHELL else _for_sh
    return "\n".join(line(name, value) for name, value in {**environment, "PATH": os.pathsep.join(folders)}.items())


def _for_sh(name: str, value: str | None) -> str:
    return f"unset {shlex.quote(name)}" if value is None else f"export {name}={shlex.quote(value)}"


def _for_powershell(name: str, value: str | None) -> str:
    """In ASCII alone: PowerShell reads a pipe in the console's code page, and takes curly quotes for quotes."""
    if value is None:
        return f"$env:{name} = $null"
    text = re.sub(r"[^ -~]", _character_codes, value.replace("'", "''"))
    return f"$env:{name} = '{text}'"


def _character_codes(character: re.Match[str]) -> str:
    units = character[0].encode("utf-16-be", "surrogatepass").hex(" ", 2).split()
    return "' + " + "".join(f"[char]0x{unit} + " for unit in units) + "'"
