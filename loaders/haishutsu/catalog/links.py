"""What a dataset's declaration says of other datasets: its `needs` and `replaces`. See docs/extending.md."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

# What a condition may ask of a column, besides a code or null.
POSITIVE = "positive"
ADDED = "added"

ANY_YEAR = "any"
YEAR_OFFSETS = {"previous": -1, "same": 0, "next": 1}
OPTIONS = ("dataset", "same", "via", "for_rows", "if_all_have", "year")

Conditions = Mapping[str, str | None]


@dataclass(frozen=True, eq=False)
class Link:
    """Leads from rows of the declaring dataset to rows of `dataset`."""

    dataset: str
    codes: Conditions  # the rows led to have these codes,
    same: tuple[str, ...]  # and agree in these columns with the row that leads there
    via: str | None  # the dataset whose rows lead there, where the declaring one lacks those columns
    for_rows: Conditions  # only such rows lead anywhere,
    if_all_have: tuple[str, ...]  # and only if none of them leaves these columns empty
    year: str


def links(entry: str | Mapping[str, Any] | list[Any]) -> tuple[Link, ...]:
    """An entry is a dataset's name, a mapping whose `dataset` is one name or several, or a list of entries."""
    if isinstance(entry, list):
        return tuple(link for each in entry for link in links(each))
    options: Mapping[str, Any] = {"dataset": entry} if isinstance(entry, str) else entry
    year = options.get("year", "same")
    if year not in (*YEAR_OFFSETS, ANY_YEAR):
        raise KeyError(f"year: {year}")
    return tuple(
        Link(
            dataset=name,
            codes=conditions({key: code for key, code in options.items() if key not in OPTIONS}),
            same=_names(options.get("same", [])),
            via=options.get("via"),
            for_rows=conditions(options.get("for_rows", {})),
            if_all_have=_names(options.get("if_all_have", [])),
            year=year,
        )
        for name in _names(options["dataset"])
    )


def conditions(entry: Mapping[str, Any]) -> Conditions:
    return {name: None if code is None else str(code) for name, code in entry.items()}


def _names(entry: str | list[str]) -> tuple[str, ...]:
    return (entry,) if isinstance(entry, str) else tuple(entry)
