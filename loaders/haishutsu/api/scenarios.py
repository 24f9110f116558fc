"""`scenario` and its subcommands."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from haishutsu.api.base import Commands
from haishutsu.api.changes import Changed
from haishutsu.comparing.change import measured
from haishutsu.comparing.frozen import Frozen, review_frozen
from haishutsu.notices import Notice
from haishutsu.store.editing import scenarios
from haishutsu.store.editing.years import Years, add_years
from haishutsu.store.log.changes import AddedYear
from haishutsu.store.log.entries import CORRECTED, Scenario, find_scenario, read_scenarios


@dataclass(frozen=True)
class Done:
    scenario: str
    notices: Sequence[Notice] = ()


@dataclass(frozen=True)
class ListedScenario:
    """`added_years` are by inventory, and `change_count` leaves its ancestors' changes out."""

    scenario: str
    parent: str | None
    status: str
    added_years: Mapping[str, Sequence[int]]
    change_count: int


@dataclass(frozen=True)
class ScenarioList:
    scenarios: Sequence[ListedScenario]


@dataclass(frozen=True)
class LoggedChange:
    number: int
    made_at: datetime
    scenario: str
    kind: str
    text: str


@dataclass(frozen=True)
class Log:
    """`frozen` is None unless the scenario is."""

    changes: Sequence[LoggedChange]
    frozen: Frozen | None


@dataclass(frozen=True)
class Undone(Changed):
    change: str


@dataclass(frozen=True)
class YearAdded(Changed):
    """`fiscal_year` is the first of `fiscal_years`, and `from_year` its original. A line ends in `to_year`."""

    inventory: str
    fiscal_years: Sequence[int]
    fiscal_year: int
    from_year: int
    to_year: int | None


class Scenarios(Commands):
    def create_scenario(self, scenario: str, parent: str = CORRECTED) -> Done:
        """Makes a scenario that equals its parent until it is changed."""
        scenarios.check_name(scenario)
        with self._store(parent) as connection:
            is_first = all(each.is_shipped for each in read_scenarios(connection).values())
            scenarios.create(connection, scenario, parent)
        if not is_first or self.location.users_url:
            return Done(scenario)
        text = (
            f"Your scenarios live only in {self.location.home}. git ignores that folder, so `git clean -x` would "
            "delete them. `haishutsu scenario export -o DIR` keeps them as text."
        )
        return Done(scenario, [Notice("not_backed_up", text)])

    def list_scenarios(self) -> ScenarioList:
        """Every scenario, parents before children."""
        with self._store() as connection:
            return ScenarioList([_listed(each) for each in read_scenarios(connection).values()])

    def log(self, scenario: str) -> Log:
        """A scenario's changes in the order in which they apply, its ancestors' first."""
        with self._store(scenario) as connection:
            found = find_scenario(connection, scenario)
            frozen = review_frozen(connection, found) if found.frozen_from else None
        changes = [
            LoggedChange(each.change_id, each.made_at, each.scenario, each.change.kind, str(each.change))
            for each in found.history
        ]
        return Log(changes, frozen)

    def undo(self, scenario: str, *, no_trial: bool = False) -> Undone:
        """Takes back a scenario's latest change, and measures the effect."""
        with self._own_store(scenario) as connection:
            change, revision = scenarios.undo(connection, scenario)
            effects, notices = measured(connection, revision, no_trial=no_trial)
        return Undone(scenario, True, effects, notices, str(change))

    def pause_scenario(self, scenario: str) -> Done:
        """Leaves a scenario out of builds and of `inventory`, and keeps its log."""
        with self._own_store(scenario) as connection:
            scenarios.set_paused(connection, scenario, is_paused=True)
        return Done(scenario)

    def resume_scenario(self, scenario: str) -> Done:
        """Takes a paused scenario into builds again."""
        with self._own_store(scenario) as connection:
            scenarios.set_paused(connection, scenario, is_paused=False)
        return Done(scenario)

    def add_year(
        self,
        scenario: str,
        inventory: str,
        year: Years,
        from_year: int | None = None,
        *,
        interpolate: bool = False,
        no_trial: bool = False,
    ) -> YearAdded:
        """Opens a fiscal year, or several such as "2018-2022", and measures the effect.

        Every input is carried from another year, or interpolated between the open years on either side.
        """
        with self._own_store(scenario) as connection:
            opened = add_years(connection, scenario, inventory, year, from_year, interpolate=interpolate)
            effects, notices = measured(connection, opened.revision, no_trial=no_trial)
        first = opened.added[0]
        return YearAdded(
            scenario=scenario,
            is_stored=True,
            effects=effects,
            notices=[*opened.notices, *notices],
            inventory=inventory,
            fiscal_years=[each.fiscal_year for each in opened.added],
            fiscal_year=first.fiscal_year,
            from_year=first.from_year,
            to_year=first.to_year,
        )


def _listed(scenario: Scenario) -> ListedScenario:
    own_status = "paused" if scenario.is_paused else "frozen" if scenario.frozen_from else "active"
    status = "shipped" if scenario.is_shipped else own_status
    added: dict[str, list[int]] = {}
    for change in (entry.change for entry in scenario.history):
        if isinstance(change, AddedYear):
            added.setdefault(change.inventory, []).append(change.fiscal_year)
    return ListedScenario(scenario.name, scenario.parent, status, added, len(scenario.own_entries))
