"""`diff`."""

from haishutsu.api.base import Commands
from haishutsu.comparing.comparison import Comparison, compare
from haishutsu.comparing.sides import Side, find_side


class Comparing(Commands):
    def diff(self, before: str, after: str) -> tuple[tuple[Side, Side], Comparison]:
        """Which inputs differ between two scenarios or years, and what they did to the results."""
        with self._store() as connection:
            sides = find_side(connection, before), find_side(connection, after)
            return sides, compare(connection, *sides)
