"""What one change did to its scenario, found by a trial."""

from collections.abc import Collection, Mapping, Sequence

import psycopg

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Dataset, Row, all_datasets
from haishutsu.catalog.facts import INVENTORIES, Inventory
from haishutsu.comparing.effects import Results, changed_results
from haishutsu.comparing.figures import fact_relations
from haishutsu.comparing.reasons import no_effect_notice
from haishutsu.comparing.rescaling import rescaling_notices
from haishutsu.comparing.sides import YearPair
from haishutsu.comparing.summary import Effect, effects_of, remarks_on
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.store.inputs.revisions import Revision, State
from haishutsu.store.log.changes import AddedYear, spelled_years
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.trials.checks import failure_notices
from haishutsu.trials.currency import NoTrial
from haishutsu.trials.parallel import beside
from haishutsu.trials.trial import FailedModel, Trial, open_trial

FEEDING = ("prtr", "sewage")  # opening or closing a year of any other inventory only adds or removes a copy
Years = Mapping[Dataset, Collection[int]]


def measured(connection: Connection, revision: Revision, *, no_trial: bool) -> tuple[list[Effect], list[Notice]]:
    """The effects of a change, and what there is to say about it. The change may be stored already, so a trial
    that fails is a notice and no refusal: whoever ran the command again would make the change twice."""
    if not revision.after.rows and not _has_other_years(revision, FEEDING) and not _opens_line(revision):
        return [], []
    if no_trial:
        return [], [_untried("none was asked for")]
    changed = {
        all_datasets()[name]: years
        for name, rows in revision.after.rows.items()
        if (years := _changed_years(revision.before.rows[name], rows))
    }
    try:
        with open_trial(connection) as trial:
            return _try_and_test(trial, trial.as_logged(revision.before), revision.after, changed)
    except NoTrial as error:
        return [], [_untried(error.cause)]
    except FailedModel as error:
        return [], [warning("will_fail", f"A build would now fail. {error}")]
    except psycopg.Error as error:
        return [], [_untried(f"the server stopped it: {str(error).splitlines()[0]}")]
    except KeyboardInterrupt:
        raise Refusal("The trial was interrupted. That undoes no change: see `haishutsu scenario log`.") from None


def _untried(cause: str) -> Notice:
    return Notice("no_trial", f"No trial measured the effect, since {cause}. A build will show it.")


def _try_and_test(trial: Trial, before: State, after: State, changed: Years) -> tuple[list[Effect], list[Notice]]:
    """The data tests run meanwhile, on the years whose inputs changed. Seldom do the results of others move."""
    years = {year for each in changed.values() for year in each}
    with beside(trial, lambda twin: failure_notices(twin, after, unlike=before, years=years)) as tested:
        effects, notices = _try(trial, before, after, changed)
        failures = tested.result()
    if years and (others := {effect.fiscal_year for effect in effects} - years):
        failures = failure_notices(trial, after, unlike=before, years=years | others)
    return effects, notices + failures


def _try(trial: Trial, before: State, after: State, changed: Years) -> tuple[list[Effect], list[Notice]]:
    code_lists = code_lists_in_force(trial.connection)
    results: dict[YearPair, Results] = {}
    for inventory in INVENTORIES.values():
        if _is_reached(trial, inventory, before, after):
            years = before.scenario.years(inventory.name).keys() & after.scenario.years(inventory.name).keys()
            pairs = [YearPair(inventory.name, year, year) for year in sorted(years)]
            results |= changed_results(trial, (before, after), inventory, pairs, code_lists)
    effects = effects_of(after.scenario.name, results)
    notices = remarks_on(results)
    if effects:
        notices += _idle_years(changed, effects)
    elif after.rows:
        notices.append(no_effect_notice(trial, before, after, changed))
    for dataset in changed:
        notices += rescaling_notices(trial, before, after, dataset)
    return effects, notices + _unlike_originals(trial, before, after, code_lists)


def _is_reached(trial: Trial, inventory: Inventory, before: State, after: State) -> bool:
    return any(trial.version(each, before) != trial.version(each, after) for each in fact_relations(trial, inventory))


def _changed_years(before: Sequence[Row], after: Sequence[Row]) -> set[int]:
    old, new = ({(row.fiscal_year, row.key, row.values) for row in rows} for rows in (before, after))
    return {year for year, _, _ in old ^ new}


def _idle_years(changed: Years, effects: Sequence[Effect]) -> list[Notice]:
    moved = {(effect.inventory, effect.fiscal_year) for effect in effects}
    idle = {year for each, years in changed.items() for year in years if (each.inventory, year) not in moved}
    text = f"The inputs also changed in {spelled_years(idle)}, but the results of that time do not move."
    return [Notice("years_without_effect", text)] if idle else []


def _has_other_years(revision: Revision, inventories: Sequence[str]) -> bool:
    return any(revision.before.scenario.years(each) != revision.after.scenario.years(each) for each in inventories)


def _opens_line(revision: Revision) -> bool:
    """An interpolated year is no copy, so it may fail a test that both of its ends pass."""
    new_steps = revision.after.scenario.steps[len(revision.before.scenario.steps) :]
    return any(isinstance(step, AddedYear) and step.to_year for _, step in new_steps)


def _unlike_originals(trial: Trial, before: State, after: State, code_lists: Mapping[str, CodeList]) -> list[Notice]:
    """An added year has the inputs of its original, but only one of the two may have a PRTR year before it."""
    sewage, old_years = INVENTORIES["sewage"], before.scenario.years("sewage")
    added = after.scenario.years("sewage").items() - old_years.items()
    pairs = [YearPair("sewage", original, year) for year, original in sorted(added) if original]
    return [
        Notice(
            "unlike_original",
            f"Sewage FY{pair.after_year} differs from FY{pair.before_year} by {results.totals[0].change:+,.6g} kg. "
            f"Its below-threshold inflow comes from the PRTR results of the year before, where a scenario has them: "
            f"FY{pair.after_year - 1} for the one, FY{pair.before_year - 1} for the other.",
        )
        for pair, results in changed_results(trial, (after, after), sewage, pairs, code_lists).items()
        if results.differ
    ]
