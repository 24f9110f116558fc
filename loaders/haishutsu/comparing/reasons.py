"""Why a change moved no result. Each reason is tried: it is given only if the change gets further without it."""

import re
import zlib
from collections.abc import Collection, Iterator, Mapping, Sequence

from haishutsu.catalog.datasets import Column, Dataset, Row, all_datasets
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.figures import fact_relations
from haishutsu.database.nodes import INPUTS, Node, Relation
from haishutsu.notices import Notice, warning
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.changes import spelled_years
from haishutsu.trials.digests import moved_years
from haishutsu.trials.trial import FailedModel, Trial
from haishutsu.trials.variants import altered, moved_to, multiplied, without_years

MOST_NEIGHBOURS = 8
MASS_UNITS = ("_t", "_kg")


def follow(
    trial: Trial, before: State, after: State, datasets: Collection[Dataset], ends: Collection[Relation]
) -> Iterator[tuple[Node, bool]]:
    """Each model on the way to `ends` that reads a difference, and whether it passes one on."""
    needed = trial.graph.upstream(ends)
    differing = {Relation(INPUTS, dataset.name) for dataset in datasets}
    for relation, model in trial.graph.models.items():
        if relation in needed and not differing.isdisjoint(model.parents):
            if is_moved := bool(moved_years(trial, relation, before, after)):
                differing.add(relation)
            yield model, is_moved


def moves_a_fact(trial: Trial, before: State, after: State, dataset: Dataset) -> bool:
    facts = _facts(trial)
    return any(moved and model.relation in facts for model, moved in follow(trial, before, after, [dataset], facts))


def proportions_matter(trial: Trial, before: State, after: State, dataset: Dataset) -> bool:
    """Whether a result moves when each changed value is multiplied by a factor of its own."""
    rows = trial.rows(dataset, after)
    for measure, keys in _changed_values(trial, before, after, dataset).items():
        factors = {key: 0.9 + zlib.crc32(repr((key, measure.name)).encode()) % 1000 / 10_000 for key in keys}
        rows = multiplied(dataset, rows, measure, lambda row: factors.get(row[:2], 1))  # noqa: B023
    return moves_a_fact(trial, after, altered(after, {dataset.name: rows}), dataset)


def no_effect_notice(trial: Trial, before: State, after: State, changed: Mapping[Dataset, Collection[int]]) -> Notice:
    if not changed:
        return warning("no_effect", "No published result moves: the values equal those that were in force.")
    published = _published(trial)
    course = list(follow(trial, before, after, changed, published))
    moved = [model for model, is_moved in course if is_moved and model.relation in published]
    names = ", ".join(model.name for model in moved)
    columns = [name for model in moved for name in trial.columns(model.relation, after)]
    if any(name.endswith(MASS_UNITS) for name in columns):
        return Notice("other_results", f"No estimate's total, sources or prefectures move. These tables do: {names}.")
    headline = f"No tonnes move, only the table {names}." if names else "No published result moves."
    if len(changed) > 1:
        return warning("no_effect", f"{headline} Load the datasets one by one to learn why.")
    [(dataset, years)] = changed.items()
    stops = [model for model, is_moved in course if not is_moved]
    try:
        with trial.aside():
            return warning("no_effect", f"{headline} {_reason(trial, before, after, dataset, years, stops)}")
    except FailedModel:  # by made-up rows, which is no fault of the user's
        return warning("no_effect", headline)


def _reason(
    trial: Trial, before: State, after: State, dataset: Dataset, years: Collection[int], stops: Sequence[Node]
) -> str:
    to_facts = trial.graph.upstream(_facts(trial))
    stops = [model for model in stops if model.relation in to_facts]
    if not stops:
        return f"No estimate is computed from {dataset.name}."
    values = _changed_values(trial, before, after, dataset)
    formulas = " ".join(trial.graph.models[each].sql for each in to_facts if trial.has(each))
    if values and not any(re.search(rf"\b{measure.name}\b", formulas) for measure in values):
        return f"No estimate is computed from {', '.join(measure.name for measure in values)}."
    if sum(map(len, values.values())) > 1 and proportions_matter(trial, before, after, dataset):
        return f"Likely reason: only the proportions of {dataset.name} are used, and those are the same."

    def passes(rows: Mapping[str, Sequence[Row]]) -> bool:
        sides = altered(before, rows), altered(after, rows)
        return any(moved_years(trial, model.relation, *sides) for model in stops)

    year, neighbours = max(years), {each.name: trial.rows(each, after) for each in _neighbours(trial, stops, dataset)}
    lacking = [name for name, rows in neighbours.items() if all(row.fiscal_year != year for row in rows)]
    fills = {name: _filled(neighbours[name], year) for name in lacking if neighbours[name]}
    if fills and passes(fills):
        needed = [name for name in fills if not passes({each: rows for each, rows in fills.items() if each != name})]
        return f"Likely reason: FY{year} lacks {', '.join(needed or fills)}, which the formula needs too."
    for name, rows in neighbours.items():
        if name not in lacking and passes({name: without_years(rows, years)}):
            return f"Likely reason: {name} takes precedence in {spelled_years(years)}."
    empty = [name for name in lacking if not neighbours[name]]
    remark = f" It also reads {', '.join(empty)}, which FY{year} lacks." if empty else ""
    return f"The change gets as far as {stops[-1].name}, which stays the same ({stops[-1].path}).{remark}"


def _facts(trial: Trial) -> list[Relation]:
    return [relation for inventory in INVENTORIES.values() for relation in fact_relations(trial, inventory)]


def _published(trial: Trial) -> list[Relation]:
    """Without the finest facts, which only divide the others and would take minutes to read."""
    facts = {fact.relation for inventory in INVENTORIES.values() for fact in inventory.facts}
    finest = {each for each in trial.graph.models if each.name in facts} - set(_facts(trial))
    return [
        relation
        for relation, model in trial.graph.models.items()
        if "inventory" in model.tags
        and "reconciliation" not in model.tags
        and finest.isdisjoint(trial.graph.upstream([relation]))
    ]


def _changed_values(trial: Trial, before: State, after: State, dataset: Dataset) -> dict[Column, list[object]]:
    """Each measure in which some values are new, with the year and key of their rows."""
    old = {row[:2]: row.values for row in trial.rows(dataset, before)}
    found: dict[Column, list[object]] = {}
    for row in trial.rows(dataset, after):
        for position, column in enumerate(dataset.values):
            if not column.code_list and (row[:2] not in old or old[row[:2]][position] != row.values[position]):
                found.setdefault(column, []).append(row[:2])
    return found


def _neighbours(trial: Trial, stops: Sequence[Node], changed: Dataset) -> list[Dataset]:
    """The other datasets that these models read, nearest first."""

    def walk() -> Iterator[Relation]:
        level = [model.relation for model in reversed(stops)]
        while level:
            yield from level
            models = [trial.graph.models[each] for each in level if trial.has(each)]
            level = list(dict.fromkeys(parent for model in models for parent in model.parents))

    names = dict.fromkeys(each.name for each in walk() if each.schema == INPUTS and each.name != changed.name)
    return [all_datasets()[name] for name in names if name in all_datasets()][:MOST_NEIGHBOURS]


def _filled(rows: Sequence[Row], year: int) -> list[Row]:
    nearest = min({row.fiscal_year for row in rows}, key=lambda each: abs(each - year))
    return [*rows, *moved_to(year, rows, nearest)]
