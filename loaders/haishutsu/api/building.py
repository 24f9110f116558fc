"""`build` and `env`."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from haishutsu.api.base import Commands
from haishutsu.building.build import build
from haishutsu.building.environment import shell_environment
from haishutsu.building.headlines import Total, Verdicts, headline_totals, verdict_counts
from haishutsu.building.local import local_notices
from haishutsu.comparing.frozen import frozen_notices
from haishutsu.notices import Notice, Progress
from haishutsu.store.opening import load_shipped_data


@dataclass(frozen=True)
class Built:
    """`has_built` is false where `inventory` was up to date already."""

    has_built: bool
    totals: Sequence[Total]
    verdicts: Sequence[Verdicts]
    notices: Sequence[Notice]


@dataclass(frozen=True)
class Environment:
    """A variable that is None must be unset."""

    variables: Mapping[str, str | None]
    notices: Sequence[Notice]


class Building(Commands):
    def build(
        self, *, full: bool = False, progress: Progress | None = None, tell: Callable[[str], None] | None = None
    ) -> Built:
        """Computes every scenario, tests it, and publishes the schema `inventory`. `tell` hears of a wait."""
        with self._store() as connection:
            notices = local_notices(connection)
            has_built = build(connection, self.location, full=full, progress=progress, tell=tell)
            notices += frozen_notices(connection)
            return Built(has_built, headline_totals(connection), verdict_counts(connection), notices)

    def env(self) -> Environment:
        """Loads the shipped data, and gives the variables under which plain dbt and psql work."""
        inherited = dict(os.environ)  # starting our server clears some of it
        with self._store() as connection:
            load_shipped_data(connection)
            return Environment(*shell_environment(connection, self.location, inherited))
