"""What release 0.1.0 stored opens whole. `release_0_1/` holds dumps of a home that it made and built."""

from pathlib import Path

import pytest

from guides import with_psql
from haishutsu.catalog.datasets import find_dataset
from haishutsu.comparing.totals import scenario_totals
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.entries import find_scenario
from haishutsu.store.opening import open_store
from in_process import in_process

DUMPS = Path(__file__).with_name("release_0_1")
# What that release published for scenario 対策, in tonnes.
RESULTS = {
    ("prtr", 2007): 35952.65970705395,
    ("sewage", 2008): 6688.82249649584,
    ("voc", 2017): 653522.1877085826,
    ("voc", 2018): 661027.7503512953,
}


def restore(installation, *names):
    files = " ".join(f"--file {name}" for name in names)
    command = f'psql "$HAISHUTSU_DATABASE_URL" --quiet --single-transaction --set ON_ERROR_STOP=1 {files}'
    result = with_psql(installation).shell(command, cwd=DUMPS)
    assert result.returncode == 0, result.stderr


def test_its_home_opens_with_the_same_logs_and_inputs(new_database):
    haishutsu = in_process(new_database())
    restore(haishutsu, "raw.sql", "bookkeeping.sql")
    listed = " ".join(haishutsu.do("scenario", "list").split())
    assert "対策 next active voc 2018, prtr 2007 5" in listed and "shelved published paused 0" in listed
    with open_store(haishutsu.url) as connection:

        def rows(scenario, dataset):
            return rows_in_force(connection, find_dataset(dataset), find_scenario(connection, scenario))

        assert sum(row.values[0] for row in rows("対策", "gasoline_sales")) == pytest.approx(846344.478, rel=1e-12)
        # Its patch had copied the parent's scaled measure, and the scaling was undone afterwards.
        areas = [row for name in ("next", "対策") for row in rows(name, "sewage_sewer_areas") if row.key == ("13",)]
        assert [row.values for row in areas] == [(107193, 104070), (1.25 * 107193, 70000)]


def test_its_backup_replaces_the_scenarios_of_this_release_and_gives_the_same_results(new_database, built_template):
    haishutsu = in_process(new_database(built_template))
    restore(haishutsu, "raw.sql")
    with open_store(haishutsu.url) as connection:
        totals = scenario_totals(connection, find_scenario(connection, "対策"))
    for year, tonnes in RESULTS.items():
        parts = [each for each in totals if (each.inventory, each.fiscal_year) == year]
        parts = [each for each in parts if each.source_code] or parts
        assert sum(each.tonnes for each in parts) == pytest.approx(tonnes, rel=1e-9), year
