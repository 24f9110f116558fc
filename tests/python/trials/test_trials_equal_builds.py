"""What a trial said before the build is what the build then published."""

import pytest

import haishutsu
from haishutsu.catalog.datasets import all_datasets
from seeded_changes import HALVES, LAST, tried_before_the_build


def figures(comparison):
    """Every total, and every part that moved, of every year."""
    found = {}
    for pair, results in comparison.results.items():
        parts = [((each.quantity,), each) for each in results.totals]
        parts += [((by.by, each.code.code), each) for by in results.breakdowns for each in by.effects]
        for name, amounts in parts:
            if len(name) == 1 or abs(amounts.change) > 1e-10 * abs(amounts.before):
                found |= {(pair, *name, "before"): amounts.before, (pair, *name, "after"): amounts.after}
    return found


def test_the_seeded_scenarios_change_every_dataset(what_ifs):
    query = "select distinct unnest(changed_datasets) as name from inputs.scenarios where scenario = any(%s)"
    assert {row["name"] for row in what_ifs.rows(query, [list(HALVES)])} == set(all_datasets())


def test_a_trial_of_many_changes_equals_the_build(what_ifs):
    _, tried = tried_before_the_build(what_ifs)
    with haishutsu.connect(what_ifs.home, what_ifs.url) as inventory:
        published = inventory.diff("corrected", *HALVES)
    assert {"no_trial", "will_fail"}.isdisjoint(notice.kind for notice in tried.notices)
    assert {(each.scenario, each.inventory) for each in tried.effects} == {
        (name, inventory) for name in HALVES for inventory in ("prtr", "sewage", "voc")
    }
    for by_trial, by_build in zip(tried.comparisons, published.comparisons, strict=True):
        assert len(figures(by_build)) > 2_000
        assert figures(by_trial) == pytest.approx(figures(by_build), rel=1e-9)
    assert figures(tried.comparisons[0]) != pytest.approx(figures(published.comparisons[1]), rel=1e-9)


def test_the_effect_of_a_change_equals_the_build_in_the_years_that_read_other_years_too(what_ifs):
    change, _ = tried_before_the_build(what_ifs)
    query = "select fiscal_year, sum(emission_t) from inventory.voc_by_industry where scenario = %s group by 1"
    with what_ifs.connect() as connection:
        before, after = (dict(connection.execute(query, [name]).fetchall()) for name in (HALVES[1], LAST))
    moved = [year for year in before if abs(after[year] - before[year]) > 1e-6]
    assert 2017 in moved  # the survey has no row of that year
    assert {each.fiscal_year: each.before_t for each in change.effects} == pytest.approx(
        {year: before[year] for year in moved}, rel=1e-9
    )
    assert {each.fiscal_year: each.after_t for each in change.effects} == pytest.approx(
        {year: after[year] for year in moved}, rel=1e-9
    )
