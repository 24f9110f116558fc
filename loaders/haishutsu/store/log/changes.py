"""The kinds of change that a scenario's log holds.

Their fields are stored by name: never rename one, and give a new one a default.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from haishutsu.catalog.datasets import Dataset
from haishutsu.runs import runs_of


@dataclass(frozen=True)
class Load:
    """A file's rows: they replace those years of the dataset, or as a patch only the rows with the same keys.

    Where a row of a patch lacks one of `kept_values`, the value in force stays.
    """

    kind: ClassVar[str] = "load"
    dataset: str
    fiscal_years: Sequence[int]
    is_patch: bool
    file_name: str
    file_sha256: str
    row_count: int
    kept_values: Sequence[str] = ()
    recipe: str | None = None

    def touches(self, dataset: Dataset) -> bool:
        return dataset.name == self.dataset

    @property
    def named_years(self) -> Sequence[int]:
        return self.fiscal_years

    @property
    def subject(self) -> str:
        years = ", ".join(f"FY{year}" for year in self.fiscal_years)
        return f"{'patch' if self.is_patch else 'load'} {self.dataset} {years}: {self.row_count} rows"

    def __str__(self) -> str:
        recipe = f", by recipe {self.recipe}" if self.recipe else ""
        return f"{self.subject} of {self.file_name} (SHA-256 {self.file_sha256}){recipe}"


@dataclass(frozen=True)
class Scaling:
    """Multiplies some measures in the rows that have, for each named key, one of the given codes.

    With `is_yearly`, the factor applies once in the first of its years, twice in the second, and so on.
    """

    kind: ClassVar[str] = "scale"
    dataset: str
    factor: float
    measures: Sequence[str]
    filters: Mapping[str, Sequence[str]]
    is_yearly: bool = False

    def touches(self, dataset: Dataset) -> bool:
        return dataset.name == self.dataset

    @property
    def named_years(self) -> Sequence[int]:
        """None are named where it reaches every year."""
        return [int(year) for year in self.filters.get("fiscal_year", ())]

    def times_in(self, year: int) -> int:
        """How often the factor applies in a year."""
        years = self.named_years
        if years and year not in years:
            return 0
        return year - min(years) + 1 if self.is_yearly else 1

    def __str__(self) -> str:
        filters, each_year = dict(self.filters), ""
        if self.is_yearly:
            del filters["fiscal_year"]
            each_year = f" each year of {spelled_years(self.named_years)}"
        where = "".join(f" {name}={','.join(codes)}" for name, codes in filters.items())
        measures = ", ".join(self.measures)
        return f"scale {self.dataset} ({measures}) by {self.factor:g}{each_year}{where and ' where'}{where}"


@dataclass(frozen=True)
class AddedYear:
    """Opens a year of an inventory with a copy of every row of another year.

    With `to_year`, its rows lie on the line between those of `from_year` and `to_year`, and follow both.
    """

    kind: ClassVar[str] = "add_year"
    inventory: str
    fiscal_year: int
    from_year: int
    to_year: int | None = None

    def touches(self, dataset: Dataset) -> bool:
        return dataset.inventory == self.inventory

    @property
    def named_years(self) -> Sequence[int]:
        """The years that it draws on."""
        return [self.from_year] if self.to_year is None else [self.from_year, self.to_year]

    def __str__(self) -> str:
        start = f"add-year {self.inventory} FY{self.fiscal_year}"
        if self.to_year is None:
            return f"{start} from FY{self.from_year}"
        return f"{start} between FY{self.from_year} and FY{self.to_year}"


@dataclass(frozen=True)
class Workbook:
    """The loads of several datasets from one file. They are stored and undone together."""

    kind: ClassVar[str] = "load_workbook"
    loads: Sequence[Load]

    def __str__(self) -> str:
        subjects = "; ".join(load.subject for load in self.loads)
        return f"workbook {self.loads[0].file_name} (SHA-256 {self.loads[0].file_sha256}): {subjects}"


Step = Load | Scaling | AddedYear
Change = Step | Workbook
KINDS: Mapping[str, type[Change]] = {each.kind: each for each in (Load, Scaling, AddedYear, Workbook)}


def steps_of(change: Change) -> Sequence[Step]:
    if isinstance(change, Workbook):
        return change.loads
    return [change]


def stored_change(kind: str, details: Mapping[str, Any]) -> Change:
    if kind == Workbook.kind:
        return Workbook([Load(**load) for load in details["loads"]])
    return KINDS[kind](**details)


def spelled_years(years: Iterable[int]) -> str:
    """Such as FY2000, FY2005 to FY2012."""
    return ", ".join(f"FY{first} to FY{last}" if first < last else f"FY{first}" for first, last in runs_of(years))
