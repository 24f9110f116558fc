"""Lets many states be computed for one year, although some models read other years."""

from collections.abc import Collection, Iterable, Sequence

import psycopg

from haishutsu.database.nodes import Node, Relation
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.digests import differing_years, digest_query
from haishutsu.trials.trial import Narrowing, Trial


def narrowing_for(
    trial: Trial, results: Iterable[Relation], years: Collection[int], states: Sequence[State]
) -> Narrowing:
    """A model reads across years if, in one of these states, it gives other rows from those years of its parents."""
    needed = trial.graph.upstream(results)
    whole: frozenset[Relation] = frozenset()
    for relation, model in reversed(trial.graph.models.items()):
        if relation in needed and relation not in whole and _reads_across(trial, model, years, states):
            whole |= trial.graph.upstream([relation])
    return Narrowing(years, whole)


def _reads_across(trial: Trial, model: Node, years: Collection[int], states: Sequence[State]) -> bool:
    columns = trial.columns(model.relation, states[0])
    from_all, from_some = (digest_query(rows, columns) for rows in (str(model.relation), f"({model.sql}\n)"))
    if from_all is None or from_some is None:
        return True
    listed = ", ".join(map(str, years))
    states = list({trial.version(model.relation, state): state for state in states}.values())
    expected = trial.select(f"select * from ({from_all}) as digests where fiscal_year in ({listed})", states)
    query = trial.runnable(from_some, states, years)
    try:
        with trial.connection.transaction():
            found = trial.connection.execute(query).fetchall()
    except psycopg.DataError:
        return True
    return any(
        differing_years(digests, [row[1:] for row in found if row[0] == trial.name_of(state) and row[1] in years])
        for state, digests in zip(states, expected, strict=True)
    )
