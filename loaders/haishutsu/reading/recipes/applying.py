"""Lays a table out as a recipe says. Its cells then go through the same checks as those of any file."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from haishutsu.catalog.datasets import Dataset
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.numbers import is_dash, looks_like_number
from haishutsu.reading.cells.sheets import Cell, Sheet
from haishutsu.reading.cells.totals import read_total
from haishutsu.reading.cells.years import parse_year, split_years
from haishutsu.reading.layout.columns import SheetColumn
from haishutsu.reading.layout.search import Choice, Layout, find_series
from haishutsu.reading.layout.series import Flag, Series
from haishutsu.reading.layout.stubs import Finders, Stubs
from haishutsu.reading.recipes.grid import ROWS_SEARCHED, Grid, NotFound
from haishutsu.reading.recipes.labels import Labels
from haishutsu.reading.recipes.recipe import Place, Recipe


def lay_out(
    recipe: Recipe, sheet: Sheet, others: Iterable[Sheet], dataset: Dataset, finders: Finders, chosen: str | None
) -> Layout:
    """`others` are the workbook's sheets, one of which may state the year. `chosen` is the text of --column."""
    try:
        return _Application(recipe, Grid(sheet, recipe), others, dataset, finders).layout(chosen)
    except NotFound as error:
        return Layout(range(0), problem=str(error))


class _Application:
    def __init__(self, recipe: Recipe, grid: Grid, others: Iterable[Sheet], dataset: Dataset, finders: Finders) -> None:
        self.recipe, self.grid, self.others, self.dataset, self.finders = recipe, grid, others, dataset, finders
        self.tiers = {name: place.across for name, place in recipe.keys.items() if place.across}

    def layout(self, chosen: str | None) -> Layout:
        recipe, grid = self.recipe, self.grid
        layout = Layout(grid.header, grid.columns, self._stubs(), [Series()])
        ignored, flags = grid.under(recipe.ignore), grid.under(recipe.flag_column)
        free = [
            each for each in layout.spare_columns if each not in ignored and each not in flags and self._is_known(each)
        ]
        if recipe.values and not chosen:
            layout = replace(layout, series=self._series(free))
        else:
            for column in free[:1]:
                self._across(column)  # refuses a row that the header does not have
            rows = {name: {grid.header[tier - 1]} for name, tier in self.tiers.items() if free}
            has_year = recipe.year is not None and not recipe.year.across
            layout = find_series(grid.sheet, layout, free, rows, self.dataset, chosen, has_year=has_year)
        year = None if layout.stubs.years else self._in_cell(recipe.year, "year")
        reference = (
            None if layout.stubs.reference_year is not None else self._in_cell(recipe.reference_year, "reference_year")
        )
        return replace(
            layout,
            series=[self._completed(series, year, reference, flags) for series in layout.series],
            choice=self._choice(layout.choice),
            rows=grid.rows,
            fixed={name: place.fixed for name, place in recipe.keys.items() if place.fixed},
            ignored=[column.position for column in ignored],
        )

    def _stubs(self) -> Stubs:
        recipe, grid = self.recipe, self.grid
        stubs = Stubs({name: [] for name in self.finders}, score=1)
        for name, place in recipe.keys.items():
            found = grid.needed(grid.headed(place.column), place.column, name) if place.column else []
            stubs.codes[name] = [column.position for column in found]
        stubs.years = self._year_columns(recipe.year, "year")
        stubs.reference_year = next(iter(self._year_columns(recipe.reference_year, "reference_year")), None)
        stubs.units = [column.position for column in grid.columns if not headers.UNIT.isdisjoint(column.words)]
        stubs.units = [each for each in stubs.units if not any(each in taken for taken in stubs.codes.values())]
        return stubs

    def _year_columns(self, place: Place | None, what: str) -> list[int]:
        if not place or not place.column:
            return []
        found = self.grid.headed(place.column)
        return [column.position for column in (found if place.cell else self.grid.needed(found, place.column, what))]

    def _is_known(self, column: SheetColumn) -> bool:
        """Under skip_unknown, a column with a label that its list does not have is no part of the table."""
        labels = self._across(column).items() if self.recipe.skip_unknown else ()
        return all(
            self.finders[name].knows(cell.text) or read_total(cell.text) for name, cells in labels for cell in cells
        )

    def _across(self, column: SheetColumn) -> dict[str, list[Cell]]:
        cells = {name: self.grid.across(column, tier, name) for name, tier in self.tiers.items()}
        return {name: [cell] if cell else [] for name, cell in cells.items()}

    def _series(self, free: Sequence[SheetColumn]) -> list[Series]:
        found: dict[object, Series] = {}
        for name, labels in self.recipe.values.items():
            under = [each for each in self.grid.under(labels, free) if all(self._across(each).values())]
            with_figures = [
                each for each in under if any(looks_like_number(text) or is_dash(text) for text in each.below)
            ]
            for column in self.grid.needed(with_figures or under[:1], labels, name):
                across, year = self._across(column), self._year_across(self.recipe.year, column, "year")
                identity = [cell if read_total(cell.text) else cell.text for cells in across.values() for cell in cells]
                series = found.setdefault((year and year[0], *identity), Series({}, year, across))
                if (first := series.measures.setdefault(name, column)) is not column:
                    raise NotFound(
                        f"{labels} of {name} fits both column {first} and column {column}. Give a longer label, "
                        "or say which key or year is across them"
                    )
        return list(found.values())

    def _year_across(self, place: Place | None, column: SheetColumn, what: str) -> tuple[int, Cell] | None:
        if not place or not place.across:
            return None
        cell = self.grid.across(column, place.across, what)
        if not cell or len(years := split_years(cell.text)[0]) != 1:
            raise NotFound(f"column {column} has no {what} in row {place.across} of the header")
        return min(years), cell

    def _in_cell(self, place: Place | None, what: str) -> tuple[int, Cell] | None:
        """The first year in the cell with the label, or to its right."""
        if place and (year := parse_year(place.fixed)):
            return year, Cell(self.grid.header.start, 0, place.fixed)
        if not place or not place.cell:
            return None
        for sheets in ([self.grid.sheet], self.others):
            for sheet in sheets:
                for cells in map(sheet.filled, range(min(len(sheet.rows), ROWS_SEARCHED))):
                    start = next((at for at, cell in enumerate(cells) if place.cell.fit(cell.text)), len(cells))
                    for cell in cells[start : start + 2]:
                        if years := split_years(cell.text)[0]:
                            is_here = sheet is self.grid.sheet
                            return min(years), cell if is_here else Cell(self.grid.header.start, 0, cell.text)
        raise NotFound(f"no cell labelled {place.cell} states the {what}")

    def _completed(
        self,
        series: Series,
        year: tuple[int, Cell] | None,
        reference: tuple[int, Cell] | None,
        flags: Sequence[SheetColumn],
    ) -> Series:
        flag = None
        for column in list(series.measures.values())[:1]:
            reference = reference or self._year_across(self.recipe.reference_year, column, "reference_year")
            # A figure's flag follows it, under the same labels.
            own = [cell.text for cell in column.header]
            beside = (each for each in flags if each.position > column.position)
            found = next((each for each in beside if [cell.text for cell in each.header[: len(own)]] == own), None)
            flag = Flag(found, self.recipe.good_flags.fit) if found else None
        return replace(series, year=series.year or year, reference_year=reference and reference[0], flag=flag)

    def _choice(self, item: Choice | None) -> Choice | None:
        only, skip = self._conditions(self.recipe.only, "rows.only"), self._conditions(self.recipe.skip, "rows.skip")
        if not only and not skip:
            return item

        def takes(texts: Sequence[str]) -> bool:
            fitting = [any(labels.fit(texts[at]) for at in columns) for columns, labels in (*only, *skip)]
            return all(fitting[: len(only)]) and not any(fitting[len(only) :]) and (not item or item.takes(texts))

        columns = {*(at for positions, _ in only for at in positions), *(item.columns if item else ())}
        return Choice(columns, takes, "the recipe leaves them out" + (f" or {item.reason}" if item else ""))

    def _conditions(self, given: Mapping[str, Labels], what: str) -> list[tuple[list[int], Labels]]:
        grid, headed = self.grid, ((Labels((header,)), labels) for header, labels in given.items())
        return [
            ([column.position for column in grid.needed(grid.under(header), header, what)], labels)
            for header, labels in headed
        ]
