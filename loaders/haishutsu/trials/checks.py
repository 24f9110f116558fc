"""Runs the project's data tests on a state, to tell whether a build of it would fail."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.database.nodes import INPUTS, Node, Relation
from haishutsu.notices import Notice, warning
from haishutsu.store.inputs.revisions import State
from haishutsu.store.log.entries import read_scenarios
from haishutsu.trials.trial import Trial
from haishutsu.trials.versions import SCENARIOS

PROVENANCE = Relation(INPUTS, "provenance")  # a summary that only a stored change refills
MOST_TESTS, MOST_ROWS = 3, 2


@dataclass(frozen=True)
class Failure:
    test: Node
    row_count: int
    first_rows: Sequence[Mapping[str, object]]


def failure_notices(
    trial: Trial, state: State, *, unlike: State | None = None, years: Collection[int] | None = None
) -> list[Notice]:
    """Runs the tests that no build has passed on these rows, and that read something other than in `unlike`.

    Only a test that fails in `years` alone is run on all years.
    """
    failures = list(_failures(trial, state, unlike, years))
    if not failures:
        return []
    lines = [f"A build of scenario {state.scenario.name} would now fail, and these figures may be incomplete."]
    for failure in failures[:MOST_TESTS]:
        lines.append(f"  Test {failure.test.name} fails on {failure.row_count:,} row(s), such as:")
        lines += [f"    {_spelled(row)}" for row in failure.first_rows]
        if likely := failure.test.meta.get("likely_input"):
            lines.append(f"    Likely input: {likely}")
    if failures[MOST_TESTS:]:
        lines.append(f"  Further tests that fail: {len(failures) - MOST_TESTS}.")
    lines.append("  Load what is missing, or use `haishutsu scenario undo`.")
    return [warning("will_fail", "\n".join(lines))]


def _failures(trial: Trial, state: State, unlike: State | None, years: Collection[int] | None) -> Iterator[Failure]:
    shipped = [State(each) for each in read_scenarios(trial.connection).values() if each.is_shipped]
    for test in _unproven(trial, state, unlike):
        # Such a test sets a scenario against the shipped ones.
        states = [state, *shipped] if SCENARIOS in test.parents else [state]
        if (not years or _run(trial, test, states, years)) and (failure := _run(trial, test, states, None)):
            yield failure


def _unproven(trial: Trial, state: State, unlike: State | None) -> list[Node]:
    def is_unproven(test: Node) -> bool:
        read = [each for each in test.parents if each != SCENARIOS]
        passed = [[versions[each] for each in read] for versions in trial.stock.built.values()]
        passed += [[trial.version(each, unlike) for each in read]] if unlike else []
        return [trial.version(each, state) for each in read] not in passed

    models = trial.graph.models
    untried = {PROVENANCE, *(relation for relation, model in models.items() if "reconciliation" in model.tags)}
    position = {relation: number for number, relation in enumerate(models)}
    tests = [
        test
        for test in trial.graph.tests
        if "reconciliation" not in test.tags and untried.isdisjoint(trial.graph.upstream(test.parents))
    ]
    # The test nearest to the inputs names the cause, and later ones only echo it.
    return sorted(filter(is_unproven, tests), key=lambda test: max(position.get(each, -1) for each in test.parents))


def _run(trial: Trial, test: Node, states: Sequence[State], years: Collection[int] | None) -> Failure | None:
    name = trial.name_of(states[0])
    # All rows are gathered first: a limit would tempt the planner to bet on an early one.
    query = f"""
        with failures as materialized (
            select to_json(failed) as fields from ({trial.runnable(test.sql, states, years)}\n) as failed
        )
        select count(*) over (), fields from failures
        where coalesce(fields ->> 'scenario', '{name}') = '{name}'
        order by fields::text limit {MOST_ROWS}
    """
    rows = trial.connection.execute(query).fetchall()
    return Failure(test, rows[0][0], [fields for _, fields in rows]) if rows else None


def _spelled(row: Mapping[str, object], most_characters: int = 200) -> str:
    shown = {name: value for name, value in row.items() if name != "scenario" and value is not None}
    text = " ".join(f"{name}={f'{value:g}' if isinstance(value, float) else value}" for name, value in shown.items())
    return text if len(text) <= most_characters else f"{text[:most_characters]}..."
