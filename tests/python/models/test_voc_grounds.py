"""What the VOC tonnes rest on: each source's method, and the age of its activity."""

import pytest

from haishutsu.catalog.datasets import all_datasets
from harness import CHECKOUT

IN_2017 = "scenario = 'published' and fiscal_year = 2017"
SOURCE_FOLDERS = sorted((CHECKOUT / "models").glob("voc/[0-9]*"))
VOC_DATASETS = {name: dataset for name, dataset in all_datasets().items() if dataset.inventory == "voc"}


def rebuild_after(sandbox, datasets, results=("voc_data_age",)):
    """Runs the models between these datasets and the results."""
    project = sandbox.project
    wanted = set(results).union(*map(project.upstream, results))
    for model in project.models_in_order():
        if model in wanted and project.upstream(model) & set(datasets):
            sandbox.rebuild(model)


def tonnes_by_method(sandbox, where):
    query = f"select method, sum(emission_t) from voc_tonnage_by_method where {IN_2017} and {where} group by method"
    return {row["method"]: row["sum"] for row in sandbox.rows(query)}


def test_every_dataset_of_a_source_says_its_role_source_and_statistic():
    for folder in SOURCE_FOLDERS:
        declared = (folder / "_datasets.yml").read_text(encoding="utf-8") if (folder / "_datasets.yml").exists() else ""
        for name, dataset in VOC_DATASETS.items():
            if f"- name: {name}\n" in declared:
                assert dataset.role in {"activity", "factor", "share", "constant"}, name
                assert dataset.source_code == folder.name.partition("_")[0], name
                assert dataset.statistic or dataset.publisher == "利用者", name  # the user's own what-if


def test_the_reported_tonnes_are_those_of_the_printed_tables(sandbox):
    # Tables 101-13, 104-2 (twice), 201-5, 311-4, 316-4, 325-1 and 327-1. Two are totals of rounded rows.
    printed = {"101": 1810, "104": 1463, "203": 376, "201": 35216, "311": 249370, "316": 1542, "325": 954, "327": 175}
    rows = sandbox.rows(f"select * from workings.voc_tonnage_by_method where {IN_2017} and method = 'reported'")
    assert {row["source_code"]: row["emission_t"] for row in rows} == pytest.approx(printed, abs=5)


def test_a_source_is_as_old_as_the_report_says(sandbox):
    rows = sandbox.rows("select * from workings.voc_data_age where scenario = 'published'")
    ages = {
        (row["source_code"], row["fiscal_year"]): (row["oldest_data_year"], row["newest_data_year"]) for row in rows
    }
    expected = {
        ("311", 2017): (2017, 2017),
        ("314", 2017): (2010, 2017),  # table 314-6 ends in FY2010
        ("316", 2017): (2016, 2016),  # the title of table 316-4
        ("317", 2000): (2001, 2001),  # the text on table 317-1
        ("327", 2011): (2009, 2013),  # the note to table 327-1
        ("327", 2017): (2013, 2013),
        ("335", 2017): (2005, 2005),  # the note to table 335-2
    }
    assert {key: ages[key] for key in expected} == expected


def test_the_data_years_are_those_of_the_datasets_declared_as_activity(sandbox):
    """Each dataset is given a year of its own, so a source's years tell which datasets they came from."""
    project = sandbox.project
    read = sorted(project.upstream("voc_united_emissions") & set(VOC_DATASETS))
    filled = set()
    for year, name in enumerate(read):
        sandbox.copy(name, "scenario = 'published' and fiscal_year in (2005, 2017)")
        if sandbox.connection.execute(f"update {name} set data_year = {year}").rowcount:
            filled.add(name)
    sandbox.copy("years", "scenario = 'published' and fiscal_year in (2005, 2017)")
    rebuild_after(sandbox, read)
    rows = sandbox.rows("select source_code, oldest_data_year, newest_data_year from voc_estimated_emissions")
    rows += sandbox.rows("select source_code, oldest_data_year, newest_data_year from voc_paint_remover_emissions")
    dated = {read[row[end]] for row in rows for end in ("oldest_data_year", "newest_data_year")}
    activity = {name for name in filled if VOC_DATASETS[name].role == "activity"}
    # These two only split a total, but some tonnes are theirs: those of sterilants, and of one substance in cleaners.
    assert dated == activity | {"voc_quoted_industry_emissions", "voc_cleaner_quoted_emissions"}


def test_paint_use_replaces_one_field_and_thinner_takes_its_year(sandbox):
    datasets = ["voc_paint_solvent_use", "voc_paint_release_rates"]
    for name in datasets:
        sandbox.copy(name)
    sandbox.execute(
        "insert into voc_paint_solvent_use (scenario, fiscal_year, demand_field, substance_code, use_t, data_year) "
        "values ('published', 2017, 'ships', '15-07-01', 1000, 2015)"
    )
    sandbox.execute(
        "insert into voc_paint_release_rates (scenario, fiscal_year, demand_field, release_percent, data_year) "
        "values ('published', 2017, 'ships', 80, 1990)"
    )
    rebuild_after(sandbox, datasets)
    # Table 311-4 prints 25,731 t for ships.
    expected = {"activity_x_factor": pytest.approx(800), "reported": pytest.approx(249370 - 25731, abs=5)}
    assert tonnes_by_method(sandbox, "source_code = '311'") == expected
    older = sandbox.rows(f"select source_code from voc_data_age where {IN_2017} and oldest_data_year = 2015")
    assert {row["source_code"] for row in older} == {"311", "334"}
    keys = "scenario, fiscal_year, source_code, industry_code, substance_code, basis"
    assert sandbox.rows(f"select {keys} from voc_source_emissions group by {keys} having count(*) > 1") == []


def test_tonnes_that_name_a_prefecture_are_counted_and_controlled_there(sandbox):
    changed = ["voc_delivered_emissions", "voc_controls"]
    for name in [*changed, "voc_quoted_emissions"]:
        sandbox.copy(name, IN_2017)
    sandbox.execute(
        "update voc_delivered_emissions set emission_t = 100, prefecture_code = '11' where source_code = '103'"
    )
    # The source's industry has no share in that prefecture.
    sandbox.copy("voc_prefecture_industry_shares", f"{IN_2017} and prefecture_code <> '11'")
    sandbox.execute(
        "insert into voc_controls (scenario, fiscal_year, prefecture_code, source_code, reduction_percent) "
        "values ('published', 2017, '11', '103', 30), ('published', 2017, '13', '103', 50)"
    )
    results = ["voc_by_prefecture", "voc_detail"]
    rebuild_after(sandbox, changed, results)
    where = f"{IN_2017} and source_code = '103'"
    for result in results:
        rows = sandbox.rows(f"select prefecture_code, emission_t, is_approximate from {result} where {where}")
        assert rows == [{"prefecture_code": "11", "emission_t": pytest.approx(70), "is_approximate": False}]
    assert sandbox.rows(f"select emission_t from voc_by_industry where {where}") == [{"emission_t": pytest.approx(70)}]
