"""What every group of commands builds on."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from typing import get_args

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import UNSPLIT
from haishutsu.database.connection import Connection
from haishutsu.database.home import using
from haishutsu.database.location import Location
from haishutsu.errors import Refusal
from haishutsu.interpreter import seldom_collecting
from haishutsu.project import project_folders
from haishutsu.reading.cells.codes import CodeFinder, UnknownCode
from haishutsu.reading.cells.years import parse_year
from haishutsu.store.log.entries import CORRECTED, PUBLISHED
from haishutsu.store.opening import open_store
from haishutsu.writing.template_words import Language

NOT_BUILT = "Nothing is published yet. "
FileName = str | os.PathLike[str]
# For each key, a code or several: {"prefecture_code": "12", "fiscal_year": [2016, 2017]}.
Filters = Mapping[str, str | int | Iterable[str | int]]


@dataclass(frozen=True)
class Commands:
    location: Location

    @contextmanager
    def _store(self, *scenarios: str | None) -> Iterator[Connection]:
        """Each call has a connection of its own, so a session outlives a restart of the server.

        A new database would have only the shipped scenarios, so none is created for a command that reads another.
        """
        project_folders()  # a wrong one is refused before anything is created
        for name in scenarios:
            if name not in (None, PUBLISHED, CORRECTED):
                self.location.require_database(f"There is no scenario {name}. ")
        url = self.location.database_url()
        with seldom_collecting(), using(self.location.home), open_store(url) as connection:
            yield connection

    def _existing_store(self, lack: str = "") -> AbstractContextManager[Connection]:
        """For a command that cannot succeed in a new database."""
        self.location.require_database(lack)
        return self._store()

    def _own_store(self, scenario: str) -> AbstractContextManager[Connection]:
        """For a command that changes a scenario, which a shipped one never allows."""
        return self._existing_store(f"There is no scenario {scenario} of yours. ")


def texts(values: str | int | Iterable[str | int] | None) -> list[str]:
    """An option that may be repeated takes one value or several."""
    if values is None:
        return []
    return [str(values)] if isinstance(values, str | int) else [str(value) for value in values]


def keys_of(filters: Filters | None, **options: str | int | Iterable[str | int] | None) -> dict[str, list[str]]:
    """The filters, with the options that are short for one, such as `year`."""
    keys = {key: texts(values) for key, values in (filters or {}).items()}
    for key, values in options.items():
        if more := texts(values):
            keys.setdefault(key, []).extend(more)
    return keys


def prefecture_code(prefecture: str | int | None) -> str | None:
    """A prefecture may be spelled in any way that a file may spell it."""
    if prefecture is None:
        return None
    try:
        code = CodeFinder(shipped_code_lists()["prefectures"]).find([str(prefecture)])
    except UnknownCode as error:
        raise Refusal(f"--prefecture: {error}.") from None
    if code == UNSPLIT:
        raise Refusal(f"--prefecture {prefecture} is no prefecture. Leave the option out for the nation.")
    return code


def fiscal_year(year: int | str | None) -> int | None:
    if year is None or isinstance(year, int):
        return year
    if (found := parse_year(year)) is None:
        raise Refusal(f"--year {year} is no fiscal year. Write it like 2017.")
    return found


def check_language(language: Language | None) -> None:
    if language not in (None, *get_args(Language)):
        raise Refusal(f"There is no language {language!r}. Choose ja or en.")
