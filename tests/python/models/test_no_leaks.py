"""No model reads another scenario, and only those listed here read another year."""

import pytest

from leaks import leaks, samples

ACROSS_YEARS = {
    # The sewage estimate takes the PRTR results of the year before.
    "sewage_below_threshold_inflow",
    "sewage_data_age",
    # It interpolates between surveys.
    "voc_gloss_coating_emissions",
    # They compare years.
    "prtr_large_changes",
    "voc_series_changes",
}


def test_no_scenario_leaks_into_another_and_no_year_but_by_design(sandbox):
    project = sandbox.project
    found = {}
    for model in project.of_type("model"):
        # The reconciliation and the named views show one scenario, and a dimension has no year.
        shows_one = project.is_reconciliation(model) or "named" in project.nodes[model]["fqn"]
        if not shows_one and "fiscal_year" in sandbox.columns(model):
            results = [leaks(sandbox, model, sample) for sample in samples(sandbox, model)]
            results = [keys for keys in results if keys is not None]
            found[model] = set().union(*results) if results else "no sample gives it a row"
    assert found["voc_by_prefecture"] == set()
    assert {model: keys for model, keys in found.items() if keys} == {model: {"fiscal_year"} for model in ACROSS_YEARS}


@pytest.mark.parametrize(("kept", "forgotten"), [("scenario", "fiscal_year"), ("fiscal_year", "scenario")])
def test_a_key_that_a_total_forgets_is_found(sandbox, kept, forgotten):
    def forget(query):
        assert "partition by scenario, fiscal_year" in query
        return query.replace("partition by scenario, fiscal_year", f"partition by {kept}")

    model = "prtr_prefecture_shares"
    assert leaks(sandbox, model, next(samples(sandbox, model)), forget) == {forgotten}
