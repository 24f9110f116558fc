"""What a recipe says of a key's labels: which to take for a code, which to leave out, and which are new codes."""

from collections.abc import Mapping, Sequence

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.datasets import Dataset
from haishutsu.notices import Notice
from haishutsu.reading.cells.codes import CodeFinder, Match, OutsideList, finders_for
from haishutsu.reading.cells.sheets import Sheet
from haishutsu.reading.cells.spelling import fold, listed, quote, tidy
from haishutsu.reading.cells.totals import read_total
from haishutsu.reading.recipes.grid import Grid, NotFound
from haishutsu.reading.recipes.nodes import faulty
from haishutsu.reading.recipes.recipe import Place, Recipe


def recipe_finders(
    recipe: Recipe, dataset: Dataset, code_lists: Mapping[str, CodeList], classification: str | None
) -> dict[str, CodeFinder]:
    classification = classification or recipe.classification or None
    finders = finders_for(dataset, code_lists, classification)
    for name, place in recipe.keys.items():
        code_list = finders[name].code_list
        for code in (code for code in (*place.labels, place.fixed) if code and code not in code_list.codes):
            raise faulty(recipe.name, f"{quote(code)} under keys.{name} is no code of the list {code_list.name}")
        if place.labels or place.leave_out or place.prefix or place.new_names:
            finders[name] = RecipeFinder(place, code_list, classification, dataset.name, name)
    return finders


def new_codes(
    recipe: Recipe, sheet: Sheet, dataset: Dataset, code_lists: Mapping[str, CodeList]
) -> dict[str, list[Code]]:
    """The codes that the file names and their lists lack, by list. Those of rows that are not read go unused."""
    found = {}
    for key in (key for key in dataset.keys if key.name in recipe.keys and recipe.keys[key.name].new_names):
        place, code_list = recipe.keys[key.name], code_lists[str(key.code_list)]
        try:
            grid = Grid(sheet, recipe)
        except NotFound:
            continue
        columns = [column.position for each in (place.column, place.new_names) for column in grid.headed(each)[:1]]
        pairs = ([tidy(sheet.cell(row, at).text) for at in columns] for row in grid.rows if len(columns) == 2)
        named = {
            code.removeprefix(place.prefix): name for code, name in pairs if code and name and not read_total(name)
        }
        found[code_list.name] = [
            Code(code, name, name, is_shipped=False) for code, name in named.items() if code not in code_list.codes
        ]
    return found


class RecipeFinder(CodeFinder):
    """The recipe's labels come before the list's own."""

    def __init__(
        self, place: Place, code_list: CodeList, classification: str | None, dataset: str, column: str
    ) -> None:
        super().__init__(code_list, classification, dataset, column)
        self._place = place
        self._taken_for: dict[str, dict[str, None]] = {}
        self._left_out: dict[str, None] = {}

    def candidates(self, text: str) -> frozenset[str]:
        code = self._code_of(text)
        return frozenset([code]) if code else super().candidates(self._bare(text))

    def knows(self, text: str) -> bool:
        return bool(self._code_of(text)) or self._place.leave_out.fit(text) or super().knows(self._bare(text))

    def match(self, texts: Sequence[str], headers: Sequence[str] = (), year: int | None = None) -> Match:
        for text in texts:
            if self._place.leave_out.fit(text):
                self._left_out[quote(text)] = None
                raise OutsideList(f"the recipe leaves out {quote(text)}", "", is_total=False)
            if code := self._code_of(text):
                self._taken_for.setdefault(code, {})[quote(text)] = None
                return Match(code, part=fold(text))
        return super().match([self._bare(text) for text in texts], headers, year)

    def notices(self) -> list[Notice]:
        taken = [f"{' + '.join(labels)} for {self.label(code)}" for code, labels in self._taken_for.items()]
        own = [Notice("summed_parts", f"By the recipe, took {listed(taken, 20)}.")] if taken else []
        if self._left_out:
            own.append(Notice("passed_over", f"Passed over {listed(self._left_out, 20)}, as the recipe says."))
        return [*own, *super().notices()]

    def _code_of(self, text: str) -> str | None:
        return next((code for code, labels in self._place.labels.items() if labels.fit(text)), None)

    def _bare(self, text: str) -> str:
        return tidy(text).removeprefix(self._place.prefix) if self._place.prefix else text
