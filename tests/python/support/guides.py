"""The worked guides of docs/, as steps to run. A step is a `$` line of a console block, and the output below it.

A page may cut the output: `...` alone stands for any lines, and at the end of a line for the rest of that line.
"""

import json
import os
import re
import shutil
from dataclasses import dataclass

from haishutsu.database.programs import find_programs
from harness import CHECKOUT

BUILD = "haishutsu build"


@dataclass(frozen=True)
class Step:
    command: str
    output: str

    def shows(self, printed):
        """A step with no output below it claims nothing."""
        pattern = "".join(
            r"(?:.*\n)*?" if line == "..." else re.escape(line.removesuffix("...")) + ".*" * line.endswith("...") + "\n"
            for line in self.output.splitlines() or ["..."]
        )
        return re.fullmatch(pattern, printed) is not None


@dataclass(frozen=True)
class Guide:
    """All guides share the build of `what_ifs`, so a step after its own build may change nothing."""

    page: str

    @property
    def translation(self):
        return Guide(self.page.replace(".md", ".ja.md"))

    @property
    def steps(self):
        text = (CHECKOUT / "docs" / self.page).read_text(encoding="utf-8")
        blocks = "".join(re.findall(r"^```console\n(.*?)^```", text, re.DOTALL | re.MULTILINE))
        found = re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", blocks, re.MULTILINE)
        return [Step(command, output) for command, output in found]

    @property
    def build_position(self):
        return [step.command for step in self.steps].index(BUILD)

    def run_steps_before_build(self, haishutsu):
        shutil.copytree(CHECKOUT / "docs" / "examples", haishutsu.home / self.page / "docs" / "examples")
        outputs = [(step.command, self._run(haishutsu, step)) for step in self.steps[: self.build_position]]
        (haishutsu.home / self.page / "outputs.json").write_text(json.dumps(outputs))

    def steps_as_run(self, haishutsu):
        """The build's own output lists every scenario in the database, so no page shows it."""
        before = json.loads((haishutsu.home / self.page / "outputs.json").read_text())
        after = [Step(step.command, self._run(haishutsu, step)) for step in self.steps[self.build_position + 1 :]]
        return [*(Step(*each) for each in before), Step(BUILD, ""), *after]

    def _run(self, haishutsu, step):
        result = with_psql(haishutsu).shell(step.command, cwd=haishutsu.home / self.page)
        assert result.returncode == 0, f"{step.command}\n{result.stdout}{result.stderr}"
        return "".join(f"{line.rstrip()}\n" for line in result.stdout.rstrip().splitlines())


def with_psql(haishutsu):
    """PostgreSQL's clients need not be on the PATH, and the developer's own settings must not shape their output."""
    path = f"{haishutsu.environment['PATH']}{os.pathsep}{find_programs()}"
    return haishutsu.with_variables(PATH=path, PSQLRC=os.devnull, LANGUAGE="en", PGCLIENTENCODING="UTF8")


TRANSLATED = (Guide("next-year.md"), Guide("prefecture-options.md"))
GUIDES = (Guide("tutorial.md"), *TRANSLATED)
