"""`codes` and its subcommands."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import Commands, FileName
from haishutsu.catalog.code_lists import Code
from haishutsu.errors import Refusal
from haishutsu.notices import Notice
from haishutsu.reading.cells.code_search import FoundCode, search
from haishutsu.reading.cells.faults import Faults
from haishutsu.reading.code_files import NewCode, read_codes
from haishutsu.store.editing.new_codes import add_codes, remove_code
from haishutsu.store.log.codes import code_lists_in_force, find_code_list


@dataclass(frozen=True)
class ListedCodeList:
    code_list: str
    title_en: str
    title_ja: str
    code_count: int


@dataclass(frozen=True)
class CodeLists:
    code_lists: Sequence[ListedCodeList]


@dataclass(frozen=True)
class ListedCodes:
    code_list: str
    codes: Sequence[Code]


@dataclass(frozen=True)
class CodeChanged:
    """`change` is `added`, `renamed`, `unchanged` or `removed`."""

    code_list: str
    code: str
    change: str


@dataclass(frozen=True)
class CodesChanged:
    code_list: str
    codes: Sequence[CodeChanged]
    notices: Sequence[Notice]


@dataclass(frozen=True)
class FoundCodes:
    """Exact matches come first."""

    text: str
    codes: Sequence[FoundCode]


class Codes(Commands):
    def list_code_lists(self) -> CodeLists:
        """The code lists."""
        with self._store() as connection:
            lists = sorted(code_lists_in_force(connection).items())
        return CodeLists([ListedCodeList(name, each.title_en, each.title_ja, len(each.codes)) for name, each in lists])

    def list_codes(self, code_list: str) -> ListedCodes:
        """The codes of one list."""
        with self._store() as connection:
            return ListedCodes(code_list, list(find_code_list(connection, code_list).codes.values()))

    def find_codes(self, text: str, *, code_list: str | None = None) -> FoundCodes:
        """The codes that have this name, synonym or number, or a name with this text in it."""
        if not text.strip():
            raise Refusal("There is no text to find. Give a name, a part of one, or a number.")
        with self._store() as connection:
            lists = [find_code_list(connection, code_list)] if code_list else code_lists_in_force(connection).values()
        found = [code for each in lists for code in search(each, text)]
        return FoundCodes(text, sorted(found, key=lambda code: not code.is_exact))

    def add_code(self, code_list: str, code: str, name_ja: str, name_en: str) -> CodeChanged:
        """Adds a code to a list, for all scenarios; or renames one that was added."""
        with self._store() as connection:
            [change] = add_codes(connection, code_list, [NewCode(code, name_ja.strip(), name_en.strip())], Faults())
        return CodeChanged(code_list, code, change)

    def add_codes(self, code_list: str, file: FileName) -> CodesChanged:
        """Adds all the codes of a table with the columns code, name_ja and name_en, or none."""
        faults = Faults()
        codes, notices = read_codes(Path(file), faults)
        with self._store() as connection:
            changes = add_codes(connection, code_list, codes, faults)
        changed = [CodeChanged(code_list, code.code, change) for code, change in zip(codes, changes, strict=True)]
        return CodesChanged(code_list, changed, notices)

    def remove_code(self, code_list: str, code: str) -> CodeChanged:
        """Removes an added code that no scenario uses."""
        with self._existing_store() as connection:
            remove_code(connection, code_list, code)
        return CodeChanged(code_list, code, "removed")
