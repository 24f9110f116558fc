"""`scenario export`, `apply`, `drop` and `freeze`: what keeps work from being lost."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import Commands, FileName, texts
from haishutsu.comparing.frozen import FrozenYear, review_frozen
from haishutsu.database.connection import snapshot
from haishutsu.notices import Notice
from haishutsu.store.editing.scenarios import freeze

# The modules of `store.handover` are imported when they are called: pydantic is slow to import.


@dataclass(frozen=True)
class ScenariosExported:
    folder: Path
    scenarios: Sequence[str]
    code_count: int
    notices: Sequence[Notice]


@dataclass(frozen=True)
class ScenariosApplied:
    """Each scenario was `created`, `updated`, `replaced` or `unchanged`. `kept_in` holds what was replaced."""

    scenarios: Mapping[str, str]
    code_count: int
    kept_in: Path | None
    notices: Sequence[Notice]


@dataclass(frozen=True)
class Dropped:
    scenario: str
    kept_in: Path
    notices: Sequence[Notice]


@dataclass(frozen=True)
class ScenarioFrozen:
    """`release` is None, and `years` empty, where the results wait for a build."""

    scenario: str
    frozen_from: str
    release: str | None
    years: Sequence[FrozenYear]
    notices: Sequence[Notice]


class Handover(Commands):
    def export_scenarios(self, scenarios: str | Iterable[str] | None = None, *, output: FileName) -> ScenariosExported:
        """Writes scenarios, or all, into a folder as text, with their ancestors and the added codes."""
        from haishutsu.store.handover.bundles import gather
        from haishutsu.store.handover.exporting import export

        with self._existing_store("There is no scenario to export. ") as connection, snapshot(connection):
            bundle = gather(connection, texts(scenarios))
        notices = export(bundle, Path(output), self.location.made_home())
        return ScenariosExported(Path(output), [each.name for each in bundle.scenarios], len(bundle.codes), notices)

    def apply_scenarios(self, folder: FileName) -> ScenariosApplied:
        """Makes the scenarios of an export match it, all or none, and leaves the others alone."""
        from haishutsu.store.handover.applying import apply
        from haishutsu.store.handover.parsing import read_bundle

        bundle = read_bundle(Path(folder))
        with self._store() as connection:
            done = apply(connection, bundle, self.location.made_home())
        return ScenariosApplied(done.outcomes, done.code_count, done.kept_in, done.notices)

    def drop_scenario(self, scenario: str) -> Dropped:
        """Deletes a scenario and its log, after exporting it into the home."""
        from haishutsu.store.handover.applying import drop

        with self._own_store(scenario) as connection:
            folder, notice = drop(connection, scenario, self.location.made_home())
        return Dropped(scenario, folder, [notice])

    def freeze_scenario(self, scenario: str, name: str) -> ScenarioFrozen:
        """Makes a read-only copy that later changes cannot move, and keeps its results as they are now."""
        with self._store(scenario) as connection:
            return ScenarioFrozen(name, **vars(review_frozen(connection, freeze(connection, scenario, name))))
