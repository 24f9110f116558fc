"""What a BI tool finds in the schema `inventory`."""

import pytest

from haishutsu.database.relations import read_relations

# The public interface: each fact's keys after scenario and fiscal_year, and its measures.
FACTS = {
    "prtr_below_threshold": (
        "estimation_method source_code industry_code substance_code",
        "release_kg all_businesses_kg small_business_kg small_handling_kg",
    ),
    "prtr_below_threshold_by_prefecture": ("prefecture_code industry_code substance_code medium", "release_kg"),
    "sewage_inflow": ("prefecture_code substance_code inflow_source", "inflow_kg"),
    "sewage_transfer_rates": ("substance_code", "air_fraction water_fraction rate_method"),
    "sewage_releases": ("prefecture_code substance_code medium", "release_kg gross_kg"),
    "voc_by_industry": ("source_code industry_code", "emission_t"),
    "voc_by_substance": ("source_code substance_code", "emission_t ozone_potential_t has_mir"),
    "voc_by_prefecture": ("prefecture_code source_code industry_code", "emission_t"),
    "voc_detail": ("prefecture_code source_code industry_code substance_code", "emission_t ozone_potential_t"),
}


@pytest.fixture(scope="module")
def relations(built):
    with built.connect() as connection:
        return read_relations(connection)


def uncommented(relations):
    return [name for name, relation in relations.items() if not relation.comment] + [
        f"{name}.{column.name}"
        for name, relation in relations.items()
        for column in relation.columns.values()
        if not column.comment
    ]


def test_every_relation_and_column_has_a_comment(built, relations):
    assert uncommented(relations) == []
    with built.connect() as connection, connection.transaction(force_rollback=True):
        connection.execute("create view inventory.bare as select 1 as x")
        assert uncommented(read_relations(connection)) == ["bare", "bare.x"]


def test_every_table_has_a_primary_key_and_every_dimension_both_names(relations):
    assert [name for name, each in relations.items() if not each.is_view and not each.primary_key] == []
    dimensions = [each for name, each in relations.items() if name.startswith("dim_") and name != "dim_scenario"]
    assert [each.name for each in dimensions if not {"name_ja", "name_en"} <= set(each.columns)] == []


def test_every_code_in_a_key_refers_to_a_dimension(relations):
    loose = [
        f"{name}.{key}"
        for name, relation in relations.items()
        for key in relation.primary_key
        if (key == "scenario" or key.endswith("_code")) and not relation.columns[key].refers_to
        if not name.startswith("dim_")
    ]
    assert loose == []


def test_the_reconciliation_has_its_fixed_columns(relations):
    reconciliation = relations["reconciliation"]
    assert reconciliation.primary_key == ["document", "table_id", "cell"]
    assert {"printed", "computed", "allowed", "verdict", "evidence", "reason"} <= set(reconciliation.columns)
    assert reconciliation.columns["printed"].data_type == "text"


@pytest.mark.parametrize("name", FACTS)
def test_a_fact_has_its_fixed_columns_and_joins_its_own_inventorys_lists(relations, name):
    fact, (keys, measures) = relations[name], (text.split() for text in FACTS[name])
    assert {"scenario", "fiscal_year", *keys, *measures} <= set(fact.columns)
    assert fact.is_view or fact.primary_key == ["scenario", "fiscal_year", *keys]
    foreign = "dim_prtr" if name.startswith("voc") else "dim_voc"
    for key in ("scenario", *keys):
        column = fact.columns[key]
        assert column.data_type == "text"
        assert relations[column.refers_to].primary_key == [key]
        assert not column.refers_to.startswith(foreign)


@pytest.mark.parametrize("scenario", ["published", "corrected"])
@pytest.mark.parametrize("name", FACTS)
def test_a_named_view_is_one_scenario_of_its_fact_with_every_name(what_ifs, relations, scenario, name):
    view, (keys, measures) = relations[f"{scenario}_{name}"], (text.split() for text in FACTS[name])
    assert set(relations[name].columns) <= set(view.columns)
    assert f"`{scenario}` alone" in view.comment
    assert "Never add up fiscal years" in view.comment

    where = "fiscal_year = 2017 and prefecture_code = '12'" if name == "voc_detail" else "fiscal_year >= 2006"
    names = [f"{key.removesuffix('_code')}_name_{language}" for key in keys for language in ("ja", "en")]
    [whole] = what_ifs.rows(
        f"select count(*), sum({measures[0]}), 0 as nameless from inventory.{name} where {where} and scenario = %s",
        [scenario],
    )
    [named] = what_ifs.rows(f"""
        select count(*), sum({measures[0]}), sum(num_nulls({", ".join(names)})) as nameless
        from inventory.{view.name} where {where}
    """)
    assert named == pytest.approx(whole, rel=1e-10)


def test_a_named_view_has_what_maps_and_chemists_need(built):
    [row] = built.rows("""
        select distinct prefecture_name_ja, iso_code, region_ja, substance_name_ja, carbon_number
        from inventory.published_voc_detail
        where fiscal_year = 2017 and prefecture_code = '13' and substance_code = '15-07-01'
    """)
    assert list(row.values()) == ["東京都", "JP-13", "関東", "トルエン", 7]
