"""Remembers how labels were read. A long table has each of them in hundreds of rows."""

from collections.abc import Callable, Sequence
from operator import itemgetter

from haishutsu.reading.cells.codes import Match
from haishutsu.reading.layout.body import Line
from haishutsu.reading.rows.dates import Dating


class Repeats:
    """For one series of a table, given the columns that date its records and those of each key."""

    def __init__(self, dates: Sequence[int], keys: Sequence[Sequence[int]]) -> None:
        self._dates, self._keys = _texts_at(dates), list(map(_texts_at, keys))
        self._known: dict[object, tuple[Dating, list[dict[object, Match]]]] = {}

    def recall(self, line: Line) -> tuple[Dating, list[Match]] | None:
        """The record's year and codes, if each label was noted in a row of that date."""
        try:
            dating, matches = self._known[self._dates(line.texts), *line.years]
            return dating, [known[texts(line.texts)] for texts, known in zip(self._keys, matches, strict=True)]
        except KeyError:
            return None

    def note(self, line: Line, dating: Dating, matches: Sequence[Match | None]) -> None:
        """For a record that is no total, has no fault, and takes its year and codes from those columns alone."""
        _, noted = self._known.setdefault((self._dates(line.texts), *line.years), (dating, [{} for _ in matches]))
        for texts, match, known in zip(self._keys, matches, noted, strict=True):
            if match:
                known[texts(line.texts)] = match


def _texts_at(positions: Sequence[int]) -> Callable[[Sequence[str]], object]:
    return itemgetter(*positions) if positions else lambda _: None
