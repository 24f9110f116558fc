"""Named amounts in order of size."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import Inventory
from haishutsu.comparing.figures import Scope
from haishutsu.writing.summaries.options import Line, summed
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.wording import Name, both

MOVERS_SHOWN = 4


@dataclass(frozen=True)
class Amount:
    code: str
    name: Name
    tonnes: float


def ranked(tonnes: Mapping[str, float], names: Mapping[str, Name]) -> list[Amount]:
    """Largest first, without the zeros."""
    amounts = [Amount(code, names[code], amount) for code, amount in tonnes.items() if amount]
    return sorted(amounts, key=lambda each: (-each.tonnes, each.code))


def read_ranking(reader: Reader, inventory: Inventory, by: str, year: int) -> list[Amount]:
    cut = inventory.cut(by)
    tonnes = reader.sums(inventory, cut.key, Scope([year]), cut.measure).get(year, {})
    return ranked(tonnes, reader.names(cut.code_list, cut.key))


def leading(amounts: Sequence[Amount], count: int) -> list[Amount]:
    """The first few and one line for all the others, so that the lines still sum to the whole."""
    rest = amounts[count:]
    if len(rest) < 2:
        return list(amounts)
    return [*amounts[:count], Amount("", others(len(rest)), sum(each.tonnes for each in rest))]


def leading_lines(lines: Sequence[Line], count: int) -> list[Line]:
    """Likewise, and with the lines that each scenario moves most, however small they are."""
    shown = {line.code for line in lines[:count]}
    for position in range(1, len(lines[0].tonnes)):
        moves = {line.code: abs(line.against_baseline(position).change) for line in lines}
        shown.update(code for code in sorted(moves, key=moves.__getitem__)[-MOVERS_SHOWN:] if moves[code])
    rest = [line for line in lines if line.code not in shown]
    if len(rest) < 2:
        return list(lines)
    return [*(line for line in lines if line.code in shown), summed(rest, others(len(rest)))]


def others(count: int) -> Name:
    return both("その他（{count}件）", "{count} others", count=count)
