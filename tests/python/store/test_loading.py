"""Loading a file into a scenario: the samples, the options, and that a refusal stores nothing."""

import hashlib
import uuid
from dataclasses import replace

import pytest

from haishutsu.catalog.code_lists import Code, read_records
from haishutsu.catalog.datasets import find_dataset
from haishutsu.database.connection import connect
from haishutsu.database.location import locate
from haishutsu.errors import Refusal
from haishutsu.reading.files import Options, read_file
from haishutsu.store.editing import scenarios
from haishutsu.store.editing.loading import load_file, load_readings
from haishutsu.store.editing.scaling import scale_values
from haishutsu.store.inputs.replay import replayed, rows_in_force
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import find_scenario
from harness import SAMPLES
from tables import write

CLEAN = {row["prefecture_code"]: float(row["sales_thousand_kl"]) for row in read_records(SAMPLES / "clean.csv")}


@pytest.fixture(scope="module")
def installation(cluster, loaded_template):
    installation = cluster.create(name := f"loading_{uuid.uuid4().hex}", loaded_template)
    installation.do("scenario", "create", "next")
    installation.do("scenario", "add-year", "next", "voc", "2018")
    yield installation
    cluster.remove(name)


class Store:
    """Scenario `next`, in process."""

    def __init__(self, connection):
        self.connection = connection

    def load(self, path, mode="complete", dataset="gasoline_sales", dry_run=False, **options):
        return load_file(
            self.connection, "next", find_dataset(dataset), path, Options(**options), mode, dry_run=dry_run
        )

    def refusal(self, *arguments, **options):
        before = self.log()
        with pytest.raises(Refusal) as error:
            self.load(*arguments, **options)
        assert self.log() == before
        return str(error.value)

    def log(self):
        return find_scenario(self.connection, "next").history

    def values(self, dataset="gasoline_sales", year=2018):
        rows = rows_in_force(self.connection, find_dataset(dataset), find_scenario(self.connection, "next"))
        return {row.key[0]: row.values[0] for row in rows if row.fiscal_year == year}


@pytest.fixture
def store(installation, monkeypatch):
    for name in ("HAISHUTSU_HOME", "HAISHUTSU_DATABASE_URL"):
        monkeypatch.setenv(name, installation.environment[name])
    with connect(locate().database_url()) as connection, connection.transaction(force_rollback=True):
        yield Store(connection)


def test_the_rows_that_a_load_remembers_are_those_of_its_log_and_a_dry_run_leaves_none(store, tmp_path):
    def replay():
        rows = replayed(store.connection, find_dataset("gasoline_sales"), find_scenario(store.connection, "next"))
        return {row.key[0]: row.values[0] for row in rows.rows([2018])}

    (path := tmp_path / "tokyo.csv").write_text("prefecture,sales\n13,6000\n")
    store.load(path, "patch", year=2018, dry_run=True)
    assert store.values() == replay() and store.values()["13"] != 6000
    store.load(path, "patch", year=2018)
    assert store.values() == replay() and store.values()["13"] == 6000
    scenarios.undo(store.connection, "next")
    assert store.values() == replay() and store.values()["13"] != 6000


@pytest.mark.parametrize("case", read_records(SAMPLES / "cases.csv"), ids=lambda case: case["file"])
def test_a_sample_has_its_stated_outcome(case, store):
    words = case["options"].split()
    options = {
        name[2:]: int(text) if name == "--year" else text for name, text in zip(words[::2], words[1::2], strict=True)
    }
    if case["outcome"] == "loads":
        store.load(SAMPLES / case["file"], **options)
        assert store.values() == CLEAN
    else:
        assert case["message_names"] in store.refusal(SAMPLES / case["file"], **options)


def test_the_command_stores_a_file_with_its_hash_and_nothing_of_a_refused_one(installation):
    options = ("--scenario", "next", "--year", "2018")
    count = "select count(*) from raw.changes"
    before = installation.value(count)
    assert "Nothing was stored" in installation.refusal("load", "gasoline_sales", SAMPLES / "twice.csv", *options)
    assert installation.run("load", "gasoline_sales", "x.csv", *options, "--patch", "--replace").returncode == 2
    assert installation.value(count) == before
    sample = SAMPLES / "thousand_times.csv"
    assert "Loaded 47 rows" in installation.do("load", "gasoline_sales", sample, *options, "--unit", "kL")
    details = installation.value("select details::text from raw.changes order by change_id desc limit 1")
    installation.do("scenario", "undo", "next")
    assert hashlib.sha256(sample.read_bytes()).hexdigest() in details


def test_patch_keeps_and_replace_removes_what_the_file_lacks(store):
    okinawa = store.values()["47"]
    store.load(SAMPLES / "one_missing.csv", "patch")
    assert store.values() == CLEAN | {"47": okinawa}
    assert store.load(SAMPLES / "one_missing.csv", "replace").removed_count == 1
    assert set(CLEAN) - set(store.values()) == {"47"}
    assert len(store.values(year=2017)) == 47


def test_a_dry_run_counts_and_stores_nothing(store):
    before = store.log()
    assert store.load(SAMPLES / "clean.csv", dry_run=True).row_count == 47
    assert store.log() == before


def test_only_replace_with_a_year_takes_an_empty_table(store, tmp_path):
    path = write(tmp_path, "prefecture_code,sales_thousand_kl\n")
    assert "has no rows" in store.refusal(path, year=2018)
    store.load(path, "replace", year=2018)
    assert store.values() == {}


def test_a_year_that_is_not_open_is_refused_with_the_command(store, tmp_path):
    assert "add-year next voc 2019" in store.refusal(write(tmp_path, "県,R1\n東京,6000\n"), "patch")


def test_one_figure_in_another_unit_is_refused_until_confirmed(store, tmp_path):
    path = write(tmp_path, (SAMPLES / "clean.csv").read_text().replace("586.5", "586500"))
    assert "cell C3" in store.refusal(path)
    assert any(notice.is_warning for notice in store.load(path, unit="thousand_kl").notices)
    assert store.values()["02"] == 586500


def test_fractions_for_percentages_look_like_a_wrong_unit(store, tmp_path):
    path = write(tmp_path, "県,普及率\n東京,0.982\n")
    assert "--unit" in store.refusal(path, "patch", "sewerage_population_coverage", year=2004)


def test_patch_keeps_a_measure_that_has_no_column(store, tmp_path):
    planned = store.values("sewage_sewer_areas", 2008)
    path = write(tmp_path, "県,処理区域面積\n東京,70000\n")
    assert "no column holds planned_area_ha" in store.refusal(path, "replace", "sewage_sewer_areas", year=2008)
    assert store.load(path, "patch", "sewage_sewer_areas", year=2008).changed_count == 1
    assert store.values("sewage_sewer_areas", 2008) == planned


def test_prefectures_beside_an_unsplit_row_need_replace(store, tmp_path):
    path = write(tmp_path, "都道府県,揚水量\n13,5000\n00,1000\n")
    assert "--replace" in store.refusal(path, "patch", "sewage_storm_water", year=2008)
    store.load(path, "replace", "sewage_storm_water", year=2008)
    assert store.values("sewage_storm_water", 2008) == {"00": 1000, "13": 5000}


def test_a_measure_that_a_patch_lacks_goes_on_following_the_parent(store, tmp_path):
    connection, areas = store.connection, find_dataset("sewage_sewer_areas")

    def tokyo():
        rows = rows_in_force(connection, areas, find_scenario(connection, "child"))
        return next(row.values for row in rows if (row.fiscal_year, row.key) == (2008, ("13",)))

    planned = store.values(areas.name, 2008)["13"]
    scale_values(connection, "next", areas, 2, {}, "planned_area_ha")
    scenarios.create(connection, "child", "next")
    load_file(connection, "child", areas, write(tmp_path, "県,処理区域面積\n東京,70000\n"), Options(2008), "patch")
    assert tokyo() == (2 * planned, 70000)
    scenarios.undo(connection, "next")
    assert tokyo() == (planned, 70000)

    without_tokyo = write(tmp_path, f"prefecture_code,{','.join(each.name for each in areas.values)}\n12,70000,60000\n")
    assert "prefecture_code=13 would be missing" in store.refusal(without_tokyo, "replace", areas.name, year=2008)


def test_a_value_that_was_loaded_back_stays_old_when_the_row_beneath_it_changes(store, tmp_path):
    connection, sales = store.connection, find_dataset("gasoline_sales")
    scenarios.create(connection, "child", "next")
    load_file(connection, "child", sales, write(tmp_path, "県,販売量\n千葉,2261\n東京,6000\n"), Options(2018), "patch")
    scale_values(connection, "next", sales, 2, {})
    rows = [row for row in rows_in_force(connection, sales, find_scenario(connection, "child")) if row[0] == 2018]
    assert {row.key[0]: (*row.values, row.data_year) for row in rows if row.key[0] in ("12", "13")} == {
        "12": (2261, 2017),
        "13": (6000, 2018),
    }


def test_several_datasets_are_one_change_with_the_codes_that_they_bring(store, tmp_path):
    def load(sales):
        code_lists, options = code_lists_in_force(store.connection), Options(2018)
        texts = {
            "gasoline_sales": f"県,販売量\n東京,{sales}\n",
            "voc_source_industries": "source,industry,share\n311,16,5\n",
        }
        readings = {
            find_dataset(name): replace(
                read_file(write(tmp_path, text), find_dataset(name), code_lists, options),
                new_codes={"voc_sources": [Code("499", "新規", "New")]},
            )
            for name, text in texts.items()
        }
        return load_readings(store.connection, "next", readings, options, "patch")

    before, sales = store.log(), store.values()
    with pytest.raises(Refusal, match="cell B2"):
        load(-1)
    assert store.log() == before
    assert "499" not in code_lists_in_force(store.connection)["voc_sources"].codes

    assert (load(6000).changed_count, store.values()["13"]) == (2, 6000)
    [entry] = store.log()[len(before) :]
    assert "patch gasoline_sales FY2018: 1 rows; patch voc_source_industries" in str(entry.change)
    assert "499" in code_lists_in_force(store.connection)["voc_sources"].codes
    scenarios.undo(store.connection, "next")
    assert (store.log(), store.values()) == (before, sales)
