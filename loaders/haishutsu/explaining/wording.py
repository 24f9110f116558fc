"""Writes an explanation as a tree of text."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import groupby

from rich.cells import cell_len

from haishutsu.explaining.figures import spell_keys, spelled
from haishutsu.explaining.printed import PrintedCell
from haishutsu.explaining.tables import DATA_YEARS, Record
from haishutsu.explaining.tree import Explanation, Node, Row
from haishutsu.store.log.entries import PUBLISHED

SIGNIFICANT_DIGITS = 6
LEAST_WORDS_OF_PROSE = 8
WHY_DEFAULT = {"scenario": "the default", "fiscal_year": "the latest that has such a row"}


def as_text(explanation: Explanation, *, most_rows: int, depth: int | None = None) -> str:
    tree = explanation.tree
    lines = [f"inventory.{tree.name} {spell_keys(explanation.keys)}".rstrip()]
    lines += [f"No {key} was given: {explanation.keys[key][0]} is {WHY_DEFAULT[key]}." for key in explanation.defaults]
    if len(tree.rows) > 1:
        sums = f" Their sum: {_pairs(dict(explanation.sums), ', ')}" if explanation.sums else ""
        lines += [f"{len(tree.rows):,} rows match, and are explained together.{sums}"]
        lines += _printed(explanation.printed_sums, is_brief=False)
    common = {"scenario": PUBLISHED}
    common |= {key: values[0] for key, values in explanation.keys.items() if key in WHY_DEFAULT and len(values) == 1}
    common |= dict.fromkeys(DATA_YEARS, common.get("fiscal_year", ""))
    lines += ["", *_Writer(most_rows, depth, common, set()).lines(tree, None, 0), "", _summary(tree)]
    lines += [notice.text for notice in explanation.notices]
    return "\n".join(line.rstrip() for line in lines)


@dataclass(frozen=True)
class _Writer:
    """`common` are the figure's scenario and year, which a row shows only where it has another."""

    most_rows: int
    depth: int | None
    common: dict[str, str]
    written: set[str]

    def lines(self, node: Node, child: Node | None, level: int) -> Iterator[str]:
        if node.is_repeated:
            yield f"{node.name} ({'see above' if node.name in self.written else 'also read by a deeper model'})"
            return
        self.written.add(node.name)
        inputs = node.inputs if self.depth is None or level < self.depth else ()
        if node.kind == "model":
            yield node.name + " [its inputs are matched by keys]" * node.is_matched_by_keys
            body = [*node.description.splitlines(), *self._rows(node, child)]
        else:
            yield f"{node.name} [{node.kind}] {node.description}"
            body = self._rows(node, child)
        if node.inputs and not inputs:
            body.append(f"... reads {', '.join(each.name for each in node.inputs)}")
        yield from (f"{'│' if inputs else ' '} {line}" for line in body)
        for each in inputs:
            branch, trunk = ("└ ", "  ") if each is inputs[-1] else ("├ ", "│ ")
            for position, line in enumerate(self.lines(each, node, level + 1)):
                yield (trunk if position else branch) + line

    def _rows(self, node: Node, child: Node | None) -> list[str]:
        if child is not None and node.kind == "model" and _are_passed_on(node.rows, child.rows):
            return [f"  the same {_counted(len(node.rows), 'row')}" if len(node.rows) > 1 else "  the same row"]
        # One more row takes no more room than saying that there is one.
        most = max(self.most_rows, child is None)
        shown = node.rows if most and len(node.rows) <= most + 1 else node.rows[:most]
        cells = [self._cells(row) for row in node.rows]
        names = [name for name in cells[0] if any(self._tells(name, row[name]) for row in cells)]
        remarks = [name for name in names if name in node.rows[0].keys and any(_is_prose(row[name]) for row in cells)]
        names = [name for name in names if name not in remarks]
        shared = [name for name in names if name not in node.rows[0].values and len({row[name] for row in cells}) == 1]
        cited = [name for name in shared if name in node.rows[0].provenance]
        varying = [name for name in names if name not in shared]
        context = _pairs({name: cells[0][name] for name in shared if name not in cited})
        lines = []
        if len(cells) == 1 and shown:
            lines = [": ".join(filter(None, [context, _pairs({name: cells[0][name] for name in varying}, ", ")]))]
            lines += _printed(shown[0].printed, is_brief=child is not None)
        elif shown:
            table = _aligned([varying, *([row[name] for name in varying] for row in cells[: len(shown)])])
            lines = [context, table[0]]
            for line, row in zip(table[1:], shown, strict=True):
                lines.append("  ".join([line, *_printed(row.printed, is_brief=True)]))
        if hidden := node.rows[len(shown) :]:
            rest = _counted(len(hidden), "more row" if shown else "row")
            lines.append(f"... {rest}{_bases(hidden) if node.kind == 'dataset' and 'basis' not in cited else ''}")
        lines.append("; ".join(f"{name}: {cells[0][name]}" for name in cited))
        lines += [f"{name}: {cells[0][name]}" for name in remarks if len(cells) == 1 and shown]
        return [f"  {line}" for line in lines if line]

    def _cells(self, row: Row) -> dict[str, str]:
        return {name: _shown(value) for name, value in (row.keys | row.values | row.provenance).items()}

    def _tells(self, name: str, text: str) -> bool:
        return text not in ("", self.common.get(name))


def _is_prose(text: str) -> bool:
    """Such as a cell's `reason`: too long for a table, and so shown only for a single row."""
    return text.count(" ") >= LEAST_WORDS_OF_PROSE and not text.startswith("{")


def _are_passed_on(rows: Sequence[Row], child_rows: Sequence[Row]) -> bool:
    """Whether the child only copies these rows, as a union does."""
    if len(rows) != len(child_rows) or not rows[0].values:
        return False
    names = [*rows[0].keys, *rows[0].values]

    def cells(row: Row) -> tuple[str, ...]:
        both = row.keys | row.values
        return tuple(_shown(both.get(name, "absent")) for name in names)

    return Counter(map(cells, rows)) == Counter(map(cells, child_rows))


def _printed(cells: Sequence[PrintedCell], *, is_brief: bool) -> list[str]:
    """Cells that print the same digits with the same verdict share a line."""

    def verdict(cell: PrintedCell) -> tuple[str, ...]:
        return tuple(str(value or "") for name, value in asdict(cell).items() if name not in ("table_id", "cell"))

    lines = []
    for _, group in groupby(sorted(cells, key=verdict), verdict):
        first, *others = group
        tables = list(dict.fromkeys(cell.table_id for cell in (first, *others)))
        where = f"{first.document}, table{'s' * (len(tables) > 1)} {', '.join(tables)}"
        line = f"printed as {first.printed} {first.unit} in {where}: {first.verdict}"
        if not is_brief:
            line = (
                f"{first.measure} is {line} (evidence: {first.evidence}).{' ' + first.reason if first.reason else ''}"
            )
        lines.append(line)
    return [f"← {lines[0]}{' (and elsewhere)' * (len(lines) > 1)}"] if is_brief and lines else lines


def _summary(tree: Node) -> str:
    nodes = list(tree.walk())
    datasets = [node for node in nodes if node.kind == "dataset"]
    rows = [row for node in datasets for row in node.rows]
    models = _counted(sum(node.kind == "model" for node in nodes), "model")
    return f"{models}, and {_counted(len(rows), 'row')} of {_counted(len(datasets), 'dataset')}{_bases(rows)}."


def _bases(rows: Sequence[Row]) -> str:
    counts = Counter(row.provenance["basis"] for row in rows).most_common()
    return f" ({', '.join(f'{count:,} {basis}' for basis, count in counts)})" if counts else ""


def _aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(text + " " * (width - cell_len(text)) for text, width in zip(row, widths, strict=True))
        for row in rows
    ]


def _pairs(record: Record, separator: str = " ") -> str:
    return separator.join(f"{name}={_shown(value)}" for name, value in record.items())


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _shown(value: object) -> str:
    if not isinstance(value, float):
        return " ".join(spelled(value).splitlines())
    is_large = abs(value) >= 10 ** (SIGNIFICANT_DIGITS - 1)
    return f"{value:,.1f}".removesuffix(".0") if is_large else f"{value:,.{SIGNIFICANT_DIGITS}g}"
