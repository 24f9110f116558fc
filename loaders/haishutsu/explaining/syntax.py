"""Cuts a model's compiled SQL into its CTEs and their selects, and says what each expression mentions."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import sqlglot
from sqlglot import exp
from sqlglot.optimizer.normalize_identifiers import normalize_identifiers

RESULT = "the result"  # the name that a model's last select gets among its CTEs
Mentions = frozenset[tuple[str, str]]  # columns, each after its table's alias or ""


class Untraceable(Exception):
    """SQL whose rows cannot be followed one by one, such as a recursive query."""


@dataclass(frozen=True)
class Window:
    """One call of a window function. `order` is given only where it reads one year: the last before, or the first."""

    mentions: Mentions
    partition: tuple[str, ...]
    order: tuple[str, ...] = ()
    is_lag: bool = False


@dataclass(frozen=True)
class Expression:
    sql: str
    mentions: Mentions
    windows: tuple[Window, ...] = ()
    reads_many_rows: bool = False
    is_subtotal: bool = False


@dataclass(frozen=True)
class Star:
    """All columns of the table with this alias; with none, of all tables."""

    alias: str


@dataclass(frozen=True)
class Select:
    """`tables` gives the CTE behind each alias of `source`. `deciding` are the columns that choose and group rows."""

    items: tuple[Expression | Star, ...]
    source: str
    tables: Mapping[str, str]
    where: str
    group_by: str
    groups: tuple[str, ...]
    deciding: Mentions
    subqueries: tuple[str, ...]
    merges_rows: bool


@dataclass(frozen=True)
class Query:
    text: str
    selects: tuple[Select, ...]


def parse(sql: str) -> dict[str, Query]:
    """The CTEs in their order, with subqueries made CTEs too, and RESULT last."""
    queries: dict[str, Query] = {}
    try:
        _add(queries, normalize_identifiers(sqlglot.parse_one(sql, read="postgres"), "postgres"), RESULT)
    except sqlglot.errors.SqlglotError:
        raise Untraceable("sqlglot cannot read it") from None
    return queries


def _add(queries: dict[str, Query], query: exp.Expr, name: str = "") -> str:
    selects = tuple(_selects(queries, query, merges_rows=False))
    if (name := name or f"subquery {len(queries)}") in queries:
        raise Untraceable(f"two of its CTEs are named {name}")
    queries[name] = Query(_spell(query), selects)
    return name


def _selects(queries: dict[str, Query], query: exp.Expr, *, merges_rows: bool) -> Iterator[Select]:
    if ctes := query.args.get("with_"):
        if ctes.pop().recursive:
            raise Untraceable("it is recursive")
        for cte in ctes.expressions:
            _check_names(cte)
            _add(queries, cte.this, cte.alias)
    if query.args.get("limit") or query.args.get("offset"):
        raise Untraceable("it limits its rows")
    if isinstance(query, exp.Select):
        yield _select(queries, query, merges_rows=merges_rows)
    elif isinstance(query, exp.SetOperation):
        for branch in (query.left, query.right):
            yield from _selects(queries, branch, merges_rows=merges_rows or bool(query.args["distinct"]))
    elif isinstance(query, exp.Subquery):
        yield from _selects(queries, query.this, merges_rows=merges_rows)
    elif not isinstance(query, exp.Values):
        raise Untraceable("it brackets its joins")


def _select(queries: dict[str, Query], select: exp.Select, *, merges_rows: bool) -> Select:
    source = [clause for clause in (select.args.get("from_"), *(select.args.get("joins") or ())) if clause]
    tables = dict(table for clause in source for table in _table(queries, clause.this))
    where, group = select.args.get("where"), select.args.get("group")
    named = {window.name: window for window in select.args.get("windows") or ()}
    return Select(
        items=tuple(_item(item.unalias(), named) for item in select.expressions),
        source="".join(f" {_spell(clause)}" for clause in source),
        tables=tables,
        where=_spell(where.this) if where else "",
        group_by=_spell(group) if group else "",
        groups=tuple(map(_spell, _groups(group))) if group else (),
        deciding=_mentions(
            part for part in select.iter_expressions() if part.arg_key not in ("expressions", "windows")
        ),
        subqueries=tuple(_add(queries, query.copy()) for query in _subqueries(select)),
        merges_rows=merges_rows or bool(group or select.args.get("distinct")),
    )


def _table(queries: dict[str, Query], table: exp.Expr) -> Iterator[tuple[str, str]]:
    """Its alias and its CTE, which a subquery becomes. A function, a `lateral` or a list of values has none."""
    if isinstance(table, exp.Subquery):
        _check_names(table)
        name = _add(queries, table.this)
        table.replace(exp.Table(this=exp.to_identifier(name, quoted=True), alias=table.args.get("alias")))
        yield table.alias or name, name
    elif isinstance(table, exp.Table) and isinstance(table.this, exp.Identifier):
        _check_names(table)
        yield table.alias_or_name, table.name


def _check_names(table: exp.Expr) -> None:
    if table.alias_column_names:
        raise Untraceable("an alias renames its columns")


def _subqueries(select: exp.Select) -> Iterator[exp.Expr]:
    """All but those of `not exists`, which finds nothing for a row that it lets through."""
    for node in _within(select.iter_expressions()):
        if _is_subquery(node) and not (isinstance(node.parent, exp.Exists) and isinstance(node.parent.parent, exp.Not)):
            yield node


def _item(item: exp.Expr, named: Mapping[str, exp.Window]) -> Expression | Star:
    if isinstance(item, exp.Star | exp.Column) and item.is_star:
        return Star(item.text("table"))
    nodes = list(_within([item]))
    return Expression(
        _spell(item),
        _mentions([item]),
        tuple(_window(node, named) for node in nodes if isinstance(node, exp.Window)),
        reads_many_rows=any(isinstance(node, exp.AggFunc | exp.Window) for node in nodes),
        is_subtotal=any(isinstance(node, exp.Grouping) for node in nodes),
    )


def _window(call: exp.Window, named: Mapping[str, exp.Window]) -> Window:
    chain = [call]
    while chain[-1].alias:
        chain.append(named[chain[-1].alias])
    clauses = {name: clause for window in chain for name, clause in window.args.items() if clause}
    partition = tuple(map(_spell, clauses.get("partition_by", ())))
    if (
        isinstance(call.this, exp.Lag | exp.FirstValue)
        and not (call.this.args.get("offset") or "spec" in clauses)
        and "order" in clauses
        and _spell(clauses["order"]).removesuffix(" ASC") == "ORDER BY fiscal_year"
    ):
        return Window(_mentions(chain), partition, ("fiscal_year",), is_lag=isinstance(call.this, exp.Lag))
    return Window(_mentions(chain), partition)


def _groups(node: exp.Expr) -> list[exp.Expr]:
    """The expressions of a `group by`, with those inside a `cube` or `rollup`."""
    if isinstance(node, exp.Group | exp.Cube | exp.Rollup | exp.GroupingSets | exp.Tuple | exp.Paren):
        return [group for part in node.iter_expressions() for group in _groups(part)]
    return [node]


def _mentions(parts: Iterable[exp.Expr]) -> Mentions:
    return frozenset(
        (node.text("table"), node.name)
        for node in _within(parts)
        if isinstance(node, exp.Column) or node.arg_key == "using"
    )


def _within(parts: Iterable[exp.Expr]) -> Iterator[exp.Expr]:
    """Every node of these expressions, down to a subquery and not into it."""
    return (node for part in parts for node in part.walk(prune=_is_subquery))


def _is_subquery(node: exp.Expr) -> bool:
    """A select of no table, as after `lateral`, only names expressions."""
    return isinstance(node, exp.Select | exp.SetOperation) and node.find(exp.Table) is not None


def _spell(node: exp.Expr) -> str:
    return node.sql("postgres", comments=False).strip()
