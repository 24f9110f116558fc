"""Tells from a model's SQL that it gives no rows, because a relation that it needs has none.

Many datasets ship empty. Without this, every copy of the inputs would compute all that their formulas also read.
"""

from collections.abc import Collection
from functools import cache

import sqlglot
from sqlglot import exp

from haishutsu.database.nodes import Relation


@cache
def gives_no_rows(sql: str, empty: frozenset[Relation]) -> bool:
    """False wherever the SQL leaves a doubt."""
    try:
        return _is_empty(sqlglot.parse_one(sql, read="postgres"), empty)
    except sqlglot.errors.SqlglotError:
        return False


def _is_empty(node: exp.Expr | None, empty: Collection[Relation]) -> bool:
    """A CTE counts as a relation without a schema."""
    if isinstance(node, exp.Query):
        for cte in node.ctes:
            name = Relation("", cte.alias.lower())
            others = {each for each in empty if each != name}
            empty = others | {name} if _is_empty(cte.this, others) else others
    match node:
        case exp.Table():
            return not node.args.get("joins") and Relation(node.db, node.name.lower()) in empty
        case exp.Subquery():
            return not node.args.get("joins") and _is_empty(node.this, empty)
        case exp.Union():
            return _is_empty(node.left, empty) and _is_empty(node.right, empty)
        case exp.Select():
            return _has_empty_source(node, empty) and not _makes_a_row_of_nothing(node)
    return False


def _has_empty_source(select: exp.Select, empty: Collection[Relation]) -> bool:
    source = next((each for each in select.iter_expressions() if isinstance(each, exp.From)), None)
    is_empty = source is not None and _is_empty(source.this, empty)
    for join in select.args.get("joins") or ():
        joined = _is_empty(join.this, empty)
        is_empty = {"": is_empty or joined, "LEFT": is_empty, "RIGHT": joined}.get(join.side, is_empty and joined)
    return is_empty


def _makes_a_row_of_nothing(select: exp.Select) -> bool:
    """A grand total does. A function that the parser does not know may be one."""
    if group := select.args.get("group"):
        return not group.expressions or bool(group.find(exp.Rollup, exp.Cube, exp.GroupingSets, exp.Tuple))
    parts = [*select.expressions, *filter(None, [select.args.get("order")])]
    calls = (call for part in parts for call in part.find_all(exp.AggFunc, exp.Anonymous))
    return bool(select.args.get("having")) or any(not isinstance(call.parent, exp.Window) for call in calls)
