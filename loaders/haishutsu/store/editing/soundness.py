"""What must hold in every scenario after any change: its own, or one that it inherits."""

from collections.abc import Iterable

from haishutsu.catalog.datasets import Dataset, Row, all_datasets
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.changes import AddedYear
from haishutsu.store.log.entries import Entry, Scenario, read_scenarios, shipped_years


def heirs_of(connection: Connection, name: str) -> list[Scenario]:
    """A scenario's children, their children, and so on."""
    heirs: dict[str, Scenario] = {}
    for scenario in read_scenarios(connection).values():
        if scenario.parent == name or scenario.parent in heirs:
            heirs[scenario.name] = scenario
    return list(heirs.values())


def own_datasets(scenario: Scenario) -> list[Dataset]:
    """The datasets that a scenario loads or scales itself. A later release may have retired one."""
    own = (step for entry, step in scenario.steps if entry.scenario == scenario.name)
    names = dict.fromkeys(step.dataset for step in own if not isinstance(step, AddedYear))
    return [all_datasets()[name] for name in names if name in all_datasets()]


def check_heirs(connection: Connection, name: str, dataset: Dataset) -> None:
    """Refuses a change, already in the log of this transaction, under which an heir's own would give a bad row."""
    for heir in heirs_of(connection, name):
        if dataset in own_datasets(heir) and (fault := bad_value(dataset, rows_in_force(connection, dataset, heir))):
            raise Refusal(
                f"Scenario {heir.name} follows {name} and changes {dataset.name}, so there {fault}. "
                f"Nothing was stored. Undo that change first."
            )


def bad_value(dataset: Dataset, rows: Iterable[Row]) -> str | None:
    """Says which value is the first to be missing or out of its range."""
    for row in rows:
        for column, value in zip(dataset.values, row.values, strict=True):
            if isinstance(value, float) and not column.admits(value):
                return (
                    f"{column.name} for {_place(dataset, row)} would be {value:.15g}; it must {column.unmet_by(value)}"
                )
            if value is None and not column.optional:
                return f"{column.name} for {_place(dataset, row)} would be missing"
    return None


def in_closed_year(scenario: Scenario) -> tuple[Entry, int] | None:
    """The first change that needs a year which is not open before it, and that year."""
    opened: set[tuple[str, int]] = set()
    for entry, step in scenario.steps:
        if isinstance(step, AddedYear):
            inventory = step.inventory
        elif step.dataset in all_datasets():
            inventory = all_datasets()[step.dataset].inventory
        else:
            continue
        for year in step.named_years:
            if (inventory, year) not in opened and year not in shipped_years(inventory):
                return entry, year
        if isinstance(step, AddedYear):
            opened.add((inventory, step.fiscal_year))
    return None


def _place(dataset: Dataset, row: Row) -> str:
    return f"FY{row.fiscal_year} {dataset.spell(row.key)}".strip()
