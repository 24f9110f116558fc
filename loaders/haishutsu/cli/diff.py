"""`diff`."""

from collections.abc import Sequence
from itertools import groupby
from typing import Annotated

import typer

from haishutsu.catalog.datasets import Value
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.cli.arguments import JsonOption, PrefectureOption, session
from haishutsu.cli.effects import AMOUNT_HEADERS, amounts
from haishutsu.cli.output import progress_bar, say, show_json, show_notices, show_table
from haishutsu.cli.side_by_side import show_causes, show_side_by_side
from haishutsu.comparing.comparison import Comparison, YearComparison
from haishutsu.comparing.effects import Results
from haishutsu.comparing.inputs import DatasetChanges, InputChange

commands = typer.Typer()
MOST_YEARS_IN_DETAIL = 3
MOST_DATASETS_IN_DETAIL = 10


@commands.command()
def diff(
    baseline: Annotated[str, typer.Argument(metavar="A[:YEAR]", help="The scenario to start from.")],
    others: Annotated[list[str], typer.Argument(metavar="B[:YEAR]...", help="The scenarios to set against it.")],
    prefecture: PrefectureOption = None,
    causes: Annotated[bool, typer.Option("--causes", help="Divide each change among the datasets.")] = False,
    top: Annotated[int, typer.Option("--top", metavar="N", min=1, help="The rows to show of each table.")] = 10,
    everything: Annotated[bool, typer.Option("--all", help="Show every row of every year.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Show which inputs differ between scenarios or years, and what that does to the results. It needs no build.

    Without years, each year is set against itself, and a year that one side lacks against the year it was carried from.
    """
    with progress_bar("Finding causes") as progress:
        found = session().diff(baseline, *others, prefecture=prefecture, causes=causes, progress=progress)
    if as_json:
        show_json(found)
        return
    if found.prefecture:
        say(f"The results are those of prefecture {found.prefecture} alone.")
    for position, comparison in enumerate(found.comparisons):
        say("\n" * bool(position) + f"Before: {comparison.before}. After: {comparison.after}.")
        _show_comparison(comparison, None if everything else top)
    show_causes(found.causes, None if everything else top)
    if others[1:]:
        show_side_by_side(found.baseline, found.effects)
    show_notices(found.notices)


def _show_comparison(comparison: Comparison, top: int | None) -> None:
    for inventory, group in groupby(comparison.years, key=lambda each: each.inventory):
        years = list(group)
        differing = [year for year in years if year.differs]
        # An added year gets its heading even when nothing differs, to say what it was set against.
        shown = [year for year in years if year.differs or year.before.year != year.after.year]
        if not shown:
            say(f"\n{INVENTORIES[inventory].title_en}: no input{' or result' * comparison.has_figures} differs.")
        elif len(differing) > MOST_YEARS_IN_DETAIL and top:
            _show_overview(shown)
            shown = differing[-1:]
        for year in shown:
            _show_year(year, top, has_figures=comparison.has_figures)


def _show_overview(years: Sequence[YearComparison]) -> None:
    title = INVENTORIES[years[0].inventory].title_en
    say(f"\n{title}: {len(years)} years. The latest follows; A:YEAR B:YEAR shows another.\n")
    totals = [year.results.totals[0] if year.results else None for year in years]
    headers = next(([f"before ({each.unit})", *AMOUNT_HEADERS[1:]] for each in totals if each), [])
    rows = [
        (
            " to ".join(dict.fromkeys(f"FY{side.year}" for side in (year.before, year.after))),
            _dataset_names(year.inputs),
            *(amounts(total) if total else ()),
        )
        for year, total in zip(years, totals, strict=True)
    ]
    show_table(["year", "inputs that differ", *headers], rows, numbers_from=2)


def _dataset_names(inputs: Sequence[DatasetChanges], most: int = 3) -> str:
    names = ", ".join(each.dataset.name for each in inputs[:most]) or "none"
    return f"{names} and {len(inputs) - most} more" if inputs[most:] else names


def _show_year(year: YearComparison, top: int | None, *, has_figures: bool) -> None:
    say(f"\n{INVENTORIES[year.inventory].title_en}: from {year.before} to {year.after}")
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
    elif has_figures:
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
    rows = [(f"{total.quantity} ({total.unit})", *amounts(total)) for total in results.totals]
    show_table(["total", *AMOUNT_HEADERS], rows, numbers_from=1)
    for breakdown in results.breakdowns:
        remark = ", approximate" if breakdown.by == "prefecture" else ""
        say(f"\n{breakdown.quantity.capitalize()} by {breakdown.by} ({breakdown.unit}){remark}")
        rows = [
            (each.code.code, each.code.name_en, each.code.name_ja, *amounts(each)) for each in breakdown.effects[:top]
        ]
        show_table(["code", "name_en", "name_ja", *AMOUNT_HEADERS], rows, numbers_from=3)
        _say_rest(len(breakdown.effects), top)


def _say_rest(count: int, top: int | None) -> None:
    if top and count > top:
        say(f"... and {count - top:,} more; --all shows them.")
