"""Scenarios, years, scalings and new codes, as far as they show without a build."""

import hashlib
import shutil

import pytest

from guides import with_psql
from haishutsu.project import project_fingerprint
from harness import CHECKOUT, SAMPLES
from in_process import in_process
from what_ifs import HOSTILE

CHIBA_SALES = 2261  # voc-fy2017, table 201-12
COVERAGE = "sewerage_population_coverage"  # 98.2 % in Tokyo in FY2004
BACKUP = 'pg_dump "$(haishutsu url)" --schema raw --clean --if-exists --no-owner --no-privileges --file backup.sql'
RESTORE = 'psql "$(haishutsu url)" --quiet --single-transaction --set ON_ERROR_STOP=1 --file backup.sql'


@pytest.fixture
def haishutsu(cluster, loaded_template, new_database):
    cluster.once("with_mine", lambda new: new.do("scenario", "create", "mine"), loaded_template, project_fingerprint())
    return in_process(new_database("with_mine"))


def chiba_sales(haishutsu, scenario, year=2017):
    query = """
        select max(sales_thousand_kl) from inputs.gasoline_sales
        where (scenario, fiscal_year, prefecture_code) = (%s, %s, '12')
    """
    return haishutsu.value(query, [scenario, year])


def scale_chiba(haishutsu, scenario, factor, year=2017):
    return haishutsu.do(
        "scale", "gasoline_sales", factor, "--scenario", scenario, "prefecture_code=千葉", "--year", year
    )


def test_the_log_keeps_each_change_in_order_and_undo_takes_back_the_latest(haishutsu):
    file = SAMPLES / "windows_report.csv"
    haishutsu.do("scenario", "add-year", "mine", "voc", 2018)
    haishutsu.do("load", "gasoline_sales", file, "--scenario", "mine")
    loaded_sales = chiba_sales(haishutsu, "mine", 2018)
    scale_chiba(haishutsu, "mine", 2, 2018)

    _, added, load, scaling = haishutsu.do("scenario", "log", "mine").splitlines()
    assert "add-year voc FY2018 from FY2017" in added
    assert f"47 rows of {file.name} (SHA-256 {hashlib.sha256(file.read_bytes()).hexdigest()})" in load
    assert "by 2 where fiscal_year=2018 prefecture_code=12" in scaling
    assert "mine corrected active voc 2018 3" in " ".join(haishutsu.do("scenario", "list").split())
    assert chiba_sales(haishutsu, "mine", 2018) == 2 * loaded_sales

    for expected in (loaded_sales, CHIBA_SALES, None):
        haishutsu.do("scenario", "undo", "mine")
        assert chiba_sales(haishutsu, "mine", 2018) == expected
    assert "no change of its own" in haishutsu.refusal("scenario", "undo", "mine")
    assert haishutsu.value("select count(*) from raw.loaded_rows") == 0


def test_shipped_scenarios_are_read_only(haishutsu):
    for name in ("published", "corrected"):
        for command in (
            *(("scenario", verb, name) for verb in ("undo", "pause", "resume", "drop")),
            ("scenario", "add-year", name, "voc", 2018),
            ("scale", "gasoline_sales", 2, "--scenario", name),
            ("load", "gasoline_sales", SAMPLES / "clean.csv", "--scenario", name),
        ):
            assert "read-only" in haishutsu.refusal(*command)
        assert "exists already" in haishutsu.refusal("scenario", "create", name)


def test_a_name_is_any_printable_text(haishutsu):
    for name in (HOSTILE, "対策　案"):
        haishutsu.do("scenario", "create", name)
        assert name in haishutsu.do("scenario", "list")
        assert chiba_sales(haishutsu, name) == CHIBA_SALES
    for name in ("", " a", "a\nb", "a" * 101):
        assert "cannot name a scenario" in haishutsu.refusal("scenario", "create", name)
    assert "Did you mean mine?" in haishutsu.refusal("scenario", "create", "child", "--from", "mien")


def test_a_child_follows_its_parent_and_keeps_it_from_being_dropped(haishutsu):
    haishutsu.do("scenario", "create", "child", "--from", "mine")
    scale_chiba(haishutsu, "child", 3)
    scale_chiba(haishutsu, "mine", 2)
    assert [chiba_sales(haishutsu, name) / CHIBA_SALES for name in ("corrected", "mine", "child")] == [1, 2, 6]
    assert "parent of child" in haishutsu.refusal("scenario", "drop", "mine")

    haishutsu.do("scenario", "drop", "child")
    assert chiba_sales(haishutsu, "child") is None
    assert haishutsu.value("select array_agg(scenario) from raw.changes") == ["mine"]


def test_a_paused_scenario_leaves_the_inputs_and_keeps_its_log_and_its_children(haishutsu):
    haishutsu.do("scenario", "create", "child", "--from", "mine")
    scale_chiba(haishutsu, "mine", 2)
    haishutsu.do("scenario", "pause", "mine")
    assert (chiba_sales(haishutsu, "mine"), chiba_sales(haishutsu, "child")) == (None, 2 * CHIBA_SALES)
    assert "paused" in haishutsu.do("scenario", "list")
    haishutsu.do("scenario", "resume", "mine")
    assert chiba_sales(haishutsu, "mine") == 2 * CHIBA_SALES


def test_a_year_is_carried_from_the_latest_earlier_one_or_from_the_one_named(haishutsu):
    assert "carried from FY2000" in haishutsu.do("scenario", "add-year", "mine", "voc", 2003)
    haishutsu.do("scenario", "add-year", "mine", "voc", 2020, "--from", 2010)
    assert chiba_sales(haishutsu, "mine", 2020) == chiba_sales(haishutsu, "mine", 2010) != CHIBA_SALES
    listed = haishutsu.do("datasets", "--scenario", "mine", "--year", 2020)
    assert "47 carried" in next(line for line in listed.splitlines() if line.startswith("gasoline_sales "))
    for arguments, cause in (
        (("voc", 2017), "already"),
        (("voc", 18), "four digits"),
        (("voc", 1995), "no earlier year"),
        (("voc", 2019, "--from", 2018), "no FY2018"),
        (("air", 2019), "prtr, sewage, voc"),
    ):
        assert cause in haishutsu.refusal("scenario", "add-year", "mine", *arguments)


def test_a_year_that_an_heir_builds_on_cannot_be_undone(haishutsu):
    haishutsu.do("scenario", "add-year", "mine", "voc", 2018)
    haishutsu.do("scenario", "create", "child", "--from", "mine")
    for change in (
        ("scale", "gasoline_sales", 2, "--year", 2018, "--scenario", "child"),
        ("load", "gasoline_sales", SAMPLES / "windows_report.csv", "--scenario", "child"),
        ("scenario", "add-year", "child", "voc", 2019),
    ):
        haishutsu.do(*change)
        assert "Scenario child builds on" in haishutsu.refusal("scenario", "undo", "mine")
        haishutsu.do("scenario", "undo", "child")
    haishutsu.do("scenario", "undo", "mine")


def test_a_child_keeps_a_year_that_it_opened_before_its_parent(haishutsu):
    haishutsu.do("scenario", "create", "child", "--from", "mine")
    haishutsu.do("scenario", "add-year", "child", "voc", 2018)
    scale_chiba(haishutsu, "child", 2, 2018)
    assert "child had opened FY2018 itself" in haishutsu.do("scenario", "add-year", "mine", "voc", 2018)
    haishutsu.do("scenario", "undo", "mine")
    assert chiba_sales(haishutsu, "child", 2018) == 2 * CHIBA_SALES


def test_a_scaling_reaches_the_matching_rows_alone(haishutsu):
    keys = ("prefecture_code=Chiba", "prefecture_code=13", "fiscal_year=H29")
    assert "Scaled 2 rows" in haishutsu.do("scale", "gasoline_sales", 0.5, "--scenario", "mine", *keys)
    query = """
        select prefecture_code, sales_thousand_kl from inputs.gasoline_sales
        where scenario = 'mine' and basis = 'loaded' order by 1
    """
    assert [tuple(row.values()) for row in haishutsu.rows(query)] == [("12", CHIBA_SALES / 2), ("13", 5779 / 2)]


def test_a_refused_scaling_says_why_and_stores_nothing(haishutsu):
    for arguments, cause in (
        (("gasoline_sales", -1), "at least 0"),
        (("gasoline_sales", "nan"), "finite"),
        (("gasoline_sales", 1e308), "finite"),
        (("gasoline_sales", 2, "prefecture=12"), "Did you mean prefecture_code?"),
        (("gasoline_sales", 2, "prefecture_code=Chibba"), "12 千葉県"),
        (("gasoline_sales", 2, "fiscal_year=soon"), "no fiscal year"),
        (("gasoline_sales", 2, "fiscal_year=2018"), "add-year mine voc 2018"),
        (("voc_vapour_recovery", 0.5, "prefecture_code=12"), "no row with prefecture_code=12"),
        (("voc_thinner_followed_sources", 2), "no amounts"),
        (("sewage_sewer_areas", 2), "--column"),
        ((COVERAGE, 1.5, "prefecture_code=13", "fiscal_year=2004"), "would be 147.3; it must lie between 0 and 100"),
    ):
        assert cause in haishutsu.refusal("scale", *arguments, "--scenario", "mine")
    assert haishutsu.value("select count(*) from raw.changes") == 0


def test_a_parent_cannot_take_a_childs_scaling_out_of_range(haishutsu):
    tokyo = ("prefecture_code=13", "fiscal_year=2004", "--scenario")
    haishutsu.do("scale", COVERAGE, 0.5, *tokyo, "mine")
    haishutsu.do("scenario", "create", "child", "--from", "mine")
    haishutsu.do("scale", COVERAGE, 2, *tokyo, "child")
    assert "would be 147.3" in haishutsu.refusal("scale", COVERAGE, 1.5, *tokyo, "mine")
    assert "would be 196.4" in haishutsu.refusal("scenario", "undo", "mine")
    (file := haishutsu.home / "tokyo.csv").write_text("fiscal_year,prefecture_code,coverage_percent\n2004,13,60\n")
    assert "would be 120" in haishutsu.refusal("load", COVERAGE, file, "--patch", "--scenario", "mine")
    assert haishutsu.value("select count(*) from raw.changes") == 2


def test_a_code_can_be_added_renamed_and_removed_while_unused(haishutsu):
    assert "Added" in haishutsu.do("codes", "add", "voc_sources", "499", "新規", "Nwe")
    assert "Renamed" in haishutsu.do("codes", "add", "voc_sources", "499", "新規", "New")
    assert "499 新規 New" in " ".join(haishutsu.do("codes", "list", "voc_sources").split())
    haishutsu.patch_rows("mine", "voc_quoted_emissions", "year,source,substance,emission_t\n2017,New,Toluene,1\n")
    assert "of scenario mine uses 499" in haishutsu.refusal("codes", "remove", "voc_sources", "499")
    haishutsu.do("scenario", "undo", "mine")
    haishutsu.do("codes", "remove", "voc_sources", "499")
    assert "499" not in haishutsu.do("codes", "list", "voc_sources")


def test_a_code_that_would_be_ambiguous_or_unread_is_refused(haishutsu):
    for arguments, cause in (
        (("add", "voc_sources", "311", "新規", "New"), "already"),
        (("add", "prtr_substances", "900", "トルエン", "New"), "227"),
        (("add", "voc_sources", "total", "新規", "New"), "cannot be a code"),
        (("add", "voc_sources", "499", " ", "New"), "printable"),
        (("add", "prefectures", "48", "新規", "New"), "cannot be extended"),
        (("add", "sewage_inflow_sources", "rain", "新規", "New"), "cannot be extended"),
        (("add", "voc_source", "499", "新規", "New"), "Did you mean voc_sources?"),
        (("remove", "voc_sources", "311"), "no code that you added"),
    ):
        assert cause in haishutsu.refusal("codes", *arguments)
    assert haishutsu.value("select count(*) from raw.codes") == 0


def test_the_shipped_data_of_a_new_release_reach_old_scenarios(haishutsu, tmp_path):
    scale_chiba(haishutsu, "mine", 2)
    haishutsu.do("scenario", "add-year", "mine", "voc", 2018)
    for folder in ("data", "migrations", "models", "seeds"):
        shutil.copytree(CHECKOUT / folder, tmp_path / folder)
    shutil.copy(CHECKOUT / "dbt_project.yml", tmp_path)
    sales = tmp_path / "data" / "inputs" / "gasoline_sales.csv"
    sales.write_bytes(sales.read_bytes().replace(b"2017,12,2261,", b"2017,12,3000,"))

    haishutsu.with_variables(HAISHUTSU_PROJECT=tmp_path).do("env")
    assert chiba_sales(haishutsu, "corrected") == 3000
    assert chiba_sales(haishutsu, "mine") == chiba_sales(haishutsu, "mine", 2018) == 6000


def test_a_dump_of_raw_restores_the_log_and_the_inputs(haishutsu, new_database, tmp_path):
    page = (CHECKOUT / "docs" / "handing-over.md").read_text(encoding="utf-8")
    assert BACKUP in page and RESTORE in page
    haishutsu.do("codes", "add", "voc_sources", "499", "新規", "New")
    haishutsu.do("scenario", "add-year", "mine", "voc", 2018)
    haishutsu.do("load", "gasoline_sales", SAMPLES / "windows_report.csv", "--scenario", "mine")
    haishutsu.do("scenario", "create", HOSTILE, "--from", "mine")
    scale_chiba(haishutsu, HOSTILE, 1 / 3, 2018)
    haishutsu.do("scenario", "pause", "mine")

    def contents(installation):
        installation.do("env")
        tables = installation.value("select array_agg(tablename::text) from pg_tables where schemaname = 'inputs'")
        digest = "select '{0}' as name, count(*), sum(hashtextextended(t::text, 0)) from inputs.{0} as t"
        inputs = installation.rows(" union all ".join(map(digest.format, tables)) + " order by name")
        return installation.do("scenario", "list"), installation.do("scenario", "log", HOSTILE), inputs

    def run(installation, script):
        result = with_psql(installation).shell(script, cwd=tmp_path)
        assert result.returncode == 0, result.stderr

    original, restored = contents(haishutsu), in_process(new_database())
    run(haishutsu, BACKUP)
    run(restored, RESTORE)
    assert contents(restored) == original

    # The same commands take a database that has moved on back to the backup.
    scale_chiba(restored, HOSTILE, 2, 2018)
    assert contents(restored) != original
    run(restored, RESTORE)
    assert contents(restored) == original
