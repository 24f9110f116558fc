"""Which build a document shows, and the scenarios as that build knew them."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from haishutsu.database.connection import Connection
from haishutsu.database.state import is_behind_log, is_built
from haishutsu.errors import Refusal, suggestion
from haishutsu.store.log.entries import Scenario, find_scenario, read_scenarios

LATEST_BUILD = "select published_at, version from inventory.builds order by published_at desc limit 1"
SEES_LOG = """
    select count(*) = 2 from pg_namespace where nspname in ('raw', 'bookkeeping') and has_schema_privilege(oid, 'usage')
"""
OPEN_YEARS = "select scenario, inventory, fiscal_year, carried_from_year from inventory.fiscal_years order by 3"


@dataclass(frozen=True)
class Edition:
    """A role that reads only `inventory` sees no scenario's history, and cannot tell whether the build is behind.

    `scenarios` are all that were built, without the changes made since. `years` are by scenario and inventory, each
    with the year that it was carried from, if any.
    """

    published_at: datetime
    version: str
    sees_log: bool
    is_behind_log: bool
    scenarios: Mapping[str, Scenario]
    years: Mapping[tuple[str, str], Mapping[int, int | None]]

    def shipped_ancestor(self, name: str) -> str:
        scenario = self.scenarios[name]
        return name if scenario.is_shipped or not scenario.parent else self.shipped_ancestor(scenario.parent)

    def latest_shipped_year(self, inventory: str, name: str) -> int:
        return max(year for year, original in self.years[name, inventory].items() if not original)

    def counterpart(self, inventory: str, year: int, name: str, other: str) -> int:
        """The year of `other` to set this year of `name` against: itself, or the one that it was carried from."""
        while year not in self.years[other, inventory] and (original := self.years[name, inventory][year]):
            year = original
        return year


def read_edition(connection: Connection, names: Sequence[str]) -> Edition:
    """Refuses unless the last build holds these scenarios. Use it inside one snapshot."""
    if not is_built(connection):
        raise Refusal("Nothing is published yet, so there is nothing to report. Run `haishutsu build`.")
    [(published_at, version)] = connection.execute(LATEST_BUILD).fetchall()
    [(sees_log,)] = connection.execute(SEES_LOG).fetchall()
    built = connection.execute("select scenario, parent from inventory.dim_scenario")
    scenarios = {name: Scenario(name, parent, False, False, ()) for name, parent in built}
    for name in names:
        if sees_log and find_scenario(connection, name).is_paused:
            raise Refusal(
                f"Scenario {name} is paused. Run `haishutsu scenario resume {shlex.quote(name)}` and `haishutsu build`."
            )
        if name not in scenarios:
            hint = "" if sees_log else suggestion(name, scenarios)
            raise Refusal(f"Scenario {name} is not in `inventory` yet.{hint} Run `haishutsu build`.")
    is_behind = sees_log and is_behind_log(connection)
    for name, scenario in (read_scenarios(connection) if sees_log else {}).items():
        if name in scenarios:
            history = tuple(entry for entry in scenario.history if not is_behind or entry.made_at <= published_at)
            scenarios[name] = replace(scenario, parent=scenarios[name].parent, history=history)
    years: dict[tuple[str, str], dict[int, int | None]] = {}
    for name, inventory, year, carried_from in connection.execute(OPEN_YEARS):
        years.setdefault((name, inventory), {})[year] = carried_from
    return Edition(published_at, version, sees_log, is_behind, scenarios, years)
