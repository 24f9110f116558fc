"""dbt's documentation describes everything."""

import re

import pytest
import yaml

from harness import CHECKOUT

UNDESCRIBED_COLUMNS = """
    select relname || '.' || attname
    from pg_class
    inner join pg_attribute on attrelid = pg_class.oid
    where relnamespace = 'inventory'::regnamespace and relkind in ('r', 'v') and attnum > 0 and not attisdropped
        and coalesce(trim(col_description(pg_class.oid, attnum)), '') = ''
    order by 1
"""


def declarations(project):
    paths = [*(project / "models").rglob("*.yml"), *(project / "seeds").rglob("*.yml")]
    return [yaml.load(path.read_bytes(), Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader)) for path in paths]


def undescribed(project):
    files = declarations(project)
    entries = [entry for file in files for entry in (*file.get("models", ()), *file.get("seeds", ()))]
    tables = [table for file in files for source in file.get("sources", ()) for table in source["tables"]]
    described = {entry["name"] for entry in entries if entry.get("description", "").strip()}
    names = {path.stem for path in (*(project / "models").rglob("*.sql"), *(project / "seeds").rglob("*.csv"))}
    return sorted(names - described) + [table["name"] for table in tables if not table.get("description", "").strip()]


def unshown_methods(project):
    descriptions = [model.get("description", "") for file in declarations(project) for model in file.get("models", ())]
    shown = set(re.findall(r"""doc\(['"](\w+)""", " ".join(descriptions)))
    return [
        path.parent.name
        for path in sorted((project / "models").rglob("method.md"))
        if shown.isdisjoint(re.findall(r"{% docs (\w+)", path.read_text(encoding="utf-8")))
    ]


@pytest.fixture
def neglected_project(tmp_path):
    (folder := tmp_path / "models" / "coke").mkdir(parents=True)
    (tmp_path / "seeds").mkdir()
    for name in ("described.sql", "blank.sql", "unlisted.sql", "../../seeds/list.csv"):
        (folder / name).touch()
    (folder / "method.md").write_text("{% docs coke_method %}Output x a factor.{% enddocs %}")
    (folder / "_models.yml").write_text(
        "models: [{name: described, description: A row.}, {name: blank, description: ' '}]\n"
        "sources: [{name: inputs, tables: [{name: output}]}]"
    )
    return tmp_path


def test_every_model_seed_and_source_is_described(neglected_project):
    assert undescribed(CHECKOUT) == []
    assert undescribed(neglected_project) == ["blank", "list", "unlisted", "output"]


def test_every_method_is_shown_on_some_model(neglected_project):
    assert unshown_methods(CHECKOUT) == []
    assert unshown_methods(neglected_project) == ["coke"]


def test_every_model_begins_with_its_formula_in_words():
    models = (CHECKOUT / "models").rglob("*.sql")
    assert [path.stem for path in models if not path.read_text(encoding="utf-8").startswith("-- ")] == []


def test_every_published_column_is_described(built):
    """Publishing makes the comments from the YAML, so a column that has no entry there has none."""
    with built.connect() as connection, connection.transaction(force_rollback=True):
        assert connection.execute(UNDESCRIBED_COLUMNS).fetchall() == []
        connection.execute("create table inventory.forgotten (emission_t double precision)")
        assert connection.execute(UNDESCRIBED_COLUMNS).fetchall() == [("forgotten.emission_t",)]


def test_the_overview_links_only_to_what_exists():
    overview = (CHECKOUT / "models" / "_overview.md").read_text(encoding="utf-8")
    linked = set(re.findall(r"\(#!/\w+/\w+\.haishutsu\.(\w+)\)", overview))
    existing = {path.stem for folder in ("models", "seeds") for path in (CHECKOUT / folder).rglob("*.*")}
    assert linked and linked <= existing
