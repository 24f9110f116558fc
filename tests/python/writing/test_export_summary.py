"""`haishutsu export --language`: the workbook for a reader."""

from datetime import UTC, datetime

import openpyxl
import pytest

from haishutsu.store.log.changes import AddedYear, Scaling
from haishutsu.store.log.entries import Entry, Scenario
from haishutsu.writing.export import export
from haishutsu.writing.holdings import entries_reaching
from what_ifs import HOSTILE, METHODS

SAITAMA = {"prefecture_code": ["11"], "fiscal_year": ["2017"], "source_code": ["103"]}
TOTAL = """
    select sum({column}) from inventory.{relation} where scenario = '{scenario}' and fiscal_year = 2017 {condition}
"""


def written(installation, path, scenarios, filters, language):
    with installation.connect(autocommit=True) as connection:
        export(connection, path, scenarios, filters, language)
    workbook = openpyxl.load_workbook(path)
    assert not [cell for sheet in workbook for row in sheet.rows for cell in row if cell.data_type == "f"]
    return workbook


def text_of(sheet):
    return "\n".join(value for row in sheet.values for value in row if isinstance(value, str))


def row_of(sheet, *start):
    return next(row for row in sheet.values if row[: len(start)] == start)


def test_the_summary_sets_the_options_side_by_side(what_ifs, tmp_path):
    workbook = written(what_ifs, tmp_path / "a.xlsx", ["corrected", METHODS, HOSTILE], SAITAMA, "ja")
    summary = workbook.active
    assert summary.title == "概要"
    for area, relation, condition in (
        ("埼玉県", "voc_detail", "and prefecture_code = '11'"),
        ("全国", "voc_by_substance", ""),
    ):
        row = row_of(summary, area, METHODS)
        for column, cells in (("emission_t", row[2:5]), ("ozone_potential_t", row[5:8])):
            old, new = (
                what_ifs.value(TOTAL.format(column=column, relation=relation, scenario=name, condition=condition))
                for name in ("corrected", METHODS)
            )
            assert cells == pytest.approx((new, new - old, new / old - 1))
    assert row_of(summary, "全国", HOSTILE)[3] < 0
    assert all(words in text_of(summary) for words in ("設定しました", "近似値", "活動量", "範囲が異なります"))
    assert len(summary._charts) == 1

    total = row_of(summary, "埼玉県", METHODS)[2]
    for name in ("発生源別", "業種別", "物質別"):
        assert row_of(workbook[name], None, "合計")[3] == pytest.approx(total)
    assert row_of(workbook["月別（近似）"], "合計")[2] == pytest.approx(total)
    cities = workbook["市区町村別（粗い目安）"]
    assert row_of(cities, None, "合計")[2:4] == pytest.approx((total, total))
    assert "「corrected」" in text_of(cities)
    assert "VOC排出量（t/年）" in next(workbook["VOC（都道府県別）"].values)


def test_one_scenario_shows_its_sources_and_years_and_replaces_its_earlier_export(built, tmp_path):
    filters = {"prefecture_code": ["Nagasaki"], "fiscal_year": ["2015", "2016"], "source_code": ["103"]}
    export_path = tmp_path / "a.xlsx"
    written(built, export_path, ["published"], filters, "ja")
    workbook = written(built, export_path, ["published"], filters, "en")
    assert workbook.sheetnames[:2] == ["Summary", "By year"]
    assert all(words in text_of(workbook.active) for words in ("FY2016", "largest sources", "are suspect"))
    assert len(workbook.active._charts) == 1
    years = [row[0] for row in workbook["By year"].values if isinstance(row[1], float)]
    assert years == ["FY2015", "FY2016"]


def test_a_year_rests_on_the_changes_that_reach_it():
    def scaling(dataset, year):
        return Scaling(dataset, 2, ["amount"], {"fiscal_year": [str(year)]})

    changes = [
        (scaling("sales", 2017), True),
        (scaling("sales", 2016), False),
        (AddedYear("voc", 2018, 2017), True),
        (scaling("sales", 2017), False),  # FY2018 was copied before it
        (AddedYear("voc", 2019, 2018), False),
        (scaling("paint", 2018), False),
        (scaling("sales", 2018), True),
    ]
    history = tuple(Entry(at, "mine", datetime.now(UTC), change) for at, (change, _) in enumerate(changes))
    found = entries_reaching(Scenario("mine", "corrected", False, True, history), {"sales": {2018}}, {"sales": "voc"})
    assert [entry in found for entry in history] == [reaches for _, reaches in changes]
