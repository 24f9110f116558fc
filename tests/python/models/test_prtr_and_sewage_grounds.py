"""What the PRTR and sewage tonnes rest on, and the screen for large changes."""

import csv

import pytest

from haishutsu.catalog.datasets import all_datasets
from harness import CHECKOUT

DATASETS = {name: dataset for name, dataset in all_datasets().items() if dataset.inventory != "voc"}


def published(sandbox, relation, where="true"):
    return sandbox.rows(f"select * from workings.{relation} where scenario = 'published' and {where}")


def test_a_dataset_says_its_role_and_statistic_and_whether_it_feeds_a_result(sandbox):
    project = sandbox.project
    results = [name for name in project.published() if name.startswith(("prtr_", "sewage_"))]
    read = set().union(*map(project.upstream, results))
    for name, dataset in DATASETS.items():
        assert dataset.role in {"activity", "factor", "share", "constant"} and dataset.statistic, name
        assert ("feeds no result" in dataset.description) == (name not in read), name


def test_the_screen_finds_the_changes_that_the_report_explains(sandbox):
    keys = ("source_code", "industry_code", "substance_code")
    printed = set()
    for table in ("1-19", "1-96"):
        text = (CHECKOUT / f"data/printed/prtr-fy2006/{table}.csv").read_text(encoding="utf-8")
        printed |= {tuple(row[key] for key in keys) for row in csv.DictReader(text.splitlines())}
    found = published(sandbox, "prtr_large_changes", "source_code in ('paint', 'chemical_feedstock')")
    # By tables 1-17 and 1-18 these two tripled, yet table 1-19 leaves them out.
    unlisted = {("paint", "2600", "224"), ("paint", "2700", "224")}
    assert {tuple(row[key] for key in keys) for row in found} == printed | unlisted


def test_most_sewage_inflow_is_a_copy_of_the_nonpoint_transfers(sandbox):
    rows = published(sandbox, "sewage_tonnage_by_method")
    [nonpoint] = [row for row in rows if row["source_code"] == "nonpoint"]
    assert nonpoint["method"] == "reported"
    # The totals of table 22-13.
    assert nonpoint["inflow_t"] / sum(row["inflow_t"] for row in rows) == pytest.approx(108632 / 118482, rel=1e-4)


def test_a_source_says_how_its_tonnes_came_about_and_how_old_they_are(sandbox):
    rows = published(sandbox, "prtr_tonnage_by_method", "method <> 'activity_x_factor'")
    assert {(row["fiscal_year"], row["source_code"], row["method"]) for row in rows} == {
        (2004, "unallocated", "quoted"),
        (2006, "paint", "quoted"),
        (2006, "adhesives", "reported_scaled"),
        (2006, "chemical_feedstock", "reported"),
    }
    older = published(sandbox, "prtr_data_age", "oldest_data_year is distinct from fiscal_year")
    # The text on table 1-13, and tables 1-45 and 1-86.
    expected = {"paint": 2004, "printing_ink": 2005, "rubber_solvents": 1983}
    assert {row["source_code"]: row["oldest_data_year"] for row in older} == expected
