"""The one exception that reaches users as a message."""

import errno
from collections.abc import Iterable
from difflib import get_close_matches

FULL_DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT)


class Refusal(Exception):
    """Bad input or an unusable environment. The message says where, why, and what to do."""


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, to append to a refusal; empty when none is near."""
    nearest = get_close_matches(word, list(known), n=1)
    return f" Did you mean {nearest[0]}?" if nearest else ""
