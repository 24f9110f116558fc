"""Makes the database's scenarios match a bundle's, and drops one. What either would lose is first kept in the home."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice
from haishutsu.store.editing.jumps import find_jumps
from haishutsu.store.editing.soundness import bad_value, heirs_of, in_closed_year, own_datasets
from haishutsu.store.handover.bundles import Bundle, BundledScenario, bundled, gather
from haishutsu.store.handover.exporting import keep
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log import entries
from haishutsu.store.log.codes import AddedCode, added_codes, first_use, store_codes
from haishutsu.store.log.entries import Scenario, find_own_scenario, read_scenarios
from haishutsu.store.log.frozen import keep_frozen_results
from haishutsu.store.log.loaded_rows import from_log

# `updated` keeps every change of the log, and may add some.
Outcome = Literal["created", "updated", "replaced", "unchanged"]


@dataclass(frozen=True)
class Application:
    outcomes: Mapping[str, Outcome]
    code_count: int
    kept_in: Path | None
    notices: Sequence[Notice]


def drop(connection: Connection, name: str, home: Path) -> tuple[Path, Notice]:
    with changing(connection):
        find_own_scenario(connection, name, may_be_frozen=True)
        if children := [child.name for child in read_scenarios(connection).values() if child.parent == name]:
            raise Refusal(f"Scenario {name} is the parent of {', '.join(children)}. Drop those first, or pause it.")
        kept = keep(gather(connection, [name], has_spare_ancestors=True), home)
        entries.remove_scenario(connection, name)
        return kept


def apply(connection: Connection, bundle: Bundle, home: Path) -> Application:
    """One transaction."""
    with changing(connection):
        stored = read_scenarios(connection)
        wanted = {each.name: each for each in bundle.scenarios if not (each.is_spare and each.name in stored)}
        old = {name: bundled(connection, stored[name]) for name in wanted if name in stored}
        outcomes = {name: _outcome(old.get(name), each) for name, each in wanted.items()}
        replaced = [name for name, outcome in outcomes.items() if outcome == "replaced"]
        lost = gather(connection, replaced, has_spare_ancestors=True) if replaced else None

        others = [each for name, each in stored.items() if name not in wanted]
        code_count, notices = _store_codes(connection, bundle.codes, others)
        changed = [name for name, outcome in outcomes.items() if outcome != "unchanged"]
        for name in changed:
            _store(connection, wanted[name], stored.get(name), outcomes[name])
        scenarios = read_scenarios(connection)
        for name in (name for name in changed if name not in scenarios):
            raise Refusal(f"Scenario {name} would be its own ancestor. Nothing was stored. Drop its heirs first.")
        heirs = {heir.name: heir for name in changed for heir in heirs_of(connection, name) if heir.name not in changed}
        for scenario in (scenarios[name] for name in scenarios if name in changed or name in heirs):
            _check(connection, scenario)
        for name in changed:
            notices += _check_edits(connection, scenarios[name], wanted[name])
        if followers := [name for name, heir in heirs.items() if heir.history != stored[name].history]:
            notices.append(Notice("followed", f"These follow a parent that has changed: {', '.join(followers)}."))
        if lost is None:
            return Application(outcomes, code_count, None, notices)
        folder, notice = keep(lost, home)
        return Application(outcomes, code_count, folder, [*notices, notice])


def _outcome(old: BundledScenario | None, new: BundledScenario) -> Outcome:
    if old is None:
        return "created"
    # Results that either side has not kept yet are no difference.
    results = old.frozen_results if new.frozen_results is None else new.frozen_results
    new = replace(new, frozen_results=results, is_spare=False)
    if new == old:
        return "unchanged"
    alike = replace(old, is_paused=new.is_paused, frozen_results=old.frozen_results or results)
    if old.frozen_from and alike != new:
        raise Refusal(
            f"Scenario {old.name} is frozen, and the export has another of that name. Nothing was stored. "
            "Drop the frozen one first, or rename the other in the export."
        )
    return "updated" if alike == replace(new, changes=new.changes[: len(old.changes)]) else "replaced"


def _store_codes(
    connection: Connection, codes: Sequence[AddedCode], others: Sequence[Scenario]
) -> tuple[int, list[Notice]]:
    """Codes hold in all scenarios. Under other names, one may mean another thing to a scenario that is left alone."""
    stored, notices = {code[:2]: code for code in added_codes(connection)}, []
    new = [code for code in codes if stored.get(code[:2]) != code]
    for code in new:
        if old := stored.get(code[:2]):
            clash = (
                f"{code.code} of {code.code_list} is {code.name_ja} ({code.name_en}) in the export, "
                f"and was {old.name_ja} ({old.name_en}) here"
            )
            own = [replace(each, history=tuple(each.own_entries)) for each in others]
            if use := first_use(connection, own, code.code_list, code.code):
                raise Refusal(
                    f"{clash}, where scenario {use.scenario} uses it. Nothing was stored. If both are one thing, "
                    "give it the same names in codes.csv; if not, give it another code throughout the export."
                )
            notices.append(Notice("renamed", f"{clash}. It has the export's names now."))
    store_codes(connection, new)
    return len(new), notices


def _store(connection: Connection, new: BundledScenario, old: Scenario | None, outcome: Outcome) -> None:
    if old is None:
        entries.add_scenario(connection, new.name, new.parent)
    elif outcome == "replaced":
        entries.remove_entries(connection, old.own_entries)
    for each in new.changes[len(old.own_entries) if old and outcome == "updated" else 0 :]:
        entries.append(connection, new.name, each.change, each.loaded, each.made_at)
    entries.update_scenario(
        connection, new.name, parent=new.parent, is_paused=new.is_paused, frozen_from=new.frozen_from
    )
    if new.frozen_results:
        keep_frozen_results(connection, new.name, new.frozen_results)


def _check(connection: Connection, scenario: Scenario) -> None:
    remedy = "Nothing was stored. Correct the export, or undo that change."
    if closed := in_closed_year(scenario):
        entry, year = closed
        raise Refusal(f"In scenario {entry.scenario}, FY{year} would not be open for `{entry.change}`. {remedy}")
    for dataset in own_datasets(scenario):
        if fault := bad_value(dataset, rows_in_force(connection, dataset, scenario)):
            raise Refusal(f"In scenario {scenario.name}, after its changes to {dataset.name}, {fault}. {remedy}")


def _check_edits(connection: Connection, scenario: Scenario, source: BundledScenario) -> list[Notice]:
    """Other rows had their unit checked, or confirmed, when they were loaded."""
    notices, inherited = [], len(scenario.history) - len(source.changes)
    for position, each in enumerate(source.changes):
        earlier = replace(scenario, history=scenario.history[: inherited + position])
        for dataset in (all_datasets()[name] for name in each.edited):
            in_force = {(row.fiscal_year, row.key): row for row in rows_in_force(connection, dataset, earlier)}
            rows = [from_log(dataset, row) for row in each.loaded[dataset.name]]
            for jump in (jump for jump in find_jumps(dataset, rows, in_force) if jump.looks_like_unit):
                raise Refusal(
                    f"{jump.place}: {jump.finding}, which looks like a wrong unit. Nothing was stored. "
                    "Correct it; or, if it is right, store it with `haishutsu load --unit`."
                )
            change = f"change {position + 1} of {scenario.name}"
            text = f"The rows of {dataset.name} in {change} were edited. The log now names the export's file."
            notices.append(Notice("edited", text))
    return notices
