"""What users' changes do to the published results."""

import pytest

from haishutsu.catalog.datasets import all_datasets
from what_ifs import EDITS, HOSTILE

VOC_RELATIONS = ("voc_by_industry", "voc_by_substance", "voc_by_prefecture", "voc_detail")


@pytest.fixture(scope="module")
def database(what_ifs):
    with what_ifs.connect(autocommit=True) as connection:
        yield connection


@pytest.fixture(scope="module")
def facts(database):
    """The published results, each with the type of every column but `scenario`."""
    query = """
        select table_name, json_object_agg(column_name, data_type) filter (where column_name <> 'scenario')
        from information_schema.columns
        where table_schema = 'inventory' and table_name ~ '^(prtr|sewage|voc)_'
        group by table_name having bool_or(column_name = 'fiscal_year')
    """
    return dict(database.execute(query).fetchall())


def unequal_rows(database, relation, columns, one, other):
    """Counts the rows that are not the same on two sides, each a scenario and a year or None for all years."""
    keys = [name for name, kind in columns.items() if kind != "double precision" and name != "fiscal_year"]
    keys.append("fiscal_year" if one[1] is None else "true::boolean")
    # The order of a sum's terms may differ, and with it the last digits.
    faults = [
        f"count({name}) = 1 or max({name}) - min({name}) > 1e-12 * max(abs({name})) + 1e-9"
        for name, kind in columns.items()
        if kind == "double precision"
    ]
    side = f"select * from inventory.{relation} where scenario = %s and fiscal_year = coalesce(%s, fiscal_year)"
    query = f"""
        select count(*) from (
            select from ({side} union all {side}) as both_sides
            group by {", ".join(keys)} having {" or ".join(["count(*) <> 2", *faults])}
        ) as unequal
    """
    return database.execute(query, [*one, *other]).fetchone()[0]


def sums(database, relation, key, scenario, year=2017, measure="emission_t", where="true"):
    query = f"""
        select {key}, sum({measure}) from inventory.{relation}
        where scenario = %s and fiscal_year = %s and {where} group by 1
    """
    return dict(database.execute(query, [scenario, year]).fetchall())


@pytest.mark.parametrize("dataset", all_datasets().values(), ids=lambda dataset: dataset.name)
def test_a_template_loads_back_as_the_same_inputs(what_ifs, database, dataset):
    assert [path.read_text(encoding="utf-8") for path in what_ifs.home.glob(f"{dataset.name}.refusal")] == []
    columns = ", ".join(["fiscal_year", *(f'"{column.name}"' for column in dataset.columns), "data_year", "basis"])
    query = f"select {columns} from inputs.{dataset.name} where scenario = %s order by {columns}"
    loaded_back = database.execute(query, ["round_trip"]).fetchall()
    assert loaded_back == database.execute(query, ["corrected"]).fetchall()
    logged = (
        "select details -> 'row_count' from raw.changes where scenario = 'round_trip' and details ->> 'dataset' = %s"
    )
    assert sum(count for (count,) in database.execute(logged, [dataset.name])) == len(loaded_back)


def test_the_templates_loaded_back_change_no_result(database, facts):
    assert {*VOC_RELATIONS, "prtr_below_threshold", "sewage_releases"} <= set(facts)
    for relation, columns in facts.items():
        year = 2017 if relation == "voc_detail" else None  # millions of rows, from tables that are compared in full
        assert unequal_rows(database, relation, columns, ("round_trip", year), ("corrected", year)) == 0, relation


@pytest.mark.parametrize(
    ("inventory", "added", "original"), [("voc", 2018, 2017), ("prtr", 2007, 2006), ("sewage", 2010, 2008)]
)
def test_an_added_year_left_alone_repeats_its_original(database, facts, inventory, added, original):
    # The tables of change set each year against the one before it.
    relations = [name for name in facts if name.startswith(inventory) and "_change" not in name]
    assert len(relations) >= 3
    for relation in relations:
        columns = {name: kind for name, kind in facts[relation].items() if name != "is_approximate"}
        assert unequal_rows(database, relation, columns, ("later", added), ("corrected", original)) == 0, relation


def test_the_comparison_of_results_notices_a_changed_amount_and_a_missing_row(database, facts):
    columns = facts["voc_by_industry"]
    assert unequal_rows(database, "voc_by_industry", columns, ("sales", 2018), ("corrected", 2017)) == 1
    assert unequal_rows(database, "voc_by_industry", columns, ("new_source", None), ("corrected", None)) == 1


def test_provenance_shows_what_is_still_carried(database):
    query = """
        select basis, array_agg(distinct dataset), sum(row_count), min(origin) from inventory.input_provenance
        where (scenario, fiscal_year) = ('sales', 2018) group by basis order by basis
    """
    carried, loaded = database.execute(query).fetchall()
    assert loaded == ("loaded", ["gasoline_sales"], 47, "windows_report.csv")
    assert carried[0] == "carried" and "voc_monthly_temperatures" in carried[1] and carried[3].startswith("FY2017 (")


def test_a_prtr_year_feeds_the_sewage_of_the_next(database):
    water = sums(
        database, "prtr_below_threshold_by_prefecture", "(prefecture_code, substance_code)", "later", 2007,
        "release_kg", "medium = 'water'",
    )  # fmt: skip
    areas = "select prefecture_code, served_area_ha, planned_area_ha from inputs.sewage_sewer_areas"
    areas = database.execute(f"{areas} where (scenario, fiscal_year) = ('later', 2008)").fetchall()
    areas.append(("00", sum(row[1] for row in areas), sum(row[2] for row in areas)))
    sewered_to_not = {code: served / (planned - served) for code, served, planned in areas if planned > served}
    expected = {key: water_kg and water_kg * sewered_to_not[key[0]] for key, water_kg in water.items()}

    fed = "inflow_source = 'below_threshold' and basis = 'formula'"
    arguments = (database, "sewage_inflow", "(prefecture_code, substance_code)")
    assert sum(expected.values()) > 0
    assert sums(*arguments, "later", 2008, "inflow_kg", fed) == pytest.approx(expected, rel=1e-9)
    assert sums(*arguments, "corrected", 2008, "inflow_kg", fed) == {}


def test_paint_feeds_thinner_and_paint_remover(database):
    """Half of the paint for buildings is gone, and all of that was in building construction (06B)."""
    before, after = (
        sums(database, "voc_by_industry", "(source_code, industry_code)", scenario) for scenario in ("corrected", EDITS)
    )
    thinner_base = [
        sum(side.get((source, "06B"), 0) for source in ("311", "312", "313", "341")) for side in (before, after)
    ]
    assert after["311", "06B"] < 0.6 * before["311", "06B"]
    assert after["334", "06B"] / before["334", "06B"] == pytest.approx(thinner_base[1] / thinner_base[0], rel=1e-9)

    paint_t = sum(tonnes for (source, _), tonnes in after.items() if source == "311")
    remover_t = 1234  # voc-fy2017, table 333-1
    assert after["333", "06B"] == pytest.approx(remover_t * after["311", "06B"] / paint_t, rel=1e-3)


def test_a_control_lowers_its_prefecture_and_the_nation_by_the_same_tonnes(database):
    def prefectures(scenario, where="true"):
        return sums(database, "voc_by_prefecture", "prefecture_code", scenario, where=where)

    cuts = {
        "12": prefectures("corrected", "source_code = '311'")["12"] / 2,
        "13": prefectures("corrected", "(source_code, industry_code) = ('312', '16')")["13"],
    }
    before = prefectures("corrected")
    assert min(cuts.values()) > 100
    assert prefectures(HOSTILE) == pytest.approx({code: before[code] - cuts.get(code, 0) for code in before}, rel=1e-9)
    nation_t = sum(sums(database, "voc_by_industry", "source_code", HOSTILE).values())
    assert nation_t == pytest.approx(sum(before.values()) - sum(cuts.values()), rel=1e-9)


@pytest.mark.parametrize(
    ("scenario", "year"), [("published", 2000), ("sales", 2018), (HOSTILE, 2017), ("new_source", 2017), ("chiba", 2017)]
)
def test_the_four_voc_relations_hold_the_same_tonnes(database, scenario, year):
    first, *others = (sums(database, relation, "source_code", scenario, year) for relation in VOC_RELATIONS)
    assert len(first) > 25
    assert others == [pytest.approx(first, rel=1e-9)] * 3


def test_a_new_source_and_new_substances_flow_through(database):
    for relation in VOC_RELATIONS:
        assert sums(database, relation, "source_code", "new_source")["499"] == pytest.approx(100)
    named = "voc_detail join inventory.dim_voc_substance using (substance_code)"
    assert sums(database, named, "name_en", "new_source", where="source_code = '499'") == pytest.approx(
        {"A new alcohol": 100}
    )
    prefectures = sums(
        database, "prtr_below_threshold_by_prefecture", "prefecture_code", EDITS, 2004, "release_kg",
        "substance_code = '900'",
    )  # fmt: skip
    assert (len(prefectures), sum(prefectures.values())) == (47, pytest.approx(5000))


def test_vapour_recovery_in_chiba_keeps_back_85_percent_of_its_delivery_loss(database):
    before, after = (sums(database, "voc_by_prefecture", "prefecture_code", name) for name in ("corrected", "chiba"))
    # voc-fy2017, table 201-13 prints 2,226 t; our monthly shares are a stand-in.
    assert before.pop("12") - after.pop("12") == pytest.approx(0.85 * 2226, rel=0.005)
    assert after == pytest.approx(before, rel=1e-12)
