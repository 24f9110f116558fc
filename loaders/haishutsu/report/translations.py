"""The findings in Japanese. The register is in English; `findings_ja.csv` is a model's translation of it."""

import csv
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from haishutsu.writing.wording import Name


def in_both_languages(english: str) -> Name:
    """Looked up by the English text, so that a reworded finding is shown in English and never in outdated Japanese."""
    return Name(_japanese().get(english, english), english)


@cache
def _japanese() -> Mapping[str, str]:
    with (files("haishutsu.report") / "findings_ja.csv").open(encoding="utf-8") as file:
        return {row["en"]: row["ja"] for row in csv.DictReader(file)}
