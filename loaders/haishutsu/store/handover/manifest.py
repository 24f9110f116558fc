"""The file `scenarios.yml` of an export. Raise FORMAT_VERSION when an older release could not read it."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, ValidationError

from haishutsu.errors import Refusal
from haishutsu.reading.cells.faults import SCREENFUL
from haishutsu.store.log.changes import AddedYear, Load, Scaling, Workbook

FORMAT_VERSION = 1
MANIFEST, CODES = "scenarios.yml", "codes.csv"
HEADER = "# Scenarios of haishutsu. `haishutsu scenario apply` on this folder stores them.\n"
REMEDY = "Nothing was stored. Correct the file, or take an undamaged copy of the export."
UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class CsvFile(_Strict):
    """A file in the same folder. `digest` tells whether its cells are as they were exported."""

    file: Annotated[str, Field(pattern=r"^[^/\\:]+\.csv$")]
    digest: str = ""


class ChangeEntry(_Strict):
    """It has one of the four kinds, and for each dataset that it loads a file in `rows`."""

    made_at: AwareDatetime | None = None
    load: Load | None = None
    scale: Scaling | None = None
    add_year: AddedYear | None = None
    load_workbook: Workbook | None = None
    rows: dict[str, CsvFile] = {}


class FrozenEntry(_Strict):
    copied_from: Annotated[str, Field(min_length=1)]
    release: str | None = None
    results: CsvFile | None = None


class ScenarioEntry(_Strict):
    scenario: str
    parent: str
    is_paused: bool = False
    only_if_missing: bool = False
    frozen: FrozenEntry | None = None
    changes: list[ChangeEntry]


class Manifest(_Strict):
    """`code_count` stands last, so that a file which was cut short lacks it."""

    format_version: int
    scenarios: list[ScenarioEntry]
    code_count: int

    def file_names(self) -> Iterator[str]:
        yield from (MANIFEST, CODES)
        for scenario in self.scenarios:
            yield from (each.file for change in scenario.changes for each in change.rows.values())
            if scenario.frozen and scenario.frozen.results:
                yield scenario.frozen.results.file

    def text(self) -> str:
        # Through JSON, so that nothing is shared and YAML needs no alias.
        return HEADER + yaml.safe_dump(
            self.model_dump(mode="json", exclude_defaults=True), allow_unicode=True, sort_keys=False, width=10_000
        )


class _Loader(yaml.SafeLoader):
    """Refuses what YAML allows and no export has: a repeated key would hide a change."""

    def compose_node(self, parent: Any, index: Any) -> Any:
        if self.check_event(yaml.AliasEvent):
            raise yaml.MarkedYAMLError(problem="an alias is not read", problem_mark=self.get_mark())
        node = super().compose_node(parent, index)
        if isinstance(node, yaml.ScalarNode) and UNSTORABLE.search(node.value):
            raise yaml.MarkedYAMLError(problem="a character cannot be stored", problem_mark=node.start_mark)
        keys = [str(key.value) for key, _ in node.value] if isinstance(node, yaml.MappingNode) else []
        if node and len(set(keys)) < len(keys):
            raise yaml.MarkedYAMLError(problem="a key stands twice in this block", problem_mark=node.start_mark)
        return node


def read_text(path: Path) -> str:
    try:
        return path.read_bytes().decode("utf-8-sig")
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror}. Nothing was stored. Give a whole export.") from None
    except UnicodeError:
        raise Refusal(f"{path} is not text in UTF-8. {REMEDY}") from None


def read_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    try:
        content = yaml.load(read_text(path), _Loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise Refusal(f"{path}{line}: {error.problem}. {REMEDY}") from None
    except (yaml.YAMLError, ValueError, RecursionError):
        raise Refusal(f"{path} is no valid YAML. {REMEDY}") from None
    version = content.get("format_version") if isinstance(content, dict) else None
    if not isinstance(version, int) or version < 1:
        raise Refusal(f"{path} has no valid format_version, so it is no export of scenarios. {REMEDY}")
    if version > FORMAT_VERSION:
        raise Refusal(
            f"{path} has format {version}, of a newer release; this one reads format {FORMAT_VERSION}. "
            "Nothing was stored. Upgrade haishutsu."
        )
    try:
        return Manifest.model_validate(content)
    except ValidationError as error:
        faults = [f"{path}, {_place(each['loc'])}: {each['msg']}." for each in error.errors()[:SCREENFUL]]
        raise Refusal("\n".join([*faults, REMEDY])) from None


def _place(keys: tuple[int | str, ...]) -> str:
    return " ".join(str(key + 1 if isinstance(key, int) else key) for key in keys)
