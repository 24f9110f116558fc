"""The conventions of docs/extending.md that the manifest and the files can show."""

import re
from collections import defaultdict

import pytest

from compiled_project import compiled_project
from haishutsu.catalog.code_lists import shipped_code_lists
from harness import CHECKOUT

MODELS = CHECKOUT / "models"
ESTIMATES = sorted(path for path in MODELS.rglob("*.sql") if path.relative_to(MODELS).parts[0] != "reconciliation")
VOC_SOURCES = sorted(MODELS.glob("voc/[0-9]*"))
COMMENT = re.compile(r"--.*|{#[\s\S]*?#}")
SCENARIO_NAME = re.compile(r"'(published|corrected)'|\bscenario\s*(=|<>|!=|like|in)\s*\(?\s*'")
DECIMAL = re.compile(r"(?<![\w.])\d*\.\d+|\b\d+\.(?!\w)")
# A model that only stacks, filters, renames or sums its parents has none of these.
FORMULA = re.compile(r"\s[-+/]\s|[\w)]\s+\*\s+[\w(]|\b(join|case|over|coalesce|avg|exists|distinct on)\b")


@pytest.fixture
def project(cluster, built_template):
    return compiled_project(cluster, built_template)


def code_of(path):
    return COMMENT.sub("", path.read_text(encoding="utf-8"))


def holds_formula(code):
    """Joining two of Jinja's lists of columns is no sum."""
    return bool(FORMULA.search(code.replace("select *", "select").replace("columns + [", "[")))


@pytest.mark.parametrize(
    ("finds", "offending", "harmless"),
    [
        (SCENARIO_NAME.search, "where scenario in ('mine')", "using (scenario, fiscal_year)"),
        (SCENARIO_NAME.search, "where 'corrected' = scenario", "published_as_code"),
        (DECIMAL.search, "use_t * 0.85", "uses.use_t / 100"),
        (DECIMAL.search, "use_t * .5", "'62-01-02'"),
        (holds_formula, "select use_t * factor from uses", "select * from uses where source_code = '311'"),
    ],
)
def test_the_patterns_tell_the_one_from_the_other(finds, offending, harmless):
    assert finds(offending)
    assert not finds(harmless)


def test_only_the_reconciliation_reads_printed_results(project):
    readers = [name for name in project.of_type("model") if "cells" in project.upstream(name)]
    assert "reconciliation" in readers
    assert [name for name in readers if not project.is_reconciliation(name)] == []
    assert [path.name for path in ESTIMATES if re.search(r"\bprinted\"?\.", code_of(path))] == []


def test_no_estimate_reads_the_reconciliation(project):
    estimates = [name for name in project.of_type("model") if not project.is_reconciliation(name)]
    assert [name for name in estimates if any(map(project.is_reconciliation, project.parents[name]))] == []


def test_no_estimate_names_a_scenario():
    """A named view may show one scenario, since it is one call of a macro that only puts names beside a fact."""
    naming = [path for path in ESTIMATES if SCENARIO_NAME.search(code_of(path))]
    assert [
        path.name for path in naming if not re.fullmatch(r"{{ named_view\([^()]*\) }}", code_of(path).strip())
    ] == []


def test_no_estimate_holds_a_decimal_literal():
    assert [path.name for path in ESTIMATES if DECIMAL.search(code_of(path))] == []


def test_every_model_begins_with_a_comment():
    assert [path.name for path in MODELS.rglob("*.sql") if not path.read_bytes().startswith(b"-- ")] == []


def test_every_formula_has_a_unit_test(project):
    """Dimensions only give names to codes, and a mart may join them for a label to group by."""
    formulas = {
        path.stem
        for path in ESTIMATES
        if not path.stem.startswith("dim_")
        and holds_formula(re.sub(r"left join \w+ using \(\w+_code\)", "", code_of(path)))
    }
    assert "prtr_prefecture_shares" in formulas
    assert formulas - project.unit_tested == set()


def test_every_model_is_published_or_read_by_another(project):
    models = project.of_type("model")
    read = set().union(*(project.parents[name] for name in models))
    assert set(models) - read - set(project.published()) == set()


def test_every_shipped_voc_source_has_one_folder():
    assert [folder.name.partition("_")[0] for folder in VOC_SOURCES] == sorted(
        shipped_code_lists()["voc_sources"].codes
    )


def test_every_voc_source_delivers_through_one_model_of_its_folder(project):
    delivering = project.parents["voc_delivered_emissions"] | project.parents["voc_united_emissions"]
    for folder in VOC_SOURCES:
        models = {path.stem for path in folder.glob("*.sql")}
        [last] = models & delivering
        assert re.fullmatch(r"voc_\w+_emissions", last)
        assert all(name.startswith("voc_") for name in models), folder.name
        assert {"_models.yml", "method.md"} <= {path.name for path in folder.iterdir()}, folder.name


def borrowed_sources(project, folders):
    """The other sources' folders that each source's lineage includes, for those that include any."""
    homes = {path.stem: folder.name for folder in folders for path in folder.rglob("*.sql")}
    homes |= {
        name: folder.name
        for name, node in project.of_type("source").items()
        for folder in folders
        if (CHECKOUT / node["original_file_path"]).is_relative_to(folder)
    }
    borrowed = defaultdict(set)
    for name, home in homes.items():
        for other in {homes[parent] for parent in project.upstream(name) & set(homes)} - {home}:
            borrowed[home].add(other)
    return borrowed


def test_no_source_rests_on_another_unless_the_report_chains_them(project):
    """A dataset lists the sources that paint remover and thinner follow, so each reads all the primary ones."""
    followers = {"333_paint_remover", "334_thinner"}
    primary = {folder.name for folder in VOC_SOURCES} - followers
    assert borrowed_sources(project, VOC_SOURCES) == dict.fromkeys(followers, primary)


def test_only_paint_remover_rests_on_another_prtr_source(project):
    folders = [path.parent for path in MODELS.glob("prtr/sources/*/method.md")]
    assert len(folders) == 11
    assert borrowed_sources(project, folders) == {"paint_remover": {"paint"}}


def test_every_voc_source_folder_holds_only_the_usual_files():
    """A source that reads only shared datasets has no `_datasets.yml`."""
    usual = {"_datasets.yml", "_models.yml", "method.md"}
    files = [path for folder in VOC_SOURCES for path in folder.iterdir() if path.suffix != ".sql"]
    assert [path for path in files if path.name not in usual] == []


def test_every_data_test_names_its_likely_input(project):
    tests = project.of_type("test")
    assert [name for name, node in tests.items() if not node["config"]["meta"].get("likely_input")] == []
