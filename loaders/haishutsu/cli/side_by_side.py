"""The tables that `diff` ends with: the causes of each change, and several scenarios side by side."""

from collections.abc import Sequence
from itertools import groupby

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.cli.effects import AMOUNT_HEADERS, amount, amounts
from haishutsu.cli.output import say, show_table
from haishutsu.comparing.causes import METHOD, Cause
from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.summary import Effect


def show_causes(causes: Sequence[Cause], top: int | None) -> None:
    by_pair = groupby(causes, key=lambda each: (each.scenario, each.inventory, each.before_year, each.fiscal_year))
    for (scenario, inventory, before_year, year), of_pair in by_pair:
        say(f"\nCauses, {INVENTORIES[inventory].title_en}: from FY{before_year} to {scenario} FY{year}")
        rows: list[tuple[str, str]] = []
        total = 0.0
        for role, group in groupby(of_pair, key=lambda each: each.role):
            of_role = list(group)
            total += sum(each.change_t for each in of_role)
            title = "change of method" if role == METHOD else role or "no single dataset"
            rows.append((title, _sum(of_role)))
            rows += [(f"  {_name(each)}", _sum([each])) for each in of_role[:top] if _name(each)]
            if top and of_role[top:]:
                rows.append((f"  {len(of_role) - top} more; --all shows them", _sum(of_role[top:])))
        show_table(["cause", "change (t)"], [*rows, ("in all", amount(total, sign="+"))], numbers_from=1)


def _name(cause: Cause) -> str | None:
    return cause.dataset or (cause.source_code and f"source {cause.source_code}")


def _sum(causes: Sequence[Cause]) -> str:
    return amount(sum(each.change_t for each in causes), sign="+")


def show_side_by_side(baseline: str, effects: Sequence[Effect]) -> None:
    if not effects:
        return
    say(f"\nSide by side, against {baseline} (t)")
    rows = [
        (
            each.inventory,
            f"FY{each.fiscal_year}",
            each.scenario,
            *amounts(Amounts(each.before_t, each.after_t)),
            amounts(Amounts(each.ozone_before_t, each.ozone_after_t or 0))[2] if each.ozone_before_t else "",
        )
        for each in sorted(effects, key=lambda each: (each.inventory, each.fiscal_year))
    ]
    show_table(["inventory", "year", "scenario", *AMOUNT_HEADERS, "ozone potential"], rows, numbers_from=3)
