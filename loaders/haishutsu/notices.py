"""What a command has to say beside its result."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Notice:
    """Programs go by `kind`, which never changes. The wording of `text` may."""

    kind: str
    text: str
    is_warning: bool = False


def warning(kind: str, text: str) -> Notice:
    return Notice(kind, text, is_warning=True)
