"""What holds for every dataset, every style of table, and any bytes at all."""

import csv
import io
from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import all_datasets, find_dataset
from haishutsu.errors import Refusal
from haishutsu.reading.cells.units import conversion
from haishutsu.store.inputs.shipped import inputs_file, shipped_rows
from haishutsu.writing.templates import write_template
from harness import SAMPLES
from tables import read, values, write

PREFECTURES = {code: names for code, names in shipped_code_lists()["prefectures"].codes.items() if code != "00"}
FULL_WIDTH = {letter: letter + 0xFEE0 for letter in range(0x21, 0x7F)}
PREFECTURE_STYLES = (
    lambda each: each.code,
    lambda each: str(int(each.code)),
    lambda each: f"{each.code}000",
    lambda each: each.name_ja,
    lambda each: each.name_ja if each.code == "01" else each.name_ja[:-1],
    lambda each: each.name_en.upper(),
    lambda each: f"{each.code} {each.name_ja}",
)
YEAR_STYLES = (
    str,
    "FY{}".format,
    "{}年度".format,
    lambda year: f"平成{year - 1988}年度",
    lambda year: f"H{year - 1988}",
)
NUMBER_STYLES = (
    "{:.1f}".format,
    "{:,.1f}".format,
    lambda number: f"{number:,.1f}".translate(FULL_WIDTH),
    lambda number: f"{number:,.1f}".translate(str.maketrans(",.", ".,")),
)
WORDS = [
    *(
        "",
        "",
        "都道府県",
        "prefecture_code",
        "年度",
        "業種",
        "物質",
        "販売量",
        "value",
        "単位",
        "単位:kL",
        "(t)",
        "origin",
    ),
    *("北海道", "東京", "00", "13", "1200", "227", "2018", "H30", "合計", "東北", "小計", "〃", "4月", "2019年1月"),
    *("1", "0", "2,311", "1.5", "△1", "-", "x", "#N/A", "1e999", "5%", "9" * 40, '"', "\n", "注)"),
]
DATASETS = st.sampled_from(
    [
        "gasoline_sales",
        "establishments",
        "voc_controls",
        "sewage_sewer_areas",
        "voc_monthly_temperatures",
        "voc_bread_emission_factor",
        "prtr_merged_industries",
        "prtr_specified_substances",
        "sewage_storm_water",
    ]
)
seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=100, suppress_health_check=[*HealthCheck]
)


@pytest.mark.parametrize("name", all_datasets())
def test_the_shipped_file_and_both_templates_read_back_as_the_shipped_rows(name, tmp_path):
    dataset = find_dataset(name)
    rows = list(shipped_rows(dataset, corrected=False).values())
    expected = sorted(((row.fiscal_year, *row.key, *row.values) for row in rows), key=repr)
    assert values(inputs_file(dataset), name) == expected
    for path in (tmp_path / "template.csv", tmp_path / "template.xlsx"):
        write_template(path, dataset, rows, shipped_code_lists())
        assert values(path, name) == expected


def test_every_declared_unit_is_its_own_unit():
    units = {measure.unit for dataset in all_datasets().values() for measure in dataset.measures}
    assert {conversion(unit, unit) for unit in units} == {1}


@pytest.mark.parametrize(
    ("stated", "wanted", "factor"),
    [
        ("千トン/年", "t", "1000"),
        ("Mg", "kg", "1000"),
        ("mg", "kg", "0.000001"),
        ("10³ kℓ", "thousand_kl", "1"),
        ("億円", "million_yen", "100"),
        ("千人", "persons", "1000"),
        ("thousands", "count", "1000"),
        ("%", "ratio", "0.01"),
        ("kg/kL", "kg_per_hl", "0.1"),
        ("m3/人・日", "l_per_person_day", "1000"),
        ("㎍/L", "mg_per_l", "0.001"),
        ("万円/人", "million_yen_per_person", "0.01"),
        ("1/℃", "per_degc", "1"),
        ("kL/月", "l_per_month", "1000"),
        ("kL/月", "kl", None),
        ("thousands", "t", None),
    ],
)
def test_a_unit_converts_exactly_or_not_at_all(stated, wanted, factor):
    assert conversion(stated, wanted) == (factor and Decimal(factor))


@st.composite
def styled_tables(draw):
    """The content of a file, and the rows that it stands for."""
    codes = draw(st.lists(st.sampled_from(sorted(PREFECTURES)), min_size=2, max_size=8, unique=True))
    years = draw(st.lists(st.integers(2000, 2018), min_size=1, max_size=3, unique=True))
    amounts = {(year, code): Decimal(draw(st.integers(0, 10**6))) / 10 for year in years for code in codes}
    expected = sorted((*key, float(amount)) for key, amount in amounts.items())
    prefecture, year_text, number = (
        draw(st.sampled_from(each)) for each in (PREFECTURE_STYLES, YEAR_STYLES, NUMBER_STYLES)
    )
    unit, factor = draw(st.sampled_from([("", 1), ("千kL", 1), ("kL", 1000), ("thousand litres", 1000)]))
    labels = {code: prefecture(PREFECTURES[code]) for code in codes}
    if total := draw(st.sampled_from(["", "合計", "全国", "Total"])):
        amounts |= {(year, total): sum(amounts[year, code] for code in codes) for year in years}
        labels = draw(st.sampled_from([labels | {total: total}, {total: total} | labels]))
    texts = {key: number(amount * factor) for key, amount in amounts.items()}
    words = draw(
        st.sampled_from([("都道府県", "年度", "販売量"), ("Prefecture code", "FISCAL YEAR", "Gasoline sales")])
    )
    shapes = [
        [words, *([labels[code], year_text(year), texts[year, code]] for year in years for code in labels)],
        [
            [words[0], *map(year_text, years)],
            *([labels[code], *(texts[year, code] for year in years)] for code in labels),
        ],
        [[words[1], *labels.values()], *([year_text(year), *(texts[year, code] for code in labels)] for year in years)],
    ]
    above = draw(st.sampled_from([[], [["石油製品の統計"], []]])) + [[f"（単位：{unit}）"]] * bool(unit)
    rows = [*above, *draw(st.sampled_from(shapes)), *draw(st.sampled_from([[], [[], ["注）四捨五入した。"]]]))]
    if draw(st.integers(0, 4)) == 0:
        return rows, expected
    text = io.StringIO()
    dialect = {
        "delimiter": draw(st.sampled_from(",;\t|")),
        "lineterminator": draw(st.sampled_from(["\n", "\r\n", "\r"])),
    }
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue().encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp932"]))), expected


@seeded
@given(table=styled_tables())
def test_a_table_in_any_style_reads_back_equal(table, tmp_path):
    content, expected = table
    assert values(write(tmp_path, content)) == expected


@seeded
@given(content=st.binary(max_size=200), dataset=DATASETS)
def test_arbitrary_bytes_are_refused(content, dataset, tmp_path):
    with pytest.raises(Refusal):
        read(write(tmp_path, content), dataset)


@seeded
@given(
    sample=st.sampled_from(["windows_report.csv", "statistics_portal.csv", "unicode_text.txt", "years_across.xlsx"]),
    place=st.floats(0, 1),
    noise=st.binary(min_size=1, max_size=4),
)
def test_a_damaged_sample_is_read_or_refused(sample, place, noise, tmp_path):
    content = (SAMPLES / sample).read_bytes()
    start = int(place * len(content))
    with suppress(Refusal):
        rows = values(write(tmp_path, content[:start] + noise + content[start + len(noise) :]), year=2018)
        assert all(code in PREFECTURES and amount >= 0 for _, code, amount in rows)


@settings(seeded, max_examples=250)
@given(
    dataset=DATASETS,
    has_header=st.booleans(),
    rows=st.lists(st.lists(st.sampled_from(WORDS) | st.text(max_size=4), max_size=5), max_size=6),
    year=st.sampled_from([None, 2018]),
)
def test_arbitrary_cells_give_sound_rows_or_a_refusal(dataset, has_header, rows, year, tmp_path):
    declared = find_dataset(dataset)
    text = io.StringIO()
    csv.writer(text).writerows([[column.name for column in declared.columns]] * has_header + rows)
    with suppress(Refusal):
        for row in read(write(tmp_path, text.getvalue()), dataset, year=year).rows:
            for column, value in zip(declared.columns, row.key + row.values, strict=True):
                codes = shipped_code_lists()[column.code_list].codes if column.code_list else ()
                assert value is None or value in codes or column.admits(value)
