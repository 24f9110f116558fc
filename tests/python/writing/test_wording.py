"""Numbers, units, and the sentence on what a scenario changed."""

import re

import pytest

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import all_datasets
from haishutsu.comparing.inputs import DatasetChanges, InputChange
from haishutsu.writing.summaries.changes import column_title, described
from haishutsu.writing.wording import Name, fiscal_year_with_era, fiscal_years, number, percent, tonnes, with_unit


def sentence(name, rows, prefecture=None):
    """Each row is a prefecture's code, its value before and its value after."""
    dataset, lists = all_datasets()[name], shipped_code_lists()
    changes = [
        InputChange("changed", (lists["prefectures"].codes[code],), dataset.values[0], before, after)
        for code, before, after in rows
    ]
    return described(DatasetChanges(dataset, {"changed": len(rows)}, changes), lists, prefecture).sentence


def test_a_small_figure_never_reads_as_nothing_nor_a_large_share_as_all():
    assert [number(each).en for each in (1234.6, 12.34, 0.0123, 1e-4, 0)] == ["1,235", "12.3", "0.012", "<0.001", "0"]
    assert [percent(part, 1000).en for part in (0, 1, 923, 999, 1000)] == ["0%", "<1%", "92%", ">99%", "100%"]
    assert (percent(-21, 1000, 1, is_signed=True).en, percent(1, 0).en) == ("−2.1%", "–")
    assert [each.ja for each in (percent(1, 1000), percent(999, 1000), tonnes(1e-4))] == [
        "1%未満",
        "99%超",
        "0.001 t未満",
    ]


def test_fiscal_years_name_their_era_and_their_runs():
    assert [fiscal_year_with_era(year).ja for year in (2017, 2019)] == [
        "2017年度（平成29年度）",
        "2019年度（令和元年度）",
    ]
    assert fiscal_years([2000, 2018, 2019, 2020]) == Name("2000年度・2018～2020年度", "FY2000 and FY2018–2020")


@pytest.mark.parametrize(
    ("unit", "ja", "en"),
    [
        ("thousand_kl", "1,500千kL", "1,500 thousand kL"),
        ("million_yen_per_person", "1,500百万円/人", "1,500 million yen/person"),
        ("l_per_person_day", "1,500 L/人・日", "1,500 L/person day"),
        ("percent", "1,500%", "1,500%"),
        ("ratio", "1,500", "1,500"),
    ],
)
def test_a_value_has_its_unit(unit, ja, en):
    assert with_unit(1500.0, unit) == Name(ja, en)


def test_no_shipped_column_shows_its_name_on_the_japanese_page():
    columns = [column for dataset in all_datasets().values() for column in dataset.values]
    titles = {column.name: column_title(column, shipped_code_lists()).ja for column in columns}
    assert [name for name, title in titles.items() if title.isascii()] == []
    assert [each.unit for each in columns if re.search("[a-z]{4}|_", with_unit(1.0, each.unit).ja)] == []


def test_one_value_is_given_before_and_after_with_its_unit_and_per_cent():
    assert sentence("gasoline_sales", [("11", 2000.0, 1800.0)]) == Name(
        "「都道府県別ガソリン販売量」で、埼玉県のガソリン販売量を2,000千kLから1,800千kL（−10.0%）に変更しました。",
        "Gasoline sales by prefecture: for Saitama, "
        "changed sales from 2,000 thousand kL to 1,800 thousand kL (−10.0%).",
    )
    assert "from 20% to 50% (+30 points)" in sentence("voc_vapour_recovery", [("11", 20.0, 50.0)]).en


def test_many_amounts_are_summed_and_the_prefectures_own_is_named():
    text = sentence("gasoline_sales", [(f"{code}", 10.0 * code, 11.0 * code + 1) for code in range(10, 15)], "11").en
    assert "for 5 prefectures, changed total sales from 600 thousand kL to 665 thousand kL (+10.8%)" in text
    assert "(among them Saitama: from 110 thousand kL to 122 thousand kL (+10.9%))" in text


def test_percentages_are_never_summed():
    halved = sentence("voc_vapour_recovery", [(f"{code}", 2.0 * code, 1.0 * code) for code in range(10, 15)]).en
    assert "by a factor of 0.5 (−50.0%)" in halved
    mixed = sentence("voc_vapour_recovery", [(f"{code}", 1.0, 2.0 * code) for code in range(10, 15)]).en
    assert "row by row (among them Kanagawa: from 1% to 28% (+27 points))" in mixed
