"""The shipped code lists: `data/code_lists.csv` registers them and `data/codes/` holds them.

`data/other_names/` holds what else their codes are called, and `data/classifications.csv` who calls them so.
"""

import csv
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cache
from pathlib import Path

from haishutsu.errors import Refusal
from haishutsu.project import local_folder, project_folder


@dataclass(frozen=True)
class Code:
    code: str
    name_ja: str
    name_en: str
    attributes: Mapping[str, str] = field(default_factory=dict)
    is_shipped: bool = True

    @property
    def cas_number(self) -> str | None:
        return self.attributes.get("cas_number") or None


class Fit(StrEnum):
    """How the thing that has another name stands to our code."""

    SAME = "same"
    PART = "part"  # summed with the code's other parts
    NEAR = "near"  # taken for the code, with a warning
    WIDER = "wider"  # holds more than the code, and is refused
    OUTSIDE = "outside"  # no business of the inventory, and is passed over
    TOTAL = "total"  # the sum of other rows, and is passed over


@dataclass(frozen=True)
class Classification:
    """Someone else's codes. `headers` is a pattern for the headers that name it.

    Its codes count unasked in the datasets of `unasked_for`, where `*` is all. Where that is empty, they can be
    mistaken for ours. `first_year` is the year in which it replaced our own numbers, if it did.
    """

    name: str
    title: str
    headers: str
    unasked_for: Sequence[str]
    first_year: int | None


@dataclass(frozen=True)
class OtherName:
    """One thing as others name or number it, and the codes of ours that it stands for."""

    codes: tuple[str, ...]
    relation: Fit = Fit.SAME
    classification: str = ""
    other_codes: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    note: str = ""
    is_ours: bool = False  # the list's own code or name, and no other one

    @property
    def is_taken(self) -> bool:
        return self.relation in (Fit.SAME, Fit.PART, Fit.NEAR)

    def __str__(self) -> str:
        return " ".join((*self.other_codes[:1], *self.names[:1]))


@dataclass(frozen=True)
class CodeList:
    name: str
    title_ja: str
    title_en: str
    codes: Mapping[str, Code]
    other_names: Sequence[OtherName] = ()
    classifications: Sequence[Classification] = ()


CAS = "cas"


def shipped_code_lists() -> Mapping[str, CodeList]:
    """With the lists and codes of HAISHUTSU_LOCAL."""
    data, local = project_folder() / "data", local_folder()
    return _with_local(data, local / "data") if local else _registered_in(data)


def read_records(path: Path) -> list[dict[str, str]]:
    """The rows of one of the project's own CSV files."""
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))
    except UnicodeDecodeError:
        raise Refusal(f"{path} is not in UTF-8. Save it as CSV UTF-8.") from None


@cache
def _registered_in(data: Path) -> dict[str, CodeList]:
    classifications, code_lists = _classifications(data / "classifications.csv"), {}
    for entry in read_records(data / "code_lists.csv"):
        name = entry["code_list"]
        codes = _codes(data / "codes" / f"{name}.csv")
        others = _other_names(data / "other_names" / f"{name}.csv")
        used = {other.classification for other in others} | {CAS for code in codes.values() if code.cas_number}
        theirs = [each for each in classifications if each.name in used]
        code_lists[name] = CodeList(name, entry["title_ja"], entry["title_en"], codes, others, theirs)
    return code_lists


@cache
def _with_local(data: Path, local: Path) -> dict[str, CodeList]:
    code_lists, path = dict(_registered_in(data)), local / "code_lists.csv"
    try:
        for entry in read_records(path) if path.exists() else ():
            name = entry["code_list"]
            code_lists.setdefault(name, CodeList(name, entry["title_ja"], entry["title_en"], {}))
        for path in sorted(local.glob("codes/*.csv")):
            if path.stem not in code_lists:
                raise Refusal(f"{path} is named for no code list. Rename it, or register it in data/code_lists.csv.")
            ours = code_lists[path.stem]
            theirs = {code: replace(each, is_shipped=False) for code, each in _codes(path).items()}
            # A copy of the whole list, with a line added, is as good as that line alone.
            for code in sorted(theirs.keys() & ours.codes.keys()):
                if theirs.pop(code).name_ja != ours.codes[code].name_ja:
                    raise Refusal(f"{path}: {code} is {ours.codes[code].name_ja} already. Choose another code.")
            code_lists[path.stem] = replace(ours, codes={**ours.codes, **theirs})
    except KeyError as error:
        raise Refusal(f"{path} has no column {error}. See docs/extending.md.") from None
    return code_lists


def _codes(path: Path) -> dict[str, Code]:
    codes = [Code(row.pop("code"), row.pop("name_ja"), row.pop("name_en"), row) for row in read_records(path)]
    return {code.code: code for code in codes}


def _other_names(path: Path) -> list[OtherName]:
    return [
        OtherName(
            _several(row["code"]),
            Fit(row["relation"]),
            row["classification"],
            _several(row["other_code"]),
            _several(row["names"]),
            row["note"],
        )
        for row in (read_records(path) if path.exists() else [])
    ]


def _classifications(path: Path) -> list[Classification]:
    return [
        Classification(
            row["classification"],
            row["title"],
            row["headers"],
            _several(row["unasked_for"]),
            int(row["first_year"]) if row["first_year"] else None,
        )
        for row in (read_records(path) if path.exists() else [])
    ]


def _several(text: str) -> tuple[str, ...]:
    return tuple(filter(None, text.split("|")))
