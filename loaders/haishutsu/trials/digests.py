"""Compares a relation's rows in two states without fetching them."""

import math
from collections.abc import Mapping, Sequence

from haishutsu.database.nodes import Relation
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.trial import Record, Trial

# A double holds about 16 digits, and long sums or a change of unit disturb the last few.
RELATIVE_NOISE = 1e-12
ABSOLUTE_NOISE = 1e-12  # of a kg or t: what a subtraction leaves of two equal amounts
LABELS = ("scenario", "basis", "origin")
AMOUNT_TYPES = ("float8", "numeric")


def is_same(before: float, after: float) -> bool:
    return math.isclose(before, after, rel_tol=RELATIVE_NOISE, abs_tol=ABSOLUTE_NOISE)


def moved_years(trial: Trial, relation: Relation, before: State, after: State) -> set[int]:
    """The years in which the relation's keys or amounts differ. Where a value came from does not count."""
    if trial.version(relation, before) == trial.version(relation, after):
        return set()
    query = digest_query(str(relation), trial.columns(relation, before))
    return differing_years(*trial.select(query, [before, after])) if query else set()


def digest_query(rows: str, columns: Mapping[str, str]) -> str | None:
    """Each amount is summed with a weight that its keys decide, so that a move between two rows shows too."""
    if "scenario" not in columns or "fiscal_year" not in columns:
        return None
    keys = "".join(f', "{name}"' for name, kind in columns.items() if kind == "text" and name not in LABELS)
    sums = "".join(f', sum("{name}" * digest_weight)::float8' for name, kind in columns.items() if kind in AMOUNT_TYPES)
    return f"""
        select scenario, fiscal_year, sum(digest_weight){sums}
        from (
            select *, (1024 + (hashtext(concat_ws(' ', ''{keys})) & 1023))::float8 as digest_weight
            from {rows} as digested
        ) as weighted
        group by 1, 2
    """


def differing_years(before: Sequence[Record], after: Sequence[Record]) -> set[int]:
    old, new = ({year: [each or 0.0 for each in sums] for year, *sums in side} for side in (before, after))
    return {
        year for year in {*old, *new} if not (year in old and year in new and all(map(is_same, old[year], new[year])))
    }
