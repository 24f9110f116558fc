"""Reads one scenario's amounts from `inventory`, in tonnes and with their names. It needs no other schema."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from psycopg import sql

from haishutsu.catalog.facts import PREFECTURE, Inventory, Measure
from haishutsu.comparing.figures import Published, Scope, Sums, fact_sums
from haishutsu.comparing.methods import DataAge, data_age
from haishutsu.database.connection import Connection
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.digests import is_same
from haishutsu.writing.summaries.edition import Edition
from haishutsu.writing.wording import METHOD_NAMES, Name

HAS_OWN_ROWS = "select from inventory.input_provenance where scenario = %(scenario)s and basis = 'loaded' limit 1"
# A year that a user opened, or a shipped one whose results a user changed.
Trait = Literal["added", "altered"]


@dataclass(frozen=True)
class Reader:
    connection: Connection
    edition: Edition
    scenario: str
    _names: dict[str, dict[str, Name]] = field(default_factory=dict)
    _sums: dict[tuple[str, str, str | None, str, Measure], Sums] = field(default_factory=dict)

    def of(self, scenario: str) -> "Reader":
        return replace(self, scenario=scenario)

    def rows(self, query: str | sql.Composed, **parameters: object) -> list[tuple[Any, ...]]:
        """The query may use `%(scenario)s`."""
        # A prepared statement would be planned without its scenario, and so read the views of all of them.
        return self.connection.execute(query, {"scenario": self.scenario, **parameters}, prepare=False).fetchall()

    def names(self, code_list: str, key: str) -> Mapping[str, Name]:
        if code_list not in self._names:
            singular = "medium" if key == "medium" else re.sub("ies$", "y", code_list).removesuffix("s")
            query = sql.SQL("select {}, name_ja, name_en from {} order by 1")
            rows = self.rows(query.format(sql.Identifier(key), sql.Identifier("inventory", f"dim_{singular}")))
            self._names[code_list] = {code: Name(ja or en or code, en or ja or code) for code, ja, en in rows}
        return self._names[code_list]

    def sums(self, inventory: Inventory, key: str | None, scope: Scope, measure: Measure | None = None) -> Sums:
        """Of the headline, unless a measure is named. Empty where no fact has it by that key."""
        measure = measure or inventory.headline
        question = self.scenario, inventory.name, key, scope.condition, measure
        if question not in self._sums:
            [found] = fact_sums(self._published, [self._state], inventory, measure, key, scope) or [{}]
            self._sums[question] = {
                year: {code: amount / measure.per_tonne for code, amount in found[year].items()}
                for year in sorted(found)
            }
        return self._sums[question]

    def totals(self, inventory: Inventory, scope: Scope, measure: Measure | None = None) -> dict[int, float]:
        return {year: amounts[""] for year, amounts in self.sums(inventory, None, scope, measure).items()}

    def age(self, inventory: Inventory, year: int) -> DataAge | None:
        return data_age(self._published, self._state, inventory, year)

    def methods(self, inventory: Inventory) -> dict[int, dict[str, float]]:
        """Each year's national tonnes by the method that gave them."""
        query = sql.SQL(
            "select fiscal_year, method, sum(emission_t) from {} where scenario = %(scenario)s group by 1, 2"
        )
        years: dict[int, dict[str, float]] = {}
        table = sql.Identifier("inventory", f"{inventory.name}_tonnage_by_method")
        for year, method, amount in sorted(self.rows(query.format(table))):
            years.setdefault(year, dict.fromkeys(METHOD_NAMES, 0.0))[method] = amount or 0.0
        return years

    def traits(self, inventory: Inventory) -> dict[int, Trait]:
        """The years that are not the shipped ones as they stand, in any prefecture or in any measure."""
        years, shipped = self.edition.years[self.scenario, inventory.name], self.edition.shipped_ancestor(self.scenario)
        found: dict[int, Trait] = {year: "added" for year, original in years.items() if original}
        if not self.rows(HAS_OWN_ROWS):
            return found
        for key, measure in [(PREFECTURE, None), *((None, each) for each in inventory.measures[1:])]:
            old, new = (reader.sums(inventory, key, Scope(), measure) for reader in (self.of(shipped), self))
            found |= {year: "altered" for year in old.keys() - found if differing_codes(old[year], new.get(year, {}))}
        return dict(sorted(found.items()))

    @cached_property
    def _published(self) -> Published:
        return Published(self.connection)

    @property
    def _state(self) -> State:
        return State(self.edition.scenarios[self.scenario])


def differing_codes(old: Mapping[str, float], new: Mapping[str, float]) -> list[str]:
    return [code for code in {**old, **new} if not is_same(old.get(code, 0), new.get(code, 0))]
