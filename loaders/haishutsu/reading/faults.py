"""Collects everything that is wrong with a file, to refuse it once."""

from haishutsu.errors import Refusal

SCREENFUL = 20


class Faults:
    def __init__(self) -> None:
        self._messages: dict[str, None] = {}

    def __bool__(self) -> bool:
        return bool(self._messages)

    @property
    def is_plenty(self) -> bool:
        """Whether looking for more would only keep the user waiting."""
        return len(self._messages) >= 50 * SCREENFUL

    def add(self, place: str, message: str) -> None:
        self._messages[f"{place}: {message}."] = None

    def refuse_if_any(self) -> None:
        if not self._messages:
            return
        lines = list(self._messages)
        if len(lines) > SCREENFUL:
            lines[SCREENFUL:] = [f"... and {'at least ' if self.is_plenty else ''}{len(lines) - SCREENFUL} more."]
        raise Refusal("\n".join([*lines, "Nothing was stored."]))
