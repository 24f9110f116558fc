"""Works out a dataset's rows in a scenario: the shipped rows, then each change of the log in turn."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from haishutsu.catalog.datasets import Dataset, Key, Row
from haishutsu.database.connection import Connection
from haishutsu.store.inputs.added_years import between, carried, ends_of_rows, value_years
from haishutsu.store.inputs.scalings import Scalings
from haishutsu.store.inputs.shipped import inputs_file, shipped_rows
from haishutsu.store.log.changes import AddedYear, Load, Scaling, Step
from haishutsu.store.log.entries import Scenario
from haishutsu.store.log.loaded_rows import from_log, read_loaded_rows

_last_loaded: tuple[object, Sequence[Row]] = None, ()


class Replay:
    """Scalings wait until a row is read. So each row and each line is kept with the number made before it."""

    def __init__(self, dataset: Dataset, shipped: Iterable[Row]) -> None:
        self.dataset = dataset
        self._scalings = Scalings(dataset)
        self._held: dict[int, dict[Key, tuple[Row, int]]] = defaultdict(dict)
        self._lines: dict[int, tuple[AddedYear, int]] = {}
        self._hold(shipped)

    @property
    def lines(self) -> list[AddedYear]:
        """The interpolated years that follow their ends."""
        return [line for line, _ in self._lines.values()]

    def rows(self, years: Iterable[int] | None = None) -> list[Row]:
        wanted = sorted({*self._held, *self._lines}) if years is None else years
        return [row for year in wanted for row in self.rows_of(year).values()]

    def rows_of(self, year: int, keys: Iterable[Key] | None = None) -> dict[Key, Row]:
        """The rows of a year: all, or at least those with these keys."""
        rows, held = self._on_line(year) if year in self._lines else {}, self._held[year]
        wanted = held if keys is None else filter(held.__contains__, keys)
        return rows | {key: self._scalings.applied(*held[key]) for key in wanted}

    def apply(self, step: Step, loaded: Sequence[Row] = ()) -> None:
        match step:
            case Scaling():
                self._scalings.add(step)
            case Load():
                keys = {row.key for row in loaded}
                old = {year: self.rows_of(year, keys) for year in step.fiscal_years}
                if not step.is_patch:
                    self._empty(*step.fiscal_years)
                self._hold(self._merged(row, old[row.fiscal_year].get(row.key), step) for row in loaded)
            case AddedYear(fiscal_year=year, to_year=None):
                copies = [carried(row, year) for row in self.rows_of(step.from_year).values()]
                self._empty(year)
                self._hold(copies)
            case AddedYear(fiscal_year=year):
                # A child may open a year again. A line that ended there stops following, or two could chase each other.
                for line in (line for line in self.lines if year in line.named_years):
                    self._hold(self.rows_of(line.fiscal_year).values())
                    del self._lines[line.fiscal_year]
                self._empty(year)
                self._lines[year] = step, len(self._scalings)

    def _hold(self, rows: Iterable[Row]) -> None:
        since = len(self._scalings)
        for row in rows:
            self._held[row.fiscal_year][row.key] = row, since

    def _empty(self, *years: int) -> None:
        for year in years:
            self._held.pop(year, None)
            self._lines.pop(year, None)

    def _on_line(self, year: int) -> dict[Key, Row]:
        line, since = self._lines[year]
        rows = {}
        for start, end in ends_of_rows(self.dataset, *map(self.rows_of, line.named_years)):
            if start:
                first, last = (
                    self._scalings.applied(start, since, year),
                    end and self._scalings.applied(end, since, year),
                )
                row = between(first, last, year)
                rows[row.key] = row if first is start and last is end else row._replace(basis="loaded")
        return rows

    def _merged(self, loaded: Row, old: Row | None, load: Load) -> Row:
        """A patched row takes what its file lacks from the row in force, and with each value its data year."""
        if old and load.kept_values:
            givers = [
                old if column.name in load.kept_values and value is None and old_value is not None else loaded
                for column, value, old_value in zip(self.dataset.values, loaded.values, old.values, strict=True)
            ]
            loaded = loaded._replace(
                values=tuple(giver.values[position] for position, giver in enumerate(givers)),
                data_years=tuple(value_years(giver)[position] for position, giver in enumerate(givers)),
            )
        return old if old and repeats(loaded, old) else loaded


def repeats(loaded: Row, old: Row) -> bool:
    """A row that repeats the one in force is no new data, unless it states another year for its statistic."""
    return old.values == loaded.values and loaded.reference_year in (None, old.reference_year, old.data_year)


def replayed(connection: Connection, dataset: Dataset, scenario: Scenario) -> Replay:
    is_kept_out = dataset.is_local and scenario.is_shipped
    replay = Replay(dataset, () if is_kept_out else shipped_rows(dataset, corrected=scenario.is_corrected).values())
    for entry, step in scenario.steps:
        if step.touches(dataset):
            loaded = read_loaded_rows(connection, entry.change_id, dataset.name) if isinstance(step, Load) else []
            replay.apply(step, [from_log(dataset, row) for row in loaded])
    return replay


def rows_in_force(
    connection: Connection, dataset: Dataset, scenario: Scenario, years: Sequence[int] | None = None
) -> list[Row]:
    """Of these years, or of all."""
    makings, rows = _last_loaded
    if makings == _makings(dataset, scenario):
        return [row for row in rows if years is None or row.fiscal_year in years]
    return replayed(connection, dataset, scenario).rows(years)


def remember_loaded(dataset: Dataset, scenario: Scenario, rows: Sequence[Row]) -> None:
    """A load knows the rows in force after it. Reading a large file back from the log would take as long again."""
    global _last_loaded
    _last_loaded = _makings(dataset, scenario), rows


def _makings(dataset: Dataset, scenario: Scenario) -> object:
    return inputs_file(dataset), scenario.is_corrected, scenario.entries_touching(dataset)
