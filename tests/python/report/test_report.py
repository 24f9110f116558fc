"""What `report` reads, what it refuses, and how it words figures."""

import re
import uuid

import pytest

from haishutsu.catalog.code_lists import read_records
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.errors import Refusal
from haishutsu.report.brief import read_brief
from haishutsu.report.contents import read_contents
from haishutsu.report.figures import Amount, leading, leading_lines
from haishutsu.report.grounds import read_grounds
from haishutsu.report.page import render
from haishutsu.report.translations import in_both_languages
from haishutsu.writing.summaries.edition import read_edition
from haishutsu.writing.summaries.options import Line
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.wording import NOTHING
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


@pytest.mark.parametrize(
    ("scenarios", "year", "message"),
    [
        (["published", "corrected"], 2030, "no FY2030 in scenario corrected; its years of voc are FY2000, FY2005"),
        (["corrected", "corrected"], None, "given twice"),
        (["corrected", "unbuilt"], None, "not in `inventory` yet"),
    ],
)
def test_a_brief_that_cannot_be_written_is_refused(behind, scenarios, year, message):
    with behind.connect(autocommit=True) as connection, pytest.raises(Refusal, match=message):
        read_brief(connection, scenarios, year, "11")


def test_a_role_that_sees_only_inventory_gets_all_but_the_comparison(behind):
    with behind.connect(autocommit=True) as connection:
        connection.execute("""
            grant usage on schema inventory to pg_monitor;
            grant select on all tables in schema inventory to pg_monitor;
            set role pg_monitor
        """)
        contents = read_contents(connection, "corrected")
        brief = read_brief(connection, ["published", "corrected"], 2017, "11")
    assert contents.comparison is None
    assert "The comparison is left out" in render(contents)
    assert "What it changed is left out" in render(brief)
    assert "this database role cannot run a trial" in render(brief)


def test_the_tonnes_by_method_sum_to_each_years_total(what_ifs):
    with what_ifs.connect() as connection:
        reader = Reader(connection, read_edition(connection, ["later"]), "later")
        grounds = {name: read_grounds(reader, inventory) for name, inventory in INVENTORIES.items()}
    for inventory, tonnes, relation in (
        ("voc", "emission_t", "voc_by_industry"),
        ("prtr", "release_kg / 1000", "prtr_below_threshold"),
        ("sewage", "release_kg / 1000", "sewage_releases"),
    ):
        query = f"select fiscal_year, sum({tonnes}) from inventory.{relation} where scenario = 'later' group by 1"
        parts = {year: sum(each.methods.values()) for year, each in grounds[inventory].items() if each.methods}
        assert parts == pytest.approx({row["fiscal_year"]: row["sum"] for row in what_ifs.rows(query)})
    assert grounds["prtr"][2004].methods["quoted"] == pytest.approx(grounds["prtr"][2004].total_t)
    assert list(grounds["prtr"][2007].input_rows) == ["carried"]
    assert [grounds["sewage"][year].age.wholly_t > 0 for year in (2008, 2010)] == [True, False]


def test_a_short_ranking_keeps_the_whole():
    amounts = [Amount(str(tonnes), NOTHING, tonnes) for tonnes in (8, 4, 2, 1)]
    assert [each.tonnes for each in leading(amounts, 2)] == [8, 4, 3]
    assert leading(amounts, 3) == amounts


def test_a_short_table_keeps_a_small_line_that_a_scenario_moves():
    lines = [Line(str(tonnes), NOTHING, tonnes) for tonnes in ([8, 8], [4, 4], [2, 2], [1, 0])]
    assert [line.tonnes for line in leading_lines(lines, 1)] == [[8, 8], [1, 0], [6, 6]]


def test_every_finding_has_a_japanese_wording_with_the_same_numbers():
    """After adding or rewording a finding, put its three texts into loaders/haishutsu/report/findings_ja.csv."""
    findings = read_records(CHECKOUT / "seeds" / "findings.csv")
    texts = [in_both_languages(each[column]) for each in findings for column in ("summary", "size", "evidence")]
    assert [text.en for text in texts if text.ja == text.en] == []
    assert [text for text in texts if set(NUMBER.findall(text.en)) - set(NUMBER.findall(text.ja))] == []
