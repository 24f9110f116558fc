"""Which rows of its parents a model's rows come from.

Each select is asked in turn, last first: its own `from` and `where` are run for the wanted rows, and give the keys of
the rows that they joined. So renamed keys, unions and other years need no declaration.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import takewhile

import psycopg

from haishutsu.database.nodes import RELATION, Node, Relation
from haishutsu.explaining.syntax import RESULT, Expression, Mentions, Select, Star, Untraceable, Window, parse
from haishutsu.explaining.tables import DATA_YEARS, Demand, Key, Shape, Tables, add, quoted

# These describe a row and do not identify it, so a model's need not be its parent's.
LABELS = ("basis", "method", *DATA_YEARS)
Joined = dict[str, Key]  # one row of a from clause: the keys of each table that has a part in it
Reads = dict[str, frozenset[str]]  # the columns read of each table, by its alias


def traced_rows(tables: Tables, model: Node, demand: Demand) -> dict[Relation, Demand]:
    """What these rows read of each parent. Raises `Untraceable`, which says why not."""
    try:
        demands = _Trace(tables, model).run(demand)
    except (psycopg.ProgrammingError, psycopg.NotSupportedError, psycopg.DataError) as error:
        raise Untraceable(f"a part of it does not run alone: {error.diag.message_primary}") from None
    return {parent: demands[".".join(parent)] for parent in model.parents}


def matching_keys(tables: Tables, model: Node) -> list[str]:
    """Those that a model shares with its parents: all but the ones it reads across. Undeclared, it reads across all."""
    keys = tables.shape(model.relation).keys
    across = model.meta.get("reads_across", keys)
    return [name for name in keys if name == "scenario" or name not in (*across, *LABELS)]


def matched_rows(tables: Tables, model: Node, demand: Demand) -> dict[Relation, Demand]:
    """In place of `traced_rows`: all the rows of each parent that have the same matching keys."""
    names, found = list(tables.shape(model.relation).keys), {}
    for parent in model.parents:
        shape = tables.shape(parent)
        shared = [name for name in matching_keys(tables, model) if name in shape.keys]
        wanted = {tuple(key[names.index(name)] for name in shared) for key in demand}
        found[parent] = dict.fromkeys(map(shape.key, tables.records(parent, shared, wanted)), frozenset(shape.columns))
    return found


class _Trace:
    """A CTE of one scenario's rows stands in for each parent."""

    def __init__(self, tables: Tables, model: Node) -> None:
        self.tables = tables
        self.queries = parse(RELATION.sub(r'"\1.\2"', model.sql))
        self.demands: dict[str, Demand] = defaultdict(dict)
        self._shapes = {".".join(parent): tables.shape(parent) for parent in model.parents}
        self._texts = {".".join(parent): tables.query(parent) for parent in model.parents}
        self._texts |= {name: query.text for name, query in self.queries.items()}

    def run(self, demand: Demand) -> dict[str, Demand]:
        self.demands[RESULT] = demand
        for name, query in reversed(self.queries.items()):
            for select in query.selects if self.demands[name] else ():
                _Step(self, name, select).follow(self.demands[name])
        return self.demands

    def preamble(self, name: str) -> str:
        """The CTEs that come before the named one."""
        names = takewhile(lambda other: other != name, self._texts)
        before = [f"{quoted(other)} as not materialized ({self._texts[other]})" for other in names]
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
        self.source, self.where = select.source, f"({select.where or 'true'})"

    @cached_property
    def expressions(self) -> dict[str, Expression]:
        """By position, since a union takes its names from its first select."""
        found = [each for item in self.select.items for each in (self._all(item) if isinstance(item, Star) else [item])]
        return dict(zip(self.shape.columns, found, strict=True))

    def _all(self, star: Star) -> list[Expression]:
        if star.alias in self.shapes:
            names = self.shapes[star.alias].columns
        else:
            item = f"{quoted(star.alias)}.*" if star.alias else "*"
            names = self.tables.describe(f"{self.preamble}select {item}{self.source}").columns
        return [
            Expression(quoted(*filter(None, (star.alias, name))), frozenset({(star.alias, name)})) for name in names
        ]

    def follow(self, demand: Demand) -> None:
        select = self.select
        if select.items == (Star(""),) and len(self.shapes) == 1 and not (select.where or select.merges_rows):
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
        reads = self._reads(self._mentions(columns))
        return (
            not self.select.merges_rows
            or any(self.expressions[name].reads_many_rows for name in columns)
            or any(read - self.shapes[alias].keys.keys() for alias, read in reads.items())
        )

    def _selections(self, demand: Demand) -> Iterator[tuple[list[str], Demand]]:
        """The wanted rows as values of expressions that hold before any grouping."""
        if not demand:
            return
        keys = [self.expressions[name] for name in self.shape.keys]
        if any(key.is_subtotal for key in keys):
            yield from self._subtotals(keys, demand)
            return
        plain = [position for position, key in enumerate(keys) if not key.reads_many_rows]
        wanted: Demand = {}
        for key, columns in demand.items():
            add(wanted, tuple(key[position] for position in plain), columns)
        yield [keys[position].sql for position in plain], wanted

    def _subtotals(self, keys: Sequence[Expression], demand: Demand) -> Iterator[tuple[list[str], Demand]]:
        """A row of a cube stands for every value of the keys that it rolls up."""
        groups, spelled = self.select.groups, [key.sql for key in keys]
        items = ", ".join([*spelled, *groups, *(f"grouping({group})" for group in groups)])
        query = (
            f"{self.preamble}select {items}{self.source} where {self.where} "
            f"{self.select.group_by} having {self.tables.narrowing(spelled, demand)}"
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
        read = {columns: self._reads(self._mentions(columns) | self.select.deciding) for columns in column_sets}
        called = {
            columns: {window for name in columns for window in self.expressions[name].windows}
            for columns in column_sets
        }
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
        width, read = len(window.partition), self._reads(window.mentions | self.select.deciding)
        rows = list(self._joined(window.partition, {start[:width] for start in starts}, window.order))
        if window.order:
            years: dict[Key, set[Key]] = defaultdict(set)
            for partition, year, _ in rows:
                years[partition].add(year)
            chosen = set()
            for start in starts:
                earlier = [year for year in years[start[:width]] if year < start[width:]]
                chosen.add(start[:width] + (max if window.is_lag else min)(earlier or [start[width:]]))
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
            table = quoted(alias)
            items.append(f"{table}.scenario is not null" if "scenario" in shape.keys else f"not ({table}.* is null)")
            items += [quoted(alias, name) for name in shape.keys]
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

    def _mentions(self, columns: Collection[str]) -> Mentions:
        return frozenset().union(*(self.expressions[name].mentions for name in columns))

    def _reads(self, mentions: Mentions) -> Reads:
        return {
            alias: frozenset(name for table, name in mentions if table in ("", alias) and name in shape.columns)
            for alias, shape in self.shapes.items()
        }
