"""Ranges of years, interpolation, yearly scalings, and the age of what they give."""

from dataclasses import replace

import pytest

import haishutsu
from haishutsu.catalog.datasets import find_dataset
from haishutsu.store.inputs.replay import Replay
from haishutsu.store.inputs.shipped import shipped_rows
from haishutsu.store.log.changes import AddedYear, Load, Scaling

pytest_plugins = ["small_fixtures"]

SALES = find_dataset("gasoline_sales")
CHIBA, TOKYO = ("12",), ("13",)
CHIBA_SALES, TOKYO_SALES = 2261, 5779  # voc-fy2017, table 201-12


def line_to_2021(dataset=SALES):
    """FY2018 to FY2020 lie between FY2017 and its copy FY2021."""
    replay = Replay(dataset, shipped_rows(dataset, corrected=True).values())
    replay.apply(AddedYear("voc", 2021, 2017))
    for year in (2018, 2019, 2020):
        replay.apply(AddedYear("voc", year, 2017, 2021))
    return replay


def scale(replay, factor, *years, is_yearly=False, **codes):
    filters = {name: [code] for name, code in codes.items()} | ({"fiscal_year": list(map(str, years))} if years else {})
    replay.apply(Scaling(replay.dataset.name, factor, [replay.dataset.measures[0].name], filters, is_yearly))


def load(replay, year, amounts, is_patch=True):
    like = next(iter(replay.rows()))._replace(fiscal_year=year, basis="loaded", reference_year=None, data_years=())
    rows = [like._replace(key=key, values=(float(amount),)) for key, amount in amounts.items()]
    replay.apply(Load(replay.dataset.name, [year], is_patch, "a.csv", "", len(rows)), rows)


def course(replay, key=CHIBA, unit=CHIBA_SALES):
    """The value from FY2017 to FY2021, in multiples of `unit`."""
    return pytest.approx([replay.rows_of(year)[key].values[0] / unit for year in range(2017, 2022)])


def test_an_interpolated_year_follows_both_ends_and_a_carried_one_follows_nothing():
    replay = line_to_2021()
    load(replay, 2021, {CHIBA: 5 * CHIBA_SALES})
    assert course(replay) == [1, 2, 3, 4, 5]
    replay.apply(AddedYear("voc", 2022, 2019))
    scale(replay, 9, 2017)
    assert course(replay) == [9, 8, 7, 6, 5]
    assert replay.rows_of(2022)[CHIBA].values == (3 * CHIBA_SALES,)


@pytest.mark.parametrize(
    ("years", "is_yearly", "expected"),
    [
        ((), False, [2, 4, 6, 8, 10]),
        ((2019,), False, [1, 2, 6, 4, 5]),
        ((2019, 2021), False, [1, 3.25, 6, 7.75, 10]),
        ((2017, 2018, 2019, 2020, 2021), False, [2, 4, 6, 8, 10]),
        ((2018, 2019, 2020, 2021), True, [1, 2 * 2, 3 * 4, 4 * 8, 5 * 16]),
    ],
)
def test_a_doubling_counts_once_in_an_interpolated_year(years, is_yearly, expected):
    replay = line_to_2021()
    load(replay, 2021, {CHIBA: 5 * CHIBA_SALES})
    scale(replay, 2, *years, is_yearly=is_yearly)
    assert course(replay) == expected


def test_a_years_own_changes_outlast_a_change_to_an_end():
    replay = line_to_2021()
    scale(replay, 0)
    scale(replay, 10, 2018)
    load(replay, 2019, {CHIBA: 7})
    load(replay, 2021, {CHIBA: 4, TOKYO: 4})
    assert course(replay, unit=1) == [0, 10, 7, 3, 4]
    assert course(replay, TOKYO, unit=1) == [0, 10, 2, 3, 4]


def test_only_a_loaded_value_that_differs_is_new_data():
    replay = line_to_2021()
    load(replay, 2021, {CHIBA: 1, TOKYO: TOKYO_SALES})
    scale(replay, 2, 2021, prefecture_code="14")
    age = {
        (year, key[0]): (row.basis, row.data_year)
        for year in (2019, 2021)
        for key, row in replay.rows_of(year).items()
        if key[0] in ("12", "13", "14")
    }
    assert age == {
        (2021, "12"): ("loaded", 2021),
        (2021, "13"): ("carried", 2017),
        (2021, "14"): ("loaded", 2017),
        (2019, "12"): ("interpolated", 2017),
        (2019, "13"): ("carried", 2017),
        (2019, "14"): ("interpolated", 2017),
    }


@pytest.mark.parametrize(("role", "expected"), [("activity", [0.75, 0.25]), ("factor", [1, 1])])
def test_an_amount_that_one_end_leaves_out_is_zero_there_and_a_factor_is_carried(role, expected):
    replay = line_to_2021(replace(SALES, role=role))
    load(replay, 2021, {TOKYO: 1}, is_patch=False)
    assert [replay.rows_of(year)[CHIBA].values[0] / CHIBA_SALES for year in (2018, 2020)] == expected


def test_many_scalings_give_what_each_in_turn_gives():
    replay, expected = line_to_2021(), {CHIBA: float(CHIBA_SALES), TOKYO: float(TOKYO_SALES)}
    for number in range(300):
        factor, codes = (
            1 + (number % 7 - 3) / 100,
            [{}, {"prefecture_code": "12"}, {"prefecture_code": "13"}][number % 3],
        )
        scale(replay, factor, *[2016] * (number % 5 == 0), **codes)
        for key in (key for key in expected if number % 5 and codes.get("prefecture_code", key[0]) == key[0]):
            expected[key] *= factor
    rows = replay.rows_of(2017)
    assert {key: rows[key].values[0] for key in expected} == expected
    assert rows[CHIBA].origin.startswith("160 scalings of voc-fy2017")


@pytest.fixture
def session(loaded):
    with haishutsu.connect(loaded.home, loaded.url) as session:
        session.create_scenario("mine")
        yield session


def stored_course(loaded):
    query = """
        select array_agg(sales_thousand_kl / %s order by fiscal_year) from inputs.gasoline_sales
        where (scenario, prefecture_code) = ('mine', '12') and fiscal_year >= 2017
    """
    return pytest.approx(loaded.value(query, [CHIBA_SALES]))


def kinds(changed):
    return {notice.kind: notice.text for notice in changed.notices}


def test_the_inputs_follow_ranges_lines_and_yearly_scalings(session, loaded, tmp_path):
    options = {"scenario": "mine", "no_trial": True}
    assert session.add_year("mine", "voc", "2020-2021", no_trial=True).fiscal_years == [2020, 2021]
    assert [change.text for change in session.log("mine").changes] == [
        "add-year voc FY2020 from FY2017",
        "add-year voc FY2021 from FY2020",
    ]
    assert "not_interpolated" not in kinds(
        session.add_year("mine", "voc", "2018-2019", interpolate=True, no_trial=True)
    )
    assert "not reach FY2021," in kinds(session.scale("gasoline_sales", 4, year=2020, **options))["not_carried"]
    assert stored_course(loaded) == [1, 2, 3, 4, 1]
    assert "not_carried" not in kinds(session.scale("gasoline_sales", 2, each_year="2019-2021", **options))
    assert stored_course(loaded) == [1, 6, 6, 16, 8]
    assert session.undo("mine", no_trial=True).change.endswith("by 2 each year of FY2019 to FY2021")
    assert stored_course(loaded) == [1, 2, 3, 4, 1]

    (file := tmp_path / "control.csv").write_text(
        "prefecture_code,source_code,industry_code,reduction_percent\n12,311,,50\n"
    )
    assert "1 of voc_controls" in kinds(session.load("voc_controls", file, year=2020, **options))["not_interpolated"]


def test_bad_years_are_refused_and_nothing_is_stored(session, loaded):
    for years, options, cause in (
        ("2022-2018", {}, "Write it as 2018-2022"),
        ("2018-20222", {}, "from 1990 to 2100"),
        ("2018-22", {}, "four digits"),
        ("2018-", {}, "no fiscal year or range"),
        ("2003-2006", {}, "FY2005 to FY2006 of voc are open"),
        ("2018-2019", {"interpolate": True}, "no year of voc after FY2018 to FY2019"),
        (1999, {"interpolate": True}, "no year of voc before FY1999"),
        (2003, {"interpolate": True, "from_year": 2000}, "leave out --from"),
    ):
        with pytest.raises(haishutsu.Refusal, match=cause):
            session.add_year("mine", "voc", years, **options)
    for factor, options, cause in (
        (2, {"each_year": "2016-2019"}, "add-year mine voc 2018-2019"),
        (2, {"each_year": "2016-2017", "year": 2017}, "leave out --year"),
        (1e300, {"each_year": "2005-2017"}, "it must be"),
    ):
        with pytest.raises(haishutsu.Refusal, match=cause):
            session.scale("gasoline_sales", factor, scenario="mine", **options)
    assert loaded.value("select count(*) from raw.changes") == 0


def test_the_builds_summary_shows_every_added_year(small):
    small.do("scenario", "add-year", "mine", "prtr", "2006-2008", "--from", 2004, "--no-trial")
    lines = map(str.split, small.do("build").splitlines())
    assert [words[-2] for words in lines if "mine" in words] == ["2006", "2007", "2008"]
