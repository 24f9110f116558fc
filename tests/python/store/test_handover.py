"""Exporting, applying, dropping and freezing scenarios."""

import shlex
import shutil
import uuid
from contextlib import contextmanager

import pytest

from haishutsu import Refusal, connect
from haishutsu.catalog.datasets import find_dataset
from haishutsu.comparing.totals import scenario_totals
from haishutsu.reading.files import Options, read_file
from haishutsu.store.editing.loading import load_readings
from haishutsu.store.handover.parsing import read_bundle
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import find_scenario
from haishutsu.store.opening import open_store
from in_process import in_process
from what_ifs import HOSTILE

pytest_plugins = ["small_fixtures"]

SALES_FILE = "mine-003-gasoline_sales.csv"
CHIBA = """
    select sales_thousand_kl from inputs.gasoline_sales
    where (scenario, fiscal_year, prefecture_code) = (%s, 2020, '12')
"""


def make_every_kind_of_change(installation):
    def file(name, text):
        (installation.home / name).write_text(text, encoding="utf-8")
        return installation.home / name

    with connect(installation.home, installation.url) as session, open_store(installation.url) as connection:
        mine, child = ({"scenario": name, "no_trial": True} for name in ("mine", HOSTILE))
        session.add_code("voc_sources", "499", "=新規", '\'New, or "novel"')
        session.create_scenario("mine")
        session.add_year(inventory="voc", year=2020, **mine)
        session.add_year(inventory="voc", year=2019, interpolate=True, **mine)
        sales = file("=販売.csv", "県,販売量\n千葉,2000.1\n東京,5779\n")
        session.load("gasoline_sales", sales, year=2020, patch=True, **mine)
        session.create_scenario(HOSTILE, "mine")
        session.scale("gasoline_sales", 1 / 3, {"prefecture_code": "01"}, each_year="2019-2020", **child)
        session.load(
            "sewage_sewer_areas", file("a.csv", "県,処理区域面積\n東京,70000\n"), year=2008, patch=True, **child
        )
        sheets = {
            find_dataset("voc_quoted_emissions"): "source,substance,emission_t\n499,Toluene,100\n",
            find_dataset("voc_source_industries"): "source,industry,share\n499,16,100\n",
        }
        options, code_lists = Options(2020), code_lists_in_force(connection)
        readings = {each: read_file(file("b.csv", text), each, code_lists, options) for each, text in sheets.items()}
        load_readings(connection, HOSTILE, readings, options, "patch")
        session.pause_scenario("mine")
        session.export_scenarios(output=installation.home / "export")


@pytest.fixture(scope="module")
def original(cluster, built_template):
    """With its export in its home. Shared."""
    installation = cluster.create(name := f"handover_{uuid.uuid4().hex}", built_template)
    make_every_kind_of_change(installation)
    yield in_process(installation)
    cluster.remove(name)


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original.home / "export", tmp_path / "export")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


@contextmanager
def edited(path, old, new):
    before = path.read_bytes()
    edit(path, old, new)
    yield
    path.write_bytes(before)


def inputs(installation):
    tables = installation.value("select array_agg(tablename::text) from pg_tables where schemaname = 'inputs'")
    digest = "select '{0}' as name, count(*), sum(hashtextextended(t::text, 0)) from inputs.{0} as t"
    return installation.rows(" union all ".join(map(digest.format, tables)) + " order by name")


def results(installation):
    with open_store(installation.url) as connection:
        totals = scenario_totals(connection, find_scenario(connection, HOSTILE))
    return {(each.inventory, each.fiscal_year, each.source_code, each.prefecture_code): each.tonnes for each in totals}


def test_an_export_gives_an_empty_database_the_same_inputs_results_and_export(original, folder, new_database, tmp_path):
    other = in_process(new_database())
    assert "Scenario mine: created." in other.do("scenario", "apply", folder)
    assert inputs(other) == inputs(original)
    other.do("scenario", "export", "-o", tmp_path / "again")
    assert contents(tmp_path / "again") == contents(folder)

    log = other.rows("select xmin::text, * from raw.changes")
    for path in folder.iterdir():  # as git may do
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert "Nothing changed." in other.do("scenario", "apply", folder)
    assert other.rows("select xmin::text, * from raw.changes") == log

    # A trial needs the SQL that a build stored, which spares this database a build of its own.
    with original.connect() as source, other.connect() as target:
        with source.cursor().copy("copy bookkeeping.nodes to stdout") as nodes:
            stored = b"".join(map(bytes, nodes))
        with target.cursor().copy("copy bookkeeping.nodes from stdin") as nodes:
            nodes.write(stored)
    expected = results(original)
    assert sum(tonnes for key, tonnes in expected.items() if key[:3] == ("voc", 2020, "499")) == pytest.approx(100)
    assert results(other) == pytest.approx(expected, rel=1e-9)


def test_a_spreadsheet_runs_nothing_of_an_export(folder):
    assert ",'=新規," in (folder / "codes.csv").read_text(encoding="utf-8")
    assert "'=販売.csv" in (folder / SALES_FILE).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("scenarios.yml", "format_version: 1", "format_version: 2", "newer release"),
        ("scenarios.yml", "format_version: 1", "", "no export"),
        ("scenarios.yml", "  parent: corrected", "  parent: corrected\n  parent: published", "key stands twice"),
        ("scenarios.yml", "parent: corrected", "parent: mine", "does not stand before it"),
        ("scenarios.yml", "scenario: mine", "scenario: published", "has that name"),
        ("scenarios.yml", "is_paused", "is_pased", "scenarios 1 is_pased"),
        ("scenarios.yml", "factor: 0.3", "factor: -0.3", "at least 0"),
        ("scenarios.yml", "- '01'", "- '48'", "not in the list prefectures"),
        ("scenarios.yml", "to_year: 2020", "to_year: 2018", "not between"),
        ("scenarios.yml", "dataset: gasoline_sales", "dataset: gasoline", "one file for each dataset"),
        ("scenarios.yml", "file: mine", "file: ../mine", "should match pattern"),
        ("codes.csv", "voc_sources", "prefectures", "no list that takes new codes"),
        ("codes.csv", "499", "498", "'499' is not in the list"),
        (SALES_FILE, "2000.1", "-5", "row 2: sales_thousand_kl is -5"),
        (SALES_FILE, "2000.1", "nan", "finite"),
        (SALES_FILE, "2000.1", "", "must be a number"),
        (SALES_FILE, "2020,13", "2020,12", "same year and keys"),
        (SALES_FILE, "2020,13", "2019,13", "not among the fiscal_years"),
        (SALES_FILE, "sales_thousand_kl", "sales", "the columns must be"),
    ],
)
def test_a_damaged_or_newer_export_is_refused_with_its_cause(folder, name, old, new, cause):
    edit(folder / name, old, new)
    with pytest.raises(Refusal, match=cause):
        read_bundle(folder)


def test_an_export_that_lacks_a_file_or_the_end_of_one_is_refused(folder):
    for path in list(folder.iterdir()):
        lines = path.read_bytes().splitlines(keepends=True)
        for count in {0, 1, len(lines) // 2, len(lines) - 1}:
            path.write_bytes(b"".join(lines[:count]))
            with pytest.raises(Refusal, match="Nothing was stored"):
                read_bundle(folder)
        path.unlink()
        with pytest.raises(Refusal, match="Cannot read"):
            read_bundle(folder)
        path.write_bytes(b"".join(lines))


def test_apply_stores_all_or_nothing_and_keeps_what_it_replaces(folder, loaded):
    other = in_process(loaded)
    with edited(folder / "scenarios.yml", "from_year: 2017", "from_year: 2018"):
        assert "FY2018 would not be open" in other.refusal("scenario", "apply", folder)
    with edited(folder / SALES_FILE, "2000.1", "2000100"):
        assert "wrong unit" in other.refusal("scenario", "apply", folder)
    assert other.value("select (select count(*) from raw.scenarios) + (select count(*) from raw.codes)") == 0

    other.do("scenario", "create", "mine")
    other.do("scenario", "add-year", "mine", "voc", 2020, "--no-trial")
    other.do("scenario", "create", "local", "--from", "mine")
    printed = other.do("scenario", "apply", folder)
    assert "mine: updated" in printed and "has changed: local" in printed
    assert not (other.home / "kept").exists()

    edit(folder / SALES_FILE, "2000.1", "3000")
    printed = other.do("scenario", "apply", folder)
    assert "mine: replaced" in printed and other.value(CHIBA, ["local"]) == 3000
    assert f"rows of {SALES_FILE}" in other.do("scenario", "log", "mine")
    other.do(*shlex.split(printed.partition("bring it back: haishutsu")[2]))
    assert other.value(CHIBA, ["local"]) == 2000.1


def test_an_export_replaces_only_an_earlier_one_and_keeps_what_that_had_more(original, folder, tmp_path):
    before = contents(folder)
    (folder / "notes.txt").write_text("mine")
    assert "no longer holds" in original.do("scenario", "export", "mine", "-o", folder)
    assert set(contents(folder)) == {"scenarios.yml", "codes.csv", SALES_FILE, "notes.txt"}
    assert [contents(kept) for kept in (original.home / "kept").iterdir()] == [before]
    (tmp_path / "codes.csv").write_text("mine")
    assert "no part of an earlier export" in original.refusal("scenario", "export", "-o", tmp_path)


def test_a_dropped_scenario_comes_back_and_its_parent_stays_as_it_is_now(small):
    total = "select sum(establishments) from inputs.establishments where scenario = 'child'"
    small.do("scenario", "create", "child", "--from", "mine")
    small.do("scale", "establishments", 2, "--scenario", "child", "--no-trial")
    command = small.do("scenario", "drop", "child").partition("bring it back: haishutsu")[2]
    assert small.value(total) is None
    small.do("scale", "establishments", 3, "--scenario", "mine", "--no-trial")
    small.do(*shlex.split(command))
    assert small.value(total) == 2 * 3 * (60 + 20)


def test_a_frozen_scenario_stays_and_a_later_correction_is_shown(small, next_release, tmp_path):
    small.do("scale", "national_release", 2, "--scenario", "mine", "--no-trial")
    assert "16.0" in small.do("scenario", "freeze", "mine", "delivered")
    small.do("scale", "national_release", 5, "--scenario", "mine", "--no-trial")
    for command in (("scale", "national_release", 2, "--scenario"), ("scenario", "undo")):
        assert "frozen and read-only" in small.refusal(*command, "delivered")

    small.do("scenario", "export", "delivered", "-o", tmp_path / "export")
    with edited(tmp_path / "export/scenarios.yml", "factor: 2.0", "factor: 3.0"):
        assert "is frozen" in small.refusal("scenario", "apply", tmp_path / "export")
    small.do("scenario", "drop", "delivered")
    small.do("scenario", "apply", tmp_path / "export")
    assert "differ" not in small.do("scenario", "log", "delivered")

    edit(next_release / "data/inputs/national_release.csv", "8000", "9000")
    printed = small.with_variables(HAISHUTSU_PROJECT=next_release).do("build")
    assert "the total was 16.0 t and is 18.0 t" in printed
