"""The dbt project's models, read from its files: starting dbt would take seconds, and its manifest may be another's."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from pathlib import Path
from typing import Any

import jinja2
import yaml

from haishutsu.project import project_folder

WORKINGS = "workings"
MACRO = re.compile(r"{%-?\s*macro\s+(\w+)")
REFERENCE = re.compile(r"""\b(?:ref\(|source\(\s*['"](\w+)['"]\s*,)\s*['"](\w+)['"]""")


@dataclass(frozen=True, order=True)
class Relation:
    schema: str
    name: str

    @property
    def alias(self) -> str:
        """What a model's SQL calls it here, so that a CTE can stand in for it."""
        return f'"{self.schema}.{self.name}"'


@dataclass(frozen=True)
class Model:
    """`sql` is None where the file needs more of dbt than `ref`, `source`, `config` and the project's macros."""

    path: Path
    formula: str
    sql: str | None
    parents: tuple[Relation, ...]


class Project:
    def __init__(self) -> None:
        self.folder = project_folder()
        self.paths: Mapping[str, Path] = {path.stem: path for path in (self.folder / "models").rglob("*.sql")}
        self._models: dict[str, Model] = {}
        self._read: list[Relation] = []

    def model(self, relation: Relation) -> Model | None:
        """None for a source or a seed."""
        if relation.schema != WORKINGS or relation.name not in self.paths:
            return None
        if relation.name not in self._models:
            self._models[relation.name] = self._model(self.paths[relation.name])
        return self._models[relation.name]

    def reads_across(self, name: str) -> list[str] | None:
        """The model's `meta.reads_across`, if it declares one."""
        for entry in self._entries(name):
            declared: list[str] | None = entry.get("config", {}).get("meta", {}).get("reads_across")
            return declared
        return None

    def _entries(self, name: str) -> Iterator[dict[str, Any]]:
        for path in sorted((self.folder / "models").rglob("*.yml")):
            if name in (text := path.read_text(encoding="utf-8")):
                declarations = yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
                yield from (entry for entry in declarations.get("models", ()) if entry["name"] == name)

    def _model(self, path: Path) -> Model:
        text = path.read_text(encoding="utf-8")
        header = takewhile(lambda line: line.startswith("--"), text.splitlines())
        formula = "\n".join(line.removeprefix("--").removeprefix(" ") for line in header)
        self._read = []
        try:
            sql = self._jinja.from_string(text).render()
        except (jinja2.TemplateError, TypeError):
            sql = None
            self._read += [Relation(schema or WORKINGS, name) for schema, name in REFERENCE.findall(text)]
        return Model(path.relative_to(self.folder), formula, sql, tuple(dict.fromkeys(self._read)))

    @cached_property
    def _jinja(self) -> jinja2.Environment:
        jinja = jinja2.Environment(undefined=jinja2.StrictUndefined, extensions=["jinja2.ext.do"])

        def source(schema: str, name: str) -> str:
            self._read.append(Relation(schema, name))
            return self._read[-1].alias

        def macro(text: str, name: str) -> Any:
            # Compiled on first use: most macros are for publishing, and no model calls them.
            compiled: list[Any] = []

            def call(*arguments: Any, **options: Any) -> Any:
                if not compiled:
                    compiled.append(getattr(jinja.from_string(text).module, name))
                return compiled[0](*arguments, **options)

            return call

        for path in (self.folder / "macros").rglob("*.sql"):
            text = path.read_text(encoding="utf-8")
            jinja.globals.update({name: macro(text, name) for name in MACRO.findall(text)})
        jinja.globals.update(source=source, ref=lambda name: source(WORKINGS, name), config=lambda **_: "", zip=zip)
        return jinja
