"""What `report` reads, what it refuses, and how it words figures."""

import re
import uuid

import pytest

from haishutsu.catalog.code_lists import read_records
from haishutsu.errors import Refusal
from haishutsu.report.contents import read_contents
from haishutsu.report.figures import Amount, Name, Reader, leading
from haishutsu.report.grounds import read_grounds
from haishutsu.report.page import render
from haishutsu.report.translations import in_both_languages
from haishutsu.report.wording import fiscal_year_with_era, number, percent
from harness import CHECKOUT

NUMBER = re.compile(r"\d+(?:[.,]\d+)*")


@pytest.fixture(scope="module")
def behind(cluster, built_template):
    """Built, and then given a scenario."""
    name = f"report_{uuid.uuid4().hex}"
    haishutsu = cluster.create(name, built_template)
    haishutsu.do("scenario", "create", "unbuilt")
    yield haishutsu
    cluster.remove(name)


def test_before_the_first_build_it_says_to_build_and_keeps_the_old_page(new_database, tmp_path):
    (tmp_path / "old.html").write_text("old")
    assert "haishutsu build" in new_database().refusal("report", "-o", tmp_path / "old.html")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"old.html": "old"}


def test_a_file_that_is_no_web_page_is_not_written(built, tmp_path):
    assert "does not end in .html" in built.refusal("report", "-o", tmp_path / "report.xlsx")
    assert not list(tmp_path.iterdir())


def test_a_mistyped_scenario_gets_the_nearest_name(built):
    with built.connect(autocommit=True) as connection, pytest.raises(Refusal, match="Did you mean corrected"):
        read_contents(connection, "corected")


def test_a_build_that_is_behind_the_log_is_said_to_be(behind, tmp_path):
    with behind.connect(autocommit=True) as connection, pytest.raises(Refusal, match="not in `inventory` yet"):
        read_contents(connection, "unbuilt")
    assert "have changed since the last build" in behind.do("report", "-o", tmp_path / "report.html")
    assert 'id="behind"' in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_role_that_sees_only_inventory_gets_all_but_the_comparison(behind):
    with behind.connect(autocommit=True) as connection:
        connection.execute("""
            grant usage on schema inventory to pg_monitor;
            grant select on all tables in schema inventory to pg_monitor;
            set role pg_monitor
        """)
        contents = read_contents(connection, "corrected")
    assert contents.comparison is None
    assert "The comparison is left out" in render(contents)


def test_the_tonnes_by_basis_sum_to_each_years_total(what_ifs):
    with what_ifs.connect() as connection:
        grounds = read_grounds(Reader(connection, "later"))
    for inventory, tonnes, relation in (
        ("voc", "emission_t", "voc_by_industry"),
        ("prtr", "release_kg / 1000", "prtr_below_threshold"),
        ("sewage", "release_kg / 1000", "sewage_releases"),
    ):
        query = f"select fiscal_year, sum({tonnes}) from inventory.{relation} where scenario = 'later' group by 1"
        parts = {year: sum(each.tonnes.values()) for year, each in grounds[inventory].items() if each.tonnes}
        assert parts == pytest.approx({row["fiscal_year"]: row["sum"] for row in what_ifs.rows(query)})
    assert list(grounds["prtr"][2004].tonnes) == ["quoted"]
    assert list(grounds["prtr"][2007].input_rows) == ["carried"]


def test_a_short_ranking_keeps_the_whole():
    amounts = [Amount(str(tonnes), Name("", ""), tonnes) for tonnes in (8, 4, 2, 1)]
    assert [each.tonnes for each in leading(amounts, 2)] == [8, 4, 3]
    assert leading(amounts, 3) == amounts


def test_a_small_figure_never_reads_as_nothing_nor_a_large_share_as_all():
    assert [number(each) for each in (1234.6, 12.34, 0.0123, 0.0001, 0)] == ["1,235", "12.3", "0.012", "<0.001", "0"]
    assert [percent(part, 1000) for part in (0, 1, 923, 999, 1000)] == ["0%", "<1%", "92%", ">99%", "100%"]
    assert (percent(-21, 1000, 1, is_signed=True), percent(1, 0)) == ("−2.1%", "–")


def test_a_fiscal_year_names_its_era():
    assert [fiscal_year_with_era(year).ja for year in (2017, 2019)] == [
        "2017年度（平成29年度）",
        "2019年度（令和元年度）",
    ]


def test_every_finding_has_a_japanese_wording_with_the_same_numbers():
    """After adding or rewording a finding, put its two texts into loaders/haishutsu/report/findings_ja.csv."""
    findings = read_records(CHECKOUT / "seeds" / "findings.csv")
    texts = [in_both_languages(finding[column]) for finding in findings for column in ("summary", "size")]
    assert [text.en for text in texts if text.ja == text.en] == []
    assert [text for text in texts if set(NUMBER.findall(text.en)) - set(NUMBER.findall(text.ja))] == []
