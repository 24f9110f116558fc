"""Finds the printed cells that show a figure: those reconciled with the same number, under keys that agree."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from haishutsu.catalog.documents import all_documents
from haishutsu.explaining.figures import spelled
from haishutsu.explaining.tables import Key, Tables

# By the end of a measure's name: another unit that it may be printed in, and the factor to that.
OTHER_UNITS = {"_kg": ("t", 1e-3), "_t": ("kg", 1e3), "_fraction": ("%", 100), "_ratio": ("%", 100)}
TOTAL = "total"
Codes = frozenset[tuple[str, str]]


@dataclass(frozen=True)
class PrintedCell:
    measure: str
    document: str
    table_id: str
    cell: str
    printed: str
    unit: str
    verdict: str
    evidence: str
    reason: str | None


class PrintedCells:
    """The cells of one inventory's reports. Only `published` is reconciled, so in any other scenario there are none."""

    def __init__(self, tables: Tables, inventory: str) -> None:
        self._by_number: dict[str, list[Key]] = defaultdict(list)
        self._by_codes = cache(self._with_number)
        documents = [name for name, document in all_documents().items() if document.inventory == inventory]
        if documents and tables.scenario == "published":
            query = f"""
                select computed, document, table_id, cell, printed, unit, verdict, evidence, reason
                from inventory.reconciliation
                where (evidence <> 'empty' or computed <> 0) and {tables.among("document", documents)}
            """
            for row in tables.rows(query):
                self._by_number[_digits(row[0])].append(row[1:])

    def showing(self, keys: Mapping[str, object], measure: str, number: float) -> list[PrintedCell]:
        found = []
        for unit, factor in [(None, 1), *(each for ending, each in OTHER_UNITS.items() if measure.endswith(ending))]:
            if (digits := _digits(number * factor)) not in self._by_number:
                continue
            ours = {name: spelled(value) for name, value in keys.items() if value is not None}
            by_codes, codes = self._by_codes(digits), _codes(ours)
            # A table may leave a code to its title. But a round number is in many cells by chance, and 0 in most.
            is_round = float(f"{number:.2g}") == number
            for cell_codes in [codes] if is_round else [each for each in by_codes if each <= codes]:
                found += [
                    cell
                    for printed, row in by_codes.get(cell_codes, ())
                    if unit in (None, (cell := PrintedCell(measure, *row)).unit)
                    and all(ours[name] == code if name in ours else number != 0 for name, code in printed.items())
                ]
        return sorted(set(found), key=lambda cell: (cell.document, cell.table_id, cell.cell))

    def _with_number(self, digits: str) -> dict[Codes, list[tuple[dict[str, str], Key]]]:
        cells = defaultdict(list)
        for row in self._by_number[digits]:
            document, _, cell, *_ = row
            keys = {name: code for name, _, code in (pair.partition("=") for pair in cell.split(";")) if code}
            keys.setdefault("fiscal_year", str(all_documents()[document].fiscal_years[-1]))
            cells[_codes(keys)].append((keys, row))
        return cells


def _digits(number: float) -> str:
    return f"{number:.9e}"


def _codes(keys: Mapping[str, str]) -> Codes:
    return frozenset((name, code) for name, code in keys.items() if name.endswith("_code") and code != TOTAL)
