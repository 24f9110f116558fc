"""`haishutsu export`, and the files that it writes."""

import csv
from codecs import BOM_UTF8

import openpyxl
import pytest

from haishutsu.database.relations import read_relations
from haishutsu.errors import Refusal
from haishutsu.writing import export as exporting
from haishutsu.writing import selection
from haishutsu.writing.export_words import CAUTIONS_JA, COLUMN_TITLES, FACT_TITLES
from haishutsu.writing.spreadsheets import Table, write_workbook
from what_ifs import HOSTILE

SMALL = {"fiscal_year": ["2017"], "source_code": ["103"]}
COMPANIONS = {"provenance", "columns", "inputs"}


def read_workbook(path):
    """Each sheet's rows by header. No cell may be a formula."""
    sheets = {}
    for sheet in openpyxl.load_workbook(path):
        assert not [cell for row in sheet.rows for cell in row if cell.data_type == "f"]
        headers, *rows = sheet.values
        sheets[sheet.title] = [dict(zip(headers, row, strict=True)) for row in rows]
    return sheets


def read_folder(path):
    tables = {}
    for file in path.glob("*.csv"):
        assert file.read_bytes().startswith(BOM_UTF8)
        with file.open(encoding="utf-8-sig", newline="") as lines:
            tables[file.stem] = list(csv.DictReader(lines))
    return tables


def told(tables, item):
    return "\n".join(row["text"] for row in tables["provenance"] if row["item"] == item)


def export(installation, path, filters=SMALL, scenario="corrected"):
    with installation.connect(autocommit=True) as connection:
        return exporting.export(connection, path, [scenario], filters)


def test_without_filters_every_fact_is_chosen_that_fits_on_a_sheet(built):
    with built.connect() as connection:
        facts = selection.read_facts(connection, read_relations(connection))
        chosen, [notice] = selection.select(connection, facts, ["corrected"], {})
    assert notice.en.startswith("Left out voc_detail: it has more than the 1,048,575 rows")
    assert len(chosen) == 9
    assert {column for fact in facts for column in fact.relation.columns} == set(COLUMN_TITLES)
    assert {fact.name for fact in facts} == set(FACT_TITLES) == set(CAUTIONS_JA)


def test_a_workbook_keeps_codes_as_text_with_names_units_and_provenance(built, tmp_path):
    filters = ("--prefecture", "北海道", "--year", "平成29年度", "source_code=201")
    output = built.do("export", "-o", tmp_path / "北海道.xlsx", "--scenario", "published", *filters)
    sheets = read_workbook(tmp_path / "北海道.xlsx")
    assert set(sheets) == COMPANIONS | {"voc_by_prefecture", "voc_detail"}
    assert "Left out voc_by_industry: it is not split by prefecture_code." in output
    assert "Left out voc_by_industry" in told(sheets, "notice")

    detail = sheets["voc_detail"]
    assert {(row["fiscal_year"], row["prefecture_code"], row["prefecture_name_ja"]) for row in detail} == {
        (2017, "01", "北海道")
    }
    assert ("15-07-01", "トルエン") in {(row["substance_code"], row["substance_name_ja"]) for row in detail}
    total = built.value("""
        select sum(emission_t) from inventory.published_voc_by_prefecture
        where (fiscal_year, prefecture_code, source_code) = (2017, '01', '201')
    """)
    assert sum(row["emission_t"] for row in detail) == pytest.approx(total, rel=1e-12)

    described = {row["column"]: row for row in sheets["columns"] if row["table"] == "voc_detail"}
    assert list(described) == list(detail[0])
    assert all(row["title_ja"] and row["description"] for row in described.values())
    assert described["emission_t"]["unit"].startswith("t/year")
    assert built.value("select build_id from inventory.builds order by published_at desc limit 1") in told(
        sheets, "build"
    )
    assert "環境省" in told(sheets, "credit")
    assert "overlap" in told(sheets, "never add")
    sales = [row for row in sheets["inputs"] if (row["dataset"], row["fiscal_year"]) == ("gasoline_sales", 2017)]
    assert {(row["basis"], row["origin"].split(",")[0]) for row in sales} == {("printed", "voc-fy2017")}


def test_the_provenance_covers_only_what_the_export_holds(built, tmp_path):
    export(built, tmp_path)
    tables = read_folder(tmp_path)
    assert {row["inventory"] for row in tables["inputs"]} == {"voc"}
    others = {(row["dataset"], row["data_year"]) for row in tables["inputs"] if row["fiscal_year"] != "2017"}
    assert others == {("voc_gloss_coating_survey", "2013")}
    assert "voc-fy2017" in told(tables, "credit")
    assert "sewage" not in told(tables, "credit")
    assert told(tables, "data age").count("rest wholly on the activity data for FY2017") == 1


def test_sewage_by_prefecture_is_marked_approximate(built, tmp_path):
    export(built, tmp_path, {"prefecture_code": ["11"], "fiscal_year": ["2008"]})
    tables = read_folder(tmp_path)
    assert "True" in {row["is_approximate"] for row in tables["sewage_releases_by_prefecture"]}
    assert "approximation" in told(tables, "sewage_releases_by_prefecture")


@pytest.mark.parametrize(("name", "read"), [("a.xlsx", read_workbook), ("a", read_folder)])
def test_every_scenario_is_exported(built, tmp_path, name, read):
    scenarios = ("--scenario", "published", "--scenario", "corrected")
    built.do("export", "-o", tmp_path / name, *scenarios, "--year", 2017, "source_code=103")
    tables = read(tmp_path / name)
    for table in ("voc_by_industry", "inputs"):
        assert list(dict.fromkeys(row["scenario"] for row in tables[table])) == ["published", "corrected"]
    assert told(tables, "scenario") == "published\ncorrected"


def test_a_csv_file_has_a_label_that_excel_leaves_alone(built, tmp_path):
    receipt = export(built, tmp_path / "new" / "csv", {"prefecture_code": ["1"], "substance_code": ["15-07-01"]})
    row = read_folder(tmp_path / "new" / "csv")["voc_detail"][0]
    assert (row["prefecture_code"], row["prefecture_label"]) == ("01", "01 北海道")
    assert (row["substance_code"], row["substance_label"]) == ("15-07-01", "15-07-01 トルエン")
    assert exporting.CSV_NOTICE.en in receipt.notices


def test_a_name_finds_each_inventorys_own_code(built, tmp_path):
    export(built, tmp_path, {"substance_code": ["トルエン"], "fiscal_year": ["2006"], "source_code": ["塗料"]})
    tables = read_folder(tmp_path)
    assert {row["substance_code"] for row in tables["prtr_below_threshold"]} == {"227"}
    assert {row["substance_code"] for row in tables["voc_by_substance"]} == {"15-07-01"}


def test_a_prefecture_is_warned_of_what_is_not_split(built, tmp_path):
    for codes, is_warned in ((["12"], True), (["12", "00"], False)):
        notices = export(
            built, tmp_path, {"prefecture_code": codes, "fiscal_year": ["2008"], "medium": ["air"]}
        ).notices
        assert any("Part of sewage_releases is not split" in notice for notice in notices) == is_warned


@pytest.mark.parametrize(("name", "read", "guard"), [("a.xlsx", read_workbook, ""), ("a", read_folder, "'")])
def test_users_text_stays_text(what_ifs, tmp_path, name, read, guard):
    export(what_ifs, tmp_path / name, scenario=HOSTILE)
    tables = read(tmp_path / name)
    assert {row["scenario"] for row in tables["voc_by_industry"]} == {guard + HOSTILE} == {told(tables, "scenario")}
    assert "=<i>対策.csv" in told(tables, "change")
    [origin] = [row["origin"] for row in tables["inputs"] if row["basis"] == "loaded"]
    assert origin.startswith(f"{guard}=<i>対策.csv")

    export(what_ifs, tmp_path / name, {"source_code": ["499"]}, "new_source")
    [row] = read(tmp_path / name)["voc_by_industry"]
    assert (row["source_name_ja"], row["source_name_en"]) == ("<b>新しい発生源</b>", f"{guard}=A 32nd source")
    assert float(row["emission_t"]) == pytest.approx(100)


def test_a_table_is_left_out_only_beyond_the_last_row(built, tmp_path, monkeypatch):
    count = export(built, tmp_path).row_counts["voc_by_prefecture"]
    for most, is_kept in ((count, True), (count - 1, False)):
        monkeypatch.setattr(selection, "MOST_ROWS", most)
        export(built, tmp_path)
        assert (tmp_path / "voc_by_prefecture.csv").exists() == is_kept


def test_only_an_earlier_export_is_replaced(built, tmp_path):
    theirs = [tmp_path / name for name in ("notes.csv", "budget.xlsx", "plain")]
    for file in theirs:
        file.write_text("mine")
    export(built, tmp_path)
    export(built, tmp_path, {"rate_method": ["1"]})
    theirs.append(tmp_path / "voc_by_industry.csv")
    assert not theirs[-1].exists()
    theirs[-1].write_text("mine")
    for path in (tmp_path, tmp_path / "budget.xlsx", tmp_path / "plain"):
        with pytest.raises(Refusal, match="is no part of an earlier export"):
            export(built, path)
    assert [file.read_text() for file in theirs] == ["mine"] * 4
    assert {file.stem for file in set(tmp_path.iterdir()) - set(theirs)} == COMPANIONS | {"sewage_transfer_rates"}


@pytest.mark.parametrize("name", ["a.xlsx", "a"])
def test_a_failed_export_leaves_the_earlier_one(built, tmp_path, monkeypatch, name):
    def contents():
        return {path: path.is_file() and path.read_bytes() for path in tmp_path.rglob("*")}

    def full_disk():
        yield ["a row"]
        raise OSError(28, "No space left on device")

    export(built, tmp_path / name)
    before = contents()
    monkeypatch.setattr(exporting, "inputs_table", lambda *_: Table("inputs", ["x"], full_disk()))
    for path in (tmp_path / name, tmp_path / f"new {name}"):
        with pytest.raises(Refusal, match="No space left"):
            export(built, path)
    assert contents() == before


@pytest.mark.parametrize(
    ("name", "filters", "scenario", "message"),
    [
        ("a.csv", SMALL, "corrected", "several tables"),
        ("absent/a.xlsx", SMALL, "corrected", "Cannot write"),
        ("a", SMALL, "corected", "Did you mean corrected"),
        ("a", {"prefecture": ["12"]}, "corrected", "Did you mean prefecture_code"),
        ("a", {"scenario": ["published"]}, "corrected", "--scenario"),
        ("a", {"prefecture_code": ["12", "48"]}, "corrected", "There is no prefecture_code"),
        ("a", {"fiscal_year": ["soon"]}, "corrected", "There is no fiscal_year"),
        ("a", {"fiscal_year": ["1999"]}, "corrected", "No table is left"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(built, tmp_path, name, filters, scenario, message):
    with pytest.raises(Refusal, match=message):
        export(built, tmp_path / name, filters, scenario)
    assert not list(tmp_path.iterdir())


def test_before_the_first_build_it_says_to_build(new_database, tmp_path):
    assert "Run `haishutsu build`" in new_database().refusal("export", "-o", tmp_path / "a.xlsx")


def test_an_export_is_of_one_build_whatever_changes_meanwhile(new_database, built_template, tmp_path, monkeypatch):
    installation = new_database(built_template)
    installation.do("scenario", "create", "mine")
    with pytest.raises(Refusal, match="Run `haishutsu build` first"):
        export(installation, tmp_path, scenario="mine")

    # As if `mine` had been built, and scaled afterwards.
    installation.execute("""
        insert into inventory.dim_scenario (scenario, parent, is_shipped) values ('mine', 'corrected', false);
        update inventory.voc_by_industry set scenario = 'mine', emission_t = 5
        where (scenario, fiscal_year, source_code) = ('corrected', 2017, '103')
    """)
    installation.do("scale", "gasoline_sales", 2, "--scenario", "mine")
    write = exporting.write_export

    def publish_and_write(*arguments):
        installation.execute("update inventory.voc_by_industry set emission_t = 6 where scenario = 'mine'")
        write(*arguments)

    monkeypatch.setattr(exporting, "write_export", publish_and_write)
    export(installation, tmp_path, scenario="mine")
    tables = read_folder(tmp_path)
    assert {row["emission_t"] for row in tables["voc_by_industry"]} == {"5"}
    assert exporting.STALE_NOTICE.en in told(tables, "notice")
    assert not told(tables, "change")


def test_a_workbook_returns_every_kind_of_value(tmp_path):
    values = [None, True, 1, 1.0, 0.1 + 0.2, 1e-300, "01", "11-06-01", "=1+1", "#N/A", " a\n<&> ", "</sheetData>", "𠮷"]
    write_workbook(tmp_path / "a.xlsx", [Table("a", ["n", "x"], enumerate([*values, "a\x00\uffffb", "x" * 40_000]))])
    read = [row["x"] for row in read_workbook(tmp_path / "a.xlsx")["a"]]
    assert read == [*values, "a  b", "x" * 32_767]
    assert list(map(type, read[: len(values)])) == list(map(type, values))
