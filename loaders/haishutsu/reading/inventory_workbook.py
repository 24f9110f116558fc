"""Reads a workbook that holds many datasets of one inventory, each on the sheet that bears its name."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Dataset, all_datasets
from haishutsu.errors import Refusal, suggestion
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.sheets import LONGEST_SHEET_NAME
from haishutsu.reading.cells.spelling import quote
from haishutsu.reading.files import Options, Reading, read_table
from haishutsu.reading.formats.opening import OpenFile

# What a template has beside the datasets.
COMPANIONS = ("cover", "about", "codes")
OPTIONS_OF_ONE_TABLE = ("sheet", "column", "unit", "recipe", "classification", "reference_year")
MOST_SHEETS_NAMED = 5


def read_workbook(
    path: Path, inventory: str, code_lists: Mapping[str, CodeList], options: Options
) -> dict[Dataset, Reading]:
    """The first reading also names the sheets that were passed over."""
    for option in (name.replace("_", "-") for name in OPTIONS_OF_ONE_TABLE if getattr(options, name) is not None):
        raise Refusal(f"--{option} is for one dataset. Nothing was stored. Name that in place of {inventory}.")
    file = OpenFile(path)
    sheets, notices = _sheets_of(file, inventory)
    if not sheets:
        raise Refusal(
            f"{file.name} has no sheet that bears the name of a dataset of {inventory}. Nothing was stored. "
            f"`haishutsu template {inventory}` writes such a workbook. To load one table, name its dataset."
        )
    readings: dict[Dataset, Reading] = {}
    refusals = []
    for dataset, name in sheets.items():
        try:
            reading = read_table(file, dataset, code_lists, replace(options, sheet=name))
        except Refusal as refusal:
            refusals.append(str(refusal))
            continue
        named = [replace(each, text=f"{name}: {each.text}") for each in reading.notices]
        readings[dataset] = replace(reading, notices=named if readings else [*notices, *named])
    if refusals:
        raise Refusal("\n".join(dict.fromkeys(refusals[:MOST_SHEETS_NAMED])))
    return readings


def _sheets_of(file: OpenFile, inventory: str) -> tuple[dict[Dataset, str], list[Notice]]:
    known = {dataset.name[:LONGEST_SHEET_NAME]: dataset for dataset in all_datasets().values()}
    sheets, notices = {}, []
    for name in file.workbook.visibility if file.workbook else ():
        dataset = known.get(name) or all_datasets().get(name)
        if dataset and dataset.inventory == inventory:
            sheets[dataset] = name
        elif dataset:
            why = f"it is a dataset of {dataset.inventory}. `haishutsu load {dataset.inventory}` reads it."
            notices.append(warning("passed_over", f"Passed over sheet {quote(name)}: {why}"))
        elif name not in COMPANIONS:
            why = f"no dataset has that name.{suggestion(name, known)}"
            notices.append(warning("passed_over", f"Passed over sheet {quote(name)}: {why}"))
    return sheets, notices
