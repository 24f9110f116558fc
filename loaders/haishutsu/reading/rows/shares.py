"""Takes amounts for a dataset of shares, such as each month's sales for its share of the year."""

from collections.abc import Sequence
from dataclasses import replace

from haishutsu.catalog.datasets import Column, Dataset, Row
from haishutsu.notices import Notice
from haishutsu.reading.cells.codes import MONTHS
from haishutsu.reading.cells.units import ANY_UNIT, conversion
from haishutsu.reading.rows.findings import Findings, Identity


def share_column(dataset: Dataset) -> Column | None:
    return dataset.values[0] if len(dataset.values) == 1 and dataset.values[0].share_among else None


def as_amounts(dataset: Dataset) -> Dataset:
    return replace(dataset, values=(replace(dataset.values[0], unit=ANY_UNIT, max=None),))


def whole_of(dataset: Dataset, identity: Identity) -> Identity:
    """Equal for the shares of one whole."""
    among = dataset.values[0].share_among
    return identity[0], tuple(code for key, code in zip(dataset.keys, identity[1], strict=True) if key.name != among)


def share_out(dataset: Dataset, findings: Findings) -> Notice:
    measure, wholes = dataset.values[0], dict[Identity, list[Row]]()
    for identity, row in findings.rows.items():
        wholes.setdefault(whole_of(dataset, identity), []).append(row)
    is_monthly = any(key.name == measure.share_among and key.code_list == MONTHS for key in dataset.keys)
    for rows in wholes.values() if not findings.faults else ():
        total = sum(_amounts(rows))
        if not total or (is_monthly and len(rows) < 12):
            cause = f"FY{rows[0].fiscal_year} has amounts for {len(rows)} month(s)" if total else "the amounts sum to 0"
            findings.faults.add(rows[0].origin, f"{cause}, which gives no shares", "Give all parts of the whole")
            continue
        scale = float(conversion("fraction", measure.unit) or 1) / total
        for row, amount in zip(rows, _amounts(rows), strict=True):
            findings.rows[row.fiscal_year, row.key] = row._replace(values=(amount * scale,))
    return Notice("shared_out", f"The file has amounts. Each became its share of the sum over {measure.share_among}.")


def _amounts(rows: Sequence[Row]) -> list[float]:
    return [float(row.values[0] or 0) for row in rows]
