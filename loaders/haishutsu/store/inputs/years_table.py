"""The table `inputs.years`: the open years of each inventory in each scenario."""

from collections.abc import Sequence

from haishutsu.catalog.documents import all_inventories
from haishutsu.project import digest
from haishutsu.store.inputs.ledger import LAYOUT, Ledger
from haishutsu.store.log.entries import Scenario

RELATION = "inputs.years"
COLUMNS = "scenario text, inventory text, fiscal_year integer, carried_from_year integer"


def open_years(scenario: Scenario) -> list[tuple[str, int, int | None]]:
    """The scenario's records, without its name."""
    return [(inventory, *year) for inventory in all_inventories() for year in scenario.years(inventory).items()]


def years_fingerprint(scenario: Scenario) -> str:
    return digest(open_years(scenario))


def fill_years(ledger: Ledger, scenarios: Sequence[Scenario]) -> None:
    wanted = {LAYOUT: digest(COLUMNS)} | {each.name: years_fingerprint(each) for each in scenarios}
    ledger.recreate(RELATION, COLUMNS, wanted[LAYOUT])
    if ledger.parts(RELATION) != wanted:
        ledger.connection.execute("delete from inputs.years")
        ledger.copy(RELATION, ((each.name, *year) for each in scenarios for year in open_years(each)))
        ledger.record(RELATION, wanted)
