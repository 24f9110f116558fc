"""`codes` and its subcommands."""

from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.api.base import Commands
from haishutsu.catalog.code_lists import Code
from haishutsu.store.editing.new_codes import add_code, remove_code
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
    """`change` is `added`, `renamed` or `removed`."""

    code_list: str
    code: str
    change: str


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

    def add_code(self, code_list: str, code: str, name_ja: str, name_en: str) -> CodeChanged:
        """Adds a code to a list, for all scenarios; or renames one that was added."""
        with self._store() as connection:
            is_new = add_code(connection, code_list, code, name_ja, name_en)
        return CodeChanged(code_list, code, "added" if is_new else "renamed")

    def remove_code(self, code_list: str, code: str) -> CodeChanged:
        """Removes an added code that no scenario uses."""
        with self._existing_store() as connection:
            remove_code(connection, code_list, code)
        return CodeChanged(code_list, code, "removed")
