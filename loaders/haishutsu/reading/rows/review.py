"""Checks a table as a whole, once its rows are read: its totals, its years and its dashes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain

from haishutsu.catalog.datasets import UNSPLIT, Dataset
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.numbers import is_dash
from haishutsu.reading.cells.sheets import Sheet
from haishutsu.reading.cells.spelling import listed
from haishutsu.reading.cells.totals import Figure, Kind, Total, wrong_totals
from haishutsu.reading.cells.units import is_summable
from haishutsu.reading.rows.findings import Findings

# Beside a whole year, a year with a tenth as many rows is a slip.
STRAY_SHARE = 0.1
MOST_UNKNOWN = 50


def review(sheet: Sheet, dataset: Dataset, findings: Findings, year: int | None, why: str, ppm: int) -> list[Notice]:
    """Adds to the faults, and returns what else the user should know.

    `why` says why only that `year` is wanted. A total that is off by up to `ppm` parts in a million gets a warning.
    """
    parts, totals = list[Figure](), list[Figure]()
    for figure in chain.from_iterable(findings.figures.values()):
        (totals if figure.kinds else parts).append(figure)
    if totals and not findings.faults.is_plenty:
        _check_totals(sheet, dataset, findings, ppm)
    _check_other_years(sheet, findings, year, why)
    _check_months(sheet, dataset, findings)
    dashes = [figure for figure in parts if is_dash(figure.cell.text)]
    _check_dashes(sheet, parts, dashes, findings)

    notices = list(_remainders_like_totals(sheet, dataset, findings))
    if totals:
        text = f"Left out {len(totals)} total(s), the first in cell {totals[0].cell.address}."
        notices.append(Notice("totals", text))
    if dashes:
        text = f"Read {len(dashes)} dash(es) as 0, the first in cell {dashes[0].cell.address}."
        notices.append(Notice("read_as", text))
    if findings.passed_over:
        text = f"Passed over FY{', FY'.join(map(str, sorted(findings.passed_over)))}, as {why}."
        notices.append(Notice("passed_over", text))
    if cells := findings.unchecked:
        text = f"Passed over {len(cells)} total(s) of calendar years, the first in cell {cells[0].address}."
        notices.append(Notice("passed_over", text))
    if findings.unknown:
        text = f"Passed over {len(findings.unknown):,} unknown label(s): {listed(findings.unknown, MOST_UNKNOWN)}."
        notices.append(Notice("passed_over", text))
    if cells := findings.summed:
        text = (
            f"Added {len(cells):,} row(s) to an earlier one with the same keys, the first in cell {cells[0].address}."
        )
        notices.append(Notice("summed", text))
    return notices


def _check_totals(sheet: Sheet, dataset: Dataset, findings: Findings, ppm: int) -> None:
    for measure in dataset.measures:
        figures = [figure for figure in findings.figures.get(measure.name, []) if _can_be_checked(figure, findings)]
        wrong = partial(wrong_totals, is_summable=is_summable(measure.unit))
        far = {total.cell for total, _ in wrong([_loosened(each, ppm) for each in figures])} if ppm else None
        for total, reason in wrong(figures):
            if far is not None and total.cell not in far:
                text = f"{_wrong_total(dataset, total, reason)[0]}. It is within {ppm} ppm, which the recipe allows"
                findings.notices.append(warning("totals", f"{sheet.place(total.cell)}: {text}."))
                continue
            findings.faults.add(sheet.place(total.cell), *_wrong_total(dataset, total, reason))
            findings.unread_key_count += Kind.UNLABELLED in total.kinds
            if findings.faults.is_plenty:
                return


def _loosened(figure: Figure, ppm: int) -> Figure:
    return figure._replace(half_step=figure.half_step + abs(figure.value) * ppm / 10**6) if figure.kinds else figure


def _can_be_checked(figure: Figure, findings: Findings) -> bool:
    """With a part unread, its totals would be wrong too. A row with an empty key must never pass unseen."""
    if not figure.kinds or Kind.UNLABELLED in figure.kinds:
        return True
    if isinstance(figure.key[0], Total):
        return not findings.passed_over and not findings.years_with_holes and not findings.unread_key_count
    return figure.key[0] not in findings.years_with_holes and not findings.unread_key_count


def _wrong_total(dataset: Dataset, total: Figure, reason: str) -> tuple[str, str]:
    summed = [key for key, code in zip(dataset.keys, total.key[1:], strict=True) if isinstance(code, Total)]
    if Kind.UNLABELLED in total.kinds:
        empty = " and ".join(key.name for key in summed if not key.optional)
        return f"the row has no {empty}, and is not the total of the others", "Fill it in, or label a subtotal 小計"
    kind = "subtotal" if total.kinds & {Kind.SUB, Kind.REGION} else "total"
    unsplit = f". What is not split by prefecture has the code {UNSPLIT}" * any(key.allows_unsplit for key in summed)
    return f"the {kind} {float(total.value):.10g} {reason}", f"Correct the rows, or remove the {kind}{unsplit}"


def _check_other_years(sheet: Sheet, findings: Findings, year: int | None, why: str) -> None:
    """--year picks one year from a table of several. A file of another year, or a few stray rows, is a mistake."""
    wanted = findings.labels.get(year or 0, set())
    for other, cell in findings.passed_over.items():
        labels = findings.labels[other]
        is_across = any(each.row == cell.row and each != cell for each in findings.passed_over.values())
        is_few = len(labels) <= min(2, STRAY_SHARE * len(wanted))
        is_apart = labels.isdisjoint(wanted) and len(findings.labels) == 2
        is_stray = not is_across and not findings.is_by_month and (is_few or is_apart)
        if not wanted or is_stray:
            remedy = f"Correct the option; or, to let these figures stand for that year, give --reference-year {other}"
            cause = f"the figures are for FY{other}, but {why}"
            findings.faults.add(sheet.place(cell), cause, "Correct the year in the file" if wanted else remedy)


def _check_months(sheet: Sheet, dataset: Dataset, findings: Findings) -> None:
    """Rows of single months make a year only if --sum has added up all twelve."""
    for (year, key), months in findings.months.items():
        if months != set(range(1, 13)) and not findings.faults.is_plenty:
            place = f"{sheet.title}, row {findings.mentioned[year, key].row + 1}"
            count = len(months - {0})
            cause = f"{dataset.spell(key) or 'the value'} has {count} month(s) of FY{year}"
            cause += " and a row of no month" * (0 in months) + f", and {dataset.name} is for whole years"
            findings.faults.add(place, cause, "Give the year's figure, or all twelve months and --sum")


def _check_dashes(sheet: Sheet, parts: Sequence[Figure], dashes: Sequence[Figure], findings: Findings) -> None:
    """A year of nothing but dashes has not been published yet."""
    counts = Counter(figure.key[0] for figure in parts)
    for year, count in Counter(figure.key[0] for figure in dashes).items():
        if count == counts[year]:
            cell = next(figure.cell for figure in dashes if figure.key[0] == year)
            findings.faults.add(sheet.place(cell), f"FY{year} has dashes and no number", "Write 0 where you mean zero")


def _remainders_like_totals(sheet: Sheet, dataset: Dataset, findings: Findings) -> Iterator[Notice]:
    for position in (position for position, key in enumerate(dataset.keys, start=1) if key.allows_unsplit):
        for figures in findings.figures.values():
            as_totals = [_as_total(figure, position) for figure in figures if not figure.kinds]
            unlike = {total.cell for total, _ in wrong_totals(as_totals, is_summable=True)}
            if alike := [each for each in as_totals if each.kinds and each.value and each.cell not in unlike]:
                yield warning(
                    "remainder_like_total",
                    f"{sheet.place(alike[0].cell)} equals the sum of the prefectures, but {UNSPLIT} is the "
                    "unsplit remainder and counts beside them. If it is the total, label it 全国 and load again.",
                )


def _as_total(figure: Figure, position: int) -> Figure:
    if figure.key[position] != UNSPLIT:
        return figure
    return figure._replace(key=(*figure.key[:position], Total(Kind.UNLABELLED), *figure.key[position + 1 :]))
