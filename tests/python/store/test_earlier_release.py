"""What release 0.1.0 stored opens whole. `release_0_1/` holds dumps of a home that it made and built."""

from pathlib import Path

import pytest

from guides import with_psql
from haishutsu.comparing.totals import scenario_totals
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
    haishutsu.do("env")
    listed = " ".join(haishutsu.do("scenario", "list").split())
    assert "対策 next active voc 2018, prtr 2007 5" in listed and "shelved published paused 0" in listed
    sales = "select sum(sales_thousand_kl) from inputs.gasoline_sales where scenario = '対策'"
    assert haishutsu.value(sales) == pytest.approx(846344.478, rel=1e-12)
    # Its patch had copied the parent's scaled measure, and the scaling was undone afterwards.
    planned = "select planned_area_ha from inputs.sewage_sewer_areas where (scenario, prefecture_code) = (%s, '13')"
    assert [haishutsu.value(planned, [name]) for name in ("next", "対策")] == [107193, 1.25 * 107193]


def test_its_backup_replaces_the_scenarios_of_this_release_and_gives_the_same_results(new_database, built_template):
    haishutsu = in_process(new_database(built_template))
    restore(haishutsu, "raw.sql")
    with open_store(haishutsu.url) as connection:
        totals = scenario_totals(connection, find_scenario(connection, "対策"))
    for year, tonnes in RESULTS.items():
        parts = [each for each in totals if (each.inventory, each.fiscal_year) == year]
        assert sum(each.tonnes for each in parts if each.prefecture_code) == pytest.approx(tonnes, rel=1e-9), year
