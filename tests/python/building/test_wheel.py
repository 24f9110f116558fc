"""An installed package carries the whole project, and writes nothing into itself."""

import subprocess
import sys
import zipfile

from haishutsu.project import project_fingerprint
from harness import CHECKOUT

WHERE_AND_WHAT = "from haishutsu.project import *; print(project_folder()); print(project_fingerprint())"


def test_a_wheel_builds_from_a_read_only_install_in_an_empty_folder(new_database, built_template, tmp_path):
    site, empty = tmp_path / "site packages", tmp_path / "empty"
    empty.mkdir()
    making = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(making, cwd=CHECKOUT, check=True, capture_output=True)
    [wheel] = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    for path in [site, *site.rglob("*")]:
        path.chmod(0o555 if path.is_dir() else 0o444)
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
