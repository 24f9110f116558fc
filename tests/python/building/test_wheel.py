"""An installed package carries the whole project, and writes nothing into itself."""

import subprocess
import sys
import zipfile

import pytest

from haishutsu.project import project_fingerprint
from harness import CHECKOUT

WHERE_AND_WHAT = "from haishutsu.project import *; print(project_folder()); print(project_fingerprint())"


@pytest.fixture
def site(tmp_path):
    """The wheel's files, read-only."""
    site = tmp_path / "site packages"
    making = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(making, cwd=CHECKOUT, check=True, capture_output=True)
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    for path in [site, *site.rglob("*")]:
        path.chmod(0o555 if path.is_dir() else 0o444)
    return site


def test_a_wheel_builds_from_a_read_only_install_in_an_empty_folder(new_database, built_template, site, tmp_path):
    (empty := tmp_path / "empty").mkdir()
    installed = {path: path.stat().st_mtime_ns for path in site.rglob("*")}
    haishutsu = new_database(built_template).with_variables(PYTHONPATH=site, PYTHONDONTWRITEBYTECODE=1)

    found = haishutsu.shell(f"python -c '{WHERE_AND_WHAT}'", cwd=empty).stdout.splitlines()
    assert found == [str(site / "haishutsu/dbt"), project_fingerprint()]
    assert (site / "haishutsu/dbt/recipes/liquor-production.yml").is_file()

    # With equal fingerprints, the checkout's full build stands for the wheel's, and a small change is enough.
    haishutsu.execute("insert into bookkeeping.stale_inputs values ('datasets')")
    haishutsu.execute("update inventory.dim_dataset set publisher = 'outdated'")
    assert "Published" in haishutsu.do("build", cwd=empty)
    assert haishutsu.value("select publisher from inventory.dim_dataset where dataset = 'establishments'") == "総務省"
    assert not haishutsu.value("select is_full from inventory.builds order by published_at desc limit 1")

    # Permissions do not bind root, so compare.
    assert {path: path.stat().st_mtime_ns for path in site.rglob("*")} == installed
    assert list(empty.iterdir()) == []


@pytest.mark.usefixtures("what_ifs")
def test_the_wheels_example_adds_100_t_to_saitama_in_users_scenarios_alone(new_database, site, tmp_path):
    example = site / "haishutsu/dbt/examples/local"
    haishutsu = new_database("what_ifs").with_variables(PYTHONPATH=site, HAISHUTSU_LOCAL=example)
    on_the_way = "package:local package:local+,+voc_by_prefecture voc_local_sources_have_their_own_codes"
    build = f"dbt build --select {on_the_way} --indirect-selection empty"
    result = haishutsu.shell(f'eval "$(python -m haishutsu env)"; {build}', cwd=tmp_path)
    assert result.returncode == 0, result.stdout + result.stderr
    found = haishutsu.rows("""
        select scenario, prefecture_code, emission_t from workings.voc_by_prefecture
        where source_code = '901' and fiscal_year = 2017
    """)
    assert {row["prefecture_code"] for row in found} == {"11"}
    tonnes = {row["scenario"]: row["emission_t"] for row in found}
    assert tonnes["later"] == pytest.approx(125 * 0.8)
    assert not tonnes.keys() & {"published", "corrected"}
