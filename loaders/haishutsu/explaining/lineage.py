"""Which rows of its parents a model's rows come from.

Each select is asked in turn, last first: its own `from` and `where` are run for the wanted rows, and give the keys of
the rows that they joined. So renamed keys, unions and other years need no declaration.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache

import psycopg

from haishutsu.explaining.expressions import Reads, Window, grouped_by, is_star, outputs, reads, windows
from haishutsu.explaining.models import Model, Project, Relation
from haishutsu.explaining.syntax import RESULT, Select, Tokens, Untraceable, calls, parse, spell
from haishutsu.explaining.tables import Demand, Key, Shape, Tables, add, quoted

Joined = dict[str, Key]  # one row of a from clause: the keys of each table that has a part in it


def parent_rows(project: Project, tables: Tables, relation: Relation, demand: Demand) -> dict[Relation, Demand]:
    """What these rows read of each parent; parents of which they read nothing are left out."""
    model = project.model(relation)
    if model is None:
        return {}
    try:
        found = traced_rows(tables, model, demand)
    except (Untraceable, psycopg.ProgrammingError, psycopg.NotSupportedError, psycopg.DataError):
        across = project.reads_across(relation.name)
        found = {parent: _rows_by_keys(tables, relation, demand, parent, across) for parent in model.parents}
    return {parent: rows for parent, rows in found.items() if rows}


def traced_rows(tables: Tables, model: Model, demand: Demand) -> dict[Relation, Demand]:
    if model.sql is None:
        raise Untraceable("only dbt can compile it")
    demands = _Trace(tables, model.sql, model.parents).run(demand)
    return {parent: demands[parent.alias] for parent in model.parents}


def _rows_by_keys(
    tables: Tables, child: Relation, demand: Demand, parent: Relation, across: Collection[str] | None
) -> Demand:
    """The parent's rows that share the child's keys, but for those that it reads across; undeclared, that is all."""
    names, shape = list(tables.shape(child).keys), tables.shape(parent)
    shared = [] if across is None else [name for name in names if name in shape.keys and name not in (*across, "basis")]
    wanted = {tuple(key[names.index(name)] for name in shared) for key in demand}
    records = tables.records(tables.query(parent), shared, wanted)
    return dict.fromkeys(map(shape.key, records), frozenset(shape.columns))


class _Trace:
    def __init__(self, tables: Tables, sql: str, parents: Sequence[Relation]) -> None:
        self.tables = tables
        self.queries = parse(sql)
        self.demands: dict[str, Demand] = defaultdict(dict)
        self._shapes = {parent.alias: tables.shape(parent) for parent in parents}
        self._definitions = tables.stand_ins(parents)
        self._definitions += [f"{name} as not materialized ({query.text})" for name, query in self.queries.items()]
        self._positions = {name: len(parents) + position for position, name in enumerate(self.queries)}

    def run(self, demand: Demand) -> dict[str, Demand]:
        self.demands[RESULT] = demand
        for name, query in reversed(self.queries.items()):
            for select in query.selects if self.demands[name] else ():
                _Step(self, name, select).follow(self.demands[name])
        return self.demands

    def preamble(self, name: str) -> str:
        """The CTEs that come before the named one."""
        before = self._definitions[: self._positions[name]]
        return f"with {', '.join(before)} " if before else ""

    def shape(self, name: str) -> Shape:
        if name not in self._shapes:
            if name not in self.queries:
                raise Untraceable(f"it reads {name} without ref or source")
            self._shapes[name] = self.tables.describe(self.preamble(name) + self.queries[name].text)
        return self._shapes[name]


class _Step:
    """One select of one CTE."""

    def __init__(self, trace: _Trace, name: str, select: Select) -> None:
        self.trace, self.tables, self.select = trace, trace.tables, select
        self.preamble, self.shape = trace.preamble(name), trace.shape(name)
        self.shapes = {alias: trace.shape(table) for alias, table in select.tables.items()}
        self.source = f" from {spell(select.source)}" if select.source else ""
        self.where = f"({spell(select.where) or 'true'})"
        names: Sequence[str] = self.shape.columns
        if len(trace.queries[name].selects) > 1 and any(map(is_star, select.items)):
            # A union takes its names from its first select, and this one's `*` has its own.
            blanks = ", ".join(spell(item) if is_star(item) else "null" for item in select.items)
            names = self.tables.describe(f"{self.preamble}select {blanks}{self.source}").columns
        self.expressions = dict(zip(self.shape.columns, outputs(select, names, self.shapes), strict=True))

    def follow(self, demand: Demand) -> None:
        select = self.select
        if select.items == (("*",),) and len(select.source) == 1 and not (select.where or select.merges_rows):
            [(alias, shape)] = self.shapes.items()
            if shape == self.shape:
                for key, columns in demand.items():
                    add(self.trace.demands[select.tables[alias]], key, columns)
                return
        is_computed = cache(self._is_computed)
        computed = {key: columns for key, columns in demand.items() if is_computed(columns)}
        has_rows = False
        for expressions, wanted in self._selections(computed):
            has_rows |= self._follow_rows(expressions, wanted, self.shapes)
        # A list of keys takes nothing from the amounts that it is drawn from, but a map or a list of codes decides it.
        lists = [alias for alias, shape in self.shapes.items() if not shape.amounts]
        if lists and self.shape.keys.keys() - {"scenario", "fiscal_year"}:
            for expressions, wanted in self._selections({key: demand[key] for key in demand.keys() - computed.keys()}):
                self._follow_rows(expressions, wanted, lists)
        for name in select.subqueries if has_rows else ():
            shape = self.trace.shape(name)
            for record in self.tables.all_records(self.trace.preamble(name) + self.trace.queries[name].text):
                add(self.trace.demands[name], shape.key(record), frozenset(shape.columns))

    def _is_computed(self, columns: frozenset[str]) -> bool:
        """False for a mere list of keys, such as the years that have rows: it does not depend on any one row."""
        tokens = self._tokens(columns)
        return (
            not self.select.merges_rows
            or bool(calls(tokens) & self.tables.aggregates)
            or any(read - self.shapes[alias].keys.keys() for alias, read in reads(tokens, self.shapes).items())
        )

    def _selections(self, demand: Demand) -> Iterator[tuple[list[str], Demand]]:
        """The wanted rows as values of expressions that hold before any grouping."""
        if not demand:
            return
        keys = [self.expressions[name] for name in self.shape.keys]
        if any("grouping" in calls(key) for key in keys):
            yield from self._subtotals(keys, demand)
            return
        plain = [position for position, key in enumerate(keys) if not calls(key) & self.tables.aggregates]
        wanted: Demand = {}
        for key, columns in demand.items():
            add(wanted, tuple(key[position] for position in plain), columns)
        yield [spell(keys[position]) for position in plain], wanted

    def _subtotals(self, keys: Sequence[Tokens], demand: Demand) -> Iterator[tuple[list[str], Demand]]:
        """A row of a cube stands for every value of the keys that it rolls up."""
        groups, spelled = grouped_by(self.select), [spell(key) for key in keys]
        items = ", ".join([*spelled, *groups, *(f"grouping({group})" for group in groups)])
        query = (
            f"{self.preamble}select {items}{self.source} where {self.where} "
            f"group by {spell(self.select.group_by)} having {self.tables.narrowing(spelled, demand)}"
        )
        selections: dict[tuple[int, ...], Demand] = defaultdict(dict)
        for row in self.tables.rows(query):
            if (columns := demand.get(row[: len(keys)])) is not None:
                kept = tuple(n for n, is_rolled_up in enumerate(row[len(keys) + len(groups) :]) if not is_rolled_up)
                add(selections[kept], tuple(row[len(keys) + n] for n in kept), columns)
        for kept, wanted in selections.items():
            yield [groups[n] for n in kept], wanted

    def _follow_rows(self, expressions: Sequence[str], wanted: Demand, aliases: Collection[str]) -> bool:
        column_sets = set(wanted.values())
        read = {columns: self._reads(self._tokens(columns)) for columns in column_sets}
        called = {columns: set(windows(self._tokens(columns), self.select)) for columns in column_sets}
        places = sorted({key for each in called.values() for window in each for key in window.partition + window.order})
        starts: dict[Window, set[Key]] = defaultdict(set)
        has_rows = False
        for key, place, joined in self._joined(expressions, wanted, places):
            has_rows = True
            self._demand({alias: joined[alias] for alias in aliases if alias in joined}, read[wanted[key]])
            for window in called[wanted[key]]:
                starts[window].add(tuple(place[places.index(name)] for name in window.partition + window.order))
        for window, rows in starts.items():
            self._follow_window(window, rows)
        return has_rows

    def _follow_window(self, window: Window, starts: Collection[Key]) -> None:
        """A window reads its whole partition; `lag` and `first_value` read one year of it."""
        width, read = len(window.partition), self._reads(window.tokens)
        rows = list(self._joined(window.partition, {start[:width] for start in starts}, window.order))
        if window.order:
            years: dict[Key, set[Key]] = defaultdict(set)
            for partition, year, _ in rows:
                years[partition].add(year)
            chosen = set()
            for start in starts:
                earlier = [year for year in years[start[:width]] if year < start[width:]]
                chosen.add(start[:width] + (max if window.function == "lag" else min)(earlier or [start[width:]]))
            rows = [row for row in rows if row[0] + row[1] in chosen]
        for _, _, joined in rows:
            self._demand(joined, read)

    def _joined(
        self, expressions: Sequence[str], wanted: Collection[Key], extras: Sequence[str]
    ) -> Iterator[tuple[Key, Key, Joined]]:
        """The rows of the from clause whose expressions have a wanted value, each with that value and the extras."""
        items, spans = [*expressions, *extras], {}
        for alias, shape in self.shapes.items():
            # Before its keys, whether an outer join matched the table.
            spans[alias] = slice(len(items) + 1, len(items) + 1 + len(shape.keys))
            items.append(f"{alias}.scenario is not null" if "scenario" in shape.keys else f"not ({alias}.* is null)")
            items += [f"{alias}.{quoted(name)}" for name in shape.keys]
        condition = self.tables.narrowing(expressions, wanted)
        query = f"{self.preamble}select {', '.join(items)}{self.source} where {self.where} and {condition}"
        width = len(expressions)
        for row in self.tables.rows(query):
            if row[:width] in wanted:
                joined = {alias: row[span] for alias, span in spans.items() if row[span.start - 1]}
                yield row[:width], row[width : width + len(extras)], joined

    def _demand(self, joined: Joined, read: Mapping[str, frozenset[str]]) -> None:
        for alias, key in joined.items():
            add(self.trace.demands[self.select.tables[alias]], key, read[alias])

    def _tokens(self, columns: Collection[str]) -> Tokens:
        return tuple(token for name in columns for token in (*self.expressions[name], ","))

    def _reads(self, tokens: Tokens) -> Reads:
        """What these expressions read, and what decides which rows they are given."""
        select = self.select
        deciding = (*select.source, *select.where, *select.group_by, *select.having, *select.order_by)
        return reads((*tokens, *deciding), self.shapes)
