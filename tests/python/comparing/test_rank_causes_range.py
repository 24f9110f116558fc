"""`datasets --rank`, `diff --causes` and `range`, against figures that are known in another way."""

import json

import pytest

import haishutsu
from haishutsu.catalog.datasets import find_dataset
from haishutsu.comparing.draws import Sampler
from haishutsu.database.connection import connect
from haishutsu.reading.ranges import StatedRange
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.entries import find_scenario
from haishutsu.trials.trial import open_trial
from in_process import in_process
from what_ifs import EDITS

HEADER = "dataset,minus_percent,plus_percent,column,rows\n"


@pytest.fixture
def inventory(what_ifs):
    with haishutsu.connect(what_ifs.home, what_ifs.url) as inventory:
        yield inventory


@pytest.fixture
def ranges(tmp_path):
    def write(rows):
        (tmp_path / "ranges.csv").write_text(HEADER + rows)
        return tmp_path / "ranges.csv"

    return write


def test_the_ranking_gives_the_tonnes_that_move_and_the_age(inventory):
    ranked = inventory.datasets(scenario="later", year=2018, rank=True)
    by_name = {each.dataset: each for each in ranked.datasets}
    first, second = ranked.datasets[:2]
    assert (first.dataset, round(first.moves_t), first.data_year) == ("voc_paint_surveyed_emissions", 269_109, 2017)
    assert (second.dataset, round(second.moves_t), second.role) == ("gasoline_sales", 98_484, "activity")
    assert by_name["voc_gloss_coating_survey"].moves_t == pytest.approx(175)  # it is read across years
    shares = by_name["voc_prefecture_industry_shares"]
    assert shares.moves_t == 0 and 500_000 < shares.splits_t < 654_100
    [age] = ranked.ages
    assert (age.wholly_t, age.partly_t, round(age.not_at_all_t)) == (0, 0, 654_028)


def test_sewage_is_ranked_in_tonnes_too(inventory):
    ranked = inventory.datasets(year=2008, inventory="sewage", rank=True).datasets
    change = inventory.scale(ranked[0].dataset, 1.01, scenario="sales", dry_run=True)
    [effect] = change.effects
    assert ranked[0].moves_t == pytest.approx(100 * (effect.after_t - effect.before_t))


def causes_of(difference):
    [effect] = [each for each in difference.effects if each.inventory == "voc"]
    causes = [each for each in difference.causes if each.inventory == "voc"]
    assert sum(each.change_t for each in causes) == pytest.approx(effect.after_t - effect.before_t)
    return causes


def test_one_changed_dataset_explains_all_of_a_prefectures_change(inventory):
    [cause] = causes_of(inventory.diff("corrected:2017", f"{EDITS}:2017", prefecture="Saitama", causes=True))
    assert (cause.dataset, cause.role) == ("voc_paint_surveyed_emissions", "activity")


def test_a_quoted_year_against_a_computed_one_is_a_change_of_method(inventory):
    causes = causes_of(inventory.diff("corrected:2016", "corrected:2017", causes=True))
    assert {each.role for each in causes if each.source_code == "201"} == {"method"}
    assert {"activity", "factor"} <= {each.role for each in causes}
    [rest] = [each for each in causes if each.role is None]
    assert rest.dataset is None and abs(rest.change_t) < 0.1 * sum(abs(each.change_t) for each in causes)


def test_a_range_of_gasoline_sales_gives_its_closed_form(what_ifs, ranges):
    options = "--year", 2017, "--draws", 100, "--json"
    [found] = json.loads(in_process(what_ifs).run("range", ranges("gasoline_sales,10,10,,\n"), *options).stdout)[
        "ranges"
    ]
    assert found["high_t"] - found["central_t"] == pytest.approx(9_848, rel=0.005)
    assert found["central_t"] - found["low_t"] == pytest.approx(9_848, rel=0.005)
    assert found["central_t"] - found["without_range_t"] == pytest.approx(98_484, abs=1)
    assert [each["source_code"] for each in found["sources"] if each["low_t"] < each["high_t"]] == ["201"]
    assert found["contributions"][0]["half_width_t"] == pytest.approx(9_848, abs=1)


def test_the_draws_give_one_answer_however_two_connections_share_them(inventory, ranges, monkeypatch):
    def answer(states_in_batch):
        monkeypatch.setattr("haishutsu.trials.parallel.STATES_IN_BATCH", states_in_batch)
        [found] = inventory.range(ranges("gasoline_sales,10,30,,independent\n"), year=2017, draws=100).ranges
        return found.low_t, found.central_t, found.high_t

    low, central, high = answer(100)
    assert low < high and answer(30) == pytest.approx((low, central, high), rel=1e-12)


def test_draws_repeat_with_their_seed_and_keep_their_bounds(what_ifs):
    dataset = find_dataset("sewerage_population_coverage")
    stated = [StatedRange(dataset, dataset.measures[0], 100, 300, is_independent=True)]
    with connect(what_ifs.url) as connection, open_trial(connection) as trial:
        state = State(find_scenario(connection, "corrected"))
        first, again, other = (
            [row.values[0] for number in range(20) for row in sampler.draw(number).rows[dataset.name]]
            for sampler in (Sampler(trial, state, stated, 20, seed) for seed in (1, 1, 2))
        )
    assert first == again != other
    assert (min(first), max(first)) == (0, 100)


@pytest.mark.parametrize(
    ("rows", "options", "cause"),
    [
        ("gasoline_sale,10,10,,\n", (), 'cell A2: there is no dataset "gasoline_sale". Did you mean gasoline_sales?'),
        ("gasoline_sales,110,10,,\n", (), "cell B2"),
        ("gasoline_sales,1,1,,\ngasoline_sales,2,2,,\n", (), "cell A3: gasoline_sales has a range already"),
        ("voc_ink_sales,10,10,,\n", (), "several measures"),
        ("gasoline_sales,10,10,,apart\n", (), "together or independent"),
        ("", (), "no row below the header"),
        ("gasoline_sales,10,10,,\n", ("--draws", 10**6), "--draws is 1,000,000"),
        ("gasoline_sales,10,10,,\n", ("--prefecture", "Saitamma"), "--prefecture"),
    ],
)
def test_a_faulty_range_is_refused(loaded, ranges, rows, options, cause):
    assert cause in in_process(loaded).refusal("range", ranges(rows), "--year", 2017, *options)
