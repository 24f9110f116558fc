"""A trial's temporary tables, and the temporary views that stand in for a model's parents."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count

from psycopg import sql

from haishutsu.database.connection import Connection
from haishutsu.trials.versions import Place

TABLE_NUMBERS = count(1)


@dataclass
class Tables:
    connection: Connection
    _views: dict[str, str] = field(default_factory=dict)
    _columns: dict[str, dict[str, str]] = field(default_factory=dict)

    def copy(self) -> "Tables":
        return Tables(self.connection, dict(self._views), dict(self._columns))

    def compute(self, query: str) -> str:
        table = f"pg_temp.trial_{next(TABLE_NUMBERS)}"
        self.connection.execute(f"create temporary table {table} as {query}\n; analyze {table}")
        return table

    def stage(self, like: str, records: Iterable[Sequence[object]]) -> str:
        table = f"pg_temp.trial_{next(TABLE_NUMBERS)}"
        self.connection.execute(f"create temporary table {table} (like {like})")
        with self.connection.cursor().copy(f"copy {table} from stdin") as copy:
            for record in records:
                copy.write_row(record)
        self.connection.execute(f"analyze {table}")
        return table

    def define(self, view: str, query: str) -> None:
        if self._views.get(view) != query:
            self.connection.execute(f"create or replace temporary view {view} as {query}")
            self._views[view] = query

    def columns(self, table: str) -> Mapping[str, str]:
        """Each with the name of its type."""
        if table not in self._columns:
            described = self.connection.execute(f"select * from {table} limit 0").description or ()
            self._columns[table] = {column.name: column.type_display for column in described}
        return self._columns[table]

    def gather(self, view: str, places: Mapping[str, Place], years: Collection[int] | None) -> None:
        """Lets the view show the rows of these places, each under the scenario name that it is given here."""
        by_table: dict[str, dict[str, str]] = {}
        for name, place in places.items():
            by_table.setdefault(place.table, {})[name] = place.scenario
        first = next(iter(by_table))
        columns = self.columns(view if view in self._views else first)  # a view cannot reorder its columns
        condition = f"fiscal_year in ({', '.join(map(str, years))})" if years and "fiscal_year" in columns else "true"
        if "scenario" not in columns:
            listed = ", ".join(f'"{name}"' for name in columns)
            self.define(view, f"select {listed} from {first} where {condition}")
            return
        parts = [self._renamed(table, names, columns, condition) for table, names in by_table.items()]
        self.define(view, " union all ".join(parts))

    def _renamed(self, table: str, names: Mapping[str, str], columns: Iterable[str], condition: str) -> str:
        def listed(scenario: str) -> str:
            return ", ".join(f"{scenario} as scenario" if name == "scenario" else f'"{name}"' for name in columns)

        held = self._array(sorted(set(names.values())))
        if all(new == old for new, old in names.items()):
            return f"select {listed('scenario')} from {table} where {condition} and scenario = any({held})"
        return f"""
            select {listed("renaming.new_name")}
            from {table}
            join unnest({self._array(names)}, {self._array(names.values())}) as renaming (new_name, old_name)
                on renaming.old_name = scenario
            where {condition} and scenario = any({held})
        """

    def _array(self, texts: Iterable[str]) -> str:
        return f"{sql.Literal(list(texts)).as_string(self.connection)}::text[]"
