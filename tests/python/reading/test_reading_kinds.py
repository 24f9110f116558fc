"""Each kind of table that people keep: what it reads as, or why it is refused. A slash stands for a line end."""

import datetime
import zipfile

import pytest

from haishutsu.reading.cells import sheets
from kinds_of_tables import COVERAGE, FY2018, READ, REFUSED, SITES, TEMPERATURES, TRANSFERS, lines
from tables import read, refusal, said, values, workbook, write


@pytest.mark.parametrize("kind", READ)
def test_a_kind_of_table_is_read(kind, tmp_path):
    text, options, expected = READ[kind]
    assert values(write(tmp_path, lines(text)), **options) == expected


@pytest.mark.parametrize("kind", REFUSED)
def test_a_kind_of_fault_is_refused_with_its_cause(kind, tmp_path):
    text, options, cause = REFUSED[kind]
    assert cause in refusal(write(tmp_path, lines(text)), **options)


def test_a_rare_fault_is_shown_beside_a_screenful_of_another(tmp_path):
    rows = [f"{number},x" for number in range(1, 47)]
    message = refusal(write(tmp_path, "\n".join(["prefecture,sales", *rows, "Okinava,-1"])), year=2018)
    assert "cell A48" in message
    assert "cell B48" in message
    assert message.splitlines()[20:] == ["... and 28 more.", "Nothing was stored."]


@pytest.mark.parametrize(
    ("substance", "year", "is_warned"), [("227", 2010, True), ("227", 2009, False), ("227 トルエン", 2010, False)]
)
def test_substance_numbers_alone_get_a_warning_from_fy2010(substance, year, is_warned, tmp_path):
    path = write(tmp_path, lines(f"県,物質,移動量 / 東京,キシレン,1 / 東京,{substance},1"))
    assert (
        any("renumbered" in each.text for each in read(path, "sewage_reported_transfers", year=year).notices)
        == is_warned
    )


def test_another_calendar_year_in_the_title_gets_a_warning(tmp_path):
    path = write(tmp_path, lines("Sales in 2017 / prefecture,sales / 13,1"))
    assert "names the year 2017" in said(path, "other_year", year=2018)
    assert not said(path, "other_year", year=2017)


@pytest.mark.parametrize(
    ("text", "options", "kind", "words"),
    [
        ("2018年 販売量 / 県,販売量 / 東京,1", FY2018, "calendar_year", "cell A1"),
        ("県,販売量(千kL) / 東京,1 / 注:離島の単位はkL", FY2018, "other_unit", "cell A3"),
        ("県,暦年,販売量 / 東京,2018,1", {}, "calendar_year", "cell B2"),
        ("県,year,月,気温 / 東京,2018,1,5", TEMPERATURES, "calendar_year", "read as a fiscal year"),
        ("県,販売量 / 東京,1 / 注）4～9月の実績", FY2018, "part_of_year", "cell A3"),
        ("H29 / 県,物質,移動量 / 東京,トルエン,1", {"dataset": TRANSFERS["dataset"]}, "lag", "--year 2018"),
    ],
)
def test_a_doubt_about_the_period_or_the_unit_is_said(text, options, kind, words, tmp_path):
    assert words in said(write(tmp_path, lines(text)), kind, **options)


def test_every_filled_row_and_column_that_is_not_read_is_named(tmp_path):
    rows = [f"{number},{number},,," for number in range(1, 47)]
    text = "\n".join(["石油の統計", "県,販売量,備考,前年比,", *rows, "47,1,推計,99,", "", "作成:総務課,,,,,,,余白"])
    named = said(write(tmp_path, text), "passed_over", year=2018)
    assert 'columns C "備考", D "前年比".' in named
    assert 'rows 1 "石油の統計", 51 "作成:総務課 余白"' in named


def test_a_year_that_is_read_late_becomes_the_reference_year(tmp_path):
    [row] = read(write(tmp_path, lines("H29 / 県,物質,移動量 / 東京,トルエン,1")), **TRANSFERS).rows
    assert (row.fiscal_year, row.reference_year) == (2018, 2017)


def test_an_unsplit_row_that_equals_the_sum_gets_a_warning(tmp_path):
    path = write(tmp_path, lines("都道府県,揚水量 / 00,30 / 13,10 / 14,20"))
    assert "counts beside them" in read(path, "sewage_storm_water", year=2018).notices[0].text


def test_merged_labels_hold_for_every_row_and_column(tmp_path):
    rows = [["都道府県", "業種", "事業所数"], [None, None, "平成30年度"]]
    rows += [["北海道", 1200, 1], [None, 1300, 2], ["東京都", 1200, 30], [None, 1300, 40], ["合計", None, 73]]
    book = workbook(rows, merged=["A1:A2", "B1:B2", "A3:A4", "A5:A6", "A7:B7"])
    assert values(write(tmp_path, book), "establishments") == SITES


@pytest.mark.parametrize(
    ("cell", "merged", "cause"),
    [(None, ["B2:B3"], "merged"), ("=B2", [], "without its result"), (datetime.date(2018, 1, 2), [], "the date")],
)
def test_a_workbook_cell_that_only_looks_like_an_amount_is_refused(cell, merged, cause, tmp_path):
    book = workbook([["県", "販売量"], ["東京", 1], ["千葉", cell]], merged)
    assert cause in refusal(write(tmp_path, book), year=2018)


def test_a_percent_format_states_the_unit(tmp_path):
    book = workbook([["県", "普及率"], ["東京", 0.995]])
    book.active["B2"].number_format = "0.0%"
    assert values(write(tmp_path, book), **COVERAGE) == [(2018, "13", 99.5)]


def test_a_sheet_is_chosen_by_name_number_or_year(tmp_path):
    book = workbook([["県", "販売量"], ["東京", 1]], title="H29")
    second = book.create_sheet("H30")
    second.append(["県", "販売量"])
    second.append(["東京", 2])
    path = write(tmp_path, book)
    assert "--sheet" in refusal(path)
    assert values(path, year=2018) == values(path, sheet="2") == values(path, sheet="ｈ３０") == [(2018, "13", 2)]
    assert "FY2017, but --year is 2018" in refusal(path, sheet="H29", year=2018)


def test_text_past_a_limit_is_refused(tmp_path):
    assert "500,000 rows" in refusal(write(tmp_path, "13,1\n" * (sheets.MOST_ROWS + 1)))
    assert "2,000 columns" in refusal(write(tmp_path, "a," * (sheets.MOST_COLUMNS + 1)))
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(sheets.MOST_BYTES + 1)
    assert "larger than 50 MB" in refusal(tmp_path / "large.csv")


def test_a_workbook_that_unpacks_to_gigabytes_is_refused_unopened(tmp_path):
    path = write(tmp_path, [["県", "販売量"], ["東京", 1]])
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/padding.xml", "")
        archive.getinfo("xl/padding.xml").file_size = 3 * 10**9
    assert "unpacks to more than 200 MB" in refusal(path, year=2018)
