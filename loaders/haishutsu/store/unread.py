"""Tells the user which of a change's values no formula will read, and which rows the change puts out of use."""

from collections.abc import Iterator, Mapping, Sequence

from haishutsu.catalog.datasets import Dataset, Row, all_datasets
from haishutsu.database.connection import Connection
from haishutsu.store.idle_controls import CONTROLS, idle_controls
from haishutsu.store.log import Scenario, find_scenario
from haishutsu.store.replay import rows_in_force
from haishutsu.store.usage import Fields, Usage, fields_of, is_background

MOST_CODES_NAMED = 6


def unread_warnings(connection: Connection, scenario: Scenario, dataset: Dataset, rows: Sequence[Row]) -> list[str]:
    """`scenario` is as it was before the change, and `rows` are those that the change reached."""
    replayed: dict[str, list[Row]] = {}

    def rows_before(each: Dataset) -> list[Row]:
        if each.name not in replayed:
            replayed[each.name] = rows_in_force(connection, each, scenario)
        return replayed[each.name]

    stored = find_scenario(connection, scenario.name)
    if stored.history == scenario.history:  # a dry run
        rows_after = list({(row.fiscal_year, row.key): row for row in (*rows_before(dataset), *rows)}.values())
    else:
        rows_after = rows_in_force(connection, dataset, stored)
    before = Usage(rows_before, scenario.years)
    after = Usage(lambda each: rows_after if each is dataset else rows_before(each), scenario.years)

    causes = idle_controls(connection, scenario, dataset, rows) if dataset.name == CONTROLS else {}
    causes |= {row: cause for row in rows if (cause := why_unread(after, dataset, row))}
    return [
        *_unread_rows(dataset, rows, causes),
        *_unread_columns(dataset, rows_before(dataset), rows_after),
        *_handovers(before, after, dataset, {row.fiscal_year for row in {*rows_before(dataset)} ^ {*rows_after}}),
    ]


def why_unread(usage: Usage, dataset: Dataset, row: Row) -> str | None:
    fields = fields_of(dataset, row)
    if is_background(dataset, fields):
        remedy = f". Change {dataset.change_instead} instead" if dataset.change_instead else ""
        return f"they serve only to check a printed table{remedy}"
    if other := usage.replacement(dataset, row.fiscal_year, fields):
        return f"{other.name} overrides them. Change that instead"
    if lacks := usage.lacks(dataset, row.fiscal_year, fields):
        return f"that year also needs {'; '.join(lacks)}. Load what it lacks"
    return None


def _unread_rows(dataset: Dataset, rows: Sequence[Row], causes: Mapping[Row, str]) -> Iterator[str]:
    by_cause: dict[str, list[Row]] = {}
    for row, cause in causes.items():
        by_cause.setdefault(cause, []).append(row)
    for cause, unread in by_cause.items():
        years = {row.fiscal_year for row in unread}
        which = _which(dataset, unread, [row for row in rows if row.fiscal_year in years])
        yield f"Warning: in {_spell(years)} no formula will read {which or 'these values'}: {cause}."


def _unread_columns(dataset: Dataset, before: Sequence[Row], after: Sequence[Row]) -> Iterator[str]:
    old = {(row.fiscal_year, row.key): row.values for row in before}
    for position, column in enumerate(dataset.values):
        pairs = ((row.values, old.get((row.fiscal_year, row.key), row.values)) for row in after)
        if column.background and any(new[position] != was[position] for new, was in pairs):
            yield f"Warning: no formula will read {column.name}: it serves only to check a printed table."


def _handovers(before: Usage, after: Usage, changed: Dataset, years: set[int]) -> Iterator[str]:
    """Where a formula now takes over from other rows, usually quoted ones, or gives way to them again."""
    for dataset in _replaceable_through(changed):
        rows = [row for row in after.rows_of(dataset) if {row.fiscal_year, row.fiscal_year - 1} & years]
        by_turn: dict[tuple[bool, str], list[Row]] = {}
        for row in rows:
            place: tuple[Dataset, int, Fields] = (dataset, row.fiscal_year, fields_of(dataset, row))
            was, now = before.replacement(*place), after.replacement(*place)
            if now and not was and before.is_read(*place):
                by_turn.setdefault((True, now.name), []).append(row)
            elif was and not now and after.is_read(*place):
                by_turn.setdefault((False, was.name), []).append(row)
        for (takes_over, name), turned in by_turn.items():
            its_years = {row.fiscal_year for row in turned}
            which = _which(dataset, turned, [row for row in rows if row.fiscal_year in its_years])
            others = f"{dataset.name}: {which or 'its rows'}"
            yield f"Note: in {_spell(its_years)} {name} " + (
                f"now takes over from {others} will no longer be read."
                if takes_over
                else f"now gives way to {others} will be read again."
            )


def _replaceable_through(changed: Dataset) -> list[Dataset]:
    """The datasets that this one replaces, or that one does which needs it, however indirectly."""
    reached = {changed.name}
    while more := {
        other.name
        for other in all_datasets().values()
        if other.name not in reached and any(link.dataset in reached for need in other.needs for link in need)
    }:
        reached |= more
    replaced = {
        link.dataset
        for other in all_datasets().values()
        for link in other.replaces
        if other.name in reached or link.via == changed.name
    }
    return [all_datasets()[name] for name in sorted(replaced - {changed.name})]


def _which(dataset: Dataset, some: Sequence[Row], among: Sequence[Row]) -> str | None:
    """Names some rows by the key that best tells them from the rest. None if there is no rest."""
    rest = set(among) - set(some)
    if not rest:
        return None
    count = "the row" if len(some) == 1 else f"the {len(some):,} rows"
    telling = [
        (len(codes), position, codes)
        for position in range(len(dataset.keys))
        if not {(row.fiscal_year, row.key[position]) for row in some}
        & {(row.fiscal_year, row.key[position]) for row in rest}
        and (codes := sorted({row.key[position] or "(empty)" for row in some}))
    ]
    if not telling:
        return f"{count} {'with' if len(some) == 1 else 'such as'} {dataset.spell(some[0].key)}"
    _, position, codes = min(telling)
    more = ", ..." if codes[MOST_CODES_NAMED:] else ""
    return f"{count} with {dataset.keys[position].name}={', '.join(codes[:MOST_CODES_NAMED])}{more}"


def _spell(years: set[int]) -> str:
    return ", ".join(f"FY{year}" for year in sorted(years))
