"""The input values that differ. They come from the log, so they need no build."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.datasets import Column, Dataset, Key, Row, Value, all_datasets
from haishutsu.comparing.sides import YearPair
from haishutsu.database.connection import Connection
from haishutsu.store.inputs.dataset_table import fingerprint
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.entries import Scenario
from haishutsu.trials.digests import RELATIVE_NOISE

Kind = Literal["changed", "added", "removed"]


class InputChange(NamedTuple):
    """One value. `codes` names its key, with None for an empty one; `column` is None where a dataset is a list."""

    kind: Kind
    codes: tuple[Code | None, ...]
    column: Column | None
    before: Value
    after: Value

    @property
    def size(self) -> float:
        before, after = self.before, self.after
        return abs((after if isinstance(after, float) else 0.0) - (before if isinstance(before, float) else 0.0))


@dataclass(frozen=True)
class DatasetChanges:
    """`changes` holds the largest first, and `row_counts` the number of rows of each kind that occurs."""

    dataset: Dataset
    row_counts: Mapping[Kind, int]
    changes: Sequence[InputChange]


def changed_inputs(
    connection: Connection,
    before: Scenario,
    after: Scenario,
    pairs: Sequence[YearPair],
    code_lists: Mapping[str, CodeList],
) -> dict[YearPair, list[DatasetChanges]]:
    found: dict[YearPair, list[DatasetChanges]] = {pair: [] for pair in pairs}
    for _, dataset in sorted(all_datasets().items()):
        is_alike = fingerprint(dataset, before) == fingerprint(dataset, after)
        may_differ = [
            pair
            for pair in pairs
            if pair.inventory == dataset.inventory and not (is_alike and pair.before_year == pair.after_year)
        ]
        if not may_differ:
            continue
        old, new = (_by_year(rows_in_force(connection, dataset, scenario)) for scenario in (before, after))
        for pair in may_differ:
            changes = _compare(dataset, old.get(pair.before_year, {}), new.get(pair.after_year, {}), code_lists)
            if changes.changes:
                found[pair].append(changes)
    return found


def find_code(code_list: CodeList | None, code: str) -> Code:
    """A code that a later release has retired is its own name."""
    return (code_list.codes.get(code) if code_list else None) or Code(code, code, code)


def _by_year(rows: Sequence[Row]) -> dict[int, dict[Key, Row]]:
    years: dict[int, dict[Key, Row]] = {}
    for row in rows:
        years.setdefault(row.fiscal_year, {})[row.key] = row
    return years


def _compare(
    dataset: Dataset, old: Mapping[Key, Row], new: Mapping[Key, Row], code_lists: Mapping[str, CodeList]
) -> DatasetChanges:
    counts: dict[Kind, int] = {"changed": 0, "added": 0, "removed": 0}
    changes, lists = [], [code_lists[str(column.code_list)] for column in dataset.keys]
    for key in {**old, **new}:
        if values := list(_differing_values(dataset, old.get(key), new.get(key))):
            kind: Kind = "added" if key not in old else "removed" if key not in new else "changed"
            codes = tuple([find_code(each, code) if code else None for each, code in zip(lists, key, strict=True)])
            counts[kind] += 1
            changes += [InputChange(kind, codes, *each) for each in values]
    changes.sort(key=lambda change: -change.size)
    return DatasetChanges(dataset, {kind: count for kind, count in counts.items() if count}, changes)


def _differing_values(
    dataset: Dataset, old: Row | None, new: Row | None
) -> Iterator[tuple[Column | None, Value, Value]]:
    if old and new and old.values == new.values:
        return
    nothing = (None,) * len(dataset.values)
    before, after = old.values if old else nothing, new.values if new else nothing
    if before == after:
        yield None, None, None  # a row that holds nothing but its key came or went
    for column, old_value, new_value in zip(dataset.values, before, after, strict=True):
        if not _is_same(old_value, new_value):
            yield column, old_value, new_value


def _is_same(before: Value, after: Value) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=RELATIVE_NOISE)
    return before == after
