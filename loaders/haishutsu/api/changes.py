"""What every command that changes a scenario answers with."""

from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.database.connection import Connection
from haishutsu.notices import Notice
from haishutsu.store.inputs.revisions import Revision


@dataclass(frozen=True)
class Effect:
    inventory: str
    fiscal_year: int
    before_t: float
    after_t: float


@dataclass(frozen=True)
class Changed:
    """`effects` has one for each inventory and year that moved."""

    scenario: str
    is_stored: bool
    effects: Sequence[Effect]
    notices: Sequence[Notice]


def measured(connection: Connection, revision: Revision, *, no_trial: bool) -> tuple[list[Effect], list[Notice]]:
    """The effects of a change, and what a trial of it has to say."""
    return [], [Notice("no_trial", "No trial was run. `haishutsu build` will show the effect.")]
