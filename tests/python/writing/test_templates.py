"""Templates: in both languages, for one dataset or an inventory, and loaded back as one change or nothing."""

import json
import uuid

import openpyxl
import pytest

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import all_datasets
from haishutsu.store.inputs.shipped import shipped_rows
from haishutsu.writing.spreadsheets import sheet_name
from haishutsu.writing.templates import write_template
from in_process import in_process
from tables import read


@pytest.fixture(scope="module")
def haishutsu(cluster, built_template):
    installation = in_process(cluster.create(name := f"templates_{uuid.uuid4().hex}", built_template))
    installation.do("scenario", "create", "next")
    installation.do("scenario", "add-year", "next", "voc", 2018)
    yield installation
    cluster.remove(name)


@pytest.fixture(scope="module")
def template(haishutsu):
    path = haishutsu.home / "voc.xlsx"
    written = haishutsu.do("template", "voc", "-o", path, "--scenario", "next", "--top", 15, "--language", "ja")
    assert "of 15 datasets of voc for FY2018" in written
    return path


@pytest.fixture
def book(template):
    return openpyxl.load_workbook(template)


@pytest.fixture
def load(haishutsu, book, tmp_path):
    """The command that loads `book` as it is by then, into a scenario of the test's own."""
    haishutsu.do("scenario", "create", scenario := f"s{uuid.uuid4().hex[:8]}", "--from", "next")

    def command():
        book.save(tmp_path / "filled.xlsx")
        return "load", "voc", tmp_path / "filled.xlsx", "--scenario", scenario

    return command


def multiply(sheet, header, factor):
    [column] = [cells for cells in sheet.columns if cells[0].value.startswith(header)]
    for cell in column[1:]:
        cell.value *= factor


def sales(haishutsu, scenario):
    query = "select sum(sales_thousand_kl) from inputs.gasoline_sales where (scenario, fiscal_year) = (%s, 2018)"
    return haishutsu.value(query, [scenario])


def test_japanese_headers_are_read_without_a_guess(tmp_path):
    for dataset in all_datasets().values():
        rows = list(shipped_rows(dataset, corrected=False).values())[:3]
        write_template(tmp_path / "ja.csv", dataset, rows, shipped_code_lists(), "ja")
        reading = read(tmp_path / "ja.csv", dataset.name)
        assert {row[:3] for row in reading.rows} == {row[:3] for row in rows}, dataset.name
        assert not [notice for notice in reading.notices if notice.kind in ("read_as", "converted")], dataset.name


def test_no_two_datasets_share_a_sheet_name():
    assert len(set(map(sheet_name, all_datasets()))) == len(all_datasets())


def test_the_cover_orders_the_sheets_and_says_where_their_figures_come_from(book):
    lines = list(book["cover"].values)
    start = next(number for number, line in enumerate(lines) if line[0] == "順")
    entries = [dict(zip(lines[start], line, strict=True)) for line in lines[start + 1 :]]
    assert [entry["シート"] for entry in entries] == book.sheetnames[1:-1]
    tonnes = [entry["連動する排出量（t）"] for entry in entries]
    assert tonnes == sorted(tonnes, key=abs, reverse=True)
    [gasoline] = [entry for entry in entries if entry["シート"] == "gasoline_sales"]
    assert (gasoline["今の値の統計年"], gasoline["記入する列"]) == (2017, "ガソリン販売量（千kL）")
    assert gasoline["連動する排出量（t）"] == pytest.approx(98_484, rel=1e-3)
    assert gasoline["統計名"] and gasoline["公表者"]
    assert next(book["gasoline_sales"].values)[:3] == ("年度", "都道府県コード", "都道府県名")


def test_a_workbook_is_one_change_that_leaves_out_the_untouched_sheets(haishutsu, book, load):
    multiply(book["gasoline_sales"], "ガソリン販売量", 1.1)
    multiply(book["voc_adhesive_solvent_use"], "使用量", 0.9)
    book.create_sheet("gasoline_sale")
    loaded = json.loads(haishutsu.do(*load(), "--json"))
    scenario = loaded["scenario"]
    assert {part["dataset"] for part in loaded["datasets"]} == {"gasoline_sales", "voc_adhesive_solvent_use"}
    assert [effect["fiscal_year"] for effect in loaded["effects"]] == [2018]
    assert any("Did you mean gasoline_sales?" in notice["text"] for notice in loaded["notices"])
    assert sales(haishutsu, scenario) == pytest.approx(1.1 * sales(haishutsu, "next"))
    haishutsu.do("scenario", "undo", scenario, "--no-trial")
    assert sales(haishutsu, scenario) == pytest.approx(sales(haishutsu, "next"))


def test_a_fault_on_any_sheet_stores_nothing(haishutsu, book, load):
    multiply(book["gasoline_sales"], "ガソリン販売量", 1.1)
    book["voc_adhesive_solvent_use"]["D2"] = "未定"
    book[book.sheetnames[1]]["B3"] = "nonsense"
    message = haishutsu.refusal(*(command := load()))
    assert 'sheet "voc_adhesive_solvent_use", cell D2' in message and "cell B3" in message
    assert sales(haishutsu, command[-1]) == pytest.approx(sales(haishutsu, "next"))


def test_options_that_make_no_sense_are_refused(haishutsu, template, tmp_path):
    for arguments, cause in (
        (("template", "voc", "-o", tmp_path / "voc.csv"), "many sheets"),
        (("template", "voc", "-o", tmp_path / "voc.xlsx", "--top", 0), "--top is 0"),
        (("template", "gasoline_sales", "-o", tmp_path / "one.xlsx", "--top", 3), "Give voc"),
        (("load", "voc", template, "--scenario", "next", "--unit", "t"), "--unit is for one dataset"),
        (("load", "sewage", template, "--scenario", "next"), "no sheet that bears the name"),
    ):
        assert cause in haishutsu.refusal(*arguments)
    assert not list(tmp_path.iterdir())


def test_a_file_that_would_be_lost_is_kept(haishutsu, tmp_path):
    command = ("template", "gasoline_sales", "--year", 2017, "-o", path := tmp_path / "sales.csv")
    for number in (1, 2):
        path.write_text(f"edit {number}")
        assert f"kept as {tmp_path}/sales.old{number}.csv" in haishutsu.do(*command)
    assert "kept" not in haishutsu.do(*command)
    assert [each.read_text() for each in sorted(tmp_path.glob("*.old*"))] == ["edit 1", "edit 2"]
