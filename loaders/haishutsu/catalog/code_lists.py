"""The shipped code lists: `data/code_lists.csv` registers them and `data/codes/` holds them."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from haishutsu.project import project_folder


@dataclass(frozen=True)
class Code:
    code: str
    name_ja: str
    name_en: str
    attributes: Mapping[str, str] = field(default_factory=dict)
    is_shipped: bool = True


@dataclass(frozen=True)
class CodeList:
    name: str
    title_ja: str
    title_en: str
    codes: Mapping[str, Code]


def shipped_code_lists() -> Mapping[str, CodeList]:
    return _registered_in(project_folder() / "data")


def read_records(path: Path) -> list[dict[str, str]]:
    """The rows of one of the project's own CSV files."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@cache
def _registered_in(data: Path) -> dict[str, CodeList]:
    return {
        entry["code_list"]: CodeList(
            entry["code_list"],
            entry["title_ja"],
            entry["title_en"],
            _codes(data / "codes" / f"{entry['code_list']}.csv"),
        )
        for entry in read_records(data / "code_lists.csv")
    }


def _codes(path: Path) -> dict[str, Code]:
    codes = [Code(row.pop("code"), row.pop("name_ja"), row.pop("name_en"), row) for row in read_records(path)]
    return {code.code: code for code in codes}
