"""What the figures rest on: the tonnes computed, quoted and implied, and the inputs behind them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.report.figures import Name, Reader

# Of a computed PRTR release only E1 depends on p, so only E1 takes the way in which p was obtained.
TONNES_BY_BASIS = """
    with parts as (
        select 'voc' as inventory, fiscal_year, part.*
        from inventory.voc_tonnage_by_basis,
            lateral (values ('formula', formula_t), ('quoted', quoted_t)) as part (basis, tonnes)
        where scenario = %(scenario)s
        union all
        select 'prtr', fiscal_year, part.*
        from inventory.prtr_below_threshold
        left join inventory.prtr_small_business_shares using (scenario, fiscal_year, industry_code),
            lateral (values
                (share_method, small_business_kg / 1000),
                (basis, coalesce(small_handling_kg, release_kg) / 1000)
            ) as part (basis, tonnes)
        where scenario = %(scenario)s
        union all
        select 'sewage', fiscal_year, basis, release_kg / 1000
        from inventory.sewage_releases
        where scenario = %(scenario)s
    )
    select inventory, fiscal_year, basis, sum(tonnes) from parts where tonnes > 0 group by 1, 2, 3
"""
INPUT_ROWS = """
    select inventory, fiscal_year, dataset, basis, sum(row_count)::integer, array_agg(origin order by origin)
    from inventory.input_provenance
    join inventory.dim_dataset using (dataset)
    where scenario = %(scenario)s
    group by 1, 2, 3, 4 order by 3
"""


@dataclass(frozen=True)
class DatasetRows:
    """How many of a dataset's rows have each basis, and the files or scalings behind those that were loaded."""

    name: Name
    counts: Mapping[str, int]
    loaded_from: Sequence[str]


@dataclass(frozen=True)
class Grounds:
    """One year of one inventory. `tonnes` are by basis, and sum to its total."""

    fiscal_year: int
    carried_from_year: int | None
    tonnes: Mapping[str, float]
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


def read_grounds(reader: Reader) -> dict[str, dict[int, Grounds]]:
    """By inventory, then by year, oldest first."""
    tonnes: dict[tuple[str, int], dict[str, float]] = {}
    for inventory, year, basis, amount in reader.rows(TONNES_BY_BASIS):
        tonnes.setdefault((inventory, year), {})[basis] = amount
    counts: dict[tuple[str, int], dict[str, dict[str, int]]] = {}
    origins: dict[tuple[str, int, str], list[str]] = {}
    for inventory, year, dataset, basis, count, own_origins in reader.rows(INPUT_ROWS):
        counts.setdefault((inventory, year), {}).setdefault(dataset, {})[basis] = count
        origins[dataset, year, basis] = own_origins

    names = reader.names("dim_dataset", "dataset")
    years = """
        select inventory, fiscal_year, carried_from_year from inventory.fiscal_years
        where scenario = %(scenario)s order by fiscal_year
    """
    grounds: dict[str, dict[int, Grounds]] = {}
    for inventory, year, carried_from in reader.rows(years):
        datasets = [
            DatasetRows(names[name], own, origins.get((name, year, "loaded"), []))
            for name, own in counts.get((inventory, year), {}).items()
        ]
        own_tonnes = tonnes.get((inventory, year), {})
        grounds.setdefault(inventory, {})[year] = Grounds(year, carried_from, own_tonnes, datasets)
    return grounds
