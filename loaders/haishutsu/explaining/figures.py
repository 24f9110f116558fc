"""Finds the rows of `inventory` that the user asks about."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.database.nodes import WORKINGS, Graph, Relation
from haishutsu.errors import Refusal, suggestion
from haishutsu.explaining.tables import Record, Tables, quoted

MOST_ROWS = 20_000
MOST_VALUES_LISTED = 12
ADDITIVE_UNITS = ("_t", "_kg")
LEADING_KEYS = ("scenario", "fiscal_year", "document", "table_id")
Choice = Mapping[str, Sequence[str]]  # the values wanted of each key, as typed


@dataclass(frozen=True)
class Figure:
    """One row of a published relation, or several. `defaults` are those of its keys that the user did not give."""

    relation: Relation
    keys: Choice
    defaults: tuple[str, ...]
    measures: tuple[str, ...]
    records: Sequence[Record]

    @property
    def sums(self) -> dict[str, float]:
        """Of several rows, the masses that may be added: never over years, nor over printed cells."""
        if len(self.records) == 1 or len(self.keys.get("fiscal_year", ())) != 1:
            return {}
        return {
            name: float(sum(record[name] for record in self.records))
            for name in self.measures
            if name.endswith(ADDITIVE_UNITS)
            and "_per_" not in name
            and all(record[name] is not None for record in self.records)
        }


def find_figure(graph: Graph, tables: Tables, table: str, given: Choice, measure: str | None) -> Figure:
    relation = _published_relation(graph, tables, table)
    shape = tables.shape(relation)
    for key in given:
        if key not in shape.keys:
            raise Refusal(
                f"{relation.name} has no key {key}.{suggestion(key, shape.keys)} Its keys are {', '.join(shape.keys)}."
            )
    if measure is not None and measure not in shape.columns:
        raise Refusal(
            f"{relation.name} has no measure {measure}.{suggestion(measure, shape.columns)} "
            f"Its measures are {', '.join(shape.amounts or shape.columns)}."
        )
    search = _Search(tables, relation)
    keys = {**({"scenario": [tables.scenario]} if "scenario" in shape.keys else {}), **given}
    if "fiscal_year" in shape.keys and "fiscal_year" not in keys:
        [(latest,)] = tables.rows(f"select max(fiscal_year) from {search.rows(keys)}")
        if latest is None:
            raise search.refusal(keys)
        keys["fiscal_year"] = [str(latest)]
    keys = {key: keys[key] for key in shape.keys if key in keys}
    records = tables.all_records(f"select * from {search.rows(keys)} limit {MOST_ROWS + 1}")
    if not records:
        raise search.refusal(keys)
    if len(records) > MOST_ROWS:
        others = ", ".join(key for key in shape.keys if key not in keys)
        raise Refusal(f"More than {MOST_ROWS:,} rows of {relation.name} match. Give more of its keys: {others}.")
    for key, values in keys.items():
        found = {record[key] for record in records}
        if absent := [value for value in values if _typed(value, shape.keys[key]) not in found]:
            raise search.refusal({**keys, key: absent})
    measures = (measure,) if measure else shape.amounts or shape.columns
    return Figure(relation, keys, tuple(key for key in keys if key not in given), measures, records)


def spelled(value: object) -> str:
    """A key's value as users type it."""
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def spell_keys(keys: Choice) -> str:
    return " ".join(f"{key}={value}" for key, values in keys.items() for value in values)


def _published_relation(graph: Graph, tables: Tables, name: str) -> Relation:
    query = "select table_name from information_schema.tables where table_schema = 'inventory' order by 1"
    published = [table for (table,) in tables.rows(query)]
    models = [table for table in published if Relation(WORKINGS, table) in graph.models]
    if name in models:
        return Relation(WORKINGS, name)
    what = f"No model computes inventory.{name}." if name in published else f"`inventory` has no table {name}."
    facts = [table for table in models if not table.startswith(("dim_", "published_", "corrected_"))]
    raise Refusal(f"{what}{suggestion(name, models)} These can be explained: {', '.join(facts)}.")


def _typed(text: str, kind: type) -> object:
    """The value of a key that is spelled so; the text itself, which then equals none, if there is no such value."""
    if not text:
        return None
    if kind is int and text.isascii() and text.isdigit() and len(text) < 10:
        return int(text)
    return {"true": True, "false": False}.get(text, text) if kind is bool else text


@dataclass(frozen=True)
class _Search:
    tables: Tables
    relation: Relation

    def rows(self, keys: Choice) -> str:
        kinds, conditions = self.tables.shape(self.relation).keys, ["true"]
        for key, texts in keys.items():
            values = (_typed(text, kinds[key]) for text in texts)
            possible = [value for value in values if value is None or isinstance(value, kinds[key])]
            conditions.append(self.tables.among(quoted(key), possible))
        return f"{quoted(self.relation.schema, self.relation.name)} where {' and '.join(conditions)}"

    def refusal(self, keys: Choice) -> Refusal:
        """Names the first key that leaves no row, and the values that would."""
        order = sorted(keys, key=lambda key: (*LEADING_KEYS, key).index(key))
        for position, key in enumerate(order):
            before = {name: keys[name] for name in order[:position]}
            if self.tables.rows(f"select from {self.rows({**before, key: keys[key]})} limit 1"):
                continue
            query = f"select distinct {quoted(key)} from {self.rows(before)} order by 1"
            values = [spelled(value) for (value,) in self.tables.rows(query)]
            more = f" and {len(values) - MOST_VALUES_LISTED:,} more" if len(values) > MOST_VALUES_LISTED else ""
            return Refusal(
                f"{self.relation.name} has no row with {spell_keys({key: keys[key]})}"
                f"{' among those with ' + spell_keys(before) if before else ''}."
                f"{'' if key == 'fiscal_year' else self._suggestion(keys[key][0], values)}"
                f"{' It has ' + ', '.join(values[-MOST_VALUES_LISTED:]) + more + '.' if values else ''}"
            )
        return Refusal(f"{self.relation.name} has no rows.")

    def _suggestion(self, text: str, values: Sequence[str]) -> str:
        """The code that this is but for leading zeros, or that has this name, else the nearest in spelling."""
        name = self.tables.literal(text.lower())
        named = self.tables.rows(
            f"select code from inputs.code_lists where starts_with(lower(name_ja), {name}) "
            f"or starts_with(lower(name_en), {name}) order by length(name_en), code"
        )
        codes = [value for value in values if value.lstrip("0") == text.lstrip("0")]
        codes += [code for (code,) in named if code in values and text and not text.isdigit()]
        return f" Did you mean {codes[0]}?" if codes else suggestion(text, values)
