"""dbt's manifest of a full build, and a place to run its compiled SQL on damaged data without starting dbt."""

import json
import re
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from graphlib import TopologicalSorter

from psycopg.rows import dict_row

RELATION = re.compile(r'"[^"]+"\."(?P<schema>\w+)"\."(?P<name>\w+)"')


@dataclass(frozen=True)
class Project:
    """`nodes` has the models, seeds, data tests and sources by name; `parents` has the names that each one reads."""

    nodes: dict
    parents: dict
    unit_tests: list

    @property
    def unit_tested(self):
        return {test["model"] for test in self.unit_tests}

    def of_type(self, resource_type):
        return {name: node for name, node in self.nodes.items() if node["resource_type"] == resource_type}

    def tests(self, kind):
        """The uses of one generic test, with their arguments."""
        return {
            name: node["test_metadata"]["kwargs"] | {"model": node["attached_node"].rpartition(".")[2]}
            for name, node in self.of_type("test").items()
            if node.get("test_metadata", {}).get("name") == kind
        }

    def upstream(self, name):
        found, waiting = set(), [name]
        while waiting:
            new = self.parents[waiting.pop()] - found
            found |= new
            waiting += new
        return found

    def models_in_order(self):
        models = self.of_type("model")
        return [name for name in TopologicalSorter(self.parents).static_order() if name in models]

    def is_reconciliation(self, name):
        return "reconciliation" in self.nodes[name]["fqn"][1:-1]

    def published(self):
        return {name: node for name, node in self.of_type("model").items() if "inventory" in node["tags"]}

    def primary_key(self, name):
        """Empty for a model that declares none."""
        return self.nodes[name]["primary_key"]

    def foreign_keys(self, name):
        """The table that each column refers to."""
        return {
            constraint["columns"][0]: constraint["expression"].removeprefix("inventory.")
            for constraint in self.nodes[name]["constraints"]
            if constraint["type"] == "foreign_key"
        }


@cache
def compiled_project(cluster, built_template):
    return project_built_in(cluster.installation(built_template).home)


def project_built_in(home):
    """The last run of dbt there must have been a full build."""
    manifest = json.loads((home / "target" / "manifest.json").read_bytes())
    by_id = {
        identity: node
        for identity, node in (manifest["nodes"] | manifest["sources"]).items()
        if node["resource_type"] != "operation"
    }
    nodes = {node["name"]: node for node in by_id.values()}
    assert len(nodes) == len(by_id), "two nodes share a name"
    parents = {
        node["name"]: {by_id[parent]["name"] for parent in manifest["parent_map"][identity]}
        for identity, node in by_id.items()
    }
    return Project(nodes, parents, list(manifest["unit_tests"].values()))


@dataclass(frozen=True)
class Sandbox:
    """Compiled SQL that runs here reads a temporary relation in place of each real one that has such a stand-in."""

    project: Project
    connection: object
    stand_ins: set = field(default_factory=set)

    @contextmanager
    def rolled_back(self):
        before = set(self.stand_ins)
        try:
            with self.connection.transaction(force_rollback=True):
                yield
        finally:
            self.stand_ins.intersection_update(before)

    def copy(self, name, where="true"):
        """A copy to damage, under the same bare name. Unlike the original it locks nothing, and is never a view."""
        self.create("table", name, f"select * from {self.relation(name)} where {where}")

    def relation(self, name):
        return self._local(self.project.nodes[name]["relation_name"])

    def sql(self, name):
        return self._local(self.project.nodes[name]["compiled_code"])

    def rebuild(self, name):
        self.create(self.project.nodes[name]["config"]["materialized"], name, self.sql(name))

    def failures(self, test):
        return self.rows(self.sql(test))

    def rows(self, query, parameters=None):
        return self.connection.execute(query, parameters).fetchall()

    def execute(self, statement, parameters=None):
        """Runs a statement that must change something."""
        assert self.connection.execute(statement, parameters).rowcount > 0, statement

    def columns(self, name):
        """The type of each column of a relation."""
        query = """
            select attname, atttypid::regtype::text as type from pg_attribute
            where attrelid = %s::regclass and attnum > 0 and not attisdropped order by attnum
        """
        return {row["attname"]: row["type"] for row in self.rows(query, [self.relation(name)])}

    def amounts(self, name):
        """The columns of a model that hold floating-point numbers."""
        return [column for column, kind in self.columns(name).items() if kind == "double precision"]

    def create(self, kind, name, query):
        self.connection.execute(f"create temporary {kind} {name} as (\n{query}\n)")
        if kind == "table":
            self.connection.execute(f"analyze pg_temp.{name}")
        self.stand_ins.add(name)

    def _local(self, text):
        def relation(match):
            return f"{'pg_temp' if match['name'] in self.stand_ins else match['schema']}.{match['name']}"

        return RELATION.sub(relation, text)


@contextmanager
def open_sandbox(project, installation):
    """All that happens in it is rolled back."""
    with installation.connect(row_factory=dict_row, autocommit=True) as connection:
        connection.execute("set temp_buffers = '256MB'; set default_statistics_target = 10")
        connection.execute("set enable_nestloop = off; set enable_mergejoin = off")  # as the models are built
        sandbox = Sandbox(project, connection)
        with sandbox.rolled_back():
            yield sandbox
