"""Evens out the ways in which one word is typed: width, case, spaces, dashes and accents."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\u00ad]")
DASHES = str.maketrans(dict.fromkeys("‐‑‒–—―−", "-"))
ACCENTS = re.compile("[\u0300-\u036f]")
SEPARATORS = re.compile(r"[\s\x00-\x1f_\-・·,、.'’]+")
KATAKANA = {letter: letter + 0x60 for letter in range(ord("ぁ"), ord("ゖ") + 1)} | {ord("ー"): None}
# No name, header or number is longer, so patterns need not be tried on prose.
LONGEST_LABEL = 400


def tidy(text: str) -> str:
    """The text in half-width letters and digits, with plain dashes and no padding."""
    text = (text if text.isascii() else _narrow(text)).strip()
    # Excel's ="01" keeps a code from becoming a number.
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """What is left of a name or header when case, spaces, punctuation and accents do not count."""
    bare = unicodedata.normalize("NFC", ACCENTS.sub("", unicodedata.normalize("NFD", tidy(text))))
    return SEPARATORS.sub("", bare.casefold())


def name_spelling(name: str) -> str:
    """One form for ふっ素 and フッ素, and for 及び and および."""
    return fold(name).replace("および", "及び").translate(KATAKANA)


def quote(text: str, longest: int = 60) -> str:
    """A cell's text for a message: on one line, and not endless."""
    text = " ".join(text.split())
    return f'"{text[:longest]}{"..." if len(text) > longest else ""}"'


def unspaced(text: str) -> str:
    """みりん for み り ん, as tables spread a short label over its cell."""
    return re.sub(r"(?<=[\u3040-\u9fff])\s+(?=[\u3040-\u9fff])", "", text.strip())


def listed(items: Iterable[str], most: int, separator: str = ", ") -> str:
    every = list(items)
    return separator.join(every[:most]) + (f" and {len(every) - most:,} more" if every[most:] else "")


@lru_cache(maxsize=8192)
def _narrow(text: str) -> str:
    # Normalising alone would turn 10³, and 586 with the footnote ¹, into other numbers.
    text = re.sub(r"(?<=\d)(?=[¹²³⁰⁴-⁹①-⑳])", "^", text)
    return INVISIBLE.sub("", unicodedata.normalize("NFKC", text)).translate(DASHES)
