"""A scenario before and after a change: what the store hands to a trial."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.store.log.entries import Scenario


@dataclass(frozen=True)
class State:
    """A scenario, in which the datasets named in `rows` have those rows, whatever its log says."""

    scenario: Scenario
    rows: Mapping[str, Sequence[Row]] = field(default_factory=dict)


@dataclass(frozen=True)
class Revision:
    """Both sides hold all the rows of each dataset that was loaded or scaled, so neither need be in the log."""

    before: State
    after: State


def revised(scenario: Scenario, dataset: Dataset, before: Sequence[Row], after: Sequence[Row]) -> Revision:
    return Revision(State(scenario, {dataset.name: before}), State(scenario, {dataset.name: after}))
