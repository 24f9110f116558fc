"""Some scenarios with all that they need, apart from any database or folder."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from haishutsu.database.connection import Connection
from haishutsu.store.log.changes import Change
from haishutsu.store.log.codes import AddedCode, added_codes
from haishutsu.store.log.entries import Scenario, find_own_scenario, loaded_by, read_scenarios
from haishutsu.store.log.frozen import FrozenResults, read_frozen_results
from haishutsu.store.log.loaded_rows import LoadedRow


@dataclass(frozen=True)
class BundledChange:
    """Two are equal if they do the same. `edited` names the datasets whose rows were edited after the export."""

    change: Change
    loaded: Mapping[str, Sequence[LoadedRow]]
    made_at: datetime | None = field(compare=False)
    edited: Sequence[str] = field(compare=False, default=())


@dataclass(frozen=True)
class BundledScenario:
    """With `is_spare`, it is only there for an heir, and a scenario of its name in the database stays as it is."""

    name: str
    parent: str
    is_paused: bool
    frozen_from: str | None
    frozen_results: FrozenResults | None
    changes: Sequence[BundledChange]
    is_spare: bool = False


@dataclass(frozen=True)
class Bundle:
    """Parents come before their children."""

    scenarios: Sequence[BundledScenario]
    codes: Sequence[AddedCode]


def gather(connection: Connection, names: Sequence[str], *, has_spare_ancestors: bool = False) -> Bundle:
    """These scenarios, or all, with their ancestors and all added codes. Their order depends on their names alone."""
    scenarios = {name: each for name, each in read_scenarios(connection).items() if not each.is_shipped}
    descents: set[tuple[str, ...]] = set()
    for name in names or scenarios:
        descent = [name if name in scenarios else find_own_scenario(connection, name).name]
        while (parent := scenarios[descent[0]].parent) in scenarios:
            descent.insert(0, str(parent))
        descents.update(tuple(descent[: depth + 1]) for depth in range(len(descent)))
    return Bundle(
        [
            bundled(connection, scenarios[name], is_spare=has_spare_ancestors and name not in names)
            for *_, name in sorted(descents)
        ],
        added_codes(connection),
    )


def bundled(connection: Connection, scenario: Scenario, *, is_spare: bool = False) -> BundledScenario:
    changes = []
    for entry in scenario.own_entries:
        loaded = {dataset: list(map(_filled, rows)) for dataset, rows in loaded_by(connection, entry).items()}
        changes.append(BundledChange(entry.change, loaded, entry.made_at))
    results = read_frozen_results(connection, scenario.name)
    return BundledScenario(
        scenario.name, str(scenario.parent), scenario.is_paused, scenario.frozen_from, results, changes, is_spare
    )


def _filled(row: LoadedRow) -> LoadedRow:
    """An empty field is the same as none, and JSON gives a large number back as an integer."""
    filled = ((name, value) for name, value in row.fields.items() if value is not None)
    return row._replace(fields={name: value if isinstance(value, str) else float(value) for name, value in filled})
