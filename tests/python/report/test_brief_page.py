"""A prefecture's brief as a reader sees it, in a browser. Both pages also when `inventory` is behind the log."""

import pytest

from browsing import DESKTOP, PHONE, open_tab
from haishutsu.report.brief import read_brief
from haishutsu.report.contents import read_contents
from haishutsu.report.page import write_page
from haishutsu.store.log.changes import Scaling
from haishutsu.store.log.entries import append
from what_ifs import HOSTILE, METHODS

SAITAMA = "prefecture_code = '11' and fiscal_year = 2017"


@pytest.fixture(scope="module")
def brief(browser, what_ifs, tmp_path_factory):
    path = tmp_path_factory.mktemp("brief") / "埼玉.html"
    scenarios = [word for name in ("corrected", METHODS, HOSTILE) for word in ("--scenario", name)]
    what_ifs.do("report", "-o", path, "--prefecture", "埼玉", "--year", 2017, "--language", "ja", *scenarios)
    tab = open_tab(browser, path, locale="en")
    assert tab.text("h1") == "埼玉県のVOC排出量：シナリオの比較"
    return tab


@pytest.fixture
def tab(brief):
    brief.page.set_viewport_size(DESKTOP)
    brief.switch_to("en")
    yield brief
    assert brief.troubles == []


def figures(haishutsu, relation, column, condition=SAITAMA):
    query = f"select sum({column}) from inventory.{relation} where {condition} and scenario = "
    return [haishutsu.value(f"{query}'{name}'") for name in ("corrected", METHODS)]


def test_the_first_screen_says_what_each_scenario_changed_and_what_that_does(tab, what_ifs):
    before, after = figures(what_ifs, "voc_detail", "emission_t")
    old_ozone, new_ozone = figures(what_ifs, "voc_detail", "ozone_potential_t")
    nation = figures(what_ifs, "voc_by_industry", "emission_t", "fiscal_year = 2017")
    _, methods, elsewhere = (" ".join(text.split()) for text in tab.all("#voc-options .option"))
    assert (
        "Dichloromethane, set reduction to 100%, substitute to Isopropyl alcohol, substitute ratio to 0.6 t/t"
        in methods
    )
    assert f"Saitama's VOC emission falls by {before - after:,.0f} t ({1 - after / before:.1%})" in methods
    assert f"its ozone potential falls by {old_ozone - new_ozone:,.0f} t" in methods
    assert f"Japan's VOC emission falls by {nation[0] - nation[1]:,.0f} t" in methods
    assert "the effect on the ozone potential is incomplete" in methods
    assert "Saitama's VOC emission and ozone potential stay as they are. Japan's VOC emission falls" in elsewhere
    last = tab.page.locator("#voc-options").bounding_box()
    assert last["y"] + last["height"] < DESKTOP["height"]
    tab.switch_to("ja")
    assert f"埼玉県のVOC排出量は{before - after:,.0f} t（{1 - after / before:.1%}）の減少" in tab.text("#voc-options")
    assert " the " not in tab.text("main")


@pytest.mark.parametrize("table", ["source-lines", "industry-lines", "substance-lines", "month-lines"])
def test_each_tables_lines_sum_to_the_prefecture(tab, what_ifs, table):
    tab.unfold()
    before, after = figures(what_ifs, "voc_by_prefecture", "emission_t")
    *lines, total = tab.rows(f"#{table}")
    assert (total[1], total[3].split("−")[1]) == (f"{before:,.0f}", f"{before - after:,.0f}")
    assert sum(float(line[1].replace(",", "")) for line in lines) == pytest.approx(before, abs=len(lines) / 2)


def test_cities_are_rough_and_have_a_second_figure(tab, what_ifs):
    cities = what_ifs.rows(f"""
        select sum(emission_t) as first, sum(alternative_t) as second from inventory.voc_by_municipality
        where scenario = '{METHODS}' and {SAITAMA} group by municipality_code order by municipality_code
    """)
    assert [row[1:] for row in tab.rows("#city-lines")[:-1]] == [
        [f"{city['first']:,.0f}", f"{city['second']:,.0f}"] for city in cities
    ]
    assert "rough" in tab.text("#cities .caution")
    assert "Scenarios without municipal indicators are left out" in tab.text("#cities")


def test_the_trend_marks_only_the_years_that_differ_and_the_waterfall_ends_on_the_option(tab, what_ifs):
    baseline, methods, elsewhere = tab.traces("trend")
    before, after = figures(what_ifs, "voc_by_prefecture", "emission_t")
    assert baseline["y"][-1] == pytest.approx(before)
    assert (methods["x"][-4:], elsewhere["x"]) == (["2017", "2018", "2019", "2020"], [])
    start, *_, end = tab.rows(".waterfall")
    assert (start[-1], end[-1]) == (f"{before:,.0f} t", f"{after:,.0f} t")


def test_sewage_has_the_prefectures_approximate_share(tab, what_ifs):
    [tonnes, _] = figures(what_ifs, "sewage_releases_by_prefecture", "release_kg / 1000", "prefecture_code = '11'")
    assert f"{tonnes:,.0f} t in FY2008 A prefecture's release is approximate" in tab.text("#sewage")


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_phone_needs_no_sideways_scroll_and_a_users_name_stays_text(tab, language):
    tab.page.set_viewport_size(PHONE)
    tab.switch_to(language)
    tab.unfold()
    assert tab.sideways_scroll() == 0
    assert tab.all(".option h2")[-1] == HOSTILE


def test_behind_the_log_both_pages_show_the_last_build_and_say_so(browser, what_ifs, tmp_path):
    with what_ifs.connect(autocommit=True) as connection, connection.transaction(force_rollback=True):
        append(connection, "sales", Scaling("gasoline_sales", 2.0, ["sales_thousand_kl"], {"fiscal_year": ["2017"]}))
        connection.execute("update bookkeeping.state set log_state = 'later'")
        write_page(tmp_path / "brief.html", read_brief(connection, ["corrected", "sales"], 2017, "42"))
        write_page(tmp_path / "nation.html", read_contents(connection, "sales", year=2018))
    brief, nation = (open_tab(browser, tmp_path / f"{name}.html") for name in ("brief", "nation"))
    assert "In FY2017 the inputs are those of the baseline. They differ in FY2018." in brief.text("#voc-options")
    assert "Nagasaki, Ehime, Hiroshima and Saga dip" in brief.text("#dip")
    assert "cannot be compared until both scenarios are built" in nation.text("#differences")
    assert "The causes are left out: inputs or formulas have changed" in nation.text("#causes")
    for tab in (brief, nation):
        assert "do not include those changes" in tab.text("#behind")
        tab.switch_to("ja")
        assert "反映されていません" in tab.text("#behind")
        assert tab.troubles == []
