"""Works out from the declarations alone whether a result will read a row, and if not, what stands in its way."""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import Dataset, Row, Value, all_datasets
from haishutsu.catalog.links import ADDED, ANY_YEAR, POSITIVE, YEAR_OFFSETS, Conditions, Link

# A row by column name. For a row that is lacking, it holds only what the need says of it.
Fields = Mapping[str, Value]


@dataclass(frozen=True)
class Case:
    """Rows of one year that have the same needs, and one of them to stand for all."""

    year: int
    kind: Hashable
    dataset: Dataset = field(compare=False)
    fields: Fields = field(compare=False)


class Demand(NamedTuple):
    link: Link
    wanted: Case


def fields_of(dataset: Dataset, row: Row) -> Fields:
    return dict(zip((column.name for column in dataset.columns), row.key + row.values, strict=True))


def is_background(dataset: Dataset, fields: Fields) -> bool:
    return dataset.background is not None and _satisfies(dataset, fields, dataset.background)


class Usage:
    """One state of a scenario. It reads a dataset only when a question reaches it."""

    def __init__(self, rows_of: Callable[[Dataset], Sequence[Row]], years_of: Callable[[str], Collection[int]]) -> None:
        self.rows_of = rows_of
        self._years_of = cache(years_of)
        self._datasets = all_datasets()
        self._indexes: dict[Hashable, dict[Hashable, list[Fields]]] = {}
        self._supplies: dict[Hashable, list[Case]] = {}
        self._complete: set[Case] = set()
        self._incomplete: set[Case] = set()
        self._lacks: dict[Case, list[str]] = {}

    def lacks(self, dataset: Dataset, year: int, fields: Fields) -> list[str]:
        """All that must be loaded before the row can be read, and what that needs in turn."""
        case = _case(dataset, year, fields)
        if case not in self._lacks:
            self._lacks[case] = self._lacks_of_case(case, set())
        return self._lacks[case]

    def replacement(self, dataset: Dataset, year: int, fields: Fields) -> Dataset | None:
        """The dataset that is read in this row's place."""
        for other, link in _replacing(dataset.name):
            if not _satisfies(dataset, fields, link.codes):
                continue
            same = {name: fields[name] for name in link.same}
            leader = self._datasets[link.via or other.name]
            for its_year in self._years_of(other.inventory) if link.year == ANY_YEAR else [year - _offset(link)]:
                rows = [row for row in self.rows(leader, its_year, same) if _satisfies(leader, row, link.for_rows)]
                if not rows or any(row[name] is None for row in rows for name in link.if_all_have):
                    continue
                if any(
                    self.is_read(other, its_year, row) for row in (self.rows(other, its_year) if link.via else rows)
                ):
                    return other
        return None

    def is_read(self, dataset: Dataset, year: int, fields: Fields) -> bool:
        return not (
            is_background(dataset, fields)
            or self.lacks(dataset, year, fields)
            or self.replacement(dataset, year, fields)
        )

    def rows(self, dataset: Dataset, year: int, codes: Fields | None = None) -> list[Fields]:
        codes = codes or {}
        names = (dataset.name, *codes)
        if names not in self._indexes:
            index = self._indexes[names] = {}
            for row in self.rows_of(dataset):
                fields = fields_of(dataset, row)
                index.setdefault((row.fiscal_year, *(fields[name] for name in codes)), []).append(fields)
        return self._indexes[names].get((year, *codes.values()), [])

    def _demands(self, case: Case) -> Iterator[list[Demand]]:
        """Each need that holds for these rows, as the demands of which one must be met."""
        for need in case.dataset.needs:
            leader, rows = case.dataset, [case.fields]
            if need[0].via:
                leader = self._datasets[need[0].via]
                kinds = {tuple(row[name] for name in need[0].same): row for row in self.rows(leader, case.year)}
                rows = list(kinds.values())
            for row in rows:
                if links := [link for link in need if _satisfies(leader, row, link.for_rows)]:
                    yield [_demand(link, self._datasets[link.dataset], case.year, row) for link in links]

    def _supply(self, demand: Demand) -> list[Case]:
        """The kinds of row that are there for a demand."""
        link, wanted = demand
        identity = (link, wanted.year, *wanted.fields.items())
        if identity not in self._supplies:
            rows = self.rows(wanted.dataset, wanted.year, wanted.fields)
            rows = [row for row in rows if _satisfies(wanted.dataset, row, link.codes)]
            self._supplies[identity] = list(dict.fromkeys(_case(wanted.dataset, wanted.year, row) for row in rows))
        return self._supplies[identity]

    def _is_complete(self, start: Case) -> bool:
        """Sisters need each other, so a case counts as complete until it is seen to lack something."""

        def visit(case: Case) -> bool:
            if not (case in seen or case in self._complete or case in self._incomplete):
                seen.add(case)
                for choices in self._demands(case):
                    if not any(visit(each) for demand in choices for each in self._supply(demand)):
                        self._incomplete.add(case)
                        break
            return case not in self._incomplete

        while start not in self._complete and start not in self._incomplete:
            seen: set[Case] = set()
            visit(start)
            if not seen & self._incomplete:  # else some were judged by a sister that has since failed
                self._complete |= seen
        return start in self._complete

    def _lacks_of_case(self, case: Case, followed: set[Case]) -> list[str]:
        """`followed` holds the cases whose lacks are named elsewhere, and grows."""
        if case in followed:
            return []
        followed.add(case)
        lacks: list[str] = []
        for choices in self._demands(case):
            if not any(self._is_complete(each) for demand in choices for each in self._supply(demand)):
                forks = [set(followed) for _ in choices]
                lacks += _either(list(map(self._lacks_of_demand, choices, forks)), named=lacks)
                followed |= set.intersection(*forks)
        return lacks

    def _lacks_of_demand(self, demand: Demand, followed: set[Case]) -> list[str]:
        link, wanted = demand
        if wanted.year not in self._years_of(wanted.dataset.inventory):
            return [f"FY{wanted.year} of {wanted.dataset.inventory}, which `haishutsu scenario add-year` opens"]
        if supply := self._supply(demand):
            lacks = self._lacks_of_case(supply[0], followed)
        else:
            has_others = bool(self.rows(wanted.dataset, wanted.year))
            lacks = [link.dataset + (_narrowed(link, wanted.fields) if has_others else "")]
            if not any(case.dataset is wanted.dataset for case in followed):
                lacks += self._lacks_of_case(wanted, followed)
            elif not has_others:
                return []
        return [f"{lack} in FY{wanted.year}" for lack in lacks] if _offset(link) else lacks


def _either(choices: Sequence[Sequence[str]], named: Collection[str]) -> list[str]:
    """What is lacking when any one of these lists would do, less what was named already."""
    choices = [[lack for lack in choice if lack not in named] for choice in choices]
    if not choices or not all(choices):
        return []
    common = [lack for lack in dict.fromkeys(choices[0]) if all(lack in choice for choice in choices)]
    rests = [[lack for lack in choice if lack not in common] for choice in choices]
    if not all(rests):
        return common
    either = " or ".join(f"{first} (with {', '.join(more)})" if more else first for first, *more in rests)
    return [lack for lack in (either, *common) if lack not in named]


def _narrowed(link: Link, codes: Fields) -> str:
    """Says which rows are lacking, of a dataset that has others."""
    which = [f"a {code} {name}" if code == POSITIVE else f"{name}={code}" for name, code in link.codes.items()]
    which += [f"{'every' if link.via else 'that'} {name}" for name in link.same if name in codes]
    return f" for {' and '.join(which)}" if which else ""


def _case(dataset: Dataset, year: int, fields: Fields) -> Case:
    own = [link for need in dataset.needs for link in need if link.via is None]
    codes = (fields.get(name) for link in own for name in link.same)
    kind = (dataset.name, *codes, *(_satisfies(dataset, fields, link.for_rows) for link in own))
    return Case(year, kind, dataset, fields)


def _demand(link: Link, needed: Dataset, year: int, row: Fields) -> Demand:
    codes: dict[str, Value] = {name: code for name, code in link.codes.items() if code not in (POSITIVE, ADDED)}
    codes |= {name: row[name] for name in link.same if name in row}
    return Demand(link, _case(needed, year + _offset(link), codes))


def _satisfies(dataset: Dataset, fields: Fields, conditions: Conditions) -> bool:
    return all(name in fields and _is(dataset, name, fields[name], wanted) for name, wanted in conditions.items())


def _is(dataset: Dataset, name: str, value: Value, wanted: str | None) -> bool:
    if wanted == POSITIVE:
        return isinstance(value, float) and value > 0
    if wanted == ADDED:
        code_list = next(column.code_list for column in dataset.columns if column.name == name)
        return value not in shipped_code_lists()[str(code_list)].codes
    return value == wanted


def _offset(link: Link) -> int:
    return YEAR_OFFSETS.get(link.year, 0)


@cache
def _replacing(name: str) -> list[tuple[Dataset, Link]]:
    return [(other, link) for other in all_datasets().values() for link in other.replaces if link.dataset == name]
