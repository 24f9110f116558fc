"""Collects everything that is wrong with a file, to refuse it once."""

from itertools import chain, zip_longest

from haishutsu.errors import Refusal

SCREENFUL = 20
PLENTY = 10 * SCREENFUL


class Faults:
    def __init__(self) -> None:
        self._kinds: dict[str, str] = {}
        self.hints: list[str] = []  # that may explain whatever fault is found

    def __bool__(self) -> bool:
        return bool(self._kinds)

    @property
    def is_plenty(self) -> bool:
        """Whether looking for more would only keep the user waiting."""
        return len(self._kinds) >= PLENTY

    def add(self, place: str, cause: str, remedy: str) -> None:
        self._kinds[f"{place}: {cause}. {remedy}."] = remedy

    def extend(self, others: "Faults") -> None:
        self._kinds |= others._kinds
        self.hints += others.hints if others else []

    def refuse_if_any(self) -> None:
        if not self._kinds:
            return
        shown = self._screenful()
        lines = [line for line in self._kinds if line in shown]
        if rest := len(self._kinds) - len(lines):
            lines.append(f"... and {'at least ' if self.is_plenty else ''}{rest} more.")
        raise Refusal("\n".join([*lines, *self.hints, "Nothing was stored."]))

    def _screenful(self) -> set[str]:
        """Faults of each remedy in turn, so that forty of one kind do not hide one of another."""
        by_kind: dict[str, list[str]] = {}
        for line, kind in self._kinds.items():
            by_kind.setdefault(kind, []).append(line)
        return set(list(filter(None, chain.from_iterable(zip_longest(*by_kind.values()))))[:SCREENFUL])


class Unreadable(ValueError):
    """A cell's text is not what its column needs."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(f"{cause}. {remedy}")
        self.cause, self.remedy = cause, remedy
