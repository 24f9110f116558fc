"""A workbook is read as Excel shows it, whether it is xlsx or xls; any other format is named."""

import datetime
import zipfile

import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from haishutsu.reading.cells import sheets
from haishutsu.reading.formats.opening import OpenFile
from tables import refusal, said, values, workbook, write

APRIL_2018 = 43191


def xlsx_with(folder, value, number_format):
    book = workbook([[value]])
    if isinstance(number_format, int):
        book.active["A1"].number_format = "0"
        book.active["A1"]._style.numFmtId = number_format
    else:
        book.active["A1"].number_format = number_format
    return write(folder, book)


def xls(folder, fill):
    book = xlwt.Workbook(encoding="utf-8")
    fill(book.add_sheet("表"))
    book.save(folder / "old.xlsx")  # the content decides, and not the name
    return folder / "old.xlsx"


def xls_with(folder, value, number_format):
    return xls(folder, lambda sheet: sheet.write(0, 0, value, xlwt.easyxf(num_format_str=number_format)))


def first_cell(path):
    return next(OpenFile(path).sheets()).rows[0][0]


@pytest.mark.parametrize("saved_with", [xlsx_with, xls_with])
@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (2311300, "#,##0,", "2311.300"),
        (2311300, '0.0,,"千kL"', "2.311300 千kL"),
        (2311300, '0"."0,', "231.1300"),
        (-5, '#,##0;"△ "#,##0', "-5"),
        (0, '#,##0;-#,##0;"x"', "x"),
        (2, '[<3]"X";#,##0', "X"),
        (4, '[<3]"X";#,##0', "4"),
        (0, '_ * #,##0_ ;_ * \\-#,##0_ ;_ * "-"??_ ', "0"),
        (7, ";;;", ""),
        (0.5, "0.00E+00", "0.5"),
        (30, '"平成"0"年度"', "平成30年度"),
        (APRIL_2018, '[$-411]ggge"年度"', "2018年度"),
        (APRIL_2018 + 14, 'yyyy"年"m"月"', "2018-04"),
        (APRIL_2018, 'm"月"', "4月"),
        (APRIL_2018, "[$-411]ge.m.d", "2018-04-01"),
    ],
)
def test_a_number_reads_as_its_format_shows_it(saved_with, value, number_format, shown, tmp_path):
    assert first_cell(saved_with(tmp_path, value, number_format)) == shown


@pytest.mark.parametrize("number", [*range(27, 37), *range(50, 59)])
def test_a_japanese_built_in_format_makes_a_date(number, tmp_path):
    cell = first_cell(xlsx_with(tmp_path, APRIL_2018, number))
    assert isinstance(cell, sheets.StoredDate)
    assert cell.startswith("2018-04")


@pytest.mark.parametrize(
    ("text", "raised", "shown"), [("586", "1)", "586"), ("千m", "3", "千m^3"), ("10", "3", "10^3")]
)
def test_raised_text_is_a_footnote_mark_or_a_power(text, raised, shown, tmp_path):
    rich = CellRichText(text, TextBlock(InlineFont(vertAlign="superscript", sz=8), raised))
    assert first_cell(write(tmp_path, [[rich]])) == shown
    runs = [text, (raised, xlwt.easyfont("escapement superscript"))]
    assert first_cell(xls(tmp_path, lambda sheet: sheet.write_rich_text(0, 0, runs))) == shown


def fill_sales(sheet):
    for row, cells in enumerate([["年度", "県", "販売量"], [None, 1, 2311.3], [None, 13, 586.5]]):
        for column, value in enumerate(cells):
            if value is not None:
                sheet.write(row, column, value)
    sheet.write_merge(1, 2, 0, 0, datetime.date(2018, 4, 1), xlwt.easyxf(num_format_str='yyyy"年度"'))
    sheet.row(2).hidden = True


def test_an_xls_workbook_is_read_with_its_merged_and_hidden_cells(tmp_path):
    path = xls(tmp_path, fill_sales)
    assert values(path) == [(2018, "01", 2311.3), (2018, "13", 586.5)]
    assert "row(s) 3" in said(path, "hidden_rows")


def test_an_xls_workbook_past_a_limit_or_damaged_is_refused(tmp_path, monkeypatch):
    path = xls(tmp_path, fill_sales)
    assert "is damaged" in refusal(write(tmp_path, path.read_bytes()[:1500]))
    monkeypatch.setattr(sheets, "MOST_CELLS", 8)
    assert "more than 8 cells" in refusal(path)


def test_a_legend_on_a_sheet_of_its_own_counts(tmp_path):
    book = workbook([["県", "販売量"], ["東京", 1], ["千葉", "-"]])
    book.create_sheet("凡例").append(["－", "調査していない"])
    assert "調査していない" in refusal(write(tmp_path, book), year=2018)


@pytest.mark.parametrize(
    ("members", "kind"),
    [
        ({"content.xml": ""}, "OpenDocument"),
        ({"sales.csv": ""}, "a zip archive"),
        ({"[Content_Types].xml": "", "_rels/.rels": "http://purl.oclc.org/ooxml/officeDocument"}, "strict OOXML"),
    ],
)
def test_another_kind_of_archive_is_named(members, kind, tmp_path):
    with zipfile.ZipFile(tmp_path / "table.xlsx", "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    assert kind in refusal(tmp_path / "table.xlsx")


def test_a_value_hidden_under_a_merged_cell_is_not_read(tmp_path):
    def fill(sheet):
        for row, cells in enumerate([["酒類", "製成数量"], ["ウイスキー", 7], ["ブランデー", 7]]):
            for column, value in enumerate(cells):
                sheet.write(row, column, value)
        sheet.merged_ranges.append((1, 2, 1, 1))

    assert values(xls(tmp_path, fill), "voc_liquor_production", year=2018) == [(2018, "whisky", 7)]
