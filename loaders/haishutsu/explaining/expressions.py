"""What a select's expressions read: which columns of which of its tables, and which other rows through a window."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.explaining.syntax import Brackets, Select, Tokens, clauses, levels, spell, split, words
from haishutsu.explaining.tables import Shape, quoted

Reads = dict[str, frozenset[str]]  # the columns read of each table, by its alias


@dataclass(frozen=True)
class Window:
    """One call of a window function. `order` is given only where the call reads a single row by it."""

    function: str
    tokens: Tokens
    partition: tuple[str, ...]
    order: tuple[str, ...]


def is_star(item: Tokens) -> bool:
    return len(item) == 1 and isinstance(item[0], str) and item[0].endswith("*")


def outputs(select: Select, names: Sequence[str], shapes: Mapping[str, Shape]) -> list[Tokens]:
    """The expression of each column, in order. `names` are those of its columns, and needed only for a `*`."""
    expressions: list[Tokens] = []
    stars = [item for item in select.items if is_star(item)]
    for item in select.items:
        if not is_star(item):
            expressions.append(item[:-2] if item[-2:-1] == ("as",) else item)
        elif alias := str(item[0]).removesuffix("*").removesuffix("."):
            expressions += [(f"{alias}.{name}",) for name in shapes[alias].columns]
        else:
            width = len(names) - len(select.items) + len(stars)
            width -= sum(len(shapes[str(star[0])[:-2]].columns) for star in stars if star != item)
            expressions += [(quoted(name),) for name in names[len(expressions) :][:width]]
    return expressions


def reads(tokens: Tokens, shapes: Mapping[str, Shape]) -> Reads:
    mentioned = {word.replace('"', "") for word in words(tokens)}
    return {
        alias: frozenset(
            name for name in shape.columns if name in mentioned or f"{alias}.{name}".replace('"', "") in mentioned
        )
        for alias, shape in shapes.items()
    }


def windows(tokens: Tokens, select: Select) -> Iterator[Window]:
    for level in levels(tokens):
        for position in (position for position, token in enumerate(level) if token == "over"):
            start = position - (4 if level[position - 2] == "filter" else 2)
            named = level[position + 1]
            definition = named.inside if isinstance(named, Brackets) else select.windows[named]
            # A window that builds on another is taken to span all rows.
            parts = clauses(definition, ("partition", "order", "rows", "range", "groups"))
            function, arguments = str(level[start]), level[start + 1]
            order = split(parts.get("order", ()))
            reads_one_row = (
                function in ("lag", "first_value")
                and isinstance(arguments, Brackets)
                and "," not in arguments.inside
                and definition[:1] in (("partition",), ("order",))
                and parts.keys() <= {"partition", "order"}
                and order == (("fiscal_year",),)
            )
            yield Window(
                function,
                (*level[start:position], *definition),
                tuple(spell(key) for key in split(parts.get("partition", ()))),
                tuple(spell(key) for key in order) if reads_one_row else (),
            )


def grouped_by(select: Select) -> list[str]:
    """The expressions of the `group by`, with those inside a `cube` or `rollup`."""
    found: list[Tokens] = []
    for item in split(select.group_by):
        last = item[-1]
        is_list = isinstance(last, Brackets) and item[:-1] in ((), ("cube",), ("rollup",))
        found += split(last.inside) if is_list and isinstance(last, Brackets) else [item]
    return [spell(expression) for expression in found]
