"""Added years, each damaged at random. Set FUZZ_SEED to draw others."""

import os
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from random import Random

from damages import Year, damage_at_random
from haishutsu.errors import Refusal
from haishutsu.store.editing import scenarios
from haishutsu.store.editing.years import add_years

SEED = int(os.environ.get("FUZZ_SEED", 7))


@dataclass(frozen=True)
class Trial:
    """`changes` says what was done to each dataset, and `failures` has the rows of each test that failed."""

    year: Year
    inventory: str
    changes: dict = field(default_factory=dict)
    failures: dict = field(default_factory=lambda: defaultdict(list))

    @property
    def key(self):
        return self.year.scenario, self.year.fiscal_year

    @property
    def where(self):
        return f"scenario = '{self.year.scenario}' and fiscal_year = {self.year.fiscal_year}"


def open_trials(connection, folder, scenario, origins):
    """Adds a year for each inventory and year to copy. The scenario stays paused, which spares it its replays."""
    scenarios.create(connection, scenario, "corrected")
    scenarios.set_paused(connection, scenario, is_paused=True)
    trials = []
    for fiscal_year, (inventory, from_year) in zip(range(2020, 2101, 2), origins, strict=False):
        add_years(connection, scenario, inventory, fiscal_year, from_year)
        trials.append(Trial(Year(connection, scenario, fiscal_year, folder), inventory))
    assert len(trials) == len(origins)
    return trials


def random_trials(connection, folder, read_datasets):
    random = Random(SEED)
    origins = [("voc", random.choice([2000, 2010, 2016, 2017, 2017, 2017])) for _ in range(12)]
    origins += [("prtr", 2004), ("prtr", 2005), *[("prtr", 2006)] * 10, *[("sewage", 2008)] * 6]
    trials = open_trials(connection, folder, "random", origins)
    # These two read the PRTR results of the year before, and the others the quoted inflow.
    for trial in trials[-2:]:
        add_years(connection, "random", "prtr", trial.year.fiscal_year - 1, 2006)
    trials += [Trial(Year(connection, "random", year, folder), "voc") for year in range(2007, 2018) if year != 2008]
    for trial in trials:
        datasets = [dataset for dataset in read_datasets if dataset.inventory == trial.inventory]
        wanted = random.randint(1, 4)
        for dataset in random.sample(datasets, len(datasets)):
            if len(trial.changes) < wanted and trial.year.rows(dataset):
                with suppress(Refusal):
                    trial.changes[dataset.name] = damage_at_random(trial.year, dataset, random)
    return trials
