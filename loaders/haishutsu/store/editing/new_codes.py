"""Adds a user's codes to a list, for all scenarios, and takes them away again."""

import re
from collections.abc import Sequence
from typing import Literal

from haishutsu.catalog.code_lists import CodeList, shipped_code_lists
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.reading.cells.code_index import CodeIndex
from haishutsu.reading.cells.codes import CodeFinder
from haishutsu.reading.cells.faults import Faults, Unreadable
from haishutsu.reading.cells.spelling import quote
from haishutsu.reading.code_files import NewCode
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.codes import AddedCode, find_code_list, first_use, forget_code, store_codes
from haishutsu.store.log.entries import read_scenarios

# Facts of the world, and lists whose every code has a branch of its own in the SQL.
CLOSED_LISTS = (
    "prefectures", "months", "media", "prtr_rounded_steps", "sewage_inflow_sources", "sewage_media",
    "sewage_rate_methods", "voc_ink_parameters",
)  # fmt: skip
CODE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,39}")
MUNICIPALITIES = "municipalities"
MUNICIPALITY = re.compile(r"(0[1-9]|[1-3][0-9]|4[0-7])(?!000)[0-9]{3}")
LONGEST_NAME = 200
Change = Literal["added", "renamed", "unchanged"]


def add_codes(connection: Connection, list_name: str, codes: Sequence[NewCode], faults: Faults) -> list[Change]:
    """Adds all or none, and says what became of each. Adding a code of one's own again changes its names."""
    with changing(connection):
        code_list = find_code_list(connection, list_name)
        check_codes(code_list, codes, faults)
        faults.refuse_if_any()
        changes = [_change(code_list, code) for code in codes]
        changed = (code for code, change in zip(codes, changes, strict=True) if change != "unchanged")
        store_codes(connection, [AddedCode(list_name, code.code, code.name_ja, code.name_en) for code in changed])
        return changes


def check_codes(code_list: CodeList, codes: Sequence[NewCode], faults: Faults) -> None:
    if code_list.name in CLOSED_LISTS:
        raise Refusal(f"The list {code_list.name} is complete and cannot be extended.")
    newcomers = _Newcomers(code_list)
    for code in codes:
        try:
            newcomers.admit(code)
        except Unreadable as fault:
            if not code.place:
                raise Refusal(f"{fault}.") from None
            faults.add(code.place, fault.cause, fault.remedy)


def _change(code_list: CodeList, new: NewCode) -> Change:
    if (old := code_list.codes.get(new.code)) is None:
        return "added"
    return "unchanged" if (old.name_ja, old.name_en) == (new.name_ja, new.name_en) else "renamed"


class _Newcomers:
    """Makes sure that a file can tell each new code from the list's codes, and from the other new ones."""

    def __init__(self, code_list: CodeList) -> None:
        self.code_list, self._finder = code_list, CodeFinder(code_list)
        self._spelling = CodeIndex(code_list).spelling
        self._codes: set[str] = set()
        self._names: dict[str, str] = {}

    def admit(self, new: NewCode) -> None:
        _check_form(new, self.code_list.name)
        if (plain := new.code.casefold().lstrip("0")) in self._codes:
            raise Unreadable(f"the code {new.code} stands in an earlier row too", "Keep one of them")
        self._codes.add(plain)
        if _change(self.code_list, new) == "unchanged" and new.place:
            return
        # Two towns may have one name.
        names = () if self.code_list.name == MUNICIPALITIES else (new.name_ja, new.name_en)
        for text in filter(None, (new.code, *names, new.cas_number)):
            for taken in sorted(self._finder.candidates(text)):
                if taken != new.code or taken in shipped_code_lists()[self.code_list.name].codes:
                    cause = f"{text} is {self._finder.label(taken)} in {self.code_list.name} already"
                    raise Unreadable(cause, "Use that, or choose another")
        for name in names:
            if (earlier := self._names.setdefault(self._spelling(name), new.code)) != new.code:
                raise Unreadable(f"{quote(name)} is the name of {earlier} in an earlier row", "Keep one of them")


def _check_form(new: NewCode, list_name: str) -> None:
    if not CODE.fullmatch(new.code) or new.code.casefold() == "total":
        remedy = "Use up to 40 letters, digits and _ . -, and not the word total"
        raise Unreadable(f"{quote(new.code)} cannot be a code", remedy)
    if list_name == MUNICIPALITIES and not MUNICIPALITY.fullmatch(new.code):
        remedy = "Give its five digits, of which the first two are the prefecture's, such as 01100"
        raise Unreadable(f"{new.code} is no municipality's code", remedy)
    for name in (new.name_ja.replace("\u3000", " "), new.name_en):
        if not (name and name.isprintable() and len(name) <= LONGEST_NAME):
            raise Unreadable(f"{quote(name)} cannot be a name", f"Give 1 to {LONGEST_NAME} printable characters")


def remove_code(connection: Connection, list_name: str, code: str) -> None:
    with changing(connection):
        found = find_code_list(connection, list_name).codes.get(code)
        if found is None or code in shipped_code_lists()[list_name].codes:
            raise Refusal(f"{code} is no code that you added to {list_name}. Only those can be removed.")
        if entry := first_use(connection, read_scenarios(connection).values(), list_name, code):
            raise Refusal(
                f"Change {entry.change_id} of scenario {entry.scenario} uses {code}. Undo it or drop the scenario."
            )
        forget_code(connection, list_name, code)
