"""`explain` and `docs`."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from haishutsu.api.base import NOT_BUILT, Commands, Filters, keys_of
from haishutsu.database.state import is_built
from haishutsu.notices import Notice, warning

if TYPE_CHECKING:
    from haishutsu.explaining.tree import Explanation


@dataclass(frozen=True)
class Documentation:
    """The files of dbt's site, by name."""

    files: Mapping[str, bytes]
    notices: Sequence[Notice]


class Auditing(Commands):
    def explain(
        self, table: str, filters: Filters | None = None, *, scenario: str | None = None, measure: str | None = None
    ) -> "Explanation":
        """Takes a figure of `inventory` down to its cited inputs."""
        from haishutsu.explaining.tree import explain

        with self._existing_store(NOT_BUILT) as connection:
            return explain(connection, table, keys_of(filters, scenario=scenario), measure)

    def docs(self) -> Documentation:
        """Has dbt write its documentation and lineage graph."""
        from haishutsu.building.documentation import documentation

        unbuilt = "Nothing is built yet, so the pages lack column types. Run `haishutsu build` to have them."
        with self._store() as connection:
            notices = [] if is_built(connection) else [warning("not_built", unbuilt)]
            return Documentation(documentation(connection, self.location), notices)
