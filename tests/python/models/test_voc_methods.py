"""The VOC methods whose datasets ship empty, and the splits that the report does not print."""

import pytest

from what_ifs import METHODS

SAITAMA = "prefecture_code = '11'"
DICHLOROMETHANE, ISOPROPYL_ALCOHOL = "62-01-02", "41-03-02"


@pytest.fixture(scope="module")
def sums(what_ifs):
    with what_ifs.connect(autocommit=True) as connection:

        def by(key, relation, where="true", measure="emission_t", scenario=METHODS, year=2017):
            query = f"""
                select {key}, sum({measure}) from inventory.{relation}
                where scenario = %s and fiscal_year = %s and {where} group by 1
            """
            return dict(connection.execute(query, [scenario, year]).fetchall())

        yield by


def test_liquor_production_gives_the_printed_shares_of_beverages(sums):
    """voc-fy2017, table 7-8."""
    shares = sums("prefecture_code", "voc_prefecture_shares", "split_by = 'indicator'", "100 * share_fraction")
    assert [round(shares[code], 2) for code in ("08", "12", "37")] == [11.32, 7.65, 0.01]
    assert len(shares) == 4


def test_reported_releases_split_an_industry_with_our_own_below_threshold_releases(sums):
    """Prefecture n reports n times as much as the first, and 1 + 2 + ... + 47 = 1,128."""
    by_prtr = "split_by like 'prtr%%' and " + SAITAMA
    shares = sums("(industry_code, split_by)", "voc_prefecture_shares", by_prtr, "share_fraction", year=2006)
    toluene = "(industry_code, substance_code, medium) = ('2800', '227', 'air_etc') and prefecture_code <> '00'"
    small_kg = sums("prefecture_code", "prtr_below_threshold_by_prefecture", toluene, "release_kg", year=2006)
    metal_products = (110 + small_kg["11"]) / (11280 + sum(small_kg.values()))
    assert shares == pytest.approx(
        {("25", "prtr_reported_plus_below_threshold"): metal_products}
        | {(industry, "prtr_reported"): 11 / 1128 for industry in ("27", "28", "29")}
    )


def test_the_inventory_stands_beside_the_reported_releases(sums):
    arguments = ("industry_codes", "voc_against_prtr", "industry_code = '27'")
    assert sums(*arguments, "reported_t", year=2006) == pytest.approx({"27 28 29": 1128000})
    toluene = "substance_code = '15-07-01' and industry_code in ('27', '28', '29')"
    inventory_t = sum(sums("industry_code", "voc_detail", toluene, year=2006).values())
    assert sums(*arguments, "inventory_t", year=2006) == pytest.approx({"27 28 29": inventory_t})


def test_the_large_changes_are_the_eight_of_table_7_2(sums):
    sources = sums("source_code", "voc_large_changes", scenario="published")
    assert sorted(sources) == ["104", "312", "314", "325", "326", "333", "341", "422"]


@pytest.mark.parametrize(("year", "is_approximate"), [(2017, False), (2018, True)])
def test_the_shares_of_fy2017_are_approximate_in_an_added_year(sums, year, is_approximate):
    assert list(sums("is_approximate", "voc_by_prefecture", year=year)) == [is_approximate]


def test_recovery_at_the_pump_is_phased_in_and_national_sales_are_shared_out(sums):
    def losses(measure, year):
        return sums("prefecture_code", "voc_station_losses_by_month", measure=measure, year=year)

    refuelling, delivery = losses("refuelling_t", 2017), losses("delivery_t", 2017)
    for year, coverage in ((2018, 0.2), (2019, 0.5)):
        saitama_t = refuelling["11"] * (1 - coverage * 0.85)
        assert losses("refuelling_t", year) == pytest.approx(refuelling | {"11": saitama_t})
        assert losses("delivery_t", year) == pytest.approx(delivery)
    ratio = 40000 / 51833  # voc-fy2017, table 201-12
    assert losses("delivery_t", 2020) == pytest.approx({code: t * ratio for code, t in delivery.items()}, rel=1e-4)


def test_a_substitute_takes_the_place_of_one_substance_and_the_ozone_follows(sums):
    def cleaners(measure, scenario):
        return sums("substance_code", "voc_detail", f"source_code = '331' and {SAITAMA}", measure, scenario)

    before = cleaners("emission_t", "corrected")
    alcohol_t = before[ISOPROPYL_ALCOHOL] + 0.6 * before[DICHLOROMETHANE]
    assert before[DICHLOROMETHANE] > 100
    assert cleaners("emission_t", METHODS) == pytest.approx(before | {DICHLOROMETHANE: 0, ISOPROPYL_ALCOHOL: alcohol_t})
    ozone_t = cleaners("ozone_potential_t", METHODS)[ISOPROPYL_ALCOHOL]
    assert ozone_t == pytest.approx(alcohol_t * 1.56)  # voc-fy2017, table 3-2
    # The solvent of the water-based paint has no MIR.
    assert sums("source_code", "voc_control_effects", measure="is_ozone_incomplete::int") == {"311": 1, "331": 0}


@pytest.mark.parametrize(
    ("key", "relation"),
    [
        ("(source_code, industry_code)", "voc_by_industry"),
        ("(source_code, substance_code)", "voc_by_substance"),
        ("(source_code, prefecture_code)", "voc_by_prefecture"),
        ("(source_code, prefecture_code)", "voc_by_month"),
        ("source_code", "voc_tonnage_by_method"),
    ],
)
def test_every_relation_holds_the_same_tonnes_after_substitution(sums, key, relation):
    controlled = "source_code in ('311', '331')"
    assert sums(key, relation, controlled) == pytest.approx(sums(key, "voc_detail", controlled), rel=1e-9)


def test_cities_share_their_prefecture_by_two_indicators(sums):
    """The two have as many factory workers, and the first has three quarters of the people."""
    whole = sums("industry_code", "voc_by_prefecture", SAITAMA)
    for measure, vehicles, households in (("emission_t", 0.5, 0.75), ("alternative_t", 0.75, 0.75)):
        assert sums("industry_code", "voc_by_municipality", measure=measure) == pytest.approx(whole)
        city = sums("industry_code", "voc_by_municipality", "municipality_code = '11100'", measure)
        assert (city["30"] / whole["30"], city["99"] / whole["99"]) == pytest.approx((vehicles, households))
