"""The labels by which a recipe finds things."""

import re
from dataclasses import dataclass
from fnmatch import fnmatchcase

from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold, quote

WILDCARDS = str.maketrans({"[": "[[]", "#": "[0-9]"})
BELOW = re.compile(r"\s+>\s+")


@dataclass(frozen=True)
class Labels:
    """Alternatives. Each fits a whole cell or one line of it; `*` is any text, `?` one character and `#` one digit."""

    texts: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.texts)

    def __str__(self) -> str:
        return " or ".join(map(quote, self.texts))

    def fit(self, text: str) -> bool:
        return any(fits(label, text) for label in self.texts)

    @property
    def paths(self) -> list[list[str]]:
        """`製成数量 > 計` is the column 計 under the header 製成数量."""
        return [BELOW.split(label) for label in self.texts]


def fits(label: str, text: str) -> bool:
    wanted, text = fold(label), text[:LONGEST_LABEL]
    if not text.strip() or not wanted:
        return text.strip() == label.strip()
    pattern = wanted.translate(WILDCARDS)
    return any(each == wanted or fnmatchcase(each, pattern) for each in {fold(text), *map(fold, text.splitlines())})
