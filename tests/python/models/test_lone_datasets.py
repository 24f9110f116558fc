"""A dataset that is loaded into a quoted year without its sisters waits for them: nothing fails and nothing moves.

Each trial is a scenario of one year, in which one dataset has the rows of its latest other year.
"""

from collections import defaultdict

from haishutsu.catalog.datasets import all_datasets

QUOTED_PRTR_YEARS = (2004, 2005)
# The national results, with their amounts. What follows them is dear, and is run only for the datasets that it reads.
RESULTS = {"prtr_below_threshold": "release_kg", "voc_source_emissions": "emission_t"}
INTERPOLATED = "voc_gloss_coating_survey"  # the one dataset that is read across years
LAST_GUARD = "every_published_amount_is_valid"
# It switches the formulas on, so the tests then name what the year lacks. So would prtr_source_reported_releases, which
# ships no rows to try.
FAILS = {"prtr_source_substances"}
MOVES = FAILS | {
    "prtr_quoted_releases",  # the quoted result itself
    # Each of these is all that its formula lacks in that year.
    "voc_adhesive_shipments",
    "voc_cleaner_notified_releases",
    "voc_gasoline_vapour_analyses",
    "voc_ink_sales",
    "voc_leather_notified_releases",
    "voc_paint_surveyed_emissions",
    "voc_pesticide_prtr_releases",
    "voc_reagent_handling",
}


def all_trials(sandbox):
    """(dataset, year, year to take the rows from): both quoted PRTR years, and a VOC dataset's last empty year."""
    query = "select distinct fiscal_year from inputs.{} where scenario = 'corrected' {}"
    voc_years = {row["fiscal_year"] for row in sandbox.rows(query.format("years", "and inventory = 'voc'"))}
    trials = []
    for name, dataset in all_datasets().items():
        filled = {row["fiscal_year"] for row in sandbox.rows(query.format(name, ""))}
        years = {"prtr": QUOTED_PRTR_YEARS, "voc": sorted(voc_years - filled)[-1:]}.get(dataset.inventory, [])
        trials += [(name, year, max(filled - {year})) for year in years if filled - {year}]
    return trials


def stage_inputs(sandbox, trials, sources):
    """Stands in for each source with the trials, and with the same years of `corrected` to compare them to."""
    sandbox.connection.execute(
        "create temporary table trials (trial text, dataset text, inventory text, year int, from_year int)"
    )
    with sandbox.connection.cursor().copy("copy trials from stdin") as copy:
        for name, year, from_year in trials:
            copy.write_row((f"{name} {year}", name, all_datasets()[name].inventory, year, from_year))
    sandbox.copy("scenarios")
    sandbox.execute("insert into scenarios (scenario, is_shipped) select trial, false from trials")
    shipped = "scenario = 'corrected' and fiscal_year in (select unnest(array[year, from_year]) from trials)"
    sandbox.copy("years", "scenario = 'corrected'")
    sandbox.execute("""
        insert into years (scenario, inventory, fiscal_year)
        select trial, inventory, fiscal_year from trials inner join years using (inventory)
    """)
    for name in sources & set(all_datasets()):
        dataset = all_datasets()[name]
        columns = ", ".join([*(column.name for column in dataset.columns), "basis", "data_year"])
        sandbox.copy(name, "scenario = 'corrected'" if name == INTERPOLATED else shipped)
        sandbox.connection.execute(f"""
            insert into {name} (scenario, fiscal_year, {columns})
            select trial, trials.year, {columns}
            from trials inner join {name} on fiscal_year = case dataset when '{name}' then from_year else year end
            where inventory = '{dataset.inventory}'
            union all
            select trial, fiscal_year, {columns}
            from trials inner join {name} on fiscal_year <> year
            where inventory = '{dataset.inventory}' and '{name}' = '{INTERPOLATED}';
            analyze {name}
        """)


def run_trials(sandbox, trials, models):
    """The tests that each dataset failed, and the datasets that moved a result."""
    project = sandbox.project
    tests = {LAST_GUARD} | {
        test
        for test in project.of_type("test")
        if not project.is_reconciliation(test) and project.parents[test] & set(project.of_type("model")) <= models
    }
    failed, moved = defaultdict(set), set()
    with sandbox.rolled_back():
        stage_inputs(sandbox, trials, set().union(*(project.parents[name] for name in models | tests)))
        for model in filter(models.__contains__, project.models_in_order()):
            sandbox.rebuild(model)
        for test in tests:
            for row in sandbox.failures(test):
                dataset, _, year = row["scenario"].partition(" ")
                if year == str(row["fiscal_year"]):
                    failed[dataset].add(test)
        for result, amount in RESULTS.items():
            query = f"""
                with sums as (
                    select scenario, fiscal_year, source_code, industry_code, substance_code, basis,
                        sum({amount})::numeric(20, 4) as amount
                    from {result} group by 1, 2, 3, 4, 5, 6
                ),
                compared as (
                    select * from trials inner join sums on fiscal_year = year and scenario in (trial, 'corrected')
                    where inventory = '{result.partition("_")[0]}'
                )
                select distinct dataset
                from compared
                group by dataset, year, source_code, industry_code, substance_code, basis, amount
                having count(*) <> 2
            """
            moved |= {row["dataset"] for row in sandbox.rows(query)}
    return failed, moved


def test_a_dataset_alone_in_a_quoted_year_fails_no_test_and_moves_no_result(sandbox):
    project = sandbox.project
    models = {name for name in project.of_type("model") if not project.is_reconciliation(name)}
    early = models & set(RESULTS).union(*map(project.upstream, RESULTS))
    failed, moved = {}, set()
    trials = all_trials(sandbox)
    assert {("voc_dry_cleaning_machines", 2013, 2017), ("establishments", 2005, 2006)} <= set(trials)
    for readers, to_run in ((early, early), (models - early, models)):
        read = set().union(*(project.parents[name] for name in readers))
        its_failed, its_moved = run_trials(sandbox, [trial for trial in trials if trial[0] in read], to_run)
        failed |= its_failed
        moved |= its_moved
    assert set(failed) == FAILS, failed
    assert moved == MOVES
