"""Whatever users do to their scenarios, every split conserves mass or a test fails and names the input.

No estimate reads another year of its inventory, so each fiscal year is a trial of its own, and one run of dbt's
compiled SQL serves them all.
"""

import os

import pytest

from compiled_project import compiled_project, open_sandbox
from haishutsu.catalog.datasets import all_datasets, find_dataset
from haishutsu.database.connection import connect
from haishutsu.store.editing import scenarios
from random_years import open_trials, random_trials

LATEST = {"voc": 2017, "prtr": 2006, "sewage": 2008}
VOC_SOURCES = 31
IS_PASSING = "(scenario, fiscal_year) in (select * from passing)"
IN_PART = "voc_no_source_is_estimated_in_part"
DROPPED = "no_factor_is_dropped_while_its_activity_stays"
# Removals that no null shows, each with the test that must find it.
LOSSES = [
    ("voc_coke_notified_releases", {}, "voc_every_shipped_source_is_in_every_year"),
    ("voc_dry_cleaning_machines", {}, "voc_every_shipped_source_is_in_every_year"),
    ("voc_dry_cleaning_demand", {}, "voc_every_shipped_source_is_in_every_year"),
    ("voc_monthly_temperatures", {}, IN_PART),
    ("voc_reagent_handling", {}, IN_PART),
    ("voc_ink_field_industries", {"demand_field": "printing"}, "voc_every_use_is_filed_under_an_industry"),
    ("voc_source_substances", {"source_code": "333"}, "voc_paint_remover_industries_sum_to_use"),
    ("prtr_adhesive_shipments", {}, "prtr_no_source_is_estimated_in_part"),
    ("prtr_surfactant_sales", {}, "prtr_every_listed_source_delivers"),
    ("prtr_estimated_solvents", {"solvent_code": "227"}, "prtr_every_listed_source_delivers"),
    ("prtr_source_substances", {}, "prtr_every_year_has_releases"),
    ("prtr_paint_quoted_use", {"field_code": "ships"}, "prtr_every_paint_field_has_a_solvent"),
    ("prtr_ink_field_industries", {"field_code": "printing"}, "prtr_every_total_release_has_an_industry"),
    ("prtr_fluoride_contents", {}, "prtr_every_fluoride_has_a_content"),
    ("prtr_size_class_factors", {}, "prtr_every_release_has_a_p"),
    ("prtr_adhesive_contents", {"adhesive_type": "solvent_vinyl_acetate"}, DROPPED),
    ("prtr_paint_compositions", {"paint_type": "urethane"}, DROPPED),
    ("prtr_fuel_vapour_factors", {"operation": "unloading"}, DROPPED),
    ("sewage_household_concentrations", {}, DROPPED),
    ("sewage_runoff_studies", {"substance_code": "311"}, DROPPED),
]
# An activity that has ceased, and the source that must then be zero.
ZEROS = [
    ("voc_ink_solvent_use", "312"),
    ("voc_paint_remover_use", "333"),
    ("prtr_remover_demand", "paint_remover"),
    ("prtr_ink_solvent_use", "printing_ink"),
    ("prtr_fuel_sales", "fuel_evaporation"),
]
# A whole and its parts, as `relation.measure`, and the keys that they share.
SPLITS = [
    (
        "prtr_below_threshold.release_kg",
        "prtr_below_threshold_by_prefecture.release_kg",
        "industry_code, substance_code",
    ),
    ("sewage_inflow.inflow_kg", "sewage_inflow_fates.amount_kg", "prefecture_code, substance_code"),
    ("inputs.sewage_plant_reported_releases.reported_kg", "sewage_deductions.reported_kg", "substance_code, medium"),
    ("inputs.prtr_fuel_sales.sales_kl", "prtr_fuel_grade_sales.sales_kl", "prefecture_code"),
    ("prtr_paint_use.use_t", "prtr_paint_releases.use_t", "field_code, substance_code"),
    ("prtr_cleaner_use.use_t", "prtr_cleaner_releases.use_t", "field_code, substance_code"),
    ("inputs.voc_ink_solvent_use.use_t", "voc_ink_type_emissions.use_t", "substance_code"),
    ("inputs.voc_adhesive_solvent_use.use_t", "voc_adhesive_field_use.use_t", "substance_code"),
    ("inputs.voc_paint_surveyed_emissions.emission_t", "voc_paint_emissions.emission_t", "substance_code"),
    ("voc_estimated_emissions.emission_t", "voc_primary_emissions.emission_t", "source_code"),
    ("voc_source_emissions.emission_t", "voc_by_industry.before_controls_t", "source_code"),
    ("voc_by_industry.emission_t", "voc_by_substance.emission_t", "source_code"),
    ("voc_by_industry.emission_t", "voc_by_prefecture.emission_t", "source_code, industry_code"),
]
# Null by design: what a quoted year does not tell, and the share of nothing.
NULLABLE = ("all_businesses_kg", "small_business_kg", "small_handling_kg", "with_mir_fraction", "ratio_percent")


def chosen_trials(connection, folder):
    datasets = [find_dataset(name) for name, *_ in LOSSES + ZEROS]
    trials = open_trials(connection, folder, "chosen", [(each.inventory, LATEST[each.inventory]) for each in datasets])
    for trial, (name, codes, _) in zip(trials, LOSSES, strict=False):
        trial.year.remove(find_dataset(name), **codes)
        trial.changes[name] = "remove"
    for trial, (name, _) in zip(trials[len(LOSSES) :], ZEROS, strict=True):
        trial.year.scale(find_dataset(name), 0)
        trial.changes[name] = "zero"
    return trials


@pytest.fixture(scope="module")
def run(cluster, built_template, tmp_path_factory):
    """The trials, judged by every data test, and a sandbox with the results of those that pass. No model may raise."""
    project = compiled_project(cluster, built_template)
    models = [name for name in project.models_in_order() if not project.is_reconciliation(name)]
    read = set().union(*(project.parents[name] for name in models))
    name, folder = f"random_scenarios_{os.getpid()}", tmp_path_factory.mktemp("trials")
    installation = cluster.create(name, built_template)
    with connect(installation.url) as connection:
        trials = random_trials(connection, folder, [each for each in all_datasets().values() if each.name in read])
        trials += chosen_trials(connection, folder)
        for scenario in ("random", "chosen"):
            scenarios.set_paused(connection, scenario, is_paused=False)
        connection.execute("set default_statistics_target = 10; analyze")
    by_key = {trial.key: trial for trial in trials}
    with open_sandbox(project, installation) as sandbox:
        for model in models:
            sandbox.rebuild(model)
        for test in (name for name in project.of_type("test") if not project.is_reconciliation(name)):
            for row in sandbox.failures(test):
                key = row["scenario"], row["fiscal_year"]
                assert key in by_key, f"{test} blames a sound year: {row}"
                by_key[key].failures[test].append(row)
        keep_only_passing(trials, sandbox)
        yield trials, sandbox
    cluster.remove(name)


@pytest.fixture
def trials(run):
    """Printed, so that a failing test shows what was done to each year."""
    for trial in run[0]:
        print(trial.key, *trial.changes.values(), "fails" if trial.failures else "passes", *trial.failures, sep=" | ")
    return run[0]


@pytest.fixture
def sandbox(run):
    with run[1].rolled_back():
        yield run[1]


def keep_only_passing(trials, sandbox):
    """Leaves the results of the years that no test objects to, which the table `passing` lists."""
    keys = ", ".join(str(trial.key) for trial in trials if not trial.failures)
    sandbox.execute(f"create temporary table passing (scenario, fiscal_year) as values {keys}")
    sandbox.connection.execute("analyze passing")
    query = """
        select relname from pg_class join pg_attribute on attrelid = pg_class.oid
        where relnamespace = pg_my_temp_schema() and relkind = 'r' and attname = 'fiscal_year'
    """
    for row in sandbox.rows(query):
        sandbox.connection.execute(f"delete from {row['relname']} where not {IS_PASSING}")


def test_every_drawn_year_is_damaged_and_some_pass_and_some_fail(trials):
    drawn = [trial for trial in trials if trial.year.scenario == "random"]
    assert all(trial.changes for trial in drawn)
    assert any(trial.failures for trial in drawn)
    assert {trial.inventory for trial in drawn if not trial.failures} == set(LATEST)


def test_a_failed_test_reads_a_changed_input(trials, sandbox):
    """The build lists those of the scenario's changed datasets that lie upstream of a failed test."""
    for trial in trials:
        for test in trial.failures:
            assert sandbox.project.upstream(test) & set(trial.changes), (test, trial.changes)


def test_a_year_that_passes_conserves_mass(trials, sandbox):
    for whole, parts, keys in SPLITS:
        sums = []
        for relation, _, measure in (whole.rpartition("."), parts.rpartition(".")):
            group = f"scenario, fiscal_year, {keys}"
            rows = sandbox.rows(f"select sum({measure}), {group} from {relation} where {IS_PASSING} group by {group}")
            sums.append({tuple(key): amount for amount, *key in (row.values() for row in rows) if amount != 0})
        assert sums[0], whole
        assert sums[1] == pytest.approx(sums[0], rel=1e-9, abs=0), (whole, parts)
    query = "select count(distinct source_code) from voc_by_industry group by scenario, fiscal_year"
    passing_voc = [trial for trial in trials if trial.inventory == "voc" and not trial.failures]
    assert [row["count"] for row in sandbox.rows(query)] == [VOC_SOURCES] * len(passing_voc)


def test_a_year_that_passes_has_valid_keys_and_amounts(sandbox):
    for name, node in sandbox.project.published().items():
        # The voc_change tables compare with other years, the failed ones among them. The detail has its own check.
        lineage = sandbox.project.upstream(name) | {name}
        if "fiscal_year" not in node["columns"] or lineage & {"voc_series_changes", "voc_detail"}:
            continue
        amounts = sandbox.amounts(name)
        key = sandbox.project.primary_key(name)
        if not amounts and not key:
            continue
        faults = [f"{column} is null" for column in key + amounts if column not in NULLABLE]
        faults += [f"{column} < 0 or {column} in ('NaN', 'Infinity')" for column in amounts]
        # A broken constraint would fail the publishing of every scenario, and name none.
        for column, dimension in sandbox.project.foreign_keys(name).items():
            faults.append(f"{column} not in (select {column} from {dimension})")
        assert sandbox.rows(f"select * from {name} where {' or '.join(faults)}")[:3] == [], name
        if key:
            assert (
                sandbox.rows(f"select {', '.join(key)} from {name} group by {', '.join(key)} having count(*) > 1") == []
            )


def test_the_detail_of_a_year_that_passes_sums_to_its_substances(trials, sandbox):
    """A year has some 350,000 rows of it, so only the most damaged year that passed is read."""
    passed = [trial for trial in trials if trial.inventory == "voc" and not trial.failures]
    where = max(passed, key=lambda trial: len(trial.changes)).where
    query = f"""
        select source_code, substance_code, sum(emission_t) as emission_t, sum(ozone_potential_t) as ozone_potential_t,
            bool_and(coalesce(emission_t >= 0 and ozone_potential_t >= 0, false)) as is_valid
        from {{}} where {where} group by 1, 2 order by 1, 2
    """
    whole, parts = (sandbox.rows(query.format(relation)) for relation in ("voc_by_substance", "voc_detail"))
    assert all(row["is_valid"] for row in parts)
    assert [row for row in parts if row["emission_t"]] == [pytest.approx(row) for row in whole if row["emission_t"]]


def chosen(trials):
    return [trial for trial in trials if trial.year.scenario == "chosen"]


def test_a_removal_that_leaves_no_null_is_found(trials):
    for trial, (dataset, _, test) in zip(chosen(trials), LOSSES, strict=False):
        assert test in trial.failures, dataset


def test_an_activity_that_has_ceased_passes_and_releases_nothing(trials, sandbox):
    for trial, (dataset, source) in zip(chosen(trials)[len(LOSSES) :], ZEROS, strict=True):
        assert not trial.failures, dataset
        relation, measure = (
            ("voc_by_industry", "emission_t") if trial.inventory == "voc" else ("prtr_below_threshold", "release_kg")
        )
        rows = sandbox.rows(f"select distinct source_code from {relation} where {trial.where} and {measure} > 0")
        assert rows and {"source_code": source} not in rows, dataset
