"""Cuts a model's SQL into its CTEs, and each select into its clauses. Expressions are left for PostgreSQL to read."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

RESULT = '"the result"'  # the name that a model's last select gets among its CTEs
TOKEN = re.compile(
    r"""--[^\n]*|/\*.*?\*/|[eE]'(?:[^'\\]|\\.|'')*'|'(?:[^']|'')*'|\d+\.?\d*(?:[eE][-+]?\d+)?|\.\d+"""
    r"""|(?:"[^"]*"|\w+)(?:\.(?:"[^"]*"|\w+|\*))*|(?:(?!--)[-+*/<>=~!@#%^&|?:])+|\S""",
    re.DOTALL,
)
CLAUSES = ("select", "from", "where", "group", "having", "window", "order", "limit", "offset", "fetch")
SET_OPERATORS = ("union", "intersect", "except")
AFTER_A_TABLE = ("on", "using", "join", "inner", "left", "right", "full", "cross", "natural", ",")


class Untraceable(Exception):
    """SQL whose rows cannot be followed one by one, such as a recursive query."""


@dataclass(frozen=True)
class Brackets:
    inside: "Tokens"
    pair: str = "()"

    @property
    def is_query(self) -> bool:
        first = self.inside[0] if self.inside else None
        return first in ("select", "with") or (isinstance(first, Brackets) and _is_only_queries(self.inside))


Tokens = tuple[str | Brackets, ...]


@dataclass(frozen=True)
class Select:
    """`tables` gives the relation behind each alias of `source`. Subqueries in expressions are read as a whole."""

    items: tuple[Tokens, ...]
    source: Tokens
    tables: Mapping[str, str]
    where: Tokens
    group_by: Tokens
    having: Tokens
    order_by: Tokens
    windows: Mapping[str, Tokens]
    subqueries: tuple[str, ...]
    merges_rows: bool


@dataclass(frozen=True)
class Query:
    text: str
    selects: tuple[Select, ...]


def parse(sql: str) -> dict[str, Query]:
    """The CTEs in their order, with subqueries made CTEs too, and RESULT last."""
    queries: dict[str, Query] = {}
    tokens = _tokens(sql)
    if tokens[:2] == ("with", "recursive"):
        raise Untraceable("it is recursive")
    while tokens[0] in ("with", ","):
        start = next(position for position, token in enumerate(tokens) if isinstance(token, Brackets))
        body = tokens[start]
        if tokens[2] != "as" or not isinstance(body, Brackets):
            raise Untraceable("a CTE renames its columns")
        _add(queries, body.inside, str(tokens[1]))
        tokens = tokens[start + 1 :]
    _add(queries, tokens, RESULT)
    return queries


def spell(tokens: Tokens) -> str:
    return " ".join(
        token if isinstance(token, str) else f"{token.pair[0]}{spell(token.inside)}{token.pair[1]}" for token in tokens
    )


def levels(tokens: Tokens) -> Iterator[Tokens]:
    """These tokens, and those inside each pair of brackets that is no subquery."""
    yield tokens
    for token in tokens:
        if isinstance(token, Brackets) and not token.is_query:
            yield from levels(token.inside)


def words(tokens: Tokens) -> set[str]:
    return {token for level in levels(tokens) for token in level if isinstance(token, str)}


def calls(tokens: Tokens) -> set[str]:
    """The names that stand before a bracket."""
    return {
        name
        for level in levels(tokens)
        for name, following in pairwise(level)
        if isinstance(name, str) and isinstance(following, Brackets)
    }


def split(tokens: Tokens, separators: Collection[str] = (",",)) -> tuple[Tokens, ...]:
    parts: list[list[str | Brackets]] = [[]]
    for token in tokens:
        if token in separators:
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(tuple(part) for part in parts if part)


def clauses(tokens: Tokens, keywords: Collection[str]) -> dict[str, Tokens]:
    """What follows each keyword, less its `by`."""
    found: dict[str, list[str | Brackets]] = {}
    current: list[str | Brackets] = []
    for previous, token in pairwise(("", *tokens)):
        if token in keywords and (previous, token) not in (("distinct", "from"), ("within", "group")):
            current = found.setdefault(str(token), [])
        elif token != "by" or current:
            current.append(token)
    return {keyword: tuple(clause) for keyword, clause in found.items()}


def _tokens(sql: str) -> Tokens:
    stack: list[list[str | Brackets]] = [[]]
    for token in TOKEN.findall(sql):
        if token in ("(", "["):
            stack.append([])
        elif token in (")", "]") and len(stack) > 1:
            inside = tuple(stack.pop())
            stack[-1].append(Brackets(inside, "()" if token == ")" else "[]"))
        elif not token.startswith(("--", "/*")):
            stack[-1].append(token if "'" in token or '"' in token else token.lower())
    if len(stack) > 1 or not stack[0]:
        raise Untraceable("it is no query")
    return tuple(stack[0])


def _is_only_queries(tokens: Tokens) -> bool:
    first = tokens[0]
    return isinstance(first, Brackets) and first.is_query and (len(tokens) == 1 or tokens[1] in SET_OPERATORS)


def _add(queries: dict[str, Query], tokens: Tokens, name: str | None = None) -> str:
    selects = tuple(_selects(queries, tokens, merges_rows=False))
    name = name or f'"subquery {len(queries)}"'
    queries[name] = Query(spell(tokens), selects)
    return name


def _selects(queries: dict[str, Query], tokens: Tokens, *, merges_rows: bool) -> Iterator[Select]:
    merges_rows |= any(a in SET_OPERATORS and b != "all" for a, b in pairwise(tokens))
    for part in split(tokens, SET_OPERATORS):
        branch = part[1:] if part[0] in ("all", "distinct") else part
        if isinstance(branch[0], Brackets):
            yield from _selects(queries, branch[0].inside, merges_rows=merges_rows)
        elif branch[0] == "select":
            yield _select(queries, branch, merges_rows=merges_rows)
        elif branch[0] != "values":
            raise Untraceable("it nests its CTEs")


def _select(queries: dict[str, Query], tokens: Tokens, *, merges_rows: bool) -> Select:
    found = clauses(tokens, CLAUSES)
    if found.keys() & {"limit", "offset", "fetch"}:
        raise Untraceable("it limits its rows")
    items = found["select"]
    if items[:1] == ("distinct",):
        merges_rows, items = True, items[3:] if items[1] == "on" else items[1:]
    source, tables = _source(queries, found.get("from", ()))
    where, having = found.get("where", ()), found.get("having", ())
    return Select(
        items=split(items),
        source=source,
        tables=tables,
        where=where,
        group_by=found.get("group", ()),
        having=having,
        order_by=found.get("order", ()),
        windows={
            str(name): definition.inside
            for name, _, definition in split(found.get("window", ()))
            if isinstance(definition, Brackets)
        },
        subqueries=tuple(_add(queries, query) for query in _subqueries((*items, *source, *where, *having))),
        merges_rows=merges_rows or "group" in found,
    )


def _subqueries(tokens: Tokens) -> Iterator[Tokens]:
    """All but those of `not exists`, which finds nothing for a row that it lets through."""
    for level in levels(tokens):
        for position, token in enumerate(level):
            if isinstance(token, Brackets) and token.is_query and level[:position][-2:] != ("not", "exists"):
                yield token.inside


def _source(queries: dict[str, Query], tokens: Tokens) -> tuple[Tokens, dict[str, str]]:
    """The from clause with each subquery replaced by a name, and its tables. A function or a `lateral` is none."""
    source, tables = list(tokens), {}
    for position, token in enumerate(tokens):
        if (position and tokens[position - 1] not in ("join", ",")) or token == "lateral":
            continue
        rest: Sequence[str | Brackets] = [each for each in tokens[position + 1 : position + 4] if each != "as"]
        if isinstance(token, Brackets):
            if token.inside[:1] == ("values",):
                continue
            if not token.is_query:
                raise Untraceable("it brackets its joins")
            source[position] = _add(queries, token.inside)
        elif rest and isinstance(rest[0], Brackets):
            continue
        has_alias = bool(rest) and rest[0] not in AFTER_A_TABLE
        if has_alias and len(rest) > 1 and isinstance(rest[1], Brackets):
            raise Untraceable("an alias renames its columns")
        tables[str(rest[0] if has_alias else source[position])] = str(source[position])
    return tuple(source), tables
