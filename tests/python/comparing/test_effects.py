"""What `load`, `scale` and `undo` say that a change did."""

import pytest

import haishutsu
from in_process import in_process


@pytest.fixture(scope="module")
def installation(cluster, built_template):
    installation = in_process(cluster.create("effects", built_template))
    installation.do("scenario", "create", "mine")
    yield installation
    cluster.remove("effects")


@pytest.fixture
def inventory(installation):
    with haishutsu.connect(installation.home, installation.url) as inventory:
        yield inventory


@pytest.fixture
def try_rows(inventory, tmp_path):
    def load(dataset, text, year, mode="patch"):
        (tmp_path / "rows.csv").write_text(text, encoding="utf-8")
        return inventory.load(dataset, tmp_path / "rows.csv", scenario="mine", year=year, dry_run=True, **{mode: True})

    return load


def said(changed):
    return {notice.kind: notice.text for notice in changed.notices}


def test_a_scaling_and_its_undoing_show_their_tonnes(installation, inventory):
    shown = " ".join(installation.do("scale", "gasoline_sales", 1.1, "--scenario", "mine").split())
    assert "FY2017 654,028.0 663,876.4 +9,848.4 +1.51" in shown
    assert "source 201" in shown and "prefecture 13 Tokyo" in shown
    assert "also changed in FY2000, FY2005 to FY2016" in shown
    [effect] = inventory.undo("mine").effects
    assert (effect.inventory, effect.fiscal_year) == ("voc", 2017)
    assert effect.after_t - effect.before_t == pytest.approx(-9848.4, abs=0.1)


@pytest.mark.parametrize(
    ("dataset", "options", "reason"),
    [
        ("voc_adhesive_shipments", {}, "only the proportions of voc_adhesive_shipments"),
        ("gasoline_sales", {"year": 2016}, "FY2016 lacks"),
        ("voc_quoted_emissions", {"factor": 1}, "the values equal those that were in force"),
    ],
)
def test_a_change_without_effect_says_why(inventory, dataset, options, reason):
    changed = inventory.scale(dataset, **({"factor": 0.5} | options), scenario="mine", dry_run=True)
    assert changed.effects == []
    assert reason in said(changed)["no_effect"]


def test_a_dataset_that_another_overrides_says_which(try_rows):
    changed = try_rows("sewage_quoted_rates", "substance_code,air_percent,water_percent,rate_method\n1,5,5,2\n", 2008)
    assert changed.effects == []
    assert "takes precedence" in said(changed)["no_effect"]


def test_shares_that_miss_100_are_rescaled_and_only_move_tonnes(inventory):
    changed = inventory.scale(
        "voc_prefecture_industry_shares",
        5,
        {"prefecture_code": 12, "industry_code": 16},
        scenario="mine",
        year=2017,
        dry_run=True,
    )
    [effect] = changed.effects
    assert effect.after_t == pytest.approx(effect.before_t, rel=1e-12)
    assert "only move by prefecture" in said(changed)["redistributed"]
    assert "industry_code=16 add up to 1" in said(changed)["rescaled"]


def test_a_reactivity_moves_only_the_ozone_potential(inventory):
    changed = inventory.scale("voc_substance_reactivities", 2, scenario="mine", year=2017, dry_run=True)
    [effect] = changed.effects
    assert effect.ozone_after_t > 1.5 * effect.ozone_before_t
    assert set(said(changed)) == {"ozone_only"}


def test_an_inflow_without_a_rate_is_named(try_rows):
    changed = try_rows("sewage_nonpoint_transfers", "prefecture_code,substance_code,transfer_kg\n00,251,111264\n", 2008)
    assert "+10,000 kg (most: 251" in said(changed)["no_rate"]


def test_a_dataset_that_arrives_before_its_sister_is_told_that_a_build_would_fail(try_rows):
    changed = try_rows("voc_paint_solvent_use", "demand_field,substance_code,use_t\nbuildings,15-07-01,9\n", 2017)
    assert "voc_paint_release_rates" in said(changed)["will_fail"]


def test_a_sewage_year_that_a_prtr_year_feeds_differs_from_its_original(inventory):
    inventory.create_scenario("earlier")
    assert "FY2006 for the one" in said(inventory.add_year("earlier", "sewage", 2007, 2008))["unlike_original"]


def test_without_a_build_the_change_is_stored_and_the_effect_waits(loaded):
    with haishutsu.connect(loaded.home, loaded.url) as inventory:
        inventory.create_scenario("mine")
        changed = inventory.scale("gasoline_sales", 2, scenario="mine")
        assert (changed.effects, list(said(changed)), len(inventory.log("mine").changes)) == ([], ["no_trial"], 1)
        with pytest.raises(haishutsu.Refusal, match="haishutsu build"):
            inventory.datasets(rank=True)
