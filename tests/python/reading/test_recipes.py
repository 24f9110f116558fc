"""Recipes: the shipped ones on look-alike files, a user's own, faulty ones, and the draft in a refusal."""

import re

import openpyxl
import pytest

from haishutsu.catalog.datasets import all_datasets
from haishutsu.reading.recipes.recipe import MOST_RECIPE_BYTES, shipped_recipes
from harness import CHECKOUT
from kinds_of_tables import FY2018, LIQUORS, SALES, TEMPERATURES, TWO_YEARS, lines
from tables import read, refusal, said, values, write

LIQUOR = CHECKOUT / "docs/examples/made_up_liquor_tax_fy2023.xlsx"
PRODUCTION = {
    "sake": 320,
    "synthetic_sake": 19,
    "shochu": 290 + 385,
    "beer": 2310,
    "fruit_wine": 92 + 4,
    "whisky": 155 + 3,
    "spirits": 910,
    "liqueur": 2150,
    "other_liquor": 470 + 230 + 1,
}
WEATHER = (
    "ダウンロードした時刻：2020/01/15 /  / ,東京,東京,東京,那覇,那覇 / "
    "年月,最高気温(℃),平均気温(℃),平均気温(℃),平均気温(℃),平均気温(℃) / ,,,品質情報,,品質情報 / 2019/1,9,5.6,8,18.1,{}"
)
SIMPLE = "header: 県\nkeys: {prefecture_code: 県}\nvalues: {sales_thousand_kl: 量}\n"


def recipe(folder, text):
    (folder / "mine.yml").write_text(text, encoding="utf-8")
    return str(folder / "mine.yml")


def test_every_shipped_recipe_has_a_signature_a_dataset_and_a_row_in_the_docs():
    page = (CHECKOUT / "docs/recipes.md").read_text(encoding="utf-8")
    assert len(shipped_recipes()) == len(list((CHECKOUT / "recipes").iterdir())) > 0
    for name, each in shipped_recipes().items():
        assert each.signature
        assert any(not each.misfit(dataset) for dataset in all_datasets().values())
        assert f"| `{name}` |" in page


def test_the_liquor_workbook_gives_production_and_an_indicator():
    reading = read(LIQUOR, "voc_liquor_production")
    assert reading.recipe == "liquor-production"
    assert {(row.fiscal_year, *row.key): row.values[0] for row in reading.rows} == {
        (2023, product): amount for product, amount in PRODUCTION.items()
    }
    rows = values(LIQUOR, "voc_prefecture_indicators")
    assert {row[:3] for row in rows} == {(2023, f"{number:02}", "10") for number in range(1, 48)}
    assert sum(row[3] for row in rows) == (sum(PRODUCTION.values()) + 88) * 1000


def test_the_cells_that_a_recipe_picks_are_checked(tmp_path):
    book = openpyxl.load_workbook(LIQUOR)
    book.active["F10"] = 400_000
    assert "is not the sum of its" in refusal(write(tmp_path, book), "voc_liquor_production")
    assert "FY2023, but --year is 2018" in refusal(LIQUOR, **LIQUORS)


def test_a_total_that_the_recipe_allows_to_miss_gets_a_warning(tmp_path):
    options = {"recipe": recipe(tmp_path, SIMPLE + "totals_within_ppm: 10"), **FY2018}
    assert "within 10 ppm" in said(write(tmp_path, lines("県,量 / 東京,1000001 / 計,1000009")), "totals", **options)
    assert "cell B3" in refusal(write(tmp_path, lines("県,量 / 東京,1000001 / 計,1000019")), **options)


def test_the_weather_agencys_flags_are_heeded(tmp_path):
    path = write(tmp_path, lines(WEATHER.format(5)))
    assert values(path, **TEMPERATURES) == [(2018, "13", "1", 5.6), (2018, "47", "1", 18.1)]
    assert 'cell F6: the publisher flags the figure "4"' in refusal(
        write(tmp_path, lines(WEATHER.format(4))), **TEMPERATURES
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "estat-prefectures",
            "調査年,地域 コード,地域,/項目,A1_量【千kL】,A11_量（男）【千kL】 / 2018年度,01000,北海道,,2311.3,1 / "
            "2018年度,01100,北海道 札幌市,,9,1 / 2018年度,13000,東京都,,586.5,1",
        ),
        (
            "ssdse-prefectures",
            "SSDSE-B-2023,Code,Prefecture,A1,A11 / 年度,地域コード,都道府県,量,量（男） / "
            "2018,R01000,北海道,2311.3,1 / 2018,R13000,東京都,586.5,1",
        ),
    ],
)
def test_a_table_by_prefecture_is_recognised_for_any_dataset(name, text, tmp_path):
    path = write(tmp_path, lines(text))
    assert values(path, column="量") == SALES
    assert read(path, column="量").recipe == name


@pytest.mark.parametrize(
    ("text", "table", "options", "expected"),
    [
        ("keys: {prefecture_code: B}\nvalues: {sales_thousand_kl: A}\nyear: 2018", "2311.3,01 / 586.5,13", {}, SALES),
        (
            "header: {at: 燃料, to: 県}\nkeys: {prefecture_code: 県}\nvalues: {sales_thousand_kl: 揮発油}\n"
            "year: {across: 2}\nunit: kL\nrows: {to: 東京}",
            "燃料,軽油,,揮発油, / 県,H29,H30,H29,H30 / 北海道,1,1,10000,30000 / 東京,1,1,20000,40000 / 千葉,1,1,1,1",
            {},
            TWO_YEARS,
        ),
        (
            "header: 品名\nkeys:\n  product: {column: 品名, labels: {shochu: [芋, 麦*]}, leave_out: 酢}",
            "品名,製成数量 / 芋,1 / 麦(本格),2 / 酢,4 / 清酒,8 / 計,15",
            LIQUORS,
            [(2018, "sake", 8), (2018, "shochu", 3)],
        ),
        (
            SIMPLE + "rows: {only: {油種: 計}}",
            "県,油種,量 / 北海道,並,1 / 北海道,計,2311.3 / 東京,計,586.5",
            FY2018,
            SALES,
        ),
        (SIMPLE + "ignore: 市区町村", "県,市区町村,量 / 北海道,札幌市,2311.3 / 東京,新宿区,586.5", FY2018, SALES),
    ],
)
def test_a_users_recipe_says_where_the_table_is(text, table, options, expected, tmp_path):
    assert values(write(tmp_path, lines(table)), recipe=recipe(tmp_path, text), **options) == expected


def test_the_recipe_in_the_docs_reads_its_table(tmp_path):
    page = (CHECKOUT / "docs/recipes.md").read_text(encoding="utf-8")
    table, text = (re.search(rf"```{kind}\n(.*?)```", page, re.DOTALL)[1] for kind in ("csv", "yaml"))
    path, options = write(tmp_path, table), {"recipe": recipe(tmp_path, text)}
    assert values(path, **options) == SALES
    assert "軽油" in said(path, "passed_over", **options)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "it is empty"),
        ("- a", "must be lines of the form"),
        ("header: [県", "not valid YAML"),
        ("header: 県\nkey: {}", "line 2: key is unknown. Did you mean keys?"),
        (SIMPLE + "header: 量", "header is given twice"),
        ("header: !!python/object/apply:os.getcwd []", "needs quotation marks"),
        ("a: &a [x, x]\nb: [*a, *a]", "needs quotation marks"),
        ("a: " + "[" * 5000, "more than 6 levels"),
        ("#" * (MOST_RECIPE_BYTES + 1), "larger than 100 kB"),
        ("keys: {prefecture_code: {column: 県, fixed: 13}}", "needs one of"),
        ("keys: {prefecture_code: {across: 上}}", "must be a number"),
        ("keys: {prefecture_code: {fixed: 99}}", "no code of the list prefectures"),
        ("keys: {prefecture: 県}", 'has no "prefecture". Its keys are prefecture_code'),
        ("header: 県", "does not say where prefecture_code"),
        (SIMPLE + "datasets: establishments", "it is for establishments"),
        (SIMPLE + "unit: 人", "cannot be converted"),
        (SIMPLE + "year: {fixed: 来年}", "must be a year"),
        (SIMPLE + "rows: {from: 9}", "rows.from is row 9"),
        (SIMPLE.replace("header: 県", "header: '{0}$(id)'"), 'no row has the label "{0}$(id)"'),
        (SIMPLE.replace(": 量", ": 額"), 'headed "額". The header has A "県", B "量"'),
        (SIMPLE.replace(": 量", ": '*'"), "fits both column B"),
    ],
    ids=lambda text: text[-20:],
)
def test_a_faulty_recipe_is_refused_with_its_cause(text, cause, tmp_path):
    message = refusal(write(tmp_path, lines("県,量,他 / 東京,1,2")), recipe=recipe(tmp_path, text), year=2018)
    assert cause in message
    assert "mine.yml" in message


def test_an_unknown_recipe_gets_the_nearest():
    assert "Did you mean liquor-production?" in refusal(LIQUOR, recipe="liquor-product")


def test_the_draft_in_a_refusal_is_a_recipe_to_edit(tmp_path):
    path = write(tmp_path, [["表: 1"], ['県 "名" #1', "春", "通年"], ["北海道", 1, 2311.3], ["東京", 2, 586.5]])
    draft = refusal(path, year=2018).partition("\n\n")[2]
    edited = draft.replace('sales_thousand_kl: "春"', "sales_thousand_kl: 通年")
    assert values(path, recipe=recipe(tmp_path, edited), year=2018) == SALES
