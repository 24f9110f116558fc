"""Scenarios that between them change every dataset, and what trials said of them before any build."""

import os
import pickle
from random import Random

import haishutsu as package
from damages import Year
from haishutsu.catalog.datasets import Row, all_datasets
from haishutsu.database.connection import connect
from haishutsu.store.editing import scenarios
from haishutsu.store.editing.scaling import scale_values
from haishutsu.store.inputs.shipped import shipped_rows

SEED = int(os.environ.get("FUZZ_SEED", 7))
HALVES, LAST = ("seeded_1", "seeded_2"), "seeded_3"
RECORD = "trials.pickle"
# The other datasets that ship empty, each with a year and rows of keys and values. Those of one entry need each other.
FIRST_ROWS = [
    {"prtr_source_reported_releases": (2006, [(("adhesives", "1700", "40"), (10.0,))])},
    {"voc_converting_plan_emissions": (2017, [(("15-07-01",), (100.0,))])},
    {"voc_leather_plan_emissions": (2017, [((), (500.0, 80.0))])},
    {"voc_net_antifoulant_prtr_releases": (2017, [((), (4_000.0,))])},
    {
        "voc_paint_solvent_use": (2017, [(("buildings", "15-07-01"), (9_000.0,))]),
        "voc_paint_release_rates": (2017, [(("buildings",), (90.0,))]),
    },
    {"voc_regression_air_releases": (2017, [((), (1_000.0,))])},
]


def change_every_dataset(installation, parent):
    """The first half inherits the rows that `parent` has in datasets that ship empty."""
    random = Random(SEED)
    with connect(installation.url) as connection:
        scenarios.create(connection, HALVES[0], parent)
        scenarios.create(connection, HALVES[1], "corrected")
        for dataset in all_datasets().values():
            if rows := list(shipped_rows(dataset, corrected=True).values()):
                row = random.choice(rows[-len(rows) // 10 :])  # of a late year, where most formulas apply
                _change(
                    Year(connection, random.choice(HALVES), row.fiscal_year, installation.home), dataset, row, random
                )
            elif rows := list(shipped_rows(dataset, corrected=False).values()):
                year = Year(connection, random.choice(HALVES), rows[-1].fiscal_year, installation.home)
                year.replace(dataset, [row for row in rows if row.fiscal_year == year.fiscal_year])
        for together in FIRST_ROWS:
            scenario = random.choice(HALVES)
            for name, (year, records) in together.items():
                dataset = all_datasets()[name]
                rows = [Row(year, *record, None, "loaded", "made up") for record in records]
                Year(connection, scenario, year, installation.home).replace(dataset, rows)


def try_before_the_build(installation):
    with package.connect(installation.home, installation.url) as inventory:
        inventory.create_scenario(LAST, HALVES[1])
        change = inventory.scale("voc_gloss_coating_survey", 0.5, scenario=LAST)
        differences = inventory.diff("corrected", *HALVES)
    (installation.home / RECORD).write_bytes(pickle.dumps((change, differences)))


def tried_before_the_build(installation):
    """What the last change answered, and the difference of both halves from `corrected`."""
    return pickle.loads((installation.home / RECORD).read_bytes())


def _change(year, dataset, row, random):
    """A small step keeps shares within the rounding that their tests allow, and is still 100,000 times 1e-9."""
    codes = {column.name: [code or ""] for column, code in zip(dataset.keys[:1], row.key, strict=False)}
    for measure in dataset.measures:
        scale_values(year.connection, year.scenario, dataset, 1 - random.uniform(1e-4, 1e-3), codes, measure.name)
    if not dataset.measures:
        year.replace(dataset, year.rows(dataset))
