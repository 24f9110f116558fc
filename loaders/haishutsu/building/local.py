"""Presents the folder that HAISHUTSU_LOCAL names to dbt, as an installed package.

As one more model path it would not do: dbt would write its compiled SQL over the user's files.
"""

import re
import shutil
from pathlib import Path

import yaml

from haishutsu.database.connection import Connection
from haishutsu.notices import Notice, warning
from haishutsu.project import LOCAL, LOCAL_VARIABLE, digest, local_folder, project_folder

LINKED = ("models", "macros", "tests")
REF = re.compile(r"""\bref\(\s*['"](\w+)['"]""")


def local_variables(home: Path) -> dict[str, str]:
    """dbt cannot discover a `ref` while it parses, so it is told the local sources by name."""
    local = local_folder()
    return {
        LOCAL_VARIABLE: str(local or ""),
        "HAISHUTSU_LOCAL_SOURCES": " ".join(local_sources()),
        "HAISHUTSU_PACKAGES": str(_install(local, home)) if local else "dbt_packages",
    }


def local_sources() -> list[str]:
    """The models `voc_*_emissions` that are not published, and that no other model of their folder reads."""
    if not (local := local_folder()):
        return []
    return sorted(
        path.stem
        for path in (local / "models").rglob("voc_*_emissions.sql")
        if not path.is_relative_to(local / "models" / "marts")
        and not any(
            path.stem in REF.findall(other.read_text("utf-8", "replace")) for other in path.parent.glob("*.sql")
        )
    )


def local_notices(connection: Connection) -> list[Notice]:
    """To be asked before a build, which forgets the models of the last."""
    if local := local_folder():
        sources = ", ".join(local_sources()) or "none, since no last model of a folder is named voc_*_emissions"
        return [Notice("local", f"Built with the models of {local}. Local VOC sources in your scenarios: {sources}.")]
    query = "select from bookkeeping.nodes where split_part(node_id, '.', 2) = %s limit 1"
    if connection.execute(query, [LOCAL]).rowcount:
        text = (
            f"The last build had local models, and this one has none, because {LOCAL_VARIABLE} is not set. "
            "To have them in the totals, set it and build again. What you loaded for them is kept."
        )
        return [warning("local_left_out", text)]
    return []


def _install(local: Path, home: Path) -> Path:
    """The package has the settings of our own models, and links to the user's files."""
    package = home / "packages" / digest(local) / LOCAL
    package.mkdir(parents=True, exist_ok=True)
    ours = yaml.safe_load((project_folder() / "dbt_project.yml").read_bytes())
    settings = {key: value for key, value in ours["models"]["haishutsu"].items() if _applies(key, local)}
    text = yaml.safe_dump({"name": LOCAL, "test-paths": ours["test-paths"], "models": {LOCAL: settings}})
    if not (path := package / "dbt_project.yml").exists() or path.read_text("ascii") != text:
        path.write_text(text, "ascii")
    for name in LINKED:
        if not (package / name).is_symlink():
            _link(local / name, package / name)
    return package.parent


def _applies(key: str, local: Path) -> bool:
    """dbt warns of settings for a folder that is not there."""
    return key.startswith("+") or (local / "models" / key).is_dir()


def _link(folder: Path, link: Path) -> None:
    shutil.rmtree(link, ignore_errors=True)
    try:
        link.symlink_to(folder, target_is_directory=True)
    except FileExistsError:
        pass  # another command was quicker
    except OSError:
        # Windows allows links only to some users.
        if folder.is_dir():
            shutil.copytree(folder, link)
