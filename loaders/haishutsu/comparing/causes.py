"""Divides a difference among the datasets, by giving the baseline the other side's datasets one at a time.

A source that is estimated in another way has no like inputs to swap. All of its inputs are swapped first, in one
step, and that step is named a change of method. What the single swaps leave over is shown as it is.
"""

from collections.abc import Collection, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass

from haishutsu.catalog.datasets import Dataset, Row, all_datasets
from haishutsu.catalog.facts import INVENTORIES, SOURCE
from haishutsu.comparing.comparison import Comparison
from haishutsu.comparing.figures import Scope, fact_relations, fact_sums, tonnes
from haishutsu.comparing.methods import Methods, methods_by_source
from haishutsu.comparing.sides import YearPair
from haishutsu.database.nodes import INPUTS, Relation
from haishutsu.notices import Progress
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.digests import is_same
from haishutsu.trials.narrowing import narrowing_for
from haishutsu.trials.trial import Trial
from haishutsu.trials.variants import altered, moved_to, without_years

METHOD = "method"
UNDECLARED = "undeclared"  # the role of a local dataset that names none
ROLES = ("activity", "factor", "share", "constant", UNDECLARED, METHOD, None)
MOST_SWAPS_IN_ALL_YEARS = 5  # for fewer, finding the models that read across years costs more than it saves
Swap = Mapping[str, Sequence[Row]]


@dataclass(frozen=True)
class Cause:
    """A change of method has the role `method` and no dataset. What nothing explains has neither."""

    scenario: str
    inventory: str
    fiscal_year: int
    before_year: int
    dataset: str | None
    role: str | None
    source_code: str | None
    change_t: float


def find_causes(
    trial: Trial, comparison: Comparison, prefecture: str | None, progress: Progress | None = None
) -> list[Cause]:
    """For each pair of years that differs, the causes add up to the change in the total."""
    before, after = State(comparison.before.scenario), State(comparison.after.scenario)
    pairs = [pair for pair, results in comparison.results.items() if results.differ]
    causes = []
    for done, pair in enumerate(pairs, start=1):
        causes += causes_in(trial, before, after, pair, prefecture)
        if progress:
            progress(done, len(pairs), f"{pair.inventory} FY{pair.after_year}")
    return causes


def causes_in(trial: Trial, before: State, after: State, pair: YearPair, prefecture: str | None) -> list[Cause]:
    """Those of one pair of years, by role and then by size."""
    found = _Division(trial, before, after, pair, prefecture).causes()
    return sorted(found, key=lambda cause: (ROLES.index(cause.role), -abs(cause.change_t)))


class _Division:
    """All swaps are made in the baseline's year."""

    def __init__(self, trial: Trial, before: State, after: State, pair: YearPair, prefecture: str | None) -> None:
        self.trial, self.before, self.after, self.pair, self.prefecture = trial, before, after, pair, prefecture
        self.inventory, self.year = INVENTORIES[pair.inventory], pair.before_year
        self.facts = fact_relations(trial, self.inventory)
        self.swaps = self._differing_datasets()

    def causes(self) -> list[Cause]:
        [end] = tonnes(self.trial, [self.after], self.inventory, self.pair.after_year, self.prefecture)
        [new_methods] = methods_by_source(self.trial, [self.after], self.inventory, self.pair.after_year)
        all_swapped = altered(self.before, self.swaps)
        scope: AbstractContextManager[None] = nullcontext()
        if len(self.swaps) > MOST_SWAPS_IN_ALL_YEARS:
            scope = self.trial.aside(narrowing_for(self.trial, self.facts, [self.year], [self.before, all_swapped]))
        with scope:
            [old_methods, reached_methods] = self._methods([self.before, all_swapped])
            changed = _differing(old_methods, new_methods)
            in_method, replaced = self._method_swap(changed, old_methods)
            base = altered(self.before, in_method)
            [start, reached] = self._tonnes([self.before, all_swapped])
            # A method can also change by what no swap brings, such as a PRTR year that feeds sewage.
            unreached = end - reached if _differing(reached_methods, new_methods) else 0.0
            causes = self._method_causes(base, changed | replaced, unreached) + self._single_causes(base, in_method)
        explained = start + sum(cause.change_t for cause in causes)
        return causes if is_same(explained, end) else [*causes, self._cause(None, None, None, end - explained)]

    def _differing_datasets(self) -> Swap:
        read, swaps = self.trial.graph.upstream(self.facts), {}
        for name, dataset in all_datasets().items():
            if Relation(INPUTS, name) not in read:
                continue
            old, new = (self.trial.rows(dataset, state) for state in (self.before, self.after))
            if self.year == self.pair.after_year:
                open_years = self.before.scenario.years(dataset.inventory)
                rows = [row for row in new if row.fiscal_year in open_years]
            elif dataset.inventory == self.inventory.name:
                rows = without_years(old, [self.year]) + moved_to(self.year, new, self.pair.after_year)
            else:
                continue
            if {row[:3] for row in rows} != {row[:3] for row in old}:
                swaps[name] = rows
        return swaps

    def _method_swap(self, sources: Collection[str], old_methods: Methods) -> tuple[Swap, set[str]]:
        """The inputs of these sources, and the datasets that only one side has, unless one is a measure of its own,
        such as a control. Also the sources in which one such dataset takes the place of another."""
        datasets = [all_datasets()[name] for name in self.swaps]
        gone = [each for each in datasets if self._has_year(each, None) and not self._has_year(each, self.swaps)]
        new = [each for each in datasets if self._has_year(each, self.swaps) and not self._has_year(each, None)]
        replaced = {each.source_code for each in gone if each.source_code} & {each.source_code for each in new}
        alone = [altered(self.before, {each.name: self.swaps[each.name]}) for each in gone + new]
        [start, *totals] = self._tonnes([self.before, *alone])
        whole = [each for each in datasets if each.source_code in sources] + [
            each
            for each, total, methods in zip(gone + new, totals, self._methods(alone), strict=True)
            if each.source_code in replaced or is_same(total, start) or _differing(old_methods, methods)
        ]
        swap = {each.name: self._rows_of_sources(each, sources) for each in datasets if sources and _by_source(each)}
        return swap | {each.name: self.swaps[each.name] for each in whole}, replaced

    def _method_causes(self, base: State, named: Collection[str], unreached: float) -> list[Cause]:
        """A source that follows another moves with that one's method, and is listed with it."""
        headline, scope = self.inventory.headline, Scope([self.year], self.prefecture)
        states = [self.before, base]
        sums = fact_sums(self.trial, states, self.inventory, headline, SOURCE, scope)
        old, new = (
            each.get(self.year, {})
            for each in sums or fact_sums(self.trial, states, self.inventory, headline, None, scope) or ()
        )
        changes = {
            code: (new.get(code, 0) - old.get(code, 0)) / headline.per_tonne
            for code in {*old, *new}
            if not is_same(old.get(code, 0), new.get(code, 0))
        }
        if unreached:
            changes[""] = changes.get("", 0) + unreached
        changes = {code: 0.0 for code in named if code in old} | changes
        return [self._cause(None, METHOD, code or None, change) for code, change in sorted(changes.items())]

    def _single_causes(self, base: State, in_method: Swap) -> list[Cause]:
        swaps = {name: rows for name, rows in self.swaps.items() if in_method.get(name) is not rows}
        states = {name: altered(base, {name: rows}) for name, rows in swaps.items()}
        # Without a row that another dataset still needs, tonnes are lost and not moved. Such rows are kept.
        for name in self._with_holes(base, states):
            old = self.trial.rows(all_datasets()[name], base)
            states[name] = altered(base, {name: list({row[:2]: row for row in (*old, *swaps[name])}.values())})
        [start, *totals] = self._tonnes([base, *states.values()])
        return [
            self._cause(name, all_datasets()[name].role or UNDECLARED, all_datasets()[name].source_code, total - start)
            for name, total in zip(states, totals, strict=True)
            if not is_same(total, start)
        ]

    def _with_holes(self, base: State, states: Mapping[str, State]) -> list[str]:
        """The swaps that take rows away, and leave a result without an amount."""
        shorter = [
            name
            for name, state in states.items()
            if {row[:2] for row in self.trial.rows(all_datasets()[name], base)}
            - {row[:2] for row in self.trial.rows(all_datasets()[name], state)}
        ]
        column = self.inventory.headline.column
        tables = [
            each
            for each in self.facts
            if self.trial.graph.models[each].kind == "table" and column in self.trial.columns(each, base)
        ]
        query = " union ".join(
            f"select scenario from {each} where fiscal_year = {self.year} and {column} is null" for each in tables
        )
        holes = self.trial.select(query, [states[name] for name in shorter])
        return [name for name, found in zip(shorter, holes, strict=True) if found]

    def _rows_of_sources(self, dataset: Dataset, sources: Collection[str]) -> list[Row]:
        """The baseline's rows, with the other side's for these sources."""
        position = [column.name for column in dataset.keys].index(SOURCE)
        kept = [row for row in self.trial.rows(dataset, self.before) if row.key[position] not in sources]
        return kept + [row for row in self.swaps[dataset.name] if row.key[position] in sources]

    def _has_year(self, dataset: Dataset, swap: Swap | None) -> bool:
        rows = swap[dataset.name] if swap else self.trial.rows(dataset, self.before)
        return any(row.fiscal_year == self.year for row in rows)

    def _tonnes(self, states: Sequence[State]) -> list[float]:
        return tonnes(self.trial, states, self.inventory, self.year, self.prefecture)

    def _methods(self, states: Sequence[State]) -> list[Methods]:
        return methods_by_source(self.trial, states, self.inventory, self.year)

    def _cause(self, dataset: str | None, role: str | None, source: str | None, change: float) -> Cause:
        name = self.after.scenario.name
        return Cause(name, self.inventory.name, self.pair.after_year, self.year, dataset, role, source, change)


def _by_source(dataset: Dataset) -> bool:
    return any(column.name == SOURCE for column in dataset.keys)


def _differing(old: Methods, new: Methods) -> set[str]:
    """A source that only one side has is new activity or its end, and no change of method."""
    return {source for source in old.keys() & new.keys() if old[source] != new[source]}
