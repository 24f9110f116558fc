"""What a command has to say beside its result."""

from collections.abc import Callable
from dataclasses import dataclass

# Is told how many steps of long work are done, how many there are, and the name of the latest.
Progress = Callable[[int, int, str], None]


@dataclass(frozen=True)
class Notice:
    """Programs go by `kind`, which never changes. The wording of `text` may."""

    kind: str
    text: str
    is_warning: bool = False


def warning(kind: str, text: str) -> Notice:
    return Notice(kind, text, is_warning=True)
