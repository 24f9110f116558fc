"""The report as a reader sees it, in a browser."""

from dataclasses import replace

import pytest

from browsing import DESKTOP, JAPANESE, PHONE, open_tab
from haishutsu.report.contents import read_contents
from haishutsu.report.page import write_page
from haishutsu.writing.wording import Name
from what_ifs import HOSTILE

MARKUP = '</script><!--<a href="x">a</a><b>b</b><br><img src=x> &amp; %{y} {0}'
IN_2017 = "scenario = 'published' and fiscal_year = 2017"


@pytest.fixture(scope="module")
def published(browser, what_ifs, tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "報告 1.html"
    what_ifs.do("report", "-o", path)
    return open_tab(browser, path, locale="ja-JP")


@pytest.fixture
def tab(published):
    """The default report, in English and at a desktop's width."""
    published.page.set_viewport_size(DESKTOP)
    published.switch_to("en")
    yield published
    assert published.troubles == []


def contents_of(haishutsu, scenario, **options):
    with haishutsu.connect(autocommit=True) as connection:
        return read_contents(connection, scenario, **options)


def test_a_script_error_and_a_request_would_be_noticed(browser, tmp_path):
    (tmp_path / "bad.html").write_text('<img src="absent.png"><script>nothing()</script><p style="width: 999px">x')
    bad = open_tab(browser, tmp_path / "bad.html", viewport=PHONE)
    assert (tmp_path / "absent.png").as_uri() in bad.troubles
    assert "nothing is not defined" in bad.troubles
    assert bad.sideways_scroll() > 0


def test_the_page_leads_with_each_inventorys_own_total(tab, what_ifs):
    for inventory, year, amount, relation in (
        ("voc", 2017, "emission_t", "voc_by_substance"),
        ("prtr", 2006, "release_kg / 1000", "prtr_below_threshold_by_prefecture"),
        ("sewage", 2008, "release_kg / 1000", "sewage_releases"),
    ):
        query = f"select sum({amount}) from inventory.{relation} where scenario = 'published' and fiscal_year = {year}"
        assert f"FY{year}, all Japan {what_ifs.value(query):,.0f} t a year" in tab.text(f"#{inventory}-total")
    assert "Activity × factor 39% Reported by others 44%" in tab.text("#voc-total")
    assert "92% of this is calibrated" in tab.text("#prtr-total")
    assert "92% of their inflow is copied" in tab.text("#sewage-total")
    assert "must not be added" in tab.text("main")
    assert "no official product" in tab.text("header")
    assert "Ministry of the Environment" in tab.text("footer")
    assert not tab.all("#behind, #differences, #causes")


def test_the_bars_of_the_trend_sum_to_each_years_total(tab, what_ifs):
    traces = tab.traces("trend")
    drawn = {int(year): sum(trace["y"][at] for trace in traces) for at, year in enumerate(traces[0]["x"])}
    totals = what_ifs.rows("select fiscal_year, emission_t from inventory.voc_totals where scenario = 'published'")
    assert drawn == pytest.approx({row["fiscal_year"]: row["emission_t"] for row in totals})
    assert tab.page.locator("#trend-chart .bars .point").count() == len(traces) * len(totals)


def test_ozone_potential_says_how_much_of_the_mass_has_an_mir(tab, what_ifs):
    [total] = what_ifs.rows(f"select * from inventory.voc_totals where {IN_2017}")
    share = total["with_mir_t"] / total["emission_t"]
    assert f"{share:.0%} of the mass ({total['with_mir_t']:,.0f} t)" in tab.text("#mir-coverage")
    drawn = tab.traces("ozone")[1]
    assert (sum(drawn["x"]), sum(drawn["y"])) == pytest.approx((total["with_mir_t"], total["ozone_potential_t"]))


def test_a_click_shows_a_prefectures_sources_industries_and_substances(tab, what_ifs):
    tab.page.click("#prefectures .switch [value=voc]")
    tab.page.click(".tile[value='12']")
    for position, key in enumerate(("source", "industry", "substance"), start=1):
        parts = what_ifs.rows(f"""
            select name_en, sum(emission_t) as tonnes
            from inventory.voc_detail join inventory.dim_voc_{key} using ({key}_code)
            where {IN_2017} and prefecture_code = '12' group by {key}_code, 1 order by 2 desc
        """)
        expected = [(part["name_en"], part["tonnes"]) for part in parts[:5]]
        expected.append(("Others", sum(part["tonnes"] for part in parts[5:])))
        shown = tab.rows(f"#prefecture-parts table:nth-child({position})")
        assert [row[:2] for row in shown] == [[name, f"{tonnes:,.0f} t"] for name, tonnes in expected]
    assert f"Chiba {sum(part['tonnes'] for part in parts):,.0f} t FY2017" in tab.text("#prefecture-heading")


def test_the_map_is_one_tab_stop_with_arrow_keys_and_a_list(tab):
    places = "tiles => tiles.map((tile) => `${tile.offsetLeft} ${tile.offsetTop}`)"
    assert len(set(tab.page.locator(".tile").evaluate_all(places))) == 47
    tab.page.select_option("#map-prefecture", "13")
    tab.page.focus("#map-prefecture")
    for key in ("Tab", "ArrowLeft"):
        tab.page.keyboard.press(key)
    assert tab.text("#prefecture-heading h3") == "Kanagawa"
    assert tab.page.input_value("#map-prefecture") == tab.page.get_attribute(".tile[aria-pressed=true]", "value")
    assert tab.page.locator(".tile[tabindex='0']").count() == 1


def test_the_map_follows_the_estimate_and_says_what_is_approximate(tab, what_ifs):
    tab.page.click("#prefectures .switch [value=sewage]")
    tab.page.select_option("#map-prefecture", "11")
    tonnes = what_ifs.value("""
        select sum(release_kg) / 1000 from inventory.sewage_releases_by_prefecture
        where scenario = 'published' and prefecture_code = '11'
    """)
    assert f"Saitama {tonnes:,.0f} t" in tab.text("#prefecture-heading")
    assert "sewage plants in FY2008" in tab.text("#prefectures h2")
    assert "by sewered population" in tab.text("#prefectures .lede")
    tab.page.click("#prefectures .switch [value=prtr]")
    assert "92% of the national total is calibrated" in tab.text("#map-cautions")
    tab.page.click("#prefectures .switch [value=voc]")
    assert tab.text("#map-cautions") == ""
    scale = tab.text("#map-scale")
    tab.page.select_option("#map-year", "2000")
    assert "approximate" in tab.text("#map-cautions")
    assert tab.text("#map-scale") == scale


def test_a_prefectures_trend_and_the_map_warn_of_the_dip(tab):
    tab.page.select_option("#map-year", "2016")
    assert "Nagasaki, Ehime, Hiroshima and Saga dip" in tab.text("#map-dip")
    marked = tab.page.locator(".tile.suspect").evaluate_all("tiles => tiles.map((tile) => tile.title.split(':')[0])")
    assert marked == ["Aichi", "Hiroshima", "Ehime", "Saga", "Nagasaki"]
    tab.page.select_option("#map-prefecture", "42")
    [bars] = tab.traces("prefecture")
    assert bars["y"][-3:-1] == pytest.approx([3948, 3742], abs=2)
    assert "FY2015 and FY2016 are suspect" in tab.text("#prefecture-trend")
    tab.page.select_option("#map-year", "2017")
    assert not tab.page.is_visible("#map-dip")


def test_a_reload_keeps_the_language_and_the_prefecture(tab):
    tab.page.select_option("#map-prefecture", "11")
    tab.page.click(".points a[href='#findings']")
    tab.page.reload()
    assert tab.text("#prefecture-heading h3") == "Saitama"


def test_a_finding_has_its_evidence_and_names_its_codes(tab):
    finding = "[data-finding=fy2006-dichloromethane-split]"
    assert "Evidence: Industries 2600 to 2900 have" in tab.text(finding)
    tab.switch_to("ja")
    assert "業種2600＝鉄鋼業" in tab.text(finding)
    assert "1%未満" in tab.text("#sewage")
    assert "<" not in tab.text("main")


def test_paper_says_which_lists_are_folded(tab):
    note = "each => getComputedStyle(each, '::after').content"
    tab.page.emulate_media(media="print")
    summary = tab.page.locator("#voc summary")
    is_shown, text = summary.is_visible(), summary.evaluate(note)
    tab.page.emulate_media(media="screen")
    assert is_shown
    assert "left out on paper" in text


def test_kinds_of_evidence_are_counted_apart(tab, what_ifs):
    for row in what_ifs.rows("""
        select evidence, count(*) filter (where verdict = 'exact') as exact, count(*) as cells
        from inventory.reconciliation group by 1
    """):
        shown = [int(cell.replace(",", "")) for cell in tab.all(f"[data-evidence={row['evidence']}] td")]
        assert (shown[0], sum(shown)) == (row["exact"], row["cells"])


def test_our_stand_ins_are_not_among_the_official_errors(tab, what_ifs):
    findings = what_ifs.rows("select finding_id, kind = 'stand_in' as is_ours from inventory.findings")
    for selector, is_ours in (("#errors", False), ("#stand-ins", True)):
        listed = tab.page.locator(f"{selector} li").evaluate_all("items => items.map((item) => item.dataset.finding)")
        assert sorted(listed) == sorted(each["finding_id"] for each in findings if each["is_ours"] == is_ours)
    errata = what_ifs.value("""
        select count(*) from inventory.reconciliation join inventory.findings using (finding_id)
        where verdict = 'erratum' and kind <> 'stand_in' and reconciliation.evidence = 'independent'
    """)
    assert tab.all("[data-evidence=independent] td")[2] == f"{errata:,}"


def test_the_switch_changes_the_text_the_charts_and_the_map(tab):
    assert not JAPANESE.search(tab.text("main"))
    tab.switch_to("ja")
    assert tab.text("h1") == "化学物質の排出量推計レポート"
    assert tab.page.title().startswith("化学物質")
    assert "排出量（t）" in tab.page.text_content("#ozone-chart")
    assert JAPANESE.search(tab.text("#prefecture-heading h3"))
    assert " the " not in tab.text("main")


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_phone_needs_no_sideways_scroll(tab, language):
    tab.page.set_viewport_size(PHONE)
    tab.switch_to(language)
    tab.unfold()
    assert tab.sideways_scroll() == 0
    assert tab.page.locator("#trend-chart svg").first.bounding_box()["width"] < PHONE["width"]
    assert tab.page.locator(".tile").first.evaluate("tile => parseFloat(getComputedStyle(tile).fontSize)") >= 11


def test_an_added_year_does_not_lead_and_says_how_old_it_is_and_why_it_moved(browser, what_ifs, tmp_path):
    write_page(tmp_path / "sales.html", contents_of(what_ifs, "sales"))
    tab = open_tab(browser, tmp_path / "sales.html")
    [rows] = what_ifs.rows("""
        select
            count(distinct dataset) filter (where basis = 'carried') as carried,
            count(distinct dataset) as datasets
        from inventory.input_provenance where scenario = 'sales' and fiscal_year = 2018
    """)
    share = what_ifs.value("""
        select coalesce(sum(emission_t) filter (where oldest_data_year = 2018), 0) / sum(emission_t)
        from inventory.voc_data_age where scenario = 'sales' and fiscal_year = 2018
    """)
    assert "FY2017, all Japan" in tab.text("#voc-total")
    assert f"of which {share:.0%} rests wholly on that year's activity" in tab.text("#voc-total")
    assert tab.traces("trend")[0]["marker"]["pattern"]["shape"][-2:] == ["", "/"]
    assert f"{rows['carried']} of {rows['datasets']} datasets still hold figures of FY2017" in tab.text("#grounds")
    assert "windows_report.csv" in tab.text("#grounds")
    label, before, after, _ = tab.rows("#changed-totals")[0]
    assert label == "VOC FY2018, against the parent's FY2017"
    start, cause, end = tab.rows(".waterfall")
    assert (start[-1], cause[0], end[-1]) == (f"{before} t", "ActivityGasoline sales by prefecture", f"{after} t")
    assert " thousand kL" in tab.text("#differences table.even")
    effects = tab.page.locator("[data-by=prefecture] tbody tr:visible")
    assert effects.count() == 4
    tab.page.click("[data-by=prefecture] summary")
    assert effects.count() == 47
    assert tab.troubles == []


def test_a_users_scenario_shows_its_difference_and_its_words_stay_text(browser, what_ifs, tmp_path):
    contents, name = contents_of(what_ifs, HOSTILE, no_trial=True), Name(MARKUP, MARKUP)
    source, *sources = contents.trend.sources
    substance, *substances = contents.ozone.substances
    renamed = replace(
        contents,
        trend=replace(contents.trend, sources=[replace(source, name=name), *sources]),
        ozone=replace(contents.ozone, substances=[replace(substance, name=name), *substances]),
        prefectures=replace(contents.prefectures, names=dict.fromkeys(contents.prefectures.names, name)),
    )
    write_page(tmp_path / "own.html", renamed)
    tab = open_tab(browser, tmp_path / "own.html")

    # Half of Chiba's paint, and all the ink of Tokyo's printers.
    removed = what_ifs.value("""
        select sum(emission_t * case prefecture_code when '12' then 0.5 else 1 end) from inventory.voc_by_prefecture
        where scenario = 'corrected' and fiscal_year = 2017 and (
            (prefecture_code, source_code) = ('12', '311')
            or (prefecture_code, source_code, industry_code) = ('13', '312', '16')
        )
    """)
    assert tab.text("#changed-totals tbody b") == f"−{removed:,.0f}"
    assert "Chiba / Paint" in tab.text("#differences")
    assert "What-if: altered year" in tab.text("#voc-total")
    tab.page.select_option("#map-prefecture", "12")
    chiba = "select sum(emission_t) from inventory.voc_by_prefecture where prefecture_code = '12'"
    before = what_ifs.value(f"{chiba} and scenario = 'corrected' and fiscal_year = 2017")
    assert f"on “corrected”, FY2017 ({before:,.0f} t)" in tab.text("#prefecture-heading")

    assert tab.text("#scenario") == HOSTILE
    assert tab.page.title().endswith(HOSTILE)
    assert "=<i>対策.csv" in tab.text("#grounds")
    assert MARKUP in tab.text("#voc .legend")
    assert tab.text("#prefecture-heading h3") == MARKUP
    for chart, trace in (("trend-chart", 0), ("ozone-chart", 1)):
        tab.page.evaluate(f"Plotly.Fx.hover('{chart}', [{{curveNumber: {trace}, pointNumber: 0}}])")
        assert MARKUP in tab.page.text_content(f"#{chart} .hovertext")
    assert tab.page.locator("img, a:not([href^='#'])").count() == 0
    tab.page.set_viewport_size(PHONE)
    assert tab.sideways_scroll() == 0
    assert tab.troubles == []
