"""Where the dbt project is, and whether it has changed."""

import hashlib
import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from haishutsu import __version__
from haishutsu.errors import Refusal

LOCAL_VARIABLE, LOCAL = "HAISHUTSU_LOCAL", "local"
BUILD_INGREDIENTS = ("dbt_project.yml", "data", "macros", "models", "seeds", "tests/sql")
PROJECT_MARKS = ("dbt_project.yml", "migrations/versions/0001_scenario_log.py", "data/code_lists.csv")


def project_folder() -> Path:
    """The dbt project: the one that HAISHUTSU_PROJECT names, the checkout, or the copy inside the package."""
    chosen = os.environ.get("HAISHUTSU_PROJECT")
    return _find_project(chosen and Path(chosen).absolute())


@cache
def _find_project(chosen: Path | str | None) -> Path:
    if chosen:
        for mark in PROJECT_MARKS:
            if not any(Path(chosen).glob(mark)):
                raise Refusal(
                    f"HAISHUTSU_PROJECT is {chosen}, which holds no {mark}, and so is no copy of haishutsu's project. "
                    "Correct or unset it. To add models of your own, name their folder in HAISHUTSU_LOCAL."
                )
        return Path(chosen).resolve()
    package = Path(__file__).resolve().parent
    checkout = package.parents[1]
    return (
        checkout if package.parent.name == "loaders" and (checkout / "dbt_project.yml").is_file() else package / "dbt"
    )


def local_folder() -> Path | None:
    """The user's own models, datasets and tests, which are built with the project."""
    if not (chosen := os.environ.get(LOCAL_VARIABLE)):
        return None
    folder = Path(chosen).expanduser().resolve()
    if not (folder / "models").is_dir() or folder == project_folder():
        raise Refusal(
            f"{LOCAL_VARIABLE} is {folder}, which holds no folder `models` of your own. Correct or unset it. "
            f"{project_folder() / 'examples' / 'local'} is an example to copy."
        )
    return folder


def project_folders() -> dict[str, Path]:
    """The folders that dbt builds, by the names that it knows them by."""
    local = local_folder()
    return {"haishutsu": project_folder()} | ({LOCAL: local} if local else {})


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


def digest_of_files(paths: Iterable[Path]) -> str:
    """A fingerprint of the names and contents of those files that exist."""
    return digest([(path.name, hashlib.sha256(path.read_bytes()).digest()) for path in paths if path.is_file()])


def project_fingerprint() -> str:
    """Changes whenever any file that a build reads has changed, shipped or local."""
    return digest(__version__, *map(_digest_of_ingredients, project_folders().values()))


def _digest_of_ingredients(folder: Path) -> str:
    paths = [path for name in BUILD_INGREDIENTS for path in [folder / name, *sorted((folder / name).rglob("*"))]]
    files = [path for path in paths if path.is_file() and not path.name.startswith(".")]
    # A model's folder decides whether it is published, so a move is a change.
    return digest([path.relative_to(folder).as_posix() for path in files], digest_of_files(files))
