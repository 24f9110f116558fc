"""Datasets, as their dbt sources in `models/**/_datasets.yml` declare them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.documents import all_inventories
from haishutsu.errors import Refusal, suggestion
from haishutsu.project import local_folder, project_folder

UNSPLIT = "00"
RESERVED_NAMES = ("scenarios", "years", "code_lists", "datasets", "provenance")  # the other tables of `inputs`
# PostgreSQL raises an error when a product overflows or underflows, which would fail the build and name no scenario.
SMALLEST, LARGEST = 1e-20, 1e20
Key = tuple[str | None, ...]
Value = float | str | None


@dataclass(frozen=True)
class Column:
    """A key (it has a code list), a measure (it has a unit), or a value that is itself a code."""

    name: str
    description: str = ""
    code_list: str | None = None
    is_value: bool = False
    optional: bool = False
    is_main: bool = False
    allows_unsplit: bool = False
    unit: str | None = None
    min: float | None = None
    max: float | None = None
    title_ja: str | None = None
    share_among: str | None = None  # the key over which a share sums to 100, so that amounts can be given for it

    @property
    def is_key(self) -> bool:
        return self.code_list is not None and not self.is_value

    def admits(self, number: float) -> bool:
        return self._is_in_range(number) and (number == 0 or SMALLEST <= abs(number) <= LARGEST)

    def unmet_by(self, number: float) -> str:
        """What a number that is not admitted must do."""
        size = f"be 0, or of a size from {SMALLEST:g} to {LARGEST:g}"
        return size if self._is_in_range(number) else self.allowed_range

    def _is_in_range(self, number: float) -> bool:
        lowest = float("-inf") if self.min is None else self.min
        highest = float("inf") if self.max is None else self.max
        return lowest <= number <= highest and abs(number) != float("inf")

    @property
    def allowed_range(self) -> str:
        if self.min is not None and self.max is not None:
            return f"lie between {self.min:g} and {self.max:g}"
        if self.min is not None:
            return f"be a finite number of at least {self.min:g}"
        return "be a finite number" + ("" if self.max is None else f" of at most {self.max:g}")


@dataclass(frozen=True)
class Dataset:
    name: str
    inventory: str
    description: str
    title_ja: str
    title_en: str
    publisher: str
    keys: tuple[Column, ...]
    values: tuple[Column, ...]
    role: str | None = None
    source_code: str | None = None  # the emission source that it serves, if only one
    statistic: str | None = None  # its title, as the report cites it
    lag_years: int = 0  # how much older than the estimate its statistic is
    is_local: bool = False  # declared in HAISHUTSU_LOCAL

    @property
    def columns(self) -> tuple[Column, ...]:
        return self.keys + self.values

    @property
    def measures(self) -> tuple[Column, ...]:
        return tuple(column for column in self.values if column.code_list is None)

    @property
    def main_measure(self) -> Column | None:
        """The one that is meant where none is named: the only measure, or the one that is declared so."""
        return next((column for column in self.measures if column.is_main or len(self.measures) == 1), None)

    def spell(self, key: Key) -> str:
        """A key as users type it: `prefecture_code=13 industry_code=1200`."""
        return " ".join(f"{column.name}={code or ''}" for column, code in zip(self.keys, key, strict=True))


class Row(NamedTuple):
    """One row of a dataset. `key` and `values` follow the order of the dataset's columns."""

    fiscal_year: int
    key: Key
    values: tuple[Value, ...]
    reference_year: int | None
    basis: str
    origin: str
    data_years: tuple[int, ...] = ()  # where its values came from other rows: the data year of each

    @property
    def data_year(self) -> int:
        """The year of the statistic, through any chain of copies; of several, the oldest."""
        return min(self.data_years) if self.data_years else self.reference_year or self.fiscal_year


def all_datasets() -> Mapping[str, Dataset]:
    models, local = project_folder() / "models", local_folder()
    return _with_local(models, local / "models") if local else _declared_in(models)


def find_dataset(name: str) -> Dataset:
    datasets = all_datasets()
    if name not in datasets:
        raise Refusal(f"There is no dataset {name}.{suggestion(name, datasets)} `haishutsu datasets` lists them.")
    return datasets[name]


@cache
def _with_local(models: Path, local: Path) -> dict[str, Dataset]:
    datasets, inventories = dict(_declared_in(models)), all_inventories()
    for name, dataset in _declared_in(local).items():
        if name in datasets or name in RESERVED_NAMES or not re.fullmatch("[a-z][a-z0-9_]{0,62}", name):
            raise Refusal(
                f"{local} declares a dataset {name}. Give it a name that haishutsu does not use, of a-z, 0-9 and _."
            )
        if dataset.inventory not in inventories:
            raise Refusal(f"Declare dataset {name} under one of these folders of {local}: {', '.join(inventories)}.")
        for column in dataset.columns:
            if column.code_list and column.code_list not in shipped_code_lists():
                raise Refusal(
                    f"Dataset {name} of {local} names the code list {column.code_list}, which is in no "
                    f"data/code_lists.csv.{suggestion(column.code_list, shipped_code_lists())}"
                )
        datasets[name] = replace(dataset, is_local=True)
    return datasets


@cache
def _declared_in(models: Path) -> dict[str, Dataset]:
    datasets = {}
    for path in sorted(models.rglob("_datasets.yml")):
        try:
            declarations = yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
            for source in declarations["sources"]:
                for table in source["tables"]:
                    datasets[table["name"]] = _dataset(table, inventory=path.relative_to(models).parts[0])
        except (yaml.YAMLError, AttributeError, KeyError, TypeError) as error:
            raise Refusal(f"{path} is no valid declaration ({error!r}). See docs/extending.md.") from None
    return datasets


def _dataset(table: dict[str, Any], inventory: str) -> Dataset:
    meta = table["config"]["meta"]
    columns = [
        Column(column["name"], column.get("description", ""), **column["config"]["meta"]) for column in table["columns"]
    ]
    return Dataset(
        name=table["name"],
        inventory=inventory,
        description=table["description"].strip(),
        title_ja=meta["title_ja"],
        title_en=meta["title_en"],
        publisher=meta["publisher"],
        keys=tuple(column for column in columns if column.is_key),
        values=tuple(column for column in columns if not column.is_key),
        role=meta.get("role"),
        source_code=meta.get("source_code"),
        statistic=meta.get("statistic"),
        lag_years=meta.get("lag_years", 0),
    )
