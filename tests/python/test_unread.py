"""A value that no formula will read is not accepted in silence, and one that is read raises no alarm."""

import pytest

from haishutsu.catalog.datasets import Row, all_datasets
from haishutsu.store.log import CORRECTED, PUBLISHED, Scenario
from haishutsu.store.shipped import shipped_rows
from haishutsu.store.unread import why_unread
from haishutsu.store.usage import Usage

SHIPPED = Scenario(CORRECTED, PUBLISHED, is_paused=False, is_corrected=True, history=())
TOLUENE = "15-07-01"


def shipped(name, year=None):
    rows = shipped_rows(all_datasets()[name], corrected=True).values()
    return [row for row in rows if year in (None, row.fiscal_year)]


def copied(name, from_year, year):
    return {name: [row._replace(fiscal_year=year) for row in shipped(name, from_year)]}


def made_up(name, year, *key):
    return {name: [Row(year, key, (1.0,) * len(all_datasets()[name].values), None, "loaded", "made up")]}


def cause(name, year, *key, beside=None, years_of=SHIPPED.years):
    """Why such a row would go unread, among the shipped rows and those `beside` them."""
    added = (beside or {}) | made_up(name, year, *key)
    usage = Usage(lambda dataset: shipped(dataset.name) + added.get(dataset.name, []), years_of)
    return why_unread(usage, all_datasets()[name], added[name][0])


def lacks(*arguments, **options):
    text = cause(*arguments, **options)
    return set(text.removeprefix("that year also needs ").removesuffix(". Load what it lacks").split("; "))


@pytest.mark.parametrize(
    ("name", "key", "unread_in", "lacking", "read_in"),
    [
        ("gasoline_sales", ["12"], 2016, "voc_monthly_temperatures", 2017),
        ("voc_vapour_recovery", ["12"], 2016, "voc_gasoline_monthly_shares", 2017),
        ("voc_adhesive_contents", ["x", "y"], 2016, "voc_adhesive_shipments", 2017),
        ("voc_dry_cleaning_operation", [], 2013, "voc_dry_cleaning_machines", 2014),
        ("establishments", ["13", "1200"], 2005, "or prtr_quoted_releases", 2004),
        ("sewerage_population_coverage", ["13"], 2005, "establishments", 2006),
        ("prtr_reported_releases_by_medium", ["227", "water"], 2005, "prtr_source_substances", 2006),
        ("prtr_paint_shipments", ["ships", "urethane"], 2005, "prtr_source_substances", 2006),
        ("prtr_remover_demand", ["145"], 2005, "prtr_source_substances", 2006),
        ("prtr_implied_small_business_shares", ["5930"], 2004, "prtr_group_of_industries", 2006),
    ],
)
def test_a_value_is_unread_only_in_a_year_that_lacks_its_sisters(name, key, unread_in, lacking, read_in):
    assert lacking in cause(name, unread_in, *key)
    assert cause(name, read_in, *key) is None


def test_what_the_sisters_lack_is_named_too_and_then_suffices():
    row = ("voc_ink_type_fields", 2016, "gravure", "printing")
    assert lacks(*row) == {"voc_ink_field_output", "voc_ink_sales"}
    output = copied("voc_ink_field_output", 2017, 2016)
    assert lacks(*row, beside=output) == {"voc_ink_sales"}
    assert cause(*row, beside=output | copied("voc_ink_sales", 2017, 2016)) is None


def test_a_prtr_source_in_a_quoted_year_needs_its_factors_and_both_shares():
    assert lacks("prtr_reagent_demand", 2004, "145") == {
        "prtr_source_substances",
        "prtr_group_of_industries",
        "prtr_enterprise_counts (with prtr_size_class_factors, prtr_group_weightings) "
        "or prtr_implied_small_business_shares",
        "prtr_releases_by_handling (with prtr_handling_class_thresholds) or prtr_quoted_small_handling_shares",
        "prtr_surveyed_handling",
        "prtr_assumed_release_rates",
    }


def test_fy2005_needs_a_p_for_every_industry():
    row = ("prtr_source_substances", 2005, "paint", "227")
    assert "for every industry_code" in cause(*row)
    # FY2006 computes the p of some industries from counts that FY2005 lacks.
    implied = copied("prtr_implied_small_business_shares", 2006, 2005)
    assert "for every industry_code" in cause(*row, beside=implied)
    assert cause(*row, beside=implied | copied("prtr_enterprise_counts", 2006, 2005)) is None


@pytest.mark.parametrize(
    ("name", "year", "unread_key", "taken_from", "read_key"),
    [
        ("voc_quoted_emissions", 2017, ["311", TOLUENE], "voc_paint_surveyed_emissions", ["323", TOLUENE]),
        ("voc_quoted_emissions", 2007, ["327", None], "voc_gloss_coating_survey", ["315", None]),
        ("voc_quoted_industry_emissions", 2017, ["312", "16"], "voc_ink_field_output", ["422", "16"]),
        ("voc_source_substances", 2016, ["311", TOLUENE], "voc_quoted_emissions", ["315", TOLUENE]),
        ("voc_ink_solvent_use", 2016, ["21-06-01"], "voc_quoted_emissions", [TOLUENE]),
        ("voc_prefecture_industry_shares", 2017, ["12", "603"], "gasoline_sales", ["12", "16"]),
        ("sewage_household_concentrations", 2008, ["24"], "sewage_nonpoint_transfers", ["1"]),
    ],
)
def test_rows_are_replaced_key_by_key(name, year, unread_key, taken_from, read_key):
    assert cause(name, year, *unread_key) == f"{taken_from} overrides them. Change that instead"
    assert cause(name, year, *read_key) is None


@pytest.mark.parametrize(
    ("name", "year", "key", "other", "its_key"),
    [
        ("prtr_implied_small_business_shares", 2006, ["5930"], "prtr_enterprise_counts", ["5930", "x"]),
        ("prtr_quoted_small_handling_shares", 2006, ["354", "1"], "prtr_releases_by_handling", ["354", "1", "x"]),
        ("sewage_quoted_rates", 2008, ["999"], "sewage_measured_rates", ["999"]),
        ("sewage_quoted_releases", 2008, ["00", "999", "air"], "sewage_quoted_rates", ["999"]),
        ("voc_quoted_emissions", 2017, ["324", None], "voc_regression_air_releases", []),
    ],
)
def test_a_quoted_row_is_read_until_its_formula_has_inputs(name, year, key, other, its_key):
    assert cause(name, year, *key) is None
    assert cause(name, year, *key, beside=made_up(other, year, *its_key)).startswith(other)


def test_a_survey_without_releases_leaves_the_quoted_q_in_use():
    empty = {"prtr_releases_by_handling": [Row(2006, ("354", "1", "x"), (0.0,), None, "loaded", "made up")]}
    assert cause("prtr_quoted_small_handling_shares", 2006, "354", "1", beside=empty) is None


def test_quoted_prtr_releases_give_way_only_for_the_listed_substances():
    assert cause("prtr_quoted_releases", 2006, "1200", "227").startswith("prtr_source_substances")
    assert cause("prtr_quoted_releases", 2006, "1200", "1") is None


def test_a_formula_that_lacks_a_sister_replaces_nothing():
    row = ("voc_quoted_station_losses", 2016, "12")
    temperatures = copied("voc_monthly_temperatures", 2017, 2016)
    assert cause(*row, beside=temperatures) is None
    assert cause(*row, beside=temperatures | copied("voc_gasoline_monthly_shares", 2017, 2016)).startswith("gasoline_")


def test_sewage_follows_the_prtr_results_of_the_year_before():
    def with_fy2007(inventory):
        return {*SHIPPED.years(inventory), *([2007] if inventory == "prtr" else [])}

    assert lacks("sewage_sewer_areas", 2008, "12") == {"FY2007 of prtr, which `haishutsu scenario add-year` opens"}
    later = {"beside": made_up("prtr_quoted_releases", 2007, "1200", "227"), "years_of": with_fy2007}
    assert cause("sewage_sewer_areas", 2008, "12", **later) is None
    assert cause("sewage_quoted_below_threshold_inflow", 2008, "00", "227", **later).startswith("prtr_quoted_releases")
    assert cause("sewage_quoted_below_threshold_inflow", 2008, "00", "1", **later) is None


def test_a_new_source_needs_its_tonnes_its_industry_and_its_substance():
    industry = made_up("voc_source_industries", 2017, "499", "16")
    assert "voc_source_industries for that source_code" in cause("voc_quoted_emissions", 2017, "499", TOLUENE)
    assert cause("voc_quoted_emissions", 2017, "499", TOLUENE, beside=industry) is None
    assert lacks("voc_quoted_emissions", 2017, "499", None, beside=industry) == {
        "voc_source_substances for that source_code"
    }
    assert lacks("voc_source_industries", 2017, "499", "16") == {"voc_quoted_emissions for that source_code"}


def test_background_is_unread_in_every_year():
    assert cause("prtr_ink_sales", 2006, "gravure").endswith("Change prtr_ink_quoted_shipments instead")
    assert "only to check a printed table" in cause("prtr_rounded_shares", 2006, "ink_trade", None)
    assert cause("prtr_rounded_shares", 2006, "adhesive_mix", None) is None


def load(haishutsu, name, text, *options):
    file = haishutsu.home / "rows.csv"
    file.write_text(text, encoding="utf-8")
    return haishutsu.do("load", name, file, "--scenario", "mine", *options)


def test_load_and_scale_say_what_goes_unread_and_what_takes_over(loaded):
    loaded.do("scenario", "create", "mine")
    assert (
        "Warning: in FY2015, FY2016 no formula will read these values: "
        "that year also needs voc_monthly_temperatures; voc_gasoline_monthly_shares."
    ) in loaded.do(
        "scale", "gasoline_sales", 2, *(f"fiscal_year={year}" for year in (2015, 2016, 2017)), "--scenario", "mine"
    )
    said = loaded.do("scale", "prtr_chlorinated_demand", 2, "--column", "other_t", "--scenario", "mine")
    assert "Warning: no formula will read other_t" in said

    quoted = "source_code,substance_code,emission_t\n311,15-07-01,9000\n317,15-08-01,4000\n"
    said = load(loaded, "voc_quoted_emissions", quoted, "--year", 2017, "--patch", "--dry-run")
    assert "in FY2017 no formula will read the row with source_code=311: voc_paint_surveyed_emissions overrides" in said

    for options in (["--dry-run"], []):
        said = load(loaded, "voc_net_antifoulant_prtr_releases", "release_t\n4000\n", "--year", 2017, *options)
        assert "now takes over from voc_quoted_emissions: the row with source_code=317 will no longer be read" in said
        assert "Warning" not in said
    said = load(loaded, "voc_net_antifoulant_prtr_releases", "release_t\n", "--year", 2017, "--replace")
    assert "now gives way to voc_quoted_emissions: the row with source_code=317 will be read again" in said


def test_a_control_with_nothing_to_reduce_is_named(new_database, built_template):
    haishutsu = new_database(built_template)
    haishutsu.do("scenario", "create", "mine")
    haishutsu.do("scenario", "add-year", "mine", "voc", 2018)
    # Service stations (603) emit fuel vapour (201) and use no printing ink (312).
    controls = "prefecture_code,source_code,industry_code,reduction_percent\n12,201,603,50\n12,311,,50\n12,312,603,50\n"
    said = load(haishutsu, "voc_controls", controls, "--year", 2018)
    assert "in FY2018 no formula will read the row with source_code=312: that source and industry emitted" in said
    assert said.count("Warning") == 1
