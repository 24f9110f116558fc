"""What a user can do to one year of one dataset, done through the store as `load` and `scale` do it."""

from dataclasses import dataclass
from pathlib import Path

from haishutsu.reading.files import Options
from haishutsu.store.editing.loading import load_file
from haishutsu.store.editing.scaling import scale_values
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import find_scenario
from haishutsu.writing.templates import write_template

FACTORS = (0, 0, 1e-9, 0.5, 0.9, 1.1, 3, 1e6)


@dataclass(frozen=True)
class Year:
    """One fiscal year of a user's scenario."""

    connection: object
    scenario: str
    fiscal_year: int
    folder: Path

    def rows(self, dataset):
        in_force = rows_in_force(self.connection, dataset, find_scenario(self.connection, self.scenario))
        return [row for row in in_force if row.fiscal_year == self.fiscal_year]

    def replace(self, dataset, rows):
        path = self.folder / f"{dataset.name}.csv"
        write_template(path, dataset, rows, code_lists_in_force(self.connection))
        load_file(self.connection, self.scenario, dataset, path, Options(year=self.fiscal_year), "replace")

    def scale(self, dataset, factor, measure=None, **codes):
        filters = {name: [code or ""] for name, code in codes.items()} | {"fiscal_year": [str(self.fiscal_year)]}
        scale_values(self.connection, self.scenario, dataset, factor, filters, measure)

    def remove(self, dataset, **codes):
        """Removes the rows that have these codes; without any, all."""
        rows = self.rows(dataset)
        kept = [row for row in rows if not codes.items() <= _codes(dataset, row).items()]
        assert len(kept) < len(rows), (dataset.name, codes)
        self.replace(dataset, kept)


def damage_at_random(year, dataset, random):
    """Changes a dataset that has rows in that year, and says how. The store may refuse."""
    rows = year.rows(dataset)
    row = random.choice(rows)
    codes = {name: code for name, code in _codes(dataset, row).items() if random.random() < 0.6}
    kinds = ["remove", *["scale", "scale"] * bool(dataset.measures), *["new key"] * bool(dataset.keys)]
    match random.choice(kinds):
        case "remove":
            year.remove(dataset, **codes)
            return f"remove {dataset.name} {codes}"
        case "scale":
            factor, measure = random.choice(FACTORS), random.choice(dataset.measures).name
            year.scale(dataset, factor, measure, **codes)
            return f"scale {dataset.name} {measure} by {factor} {codes}"
        case _:
            position = random.randrange(len(dataset.keys))
            code = random.choice(sorted(code_lists_in_force(year.connection)[dataset.keys[position].code_list].codes))
            key = (*row.key[:position], code, *row.key[position + 1 :])
            year.replace(dataset, [*(each for each in rows if each.key != key), row._replace(key=key)])
            return f"add {dataset.name} {dataset.spell(key)}"


def _codes(dataset, row):
    return {column.name: code for column, code in zip(dataset.keys, row.key, strict=True)}
