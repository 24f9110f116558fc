"""HAISHUTSU_LOCAL, beside the small project. test_wheel.py builds a local VOC source with the real one."""

import json
import shutil
from pathlib import Path

import pytest

from haishutsu.building.local import local_sources, local_variables
from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import all_datasets
from haishutsu.errors import Refusal
from haishutsu.project import project_fingerprint
from haishutsu.store.inputs.shipped import shipped_rows
from harness import CHECKOUT

pytest_plugins = ["small_fixtures"]

SURVEY = {
    "models/prtr/own/_datasets.yml": """
sources:
  - name: inputs
    tables:
      - name: own_survey
        description: A prefecture's own survey.
        config: {meta: {title_ja: 独自調査, title_en: Own survey, publisher: 徳島県}}
        columns:
          - {name: prefecture_code, data_type: text, config: {meta: {code_list: prefectures}}}
          - {name: survey_kg, data_type: double precision, config: {meta: {unit: kg, min: 0}}}
""",
    "data/inputs/own_survey.csv": "fiscal_year,prefecture_code,survey_kg\n2004,36,500\n",
    "macros/less.sql": "{% macro less(a, b) %}{{ a }} - {{ b }}{% endmacro %}",
    "models/marts/own_gaps.sql": """-- What the survey leaves of the release.
select scenario, fiscal_year, prefecture_code, {{ less('release_kg', var('weight', 2) ~ ' * survey_kg') }} as gap_kg
from {{ source('inputs', 'own_survey') }}
left join {{ ref('releases') }} using (scenario, fiscal_year, prefecture_code)
""",
    "models/marts/_models.yml": """
models:
  - name: own_gaps
    config: {contract: {enforced: true}}
    constraints: [{type: primary_key, columns: [scenario, fiscal_year, prefecture_code]}]
    data_tests: [{valid_amounts: {name: no_survey_exceeds_the_release, arguments: {amounts: [gap_kg]}}}]
    columns:
      - {name: scenario, data_type: text}
      - {name: fiscal_year, data_type: integer}
      - {name: prefecture_code, data_type: text}
      - {name: gap_kg, data_type: double precision}
""",
}
SOURCE_FOLDER = "models/voc/901_wood_preservatives"


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


@pytest.fixture
def example(tmp_path, monkeypatch):
    folder = shutil.copytree(CHECKOUT / "examples/local", tmp_path / "埼玉 local")
    monkeypatch.setenv("HAISHUTSU_LOCAL", str(folder))
    return folder


@pytest.mark.usefixtures("next_release")  # so that its parse is not kept
def test_local_models_are_built_changed_explained_and_missed(small, tmp_path):
    write(local := tmp_path / "徳島 local", SURVEY)
    haishutsu = small.with_variables(HAISHUTSU_LOCAL=local)
    haishutsu.do("build")
    gaps = "select scenario, gap_kg from inventory.own_gaps"
    assert small.rows(gaps) == [{"scenario": "mine", "gap_kg": 2000 - 2 * 500}]
    explanation = json.loads(haishutsu.run("explain", "own_gaps", "scenario=mine", "--json").stdout)
    assert explanation["notices"] == []
    assert explanation["tree"]["inputs"][0]["rows"][0]["values"] == {"survey_kg": 500}

    scaled = json.loads(haishutsu.run("scale", "own_survey", 3, "--scenario", "mine", "--json").stdout)
    assert "will_fail" in [notice["kind"] for notice in scaled["notices"]]
    assert "Scenario mine changed own_survey." in haishutsu.refusal("build")
    assert {path.relative_to(local).as_posix(): path.read_text("utf-8") for path in local.rglob("*.*")} == SURVEY

    assert "HAISHUTSU_LOCAL is not set" in small.do("build")
    assert small.value("select to_regclass('inventory.own_gaps')") is None
    assert small.value("select count(*) from raw.changes") == 1


def test_a_source_is_the_last_model_of_its_folder_and_an_edit_changes_the_project(example):
    before = project_fingerprint()
    assert local_sources() == ["voc_wood_preservative_emissions"]
    reader = "select * from {{ ref('voc_wood_preservative_emissions') }}"
    write(example, {f"{SOURCE_FOLDER}/voc_timber_emissions.sql": reader, "models/marts/voc_all_emissions.sql": reader})
    assert local_sources() == ["voc_timber_emissions"]
    assert project_fingerprint() != before


def test_the_files_are_copied_where_links_are_not_allowed(example, tmp_path, monkeypatch):
    def refuse(*arguments, **options):
        raise PermissionError

    monkeypatch.setattr(Path, "symlink_to", refuse)
    for text in ("first", "second"):
        write(example, {"models/own.sql": text})
        packages = local_variables(tmp_path / "home")["HAISHUTSU_PACKAGES"]
        assert Path(packages, "local/models/own.sql").read_text() == text


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (f"{SOURCE_FOLDER}/_datasets.yml", "voc_wood_preservative_use", "gasoline_sales", "does not use"),
        (f"{SOURCE_FOLDER}/_datasets.yml", "list: prefectures", "list: prefecture", "Did you mean prefectures"),
        ("data/codes/voc_sources.csv", "901", "311", "311 is 塗料 already"),
        ("data/codes/voc_sources.csv", "name_en", "english", "has no column 'name_en'"),
        ("data/inputs/voc_wood_preservative_use.csv", "2017", "2019", "line 2: no report has FY2019"),
    ],
)
def test_a_slip_in_the_folder_is_named(example, name, old, new, message):
    write(example, {name: (example / name).read_text("utf-8").replace(old, new)})
    with pytest.raises(Refusal, match=message):
        shipped_code_lists()
        shipped_rows(all_datasets()["voc_wood_preservative_use"], corrected=True)
