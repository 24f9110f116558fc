"""Small files in their publishers' layouts, each loaded into a scenario and held against its right outcome."""

import uuid

import pytest

from haishutsu.catalog.code_lists import read_records
from haishutsu.catalog.datasets import find_dataset
from haishutsu.database.connection import connect
from haishutsu.errors import Refusal
from haishutsu.reading.files import Options
from haishutsu.store.editing.loading import load_file
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import find_scenario
from harness import SAMPLES
from in_process import in_process
from kinds_of_tables import SSDSE, lines
from tables import write

FIELD = SAMPLES.parent / "field"
YEARS = {"voc": [2018], "prtr": [2018, 2023], "sewage": [2020, 2022, 2023]}


@pytest.fixture(scope="module")
def installation(cluster, loaded_template):
    installation = in_process(cluster.create(name := f"field_{uuid.uuid4().hex}", loaded_template))
    installation.do("scenario", "create", "field")
    for inventory, years in YEARS.items():
        for year in years:
            installation.do("scenario", "add-year", "field", inventory, year)
    yield installation
    cluster.remove(name)


@pytest.fixture
def connection(installation):
    with connect(installation.url) as connection, connection.transaction(force_rollback=True):
        yield connection


def load(connection, dataset, path, options):
    """Whether it loads, and what is said."""
    given = dict(each.strip().partition(" ")[::2] for each in options.split("--")[1:])
    mode = next((each for each in ("patch", "replace") if given.pop(each, None) is not None), "complete")
    keywords = {name.replace("-", "_"): int(text) if "year" in name else text or True for name, text in given.items()}
    try:
        receipt = load_file(connection, "field", find_dataset(dataset), path, Options(**keywords), mode)
    except Refusal as refusal:
        return "refused", str(refusal)
    return "loads", " ".join(notice.text for notice in receipt.notices)


def in_force(connection, dataset, year):
    rows = rows_in_force(connection, find_dataset(dataset), find_scenario(connection, "field"))
    return {"/".join(filter(None, row.key)): row for row in rows if row.fiscal_year == year}


@pytest.mark.parametrize("case", read_records(FIELD / "cases.csv"), ids=lambda case: case["file"])
def test_a_publishers_file_has_its_right_outcome(case, connection):
    before = find_scenario(connection, "field").history
    outcome, said = load(connection, case["dataset"], FIELD / case["file"], case["options"])
    assert case["outcome"] in (outcome, "says"), said
    assert any(name.casefold() in said.casefold() for name in case["message_names"].split("|"))
    assert (find_scenario(connection, "field").history == before) == (outcome == "refused")
    for key, value in (each.split("=") for each in case["values"].split()):
        row = in_force(connection, case["dataset"], int(case["year"]))[key]
        assert row.values[0] == pytest.approx(float(value), rel=1e-6)


def test_one_page_of_the_portals_answer_replaces_nothing(connection):
    outcome, said = load(connection, "gasoline_sales", FIELD / "estat_api_truncated.csv", "--replace")
    assert outcome == "refused"
    assert "NEXT_KEY" in said


def test_amounts_for_some_parts_of_a_whole_patch_no_shares(connection, tmp_path):
    path = write(tmp_path, lines("都道府県,業種,金額(百万円) / 千葉,印刷・同関連業,30 / 東京,印刷・同関連業,70"))
    outcome, said = load(connection, "voc_prefecture_industry_shares", path, "--year 2018 --patch")
    assert outcome == "refused"
    assert "whole" in said


def test_ssdse_brings_its_municipalities_and_the_year_of_each_column(connection, tmp_path):
    path = write(tmp_path, lines(SSDSE).encode("cp932"))
    assert load(connection, "municipal_indicators", path, "--year 2017")[0] == "loads"
    rows = in_force(connection, "municipal_indicators", 2017)
    assert {key: (*row.values, row.reference_year) for key, row in rows.items()} == {
        "13206/A1101": (260, 2020),
        "13206/C2108": (7, 2021),
        "34208/A1101": (37, 2020),
        "34208/C2108": (2, 2021),
    }
    codes = code_lists_in_force(connection)["municipalities"].codes
    assert {code: each.name_ja for code, each in codes.items()} == {"13206": "府中市", "34208": "府中市"}


def test_a_code_that_a_file_brings_is_checked(connection, tmp_path):
    path = write(tmp_path, lines(SSDSE.replace("R34208", "R99208")))
    outcome, said = load(connection, "municipal_indicators", path, "--year 2017")
    assert outcome == "refused"
    assert "99208" in said
    assert not code_lists_in_force(connection)["municipalities"].codes


def test_the_command_takes_the_options_and_the_log_names_the_recipe(installation):
    options = ("--scenario", "field", "--year", 2023, "--patch", "--no-trial", "--sum", "--skip-unknown")
    options += ("--recipe", "economic-census", "--classification", "jsic", "--reference-year", 2021)
    assert "Loaded 4 rows" in installation.do("load", "establishments", FIELD / "census_b1_layout.xlsx", *options)
    details = installation.value("select details::text from raw.changes order by change_id desc limit 1")
    installation.do("scenario", "undo", "field", "--no-trial")
    assert "economic-census" in details
