"""Finds a dataset's table in a file: by the recipe given, by one that knows the file, or by its headers."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.datasets import Dataset
from haishutsu.errors import Refusal
from haishutsu.reading.accounting.portal import check_answer
from haishutsu.reading.cells.codes import finders_for
from haishutsu.reading.cells.sheets import Sheet
from haishutsu.reading.cells.spelling import listed, quote
from haishutsu.reading.formats.opening import OpenFile
from haishutsu.reading.layout.body import title_years
from haishutsu.reading.layout.eras import with_eras
from haishutsu.reading.layout.search import Layout, find_layouts
from haishutsu.reading.layout.stubs import Finders
from haishutsu.reading.options import Options
from haishutsu.reading.recipes.applying import lay_out
from haishutsu.reading.recipes.codes import new_codes, recipe_finders
from haishutsu.reading.recipes.drafts import draft
from haishutsu.reading.recipes.grid import has_signature
from haishutsu.reading.recipes.nodes import faulty
from haishutsu.reading.recipes.recipe import Recipe, find_recipe, shipped_recipes


@dataclass(frozen=True)
class Table:
    """A sheet, with a layout for each of its panels."""

    sheet: Sheet
    layouts: Sequence[Layout]
    finders: Finders
    recipe: Recipe | None = None
    new_codes: Mapping[str, Sequence[Code]] = field(default_factory=dict)

    @property
    def problem(self) -> str | None:
        return self.layouts[0].problem

    @property
    def years(self) -> set[int]:
        """Those that its titles or headers name."""
        across = {series.year[0] for series in self.layouts[0].series if series.year}
        return across or set(title_years(self.sheet, self.layouts[0]))


class TableSearch:
    def __init__(self, file: OpenFile, dataset: Dataset, code_lists: Mapping[str, CodeList], options: Options) -> None:
        self.file, self.dataset, self.code_lists, self.options = file, dataset, code_lists, options

    def run(self, years: Sequence[int]) -> Table:
        """`years` choose among several sheets that have such a table, the likeliest first."""
        given = find_recipe(self.options.recipe) if self.options.recipe is not None else None
        by_recipe = self._tried(self._by_given(given) if given else self._recognised())
        is_done = given or any(not table.problem for table in by_recipe)
        tried = by_recipe if is_done else self._tried(self._by_headers({table.sheet.name for table in by_recipe}))
        tables = [table for table in tried if not table.problem]
        if not tables:
            raise self._no_table(by_recipe or tried)
        for year in years if len(tables) > 1 else ():
            if any(year in table.years for table in tables) or year == years[-1]:
                # A sheet that names no year may be for this one too.
                tables = [table for table in tables if year in table.years or not table.years] or tables
                break
        if len(tables) > 1:
            names = listed((quote(str(table.sheet.name)) for table in tables), 20)
            raise Refusal(
                f"{self.file.name} has such a table on sheets {names}. Nothing was stored. Choose one with --sheet."
            )
        return tables[0]

    def _tried(self, tables: Iterable[Table]) -> list[Table]:
        """A text file is split by one separator after another, until one fits."""
        tried = []
        for table in tables:
            tried.append(table)
            if not self.file.workbook and not table.problem:
                break
        return tried

    def _sheets(self) -> Iterator[Sheet]:
        for sheet in self.file.sheets(self.options.sheet, self.dataset.name):
            check_answer(sheet)
            yield with_eras(sheet)

    def _by_headers(self, recognised: Collection[str | None]) -> Iterator[Table]:
        """A sheet that a recipe recognises and does not fit may have been edited. No other sheet stands in for it."""
        finders = finders_for(self.dataset, self.code_lists, self.options.classification)
        for sheet in (sheet for sheet in self._sheets() if sheet.name in recognised or not recognised):
            yield Table(sheet, find_layouts(sheet, self.dataset, finders, self.options.column), finders)

    def _recognised(self) -> Iterator[Table]:
        recipes = [recipe for recipe in shipped_recipes().values() if not recipe.misfit(self.dataset)]
        for sheet in self._sheets() if recipes else ():
            for recipe in [recipe for recipe in recipes if has_signature(sheet, recipe)][:1]:
                yield self._by_recipe(recipe, sheet)
            if not self.file.workbook:
                break

    def _by_given(self, recipe: Recipe) -> Iterator[Table]:
        if misfit := recipe.misfit(self.dataset):
            raise faulty(recipe.name, misfit)
        sheets: Iterable[Sheet] = self._sheets()
        if self.file.workbook and recipe.sheet and not self.options.sheet:
            names = self.file.workbook.visibility
            sheets = [with_eras(self.file.sheet(name)) for name in names if recipe.sheet.fit(name)]
            if not sheets:
                cause = f"{self.file.name} has no sheet {recipe.sheet}, but {listed(map(quote, names), 20)}"
                raise faulty(recipe.name, cause)
        elif self.file.workbook:
            every = list(sheets)
            sheets = [sheet for sheet in every if has_signature(sheet, recipe)] or every
        return map(partial(self._by_recipe, recipe), sheets)

    def _by_recipe(self, recipe: Recipe, sheet: Sheet) -> Table:
        brought, code_lists = new_codes(recipe, sheet, self.dataset, self.code_lists), dict(self.code_lists)
        for name, codes in brought.items():
            code_lists[name] = replace(
                code_lists[name], codes={**code_lists[name].codes, **{each.code: each for each in codes}}
            )
        finders = recipe_finders(recipe, self.dataset, code_lists, self.options.classification)
        others = self.file.sheets() if self.file.workbook else ()
        layout = lay_out(recipe, sheet, others, self.dataset, finders, self.options.column)
        return Table(sheet, [layout], finders, recipe, brought)

    def _no_table(self, tried: Sequence[Table]) -> Refusal:
        dataset, table = self.dataset, max(tried, key=lambda table: table.layouts[0].score)
        sheet, layout = table.sheet, table.layouts[0]
        if table.recipe:
            return Refusal(f"{sheet.title}, by recipe {table.recipe.name}: {layout.problem}. Nothing was stored.")
        where = f"{sheet.title}, row {layout.header.stop}" if layout.score > 0 else sheet.title
        message = (
            f"{where}: {layout.problem}. Nothing was stored. {dataset.name} needs a header row with "
            f"{', '.join(column.name for column in dataset.columns)}; `haishutsu template {dataset.name}` writes one."
        )
        if layout.score >= 0:
            message += "\nOr save this draft as recipe.yml, correct it, and give --recipe recipe.yml:\n\n"
            message += draft(sheet, layout, dataset)
        return Refusal(message)
