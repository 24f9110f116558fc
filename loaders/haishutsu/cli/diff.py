"""`diff`."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import Annotated

import typer

from haishutsu.catalog.datasets import Value
from haishutsu.cli.arguments import session
from haishutsu.cli.output import complain, say, show_table
from haishutsu.comparing.comparison import YearComparison
from haishutsu.comparing.effects import Amounts, Results
from haishutsu.comparing.inputs import DatasetChanges, InputChange

commands = typer.Typer()
TITLES = {"prtr": "PRTR below-threshold releases", "sewage": "Sewage plants", "voc": "VOC"}
AMOUNT_HEADERS = ("before", "after", "change", "%")
MOST_YEARS_IN_DETAIL = 3
MOST_DATASETS_IN_DETAIL = 10


@commands.command()
def diff(
    before: Annotated[str, typer.Argument(metavar="A[:YEAR]", help="The scenario to start from.")],
    after: Annotated[str, typer.Argument(metavar="B[:YEAR]", help="The scenario to set against it.")],
    top: Annotated[int, typer.Option("--top", metavar="N", min=1, help="The rows to show of each table.")] = 10,
    everything: Annotated[bool, typer.Option("--all", help="Show every row of every year.")] = False,
) -> None:
    """Show which inputs differ between two scenarios or years, and what they did to the results.

    Without years, each year is set against itself, and a year that one side lacks against the year it was carried from.
    """
    sides, comparison = session().diff(before, after)
    say(f"Before: {sides[0]}. After: {sides[1]}.")
    for inventory, group in groupby(comparison.years, key=lambda each: each.inventory):
        years = list(group)
        differing = [year for year in years if year.differs]
        # An added year gets its heading even when nothing differs, to say what it was set against.
        shown = [year for year in years if year.differs or year.before.year != year.after.year]
        if not shown:
            say(f"\n{TITLES[inventory]}: no input{'' if comparison.obstacle else ' or result'} differs.")
        elif len(differing) > MOST_YEARS_IN_DETAIL and not everything:
            _show_overview(shown)
            shown = differing[-1:]
        for year in shown:
            _show_year(year, None if everything else top, is_built=not comparison.obstacle)
    if comparison.obstacle:
        say(f"\n{comparison.obstacle}")
    if comparison.warning:
        complain(comparison.warning)


def _show_overview(years: Sequence[YearComparison]) -> None:
    say(f"\n{TITLES[years[0].inventory]}: {len(years)} years. The latest follows; A:YEAR B:YEAR shows another.\n")
    totals = [year.results.totals[0] if year.results else None for year in years]
    headers = next(([f"before ({each.unit})", *AMOUNT_HEADERS[1:]] for each in totals if each), [])
    rows = [
        (
            " to ".join(dict.fromkeys(f"FY{side.year}" for side in (year.before, year.after))),
            _dataset_names(year.inputs),
            *(_amounts(total) if total else ()),
        )
        for year, total in zip(years, totals, strict=True)
    ]
    show_table(["year", "inputs that differ", *headers], rows, numbers_from=2)


def _dataset_names(inputs: Sequence[DatasetChanges], most: int = 3) -> str:
    names = ", ".join(each.dataset.name for each in inputs[:most]) or "none"
    return f"{names} and {len(inputs) - most} more" if inputs[most:] else names


def _show_year(year: YearComparison, top: int | None, *, is_built: bool) -> None:
    say(f"\n{TITLES[year.inventory]}: from {year.before} to {year.after}")
    if not year.inputs:
        is_fed = year.inventory == "sewage" and year.differs
        say("No input differs" + (" but the PRTR results of the year before." if is_fed else "."))
    elif top and len(year.inputs) > max(top, MOST_DATASETS_IN_DETAIL):
        say(f"\nInputs: {len(year.inputs)} datasets differ; --all shows their values.")
        show_table(["dataset", "rows"], [(each.dataset.name, _row_counts(each)) for each in year.inputs])
    else:
        for changes in year.inputs:
            _show_inputs(changes, top)
    if year.results and year.results.differ:
        _show_results(year.results, top)
    elif is_built:
        say("No result differs." if year.results else "Only one of these years has results, so no effect is shown.")


def _row_counts(changes: DatasetChanges) -> str:
    return ", ".join(f"{count:,} {kind}" for kind, count in changes.row_counts.items())


def _show_inputs(changes: DatasetChanges, top: int | None) -> None:
    dataset = changes.dataset
    say(f"\nInput {dataset.name} ({dataset.title_ja}), rows: {_row_counts(changes)}")
    headers = ["row", *(key.name for key in dataset.keys), "column", "before", "after"]
    show_table(headers, map(_input_cells, changes.changes[:top]), numbers_from=len(headers) - 2)
    _say_rest(len(changes.changes), top)


def _input_cells(change: InputChange) -> list[str]:
    keys = [f"{code.code} {code.name_en}" if code else "(empty)" for code in change.codes]
    return [change.kind, *keys, change.column.name if change.column else "-", *_values(change.before, change.after)]


def _values(*values: Value) -> list[str]:
    """Eight digits, or as many as it takes to tell the two apart."""
    for digits in (8, 15):
        texts = [f"{value:,.{digits}g}" if isinstance(value, float) else value or "-" for value in values]
        if len(set(texts)) > 1 and not any("e+" in text for text in texts):
            break
    return texts


def _show_results(results: Results, top: int | None) -> None:
    say("")
    rows = [(f"{total.quantity} ({total.unit})", *_amounts(total)) for total in results.totals]
    show_table(["total", *AMOUNT_HEADERS], rows, numbers_from=1)
    for breakdown in results.breakdowns:
        say(f"\n{breakdown.quantity.capitalize()} by {breakdown.by} ({breakdown.unit})")
        rows = [
            (each.code.code, each.code.name_en, each.code.name_ja, *_amounts(each)) for each in breakdown.effects[:top]
        ]
        show_table(["code", "name_en", "name_ja", *AMOUNT_HEADERS], rows, numbers_from=3)
        _say_rest(len(breakdown.effects), top)


def _amounts(amounts: Amounts) -> list[str]:
    change, percent = amounts.change, amounts.change_percent
    before, after = (f"{amount:,.{_decimals(amount, 1)}f}" for amount in (amounts.before, amounts.after))
    if not change:
        return [before, after, "0", "0"]
    share = "new" if percent is None else f"{percent:+,.{_decimals(percent, 2)}f}"
    return [before, after, f"{change:+,.{_decimals(change, 1)}f}", share]


def _decimals(number: float, usual: int) -> int:
    """More than usual where the number would show as zero."""
    return max(usual, -math.floor(math.log10(abs(number)))) if number else usual


def _say_rest(count: int, top: int | None) -> None:
    if top and count > top:
        say(f"... and {count - top:,} more; --all shows them.")
