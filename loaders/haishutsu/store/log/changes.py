"""The three kinds of change that a scenario's log holds. Their fields are stored by name: never rename one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from haishutsu.catalog.datasets import Dataset, Row


@dataclass(frozen=True)
class Load:
    """A file's rows: they replace those years of the dataset, or as a patch only the rows with the same keys."""

    kind: ClassVar[str] = "load"
    dataset: str
    fiscal_years: Sequence[int]
    is_patch: bool
    file_name: str
    file_sha256: str
    row_count: int

    def touches(self, dataset: Dataset) -> bool:
        return dataset.name == self.dataset

    def __str__(self) -> str:
        years = ", ".join(f"FY{year}" for year in self.fiscal_years)
        verb = "patch" if self.is_patch else "load"
        return f"{verb} {self.dataset} {years}: {self.row_count} rows of {self.file_name} (SHA-256 {self.file_sha256})"


@dataclass(frozen=True)
class Scaling:
    """Multiplies some measures in the rows that have, for each named key, one of the given codes."""

    kind: ClassVar[str] = "scale"
    dataset: str
    factor: float
    measures: Sequence[str]
    filters: Mapping[str, Sequence[str]]

    def touches(self, dataset: Dataset) -> bool:
        return dataset.name == self.dataset

    def matches(self, dataset: Dataset, row: Row) -> bool:
        codes = {column.name: code or "" for column, code in zip(dataset.keys, row.key, strict=True)}
        codes["fiscal_year"] = str(row.fiscal_year)
        return all(codes.get(name) in wanted for name, wanted in self.filters.items())

    def __str__(self) -> str:
        where = "".join(f" {name}={','.join(codes)}" for name, codes in self.filters.items())
        return f"scale {self.dataset} ({', '.join(self.measures)}) by {self.factor:g}{where and ' where'}{where}"


@dataclass(frozen=True)
class AddedYear:
    """Opens a year of an inventory with a copy of every row of another year."""

    kind: ClassVar[str] = "add_year"
    inventory: str
    fiscal_year: int
    from_year: int

    def touches(self, dataset: Dataset) -> bool:
        return dataset.inventory == self.inventory

    def __str__(self) -> str:
        return f"add-year {self.inventory} FY{self.fiscal_year} from FY{self.from_year}"


Change = Load | Scaling | AddedYear
KINDS: Mapping[str, type[Change]] = {Load.kind: Load, Scaling.kind: Scaling, AddedYear.kind: AddedYear}
