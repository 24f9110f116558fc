"""What the figures rest on: the method and the age of the tonnes, and the inputs behind them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import Inventory
from haishutsu.comparing.figures import Scope
from haishutsu.comparing.methods import DataAge
from haishutsu.report.figures import Amount, ranked
from haishutsu.store.log.changes import Load, Scaling
from haishutsu.writing.summaries.caveats import read_calibrated
from haishutsu.writing.summaries.reader import Reader, Trait
from haishutsu.writing.wording import Name, both

INPUT_ROWS = """
    select fiscal_year, dataset, basis, sum(row_count)::integer
    from inventory.input_provenance
    join inventory.dim_dataset using (dataset)
    where scenario = %(scenario)s and inventory = %(inventory)s
    group by 1, 2, 3 order by 2
"""
UNALLOCATED = Name("流入源によらないもの", "Not tied to an inflow")


@dataclass(frozen=True)
class DatasetRows:
    """How many of a dataset's rows have each basis, and the files and scalings that the log has for that year."""

    name: Name
    counts: Mapping[str, int]
    loaded_from: Sequence[Name]


@dataclass(frozen=True)
class Grounds:
    """One year of one inventory. `shipped_t` is its total in the shipped scenario that this one stems from."""

    fiscal_year: int
    carried_from_year: int | None
    trait: Trait | None
    total_t: float
    shipped_t: float | None
    calibrated_t: float
    methods: Mapping[str, float]
    age: DataAge | None
    datasets: Sequence[DatasetRows]

    @property
    def input_rows(self) -> Counter[str]:
        return sum((Counter(dataset.counts) for dataset in self.datasets), Counter())

    @property
    def carried(self) -> list[DatasetRows]:
        """The datasets that still have a row of the earlier year."""
        return [dataset for dataset in self.datasets if "carried" in dataset.counts]

    @property
    def loaded(self) -> list[DatasetRows]:
        return [dataset for dataset in self.datasets if "loaded" in dataset.counts]


def read_grounds(reader: Reader, inventory: Inventory) -> dict[int, Grounds]:
    """By year, oldest first."""
    counts: dict[int, dict[str, dict[str, int]]] = {}
    for year, dataset, basis, count in reader.rows(INPUT_ROWS, inventory=inventory.name):
        counts.setdefault(year, {}).setdefault(dataset, {})[basis] = count
    names, traits, methods = reader.names("datasets", "dataset"), reader.traits(inventory), reader.methods(inventory)
    totals = reader.totals(inventory, Scope())
    shipped = reader.of(reader.edition.shipped_ancestor(reader.scenario)).totals(inventory, Scope())
    calibrated = read_calibrated(reader, inventory)
    return {
        year: Grounds(
            fiscal_year=year,
            carried_from_year=carried_from,
            trait=traits.get(year),
            total_t=totals.get(year, 0.0),
            shipped_t=shipped.get(year),
            calibrated_t=calibrated.get(year, 0.0),
            methods=methods.get(year, {}),
            age=reader.age(inventory, year),
            datasets=[
                DatasetRows(names[name], own, _origins(reader, name, year) if "loaded" in own else [])
                for name, own in counts.get(year, {}).items()
            ],
        )
        for year, carried_from in reader.edition.years[reader.scenario, inventory.name].items()
    }


def read_method_sources(reader: Reader, inventory: Inventory, year: int) -> dict[str, list[Amount]]:
    """The sources that each method serves."""
    query = f"""
        select method, source_code, emission_t from inventory.{inventory.name}_tonnage_by_method
        where scenario = %(scenario)s and fiscal_year = %(year)s
    """
    tonnes: dict[str, dict[str, float]] = {}
    for method, source, amount in reader.rows(query, year=year):
        tonnes.setdefault(method, {})[source] = amount
    cut = inventory.cut("source")
    names = {"unallocated": UNALLOCATED, **reader.names(cut.code_list, cut.key)}
    return {method: ranked(own, names) for method, own in tonnes.items()}


def _origins(reader: Reader, dataset: str, year: int) -> list[Name]:
    """Since the last file that replaced the year."""
    origins: list[Name] = []
    for _, step in reader.edition.scenarios[reader.scenario].steps:
        if isinstance(step, Load) and step.dataset == dataset and year in step.fiscal_years:
            origins = [
                *(origins if step.is_patch else ()),
                both("ファイル「{name}」", "the file {name}", name=step.file_name),
            ]
        elif isinstance(step, Scaling) and step.dataset == dataset and (times := step.times_in(year)):
            factor = f"{step.factor:g}"
            if times == 1:
                origins.append(both("{factor}倍", "× {factor}", factor=factor))
            else:
                origins.append(both("{factor}倍を{times}回", "× {factor}, {times} times", factor=factor, times=times))
    return origins
