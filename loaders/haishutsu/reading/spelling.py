"""Evens out the ways in which one word is typed: width, case, spaces, dashes and accents."""

import re
import unicodedata
from functools import lru_cache

INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad]")
DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-"))
ACCENTS = re.compile("[\u0300-\u036f]")
SEPARATORS = re.compile(r"[\s_\-・,、.'’]+")
# Excel's ="01", which keeps a code from becoming a number.
TEXT_FORMULA = re.compile(r'^="(.*)"$')


def tidy(text: str) -> str:
    """The text in half-width letters and digits, with plain dashes and no padding."""
    if not text.isascii():
        text = INVISIBLE.sub("", unicodedata.normalize("NFKC", text)).translate(DASHES)
    return TEXT_FORMULA.sub(r"\1", text.strip())


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """What is left of a name or header when case, spaces, punctuation and accents do not count."""
    bare = unicodedata.normalize("NFC", ACCENTS.sub("", unicodedata.normalize("NFD", tidy(text))))
    return SEPARATORS.sub("", bare.casefold())


def quote(text: str, longest: int = 60) -> str:
    """A cell's text for a message: on one line, and not endless."""
    text = " ".join(text.split())
    return f'"{text[:longest]}{"..." if len(text) > longest else ""}"'
