"""`diff`: which years it pairs, which inputs it finds, and the effects that it shows."""

import json

import pytest

from haishutsu.comparing.comparison import compare, published_figures
from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.sides import find_side, pair_years
from haishutsu.database.connection import connect
from haishutsu.project import project_fingerprint
from in_process import in_process
from what_ifs import EDITS, HOSTILE


@pytest.fixture(scope="module")
def connection(what_ifs):
    with connect(what_ifs.url) as connection:
        yield connection


@pytest.fixture
def unbuilt(loaded):
    haishutsu = in_process(loaded)
    haishutsu.do("scenario", "create", "mine")
    return haishutsu


def differing(connection, before, after):
    sides = find_side(connection, before), find_side(connection, after)
    comparison = compare(connection, *sides, published_figures(connection, sides))
    assert comparison.has_figures
    return [year for year in comparison.years if year.differs]


def changes(year):
    return {
        breakdown.by: {effect.code.code: effect.change for effect in breakdown.effects}
        for breakdown in year.results.breakdowns
    }


def words(text):
    return " ".join(text.split())


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("corrected:2016", "sales:H30", [("voc", 2016, 2018)]),
        ("corrected:2005", "corrected:2006", [("prtr", 2005, 2006), ("voc", 2005, 2006)]),
        ("corrected", "sales:2017", [("voc", 2017, 2017)]),
        ("corrected", "sales:2018", [("voc", 2017, 2018)]),
        ("sales:2018", "corrected", [("voc", 2018, 2017)]),
        ("sales", "sales:2018", [("voc", 2017, 2018)]),
        ("corrected", "later:2010", [("sewage", 2008, 2010), ("voc", 2010, 2010)]),
        ("corrected", f"{EDITS}:2004", [("prtr", 2004, 2004)]),
    ],
)
def test_a_side_without_a_year_takes_the_same_year_or_else_its_original(connection, before, after, expected):
    pairs = pair_years(find_side(connection, before), find_side(connection, after))
    assert [(pair.inventory, pair.before_year, pair.after_year) for pair in pairs] == expected


def test_each_inventory_has_its_own_inputs_and_effects(connection):
    prtr, voc = differing(connection, "corrected", EDITS)
    [added] = prtr.inputs[0].changes
    assert (added.kind, [code.code for code in added.codes], added.after) == ("added", ["1200", "900"], 5000)
    assert changes(prtr)["substance"] == pytest.approx({"900": 5000})
    assert [each.dataset.name for each in voc.inputs] == ["voc_paint_surveyed_emissions"]
    assert list(changes(voc)["source"]) == ["311", "334"]
    for year in (prtr, voc):
        assert {"source", "prefecture", "substance"} <= set(changes(year))
        for by_code in changes(year).values():
            assert sum(by_code.values()) == pytest.approx(year.results.totals[0].change, rel=1e-9)
            assert list(by_code.values()) == sorted(by_code.values(), key=abs, reverse=True)


def test_provenance_and_float_noise_are_no_difference(connection):
    assert differing(connection, "corrected", "round_trip") == []
    assert differing(connection, "later:2017", "later:2018") == []
    assert list(changes(*differing(connection, "corrected:2017", "chiba"))["prefecture"]) == ["12"]
    assert Amounts(0.1 + 0.2, 0.3).change == 0
    assert Amounts(1e6, 1e6 + 0.001).change == pytest.approx(0.001)


def test_sewage_differs_when_only_the_prtr_year_before_it_does(what_ifs, connection):
    [sewage] = differing(connection, "corrected", "later")
    assert (sewage.inventory, sewage.after.year, sewage.inputs) == ("sewage", 2008, [])
    assert list(changes(sewage)["source"]) == ["below_threshold"]
    assert "but the PRTR results of the year before" in in_process(what_ifs).do("diff", "corrected:2008", "later")


def test_the_command_shows_inputs_then_effects(what_ifs):
    shown = words(in_process(what_ifs).do("diff", "new_source:2017", f"{HOSTILE}:2017"))
    parts = [
        f"After: {HOSTILE} FY2017.",
        "added 12 Chiba 311",
        "(empty) reduction_percent - 50",
        "removed 499 =A 32nd source 41-05-77 A new alcohol emission_t 100 -",
        "Emission by source (t)",
        "<b>新しい発生源</b> 100.0 0.0 -100.0 -100.00",
        "Emission by prefecture (t)",
        "--all shows them",
        "Emission by substance (t)",
    ]
    assert sorted(parts, key=shown.index) == parts


def test_many_years_get_an_overview_and_all_shows_each(what_ifs):
    haishutsu = in_process(what_ifs)
    assert haishutsu.do("diff", "published", "corrected").count("VOC: from") == 1
    everything = haishutsu.do("diff", "published", "corrected", "--all")
    assert everything.count("VOC: from") == 14
    assert "more; --all" not in everything


def test_a_year_without_results_is_no_fall_to_zero(what_ifs):
    shown = in_process(what_ifs).do("diff", "corrected:2004", "corrected:2005")
    assert "Only one of these years has results" in shown
    assert "by source (kg)" not in shown


def test_sides_that_cannot_be_compared_are_refused(what_ifs):
    for sides, cause in (
        (("corrected", "sale:2018"), "Did you mean sales?"),
        (("corrected", "sales:soon"), "no fiscal year"),
        (("corrected:2018", "sales:2018"), "FY2018 is not open in scenario corrected"),
        (("corrected:2004", "corrected:2017"), "Inventories cannot be compared"),
    ):
        assert cause in in_process(what_ifs).refusal("diff", *sides)


def test_before_a_build_the_inputs_show_and_the_effects_wait(unbuilt):
    unbuilt.patch_rows(
        "mine", "voc_thinner_followed_sources", "source_code\n311\n312\n313\n", "--year", 2017, "--replace"
    )
    for factor in (1.1, 1 / 1.1):
        unbuilt.do("scale", "gasoline_sales", factor, "--scenario", "mine")
    unbuilt.do("scale", "gasoline_sales", 1 + 1e-9, "--scenario", "mine", "fiscal_year=2017", "prefecture_code=12")
    shown = words(unbuilt.do("diff", "corrected", "mine"))
    assert "rows: 1 changed" in shown and "12 Chiba sales_thousand_kl 2,261 2,261.000002261" in shown
    assert "rows: 1 removed" in shown and "removed 341" in shown
    assert shown.endswith("no build has stored the SQL to try yet. Run `haishutsu build`.")


def test_effects_need_no_build_and_stand_side_by_side(new_database, built_template):
    haishutsu = in_process(new_database(built_template))
    haishutsu.execute("update bookkeeping.state set project_fingerprint = 'of an older release'")
    assert "data or models have changed" in haishutsu.run("diff", "published:2017", "corrected").stderr
    haishutsu.execute("update bookkeeping.state set project_fingerprint = %s", [project_fingerprint()])

    for name, percent in (("half", 50), ("all", 100)):
        haishutsu.do("scenario", "create", name)
        controls = f"prefecture_code,source_code,reduction_percent\n11,311,{percent}\n12,312,10\n"
        haishutsu.patch_rows(name, "voc_controls", controls, "--year", 2017, "--no-trial")
    haishutsu.do("scenario", "pause", "all")
    found = json.loads(haishutsu.do("diff", "corrected", "half", "all", "--prefecture", "埼玉県", "--json"))
    paint = haishutsu.value("""
        select sum(emission_t) from inventory.voc_by_prefecture
        where (scenario, fiscal_year, prefecture_code, source_code) = ('corrected', 2017, '11', '311')
    """)
    cuts = {effect["scenario"]: effect["before_t"] - effect["after_t"] for effect in found["effects"]}
    assert cuts == pytest.approx({"half": paint / 2, "all": paint}, rel=1e-9)
    assert "approximate" in {notice["kind"] for notice in found["notices"]}
