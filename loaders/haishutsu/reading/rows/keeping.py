"""Keeps each record as a row, adds up those that are parts of one, and refuses a key that is given twice."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from haishutsu.catalog.datasets import Key, Row, Value
from haishutsu.reading.cells.codes import PREFECTURES, Match
from haishutsu.reading.cells.sheets import Cell
from haishutsu.reading.cells.spelling import quote
from haishutsu.reading.cells.totals import Kind, read_total
from haishutsu.reading.cells.units import is_summable
from haishutsu.reading.layout.body import Line
from haishutsu.reading.rows.dates import Dating
from haishutsu.reading.rows.findings import Identity
from haishutsu.reading.rows.labels import HOKKAIDO, LabelReader


class Record(NamedTuple):
    """`values` is None where one of them is faulty."""

    line: Line
    cell: Cell
    dating: Dating
    matches: Sequence[Match | None]
    values: tuple[Value, ...] | None
    reference_year: int | None


class Keeper:
    def __init__(self, labels: LabelReader) -> None:
        self.sheet, self.layout, self.dataset = labels.sheet, labels.layout, labels.dataset
        self.findings, self.is_summing = labels.findings, labels.options.sum
        self.last_rows: dict[Identity, int] = {}
        values = self.dataset.values
        self.is_summable = bool(values) and all(is_summable(column.unit) for column in values)

    def keep(self, record: Record) -> bool:
        """False for a key that was given before, and cannot be added to."""
        findings, key = self.findings, tuple(match.code if match else None for match in record.matches)
        parts = tuple(match.part if match else "" for match in record.matches)
        for year in record.dating.years:
            identity = (year, key)
            if identity not in findings.mentioned:
                findings.mentioned[identity] = record.line
                if record.values is not None:
                    origin = self.sheet.place(record.cell)
                    findings.rows[identity] = Row(year, key, record.values, record.reference_year, "loaded", origin)
            elif not self._add(identity, parts, record):
                return False
            self.last_rows[identity] = record.line.row
            if any(parts):
                findings.parts.setdefault(identity, set()).add(parts)
            if self.layout.stubs.months:
                findings.months.setdefault(identity, set()).add(record.dating.month or 0)
            if not self.is_summable and any(match and match.twins for match in record.matches):
                codes = [(match.code, *match.twins) if match else (None,) for match in record.matches]
                findings.twins |= {(year, twin): identity for twin in product(*codes)}
        return True

    def _add(self, identity: Identity, parts: tuple[str, ...], record: Record) -> bool:
        findings, row = self.findings, self.findings.rows.get(identity)
        earlier = findings.parts.get(identity) or {("",) * len(parts)}
        # A whole beside one of its parts would count that part twice.
        are_alike = all(list(map(bool, each)) == list(map(bool, parts)) for each in earlier)
        if not (self.is_summable and are_alike and (parts not in earlier or self.is_summing)):
            if not (row and row.values == record.values and self._is_hokkaido_as_region(identity[1])):
                self._note_repeat(identity, record, self._remedy(identity, record, are_alike, parts not in earlier))
            return False
        if parts in earlier:
            if row and row.values == record.values and self._is_hokkaido_as_region(identity[1]):
                return False
            findings.summed.append(record.cell)
        if row and record.values is not None:
            findings.rows[identity] = row._replace(values=tuple(map(_sum, row.values, record.values)))
        return True

    def _note_repeat(self, identity: Identity, record: Record, remedy: str) -> None:
        (year, key), row = identity, self.findings.rows.get(identity)
        self.findings.years_with_holes.add(year)
        before = row.origin.rpartition(" ")[2] if row else f"row {self.findings.mentioned[identity].row + 1}"
        cause = f"{self.dataset.spell(key) or 'the value'} is given twice for FY{year}, here and in {before}"
        self.findings.faults.add(self.sheet.place(record.cell), cause, remedy)

    def _remedy(self, identity: Identity, record: Record, are_alike: bool, is_other_part: bool) -> str:
        if not are_alike:
            return "One is a part of the other. Keep the whole, or its parts"
        if not self.is_summable and (is_other_part or self.is_summing):
            return f"The values of {self.dataset.name} cannot be added up, so give one for the whole"
        ways = ["Keep one", *["add them up with --sum"] * self.is_summable]
        for column in (each for each in self.layout.spare_columns if "basis" not in each.words):
            texts = [line.texts[column.position] for line in (self.findings.mentioned[identity], record.line)]
            if all(texts) and texts[0] != texts[1] and not column.is_numeric and self.dataset.main_measure:
                ways.append(f"choose between {quote(texts[0])} and {quote(texts[1])} with --column")
                break
        return ", or ".join(ways)

    def _is_hokkaido_as_region(self, key: Key) -> bool:
        """Among subtotals that bear the bare names of regions, Hokkaido's looks like the prefecture."""
        for column, code in zip(self.dataset.keys, key, strict=True):
            if column.code_list == PREFECTURES and code == HOKKAIDO:
                positions = self.layout.stubs.codes[column.name]
                texts = [text for each in self.layout.columns if each.position in positions for text in each.below]
                texts += [cell.text for series in self.layout.series for cell in series.across.get(column.name, ())]
                return any(total.kind == Kind.REGION for total in map(read_total, texts) if total)
        return False


def _sum(first: Value, second: Value) -> Value:
    """In decimals, as the file's own total would be."""
    amounts = [Decimal(repr(each)) for each in (first, second) if each is not None]
    return float(sum(amounts)) if amounts else None
