"""Prints what a change did."""

import math
from collections.abc import Sequence
from itertools import groupby

from haishutsu.api.changes import Changed
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.cli.output import THEN_BUILD, say, show_json, show_notices, show_table
from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.summary import Effect

AMOUNT_HEADERS = ("before", "after", "change", "%")
ALWAYS_SHOWN = ("source", "prefecture")


def show_change(changed: Changed, as_json: bool, summary: str) -> None:
    if as_json:
        show_json(changed)
        return
    say(f"{summary} {THEN_BUILD if changed.is_stored else 'Nothing was stored.'}")
    for _, effects in groupby(changed.effects, key=lambda effect: effect.inventory):
        _show_effects(list(effects))
    show_notices(changed.notices)


def _show_effects(effects: Sequence[Effect]) -> None:
    """Every year's total, and then what moved most in the latest."""
    latest, inventory = effects[-1], INVENTORIES[effects[-1].inventory]
    rows = [(f"FY{each.fiscal_year}", *amounts(Amounts(each.before_t, each.after_t))) for each in effects]
    ozone = Amounts(latest.ozone_before_t or 0, latest.ozone_after_t or 0)
    if ozone.change:
        rows.append((f"FY{latest.fiscal_year} ozone potential", *amounts(ozone)))
    total_moved = Amounts(latest.before_t, latest.after_t).change
    rows += [
        (
            f"FY{latest.fiscal_year} {each.by} {each.code} {each.name_en}"
            + ("" if each.quantity == inventory.headline.quantity else f" ({each.quantity})"),
            *amounts(Amounts(each.before_t, each.after_t)),
        )
        for each in latest.movers
        if each.by in ALWAYS_SHOWN or not total_moved
    ]
    say("")
    show_table([f"{inventory.title_en} (t)", *AMOUNT_HEADERS], rows, numbers_from=1)
    if any(each.by == "prefecture" for each in latest.movers):
        say(inventory.split_caveat)


def amounts(of: Amounts) -> list[str]:
    """Before, after, change and per cent."""
    if not of.change:
        return [amount(of.before), amount(of.after), "0", "0"]
    percent = of.change_percent
    share = "new" if percent is None else f"{percent:+,.{_decimals(percent, 2)}f}"
    return [amount(of.before), amount(of.after), amount(of.change, sign="+"), share]


def amount(number: float, sign: str = "") -> str:
    return f"{number:{sign},.{_decimals(number, 1)}f}"


def _decimals(number: float, usual: int) -> int:
    """More than usual where the number would show as zero."""
    return max(usual, -math.floor(math.log10(abs(number)))) if number and math.isfinite(number) else usual
