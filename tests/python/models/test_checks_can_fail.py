"""Every data test passes on the shared build and fails, with the right keys, on a damaged copy of what it reads."""

import re

import pytest

IN_2006 = "scenario = 'corrected' and fiscal_year = 2006"
IN_2008 = "scenario = 'corrected' and fiscal_year = 2008"
IN_2017 = "scenario = 'corrected' and fiscal_year = 2017"
INVALID = ("null", "'NaN'", "'Infinity'", "-1")
# Each test of tests/sql: the relation to damage, how, and what the one row that comes back must say.
DAMAGES = {
    "every_published_amount_is_valid": (
        "prtr_small_business_shares",
        f"update {{}} set small_business_fraction = null where {IN_2006} and industry_code = '1200'",
        {"fiscal_year": 2006, "relation": "prtr_small_business_shares"},
    ),
    "no_factor_is_dropped_while_its_activity_stays": (
        "voc_marking_shares",
        f"delete from {{}} where {IN_2017} and substance_code = '62-01-02'",
        {"fiscal_year": 2017, "dataset": "voc_marking_shares", "lacks": "substance_code=62-01-02"},
    ),
    "prtr_demand_fields_sum_to_use": (
        "prtr_cleaner_use",
        f"delete from {{}} where {IN_2006} and field_code = 'metal_parts' and substance_code = '145'",
        {"product": "chlorinated_solvent", "substance_code": "145"},
    ),
    "prtr_every_listed_source_delivers": (
        "prtr_releases_with_shares",
        f"delete from {{}} where {IN_2006} and source_code = 'chemical_feedstock' and substance_code = '227'",
        {"source_code": "chemical_feedstock", "substance_code": "227"},
    ),
    "prtr_every_paint_field_has_a_solvent": (
        "prtr_paint_use",
        f"delete from {{}} where {IN_2006} and field_code = 'ships'",
        {"fiscal_year": 2006, "field_code": "ships"},
    ),
    "prtr_every_total_release_has_an_industry": (
        "prtr_total_releases",
        f"update {{}} set industry_code = null where {IN_2006} and source_code = 'fuel_evaporation' "
        "and substance_code = '299'",
        {"source_code": "fuel_evaporation", "substance_code": "299"},
    ),
    "prtr_every_year_has_releases": (
        "prtr_below_threshold",
        f"delete from {{}} where {IN_2006}",
        {"fiscal_year": 2006},
    ),
    "prtr_no_release_is_quoted_and_computed": (
        "prtr_below_threshold",
        f"update {{}} set basis = 'quoted' where {IN_2006} and source_code = 'chemical_feedstock' "
        "and substance_code = '145'",
        {"industry_code": "2000", "substance_code": "145"},
    ),
    "prtr_no_source_is_estimated_in_part": (
        "prtr_tape_surveyed_releases",
        f"delete from {{}} where {IN_2006}",
        {"source_code": "adhesives", "lacks": "prtr_tape_surveyed_releases"},
    ),
    "prtr_no_source_is_estimated_twice": (
        "prtr_releases_with_shares",
        f"update {{}} set reported_kg = 1 where {IN_2006} and source_code = 'paint' and substance_code = '227'",
        {"source_code": "paint", "substance_code": "227"},
    ),
    "sewage_prtr_releases_have_sewer_areas": (
        "years",
        f"update {{}} set fiscal_year = 2007 where {IN_2008} and inventory = 'sewage'",
        {"fiscal_year": 2007},
    ),
    "voc_derived_sources_are_counted_once": (
        "voc_estimated_emissions",
        f"update {{}} set source_code = '333' where {IN_2017} and source_code = '103'",
        {"fiscal_year": 2017, "source_code": "333"},
    ),
    "voc_every_dry_cleaning_machine_has_a_solvent": (
        "voc_dry_cleaning_emissions",
        f"delete from {{}} where {IN_2017} and substance_code = '63-02-06'",
        {"fiscal_year": 2017, "substance_code": "63-02-06"},
    ),
    "voc_every_followed_source_has_emissions": (
        "voc_primary_emissions",
        f"delete from {{}} where {IN_2017} and source_code = '312'",
        {"fiscal_year": 2017, "source_code": "312"},
    ),
    "voc_every_fuel_facility_has_an_industry": (
        "voc_fuel_facility_emissions",
        f"update {{}} set industry_code = null where {IN_2017} and facility = 'service_stations'",
        {"fiscal_year": 2017, "facility": "service_stations"},
    ),
    "voc_months_sum_to_year": (
        "voc_by_prefecture",
        f"delete from {{}} where {IN_2017} and prefecture_code = '11' and industry_code = '603'",
        {"fiscal_year": 2017, "prefecture_code": "11"},
    ),
    "voc_municipalities_sum_to_prefecture": (
        "voc_municipal_splits",
        "insert into {} (scenario, fiscal_year, prefecture_code, industry_code) values ('corrected', 2017, '11', '30')",
        {"prefecture_code": "11", "industry_code": "30"},
    ),
    "voc_prtr_reports_cover_every_prefecture": (
        "voc_prtr_reported_releases",
        "insert into {} (scenario, fiscal_year, prefecture_code) "
        "select 'corrected', 2017, prefecture_code from inventory.dim_prefecture where prefecture_code <> '11'",
        {"fiscal_year": 2017, "prefecture_code": "11"},
    ),
    "voc_every_shipped_source_is_in_every_year": (
        "voc_source_emissions",
        f"delete from {{}} where {IN_2008} and source_code = '103'",
        {"fiscal_year": 2008, "source_code": "103"},
    ),
    "voc_every_source_names_known_codes": (
        "voc_united_emissions",
        f"update {{}} set prefecture_code = 'Saitama' where {IN_2017} and source_code = '103'",
        {"source_code": "103", "code_list": "prefectures", "code": "Saitama"},
    ),
    "voc_every_source_says_its_method_and_age": (
        "voc_united_emissions",
        f"update {{}} set oldest_data_year = null where {IN_2017} and source_code = '103'",
        {"fiscal_year": 2017, "source_code": "103"},
    ),
    "voc_every_use_is_filed_under_an_industry": (
        "voc_pesticide_emissions",
        f"update {{}} set industry_code = null where {IN_2017} and industry_code = '01'",
        {"dataset": "voc_pesticide_industries", "lacks": "product=pesticide user_group=non_household"},
    ),
    "voc_paint_use_leaves_out_no_demand_field": (
        "voc_paint_solvent_use",
        "insert into {} (scenario, fiscal_year, demand_field) select scenario, 2016, demand_field "
        f"from inputs.voc_paint_surveyed_emissions where {IN_2017} and demand_field <> 'ships'",
        {"fiscal_year": 2016, "demand_field": "ships"},
    ),
    "voc_no_source_is_estimated_in_part": (
        "voc_liquor_production",
        f"delete from {{}} where {IN_2017}",
        {"fiscal_year": 2017, "source_code": "102", "lacks": "voc_liquor_production"},
    ),
}
RECONCILIATION_TESTS = {
    "every_allowance_is_needed",
    "every_known_difference_still_differs",
    "every_printed_cell_is_reproduced",
}
FOOD = "scenario = 'published' and fiscal_year = 2004 and industry_code = '1200'"


def column_in(expression, sandbox, model):
    """The amount that an argument such as `1 - release_fraction` is about."""
    [column] = set(re.findall(r"\w+", expression)) & set(sandbox.amounts(model))
    return column


def test_every_data_test_is_shown_to_fail_here(sandbox):
    project = sandbox.project
    shown = {*project.tests("conserves"), *project.tests("valid_amounts"), *DAMAGES, *RECONCILIATION_TESTS}
    assert set(project.of_type("test")) == shown


def test_every_conservation_test_names_the_group_whose_parts_are_deleted_doubled_or_null(sandbox):
    tests = sandbox.project.tests("conserves")
    assert "prtr_prefectures_sum_to_nation" in tests
    for test, arguments in tests.items():
        model, measure, keys = arguments["model"], arguments["measure"], ["scenario", "fiscal_year", *arguments["keys"]]
        names = ", ".join(keys)
        in_group = " and ".join(f"{key} is not distinct from %({key})s" for key in keys)
        assert sandbox.failures(test) == [], test
        with sandbox.rolled_back():
            for relation in sandbox.project.parents[test]:
                sandbox.copy(relation, "scenario = 'corrected'")
            [group] = sandbox.rows(f"select {names} from {model} group by {names} order by sum({measure}) desc limit 1")
            largest = f"ctid = (select ctid from {model} where {in_group} order by {measure} desc limit 1)"
            for damage in (
                f"delete from {model} where {in_group}",
                f"delete from {model} where {largest}",
                f"insert into {model} select * from {model} where {largest}",
                *(
                    f"update {model} set {column_in(measure, sandbox, model)} = {bad} where {largest}"
                    for bad in INVALID
                ),
            ):
                with sandbox.rolled_back():
                    sandbox.execute(damage, group)
                    assert [{key: row[key] for key in keys} for row in sandbox.failures(test)] == [group], damage


def test_a_null_part_is_named_although_the_others_sum_to_the_whole(sandbox):
    sandbox.copy("voc_by_prefecture")
    sandbox.execute(
        "insert into voc_by_prefecture (scenario, fiscal_year, prefecture_code, source_code, industry_code) "
        "values ('corrected', 2017, '13', '312', '16')"
    )
    [row] = sandbox.failures("voc_prefectures_sum_to_nation")
    assert row["sum_of_parts"] == pytest.approx(row["whole"])
    assert '"prefecture_code": "13"' in row["part_without_amount"]


def test_every_test_of_amounts_returns_the_row_that_is_not_valid(sandbox):
    tests = sandbox.project.tests("valid_amounts")
    assert "prtr_every_prefecture_has_a_share" in tests
    for test, arguments in tests.items():
        model = arguments["model"]
        with sandbox.rolled_back():
            assert sandbox.failures(test) == [], test
            sandbox.copy(model, "scenario = 'corrected' limit 3")
            for amount in arguments["amounts"]:
                column = column_in(amount, sandbox, model)
                # What is not a bare column is `1 - x`, the test that a fraction does not exceed 1.
                for bad in INVALID if amount == column else ("'NaN'", "2"):
                    with sandbox.rolled_back():
                        damage = f"{column} = {bad}, scenario = 'published'"
                        sandbox.execute(f"update {model} set {damage} where ctid = '(0,1)'")
                        assert [row["scenario"] for row in sandbox.failures(test)] == ["published"], (test, damage)


def test_every_amount_of_every_published_table_is_guarded(sandbox):
    project = sandbox.project
    guards = {arguments["model"]: [] for arguments in project.tests("valid_amounts").values()}
    for test, arguments in project.tests("valid_amounts").items():
        guards[arguments["model"]].append(test)
    # The voc_change tables restate guarded totals; a change may be negative, and is null in the first year.
    tables = [
        name
        for name, node in project.published().items()
        if node["config"]["materialized"] == "table" and "fiscal_year" in node["columns"] and "_change" not in name
    ]
    last_guard = "every_published_amount_is_valid"
    for relation in project.parents[last_guard] | set(tables):
        sandbox.copy(relation, "scenario = 'corrected' order by fiscal_year desc limit 1")
    for table in tables:
        if (zeros := sandbox.amounts(table)) and not sandbox.rows(f"select 1 from {table}"):  # it ships empty
            sandbox.execute(
                f"insert into {table} (scenario, {', '.join(zeros)}) values ('corrected'{', 0' * len(zeros)})"
            )
    amounts = [(table, column) for table in tables for column in sandbox.amounts(table)]
    assert ("voc_by_substance", "ozone_potential_t") in amounts
    assert sandbox.failures(last_guard) == []
    for table, column in amounts:
        for bad in INVALID:
            with sandbox.rolled_back():
                sandbox.execute(f"update {table} set {column} = {bad}")
                assert any(map(sandbox.failures, [*guards.get(table, []), last_guard])), (table, column, bad)


@pytest.mark.parametrize("test", DAMAGES)
def test_a_test_of_its_own_kind_names_what_was_damaged(sandbox, test):
    relation, damage, expected = DAMAGES[test]
    assert sandbox.failures(test) == []
    sandbox.copy(relation)
    sandbox.execute(damage.format(relation))
    [row] = sandbox.failures(test)
    assert {name: row[name] for name in ["scenario", *expected]} == {"scenario": "corrected"} | expected


def reconcile_fy2004(sandbox):
    """Reconciles that document anew, with whatever was damaged."""
    sandbox.rebuild("cells_prtr_fy2004")
    sandbox.copy("computed_cells", "false")
    sandbox.execute("insert into computed_cells select * from cells_prtr_fy2004")
    sandbox.copy("printed_cells", "document = 'prtr-fy2004'")
    sandbox.rebuild("reconciliation")


@pytest.mark.parametrize(
    ("damage", "verdict"),
    [
        ("update establishments set establishments = establishments + 100", "differs"),
        ("delete from establishments", "missing"),
    ],
)
def test_a_damaged_input_fails_the_reconciliation_in_the_cell_that_it_feeds(sandbox, damage, verdict):
    assert sandbox.failures("every_printed_cell_is_reproduced") == []
    sandbox.copy("establishments")
    sandbox.execute(f"{damage} where {FOOD}")
    reconcile_fy2004(sandbox)
    failures = sandbox.failures("every_printed_cell_is_reproduced")
    assert [(row["table_id"], row["cell"], row["verdict"]) for row in failures] == [
        ("7", "prefecture_code=total;industry_code=1200", verdict)
    ]


@pytest.mark.parametrize(
    ("added_kg", "test", "verdict"),
    [(6, "every_known_difference_still_differs", "exact"), (100, "every_printed_cell_is_reproduced", "differs")],
)
def test_a_known_difference_fails_when_it_closes_or_changes_its_size(sandbox, added_kg, test, verdict):
    # The rows of industry 5220 sum to 6 kg less than table 1 prints.
    cell = "industry_code=5220;method=by_average_handling"
    assert sandbox.failures(test) == []
    sandbox.copy("prtr_below_threshold")
    sandbox.execute(
        "update prtr_below_threshold set release_kg = release_kg + %s where ctid = ("
        "select min(ctid) from prtr_below_threshold where scenario = 'published' and fiscal_year = 2004 "
        "and industry_code = '5220' and estimation_method = 'by_average_handling')",
        [added_kg],
    )
    reconcile_fy2004(sandbox)
    verdicts = {(row["document"], row["table_id"], row["cell"]): row["verdict"] for row in sandbox.failures(test)}
    assert verdicts["prtr-fy2004", "1", cell] == verdict


def test_an_allowance_that_no_cell_needs_fails(sandbox):
    assert sandbox.failures("every_allowance_is_needed") == []
    sandbox.copy("allowances")
    sandbox.execute("insert into allowances (document, table_id, unit, absolute) values ('prtr-fy2004', '7', 'kg', 1)")
    assert [(row["document"], row["table_id"]) for row in sandbox.failures("every_allowance_is_needed")] == [
        ("prtr-fy2004", "7")
    ]
