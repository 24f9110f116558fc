"""What a recipe says, and the shipped ones. docs/recipes.md describes each entry."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from haishutsu.catalog.datasets import Dataset
from haishutsu.errors import Refusal, suggestion
from haishutsu.project import project_folder
from haishutsu.reading.cells.sheets import MOST_ROWS
from haishutsu.reading.cells.spelling import quote
from haishutsu.reading.cells.years import parse_year
from haishutsu.reading.formats.opening import read_bytes
from haishutsu.reading.formats.text_files import decode
from haishutsu.reading.recipes.labels import Labels
from haishutsu.reading.recipes.nodes import Node, faulty, parse

MOST_RECIPE_BYTES = 100_000
MOST_HEADER_ROWS = 20
MOST_PPM = 10_000
ENTRIES = (
    "title", "datasets", "signature", "sheet", "header", "rows", "keys", "values", "ignore", "flags", "unit", "year",
    "reference_year", "classification", "skip_unknown", "totals_within_ppm",
)  # fmt: skip
# A row, by a label in it or by its number.
RowMark = Labels | int


@dataclass(frozen=True)
class Place:
    """Where a code or a year is: in a column, across a row of the header, in one cell, or nowhere but the recipe."""

    column: Labels = field(default_factory=Labels)
    across: int = 0
    cell: Labels = field(default_factory=Labels)
    fixed: str = ""
    prefix: str = ""
    labels: Mapping[str, Labels] = field(default_factory=dict)
    leave_out: Labels = field(default_factory=Labels)
    new_names: Labels = field(default_factory=Labels)


@dataclass(frozen=True)
class Recipe:
    name: str
    title: str
    datasets: Sequence[str]
    signature: Sequence[str]
    sheet: Labels
    header_at: RowMark
    header_to: RowMark
    header_above: int
    first_row: RowMark
    last_row: RowMark
    only: Mapping[str, Labels]
    skip: Mapping[str, Labels]
    keys: Mapping[str, Place]
    values: Mapping[str, Labels]
    ignore: Labels
    flag_column: Labels
    good_flags: Labels
    unit: str
    year: Place | None
    reference_year: Place | None
    classification: str
    skip_unknown: bool
    totals_within_ppm: int

    def misfit(self, dataset: Dataset) -> str | None:
        """Why it cannot be a recipe for that dataset."""
        if self.datasets and dataset.name not in self.datasets:
            return f"it is for {' and '.join(self.datasets)}, not for {dataset.name}"
        coded = [column.name for column in dataset.columns if column.code_list]
        measures = [column.name for column in dataset.measures]
        for what, given, known in (("keys", self.keys, coded), ("values", self.values, measures)):
            for name in (name for name in given if name not in known):
                return f"{dataset.name} has no {quote(name)}. Its {what} are {', '.join(known) or 'none'}"
        lacking = [key.name for key in dataset.keys if not key.optional and key.name not in self.keys]
        return f"keys does not say where {' and '.join(lacking)} of {dataset.name} is" if lacking else None


def shipped_recipes() -> Mapping[str, Recipe]:
    return _recipes_in(project_folder() / "recipes")


def find_recipe(name_or_file: str) -> Recipe:
    shipped, path = shipped_recipes(), Path(name_or_file)
    if name_or_file in shipped:
        return shipped[name_or_file]
    if not path.suffix and path.name == name_or_file and not path.is_file():
        raise Refusal(
            f"There is no recipe {name_or_file}.{suggestion(name_or_file, shipped)} Nothing was stored. "
            f"--recipe takes a file, or one of {', '.join(shipped)}."
        )
    return _read(path, path.name.encode(errors="replace").decode())


@cache
def _recipes_in(folder: Path) -> dict[str, Recipe]:
    return {path.stem: _read(path, path.stem) for path in sorted(folder.glob("*.yml"))}


def _read(path: Path, name: str) -> Recipe:
    content = read_bytes(path, MOST_RECIPE_BYTES)
    if len(content) > MOST_RECIPE_BYTES:
        raise faulty(name, f"it is larger than {MOST_RECIPE_BYTES // 1000} kB, which is the limit")
    if (text := decode(content)) is None:
        raise faulty(name, "it is no text file")
    if not (root := parse(name, text)):
        raise faulty(name, "it is empty")
    given = dict(zip(ENTRIES, root.fields(*ENTRIES), strict=True))
    at, to, above = given["header"].fields("at", "to", "above", short="at")
    first, last, only, skip = given["rows"].fields("from", "to", "only", "skip")
    flag_column, good_flags = given["flags"].fields("column", "good")
    if (to or above) and not at:
        raise given["header"].fault("needs `at`, a label in its first row")
    if given["flags"] and not (flag_column and good_flags):
        raise given["flags"].fault("needs both `column` and `good`")
    return Recipe(
        name=name,
        title=given["title"].text(),
        datasets=given["datasets"].labels().texts,
        signature=given["signature"].labels().texts,
        sheet=given["sheet"].labels(),
        header_at=_row(at),
        header_to=_row(to),
        header_above=above.number(MOST_HEADER_ROWS),
        first_row=_row(first),
        last_row=_row(last),
        only=_labels_by_name(only),
        skip=_labels_by_name(skip),
        keys={name: _key(node) for name, node in given["keys"].entries().items()},
        values=_labels_by_name(given["values"]),
        ignore=given["ignore"].labels(),
        flag_column=flag_column.labels(),
        good_flags=good_flags.labels(),
        unit=given["unit"].text(),
        year=_year(given["year"]),
        reference_year=_year(given["reference_year"]),
        classification=given["classification"].text(),
        skip_unknown=given["skip_unknown"].choice(("true", "false")) == "true",
        totals_within_ppm=given["totals_within_ppm"].number(MOST_PPM),
    )


def _row(node: Node) -> RowMark:
    """A number in quotation marks is a label."""
    labels = node.labels()
    is_number = len(labels.texts) == 1 and labels.texts[0].isdigit() and getattr(node.content, "style", "[") is None
    return node.number(MOST_ROWS) if is_number else labels


def _labels_by_name(node: Node) -> dict[str, Labels]:
    for each in (each for each in node.entries().values() if not each.labels()):
        raise each.fault("is empty, and needs a label")
    return {name: each.labels() for name, each in node.entries().items()}


def _key(node: Node) -> Place:
    names = ("column", "across", "fixed", "prefix", "labels", "leave_out", "new_names")
    column, across, fixed, prefix, labels, leave_out, new_names = node.fields(*names, short="column")
    if sum(map(bool, (column, across, fixed))) != 1:
        raise node.fault("needs one of `column`, `across` and `fixed`")
    if new_names and not column:
        raise new_names.fault("needs `column`, for the codes that it names")
    return Place(
        column.labels(),
        across.number(MOST_HEADER_ROWS),
        fixed=fixed.text(),
        prefix=prefix.text(),
        labels=_labels_by_name(labels),
        leave_out=leave_out.labels(),
        new_names=new_names.labels(),
    )


def _year(node: Node) -> Place | None:
    is_year = isinstance(node.content and node.content.value, str) and parse_year(node.text())
    column, across, cell, fixed = node.fields(
        "column", "across", "cell", "fixed", short="fixed" if is_year else "column"
    )
    if fixed and not parse_year(fixed.text()):
        raise fixed.fault(f"must be a year, not {quote(fixed.text())}")
    if node and sum(map(bool, (column or cell, across, fixed))) != 1:
        raise node.fault("needs one of `column`, `across`, `cell` and `fixed`")
    return Place(column.labels(), across.number(MOST_HEADER_ROWS), cell.labels(), fixed.text()) if node else None
