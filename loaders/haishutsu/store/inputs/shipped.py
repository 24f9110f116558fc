"""Reads the shipped statistics of `data/inputs/`, and the corrections of `data/corrections/`."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from haishutsu.catalog.code_lists import CodeList, read_records, shipped_code_lists
from haishutsu.catalog.datasets import UNSPLIT, Column, Dataset, Key, Row, Value, all_datasets
from haishutsu.catalog.documents import all_documents
from haishutsu.errors import Refusal
from haishutsu.project import local_folder, project_folder

Rows = dict[tuple[int, Key], Row]
SHIPPED_BASES = ("printed", "quoted", "implied", "stand_in")
LOCAL_BASES = (*SHIPPED_BASES, "loaded")
REMOVED = "removed"  # the basis of a correction that takes a row away


def inputs_file(dataset: Dataset) -> Path:
    folder = local_folder() if dataset.is_local else None
    return (folder or project_folder()) / "data" / "inputs" / f"{dataset.name}.csv"


def corrections_file(dataset: Dataset) -> Path:
    return project_folder() / "data" / "corrections" / f"{dataset.name}.csv"


def shipped_rows(dataset: Dataset, *, corrected: bool) -> Rows:
    rows = dict(_read(dataset.name, inputs_file(dataset), LOCAL_BASES if dataset.is_local else SHIPPED_BASES))
    if corrected and corrections_file(dataset).exists():
        rows |= _read(dataset.name, corrections_file(dataset), (*SHIPPED_BASES, REMOVED))
        return {identity: row for identity, row in rows.items() if row.basis != REMOVED}
    return rows


@cache
def _read(dataset_name: str, path: Path, bases: tuple[str, ...]) -> Rows:
    dataset = all_datasets()[dataset_name]
    if not path.exists():
        if dataset.is_local:
            return {}
        raise Refusal(f"{path} is missing. Every dataset needs its CSV file, if only with a header.")
    rows: Rows = {}
    reader = _RecordReader(dataset, bases)
    for line, record in enumerate(read_records(path), start=2):
        try:
            for row in reader.rows(record):
                if rows.setdefault((row.fiscal_year, row.key), row) is not row:
                    raise ValueError(f"{dataset.spell(row.key)} is there twice for FY{row.fiscal_year}")
        except KeyError as error:
            raise Refusal(f"{path}, line {line}: {error} is no column or document. See docs/extending.md.") from None
        except (ValueError, TypeError) as error:
            raise Refusal(f"{path}, line {line}: {error}. Correct the file.") from None
    return rows


class _RecordReader:
    def __init__(self, dataset: Dataset, bases: tuple[str, ...]) -> None:
        self.dataset, self.bases = dataset, bases
        self.documents, self.code_lists = all_documents(), shipped_code_lists()

    def rows(self, record: dict[str, str]) -> list[Row]:
        """A record without a year holds in every year of the document that its origin begins with."""
        if self.dataset.is_local:
            record = {"basis": "loaded", "origin": "HAISHUTSU_LOCAL"} | record
        basis, origin = record["basis"], record["origin"]
        if basis not in self.bases:
            raise ValueError(f"basis is {basis!r}; it must be one of {', '.join(self.bases)}")
        open_years = self._local_years() if self.dataset.is_local else self.documents[origin.split(",")[0]].fiscal_years
        key = tuple([read_code(column, record[column.name], self.code_lists) for column in self.dataset.keys])
        stated = () if basis == REMOVED else self.dataset.values
        values = tuple([read_value(column, record[column.name], self.code_lists) for column in stated])
        reference_year = int(record["reference_year"]) if record.get("reference_year") else None
        years = [int(record["fiscal_year"])] if record["fiscal_year"] else open_years
        if self.dataset.is_local and years[0] not in open_years:
            raise ValueError(f"no report has FY{years[0]}, so load that year into a scenario that has opened it")
        return [Row(year, key, values, reference_year, basis, origin) for year in years]

    def _local_years(self) -> tuple[int, ...]:
        """Local rows cite no report of ours, and may have any year of their inventory's."""
        documents = (each for each in self.documents.values() if each.inventory == self.dataset.inventory)
        return tuple(sorted({year for each in documents for year in each.fiscal_years}))


def read_code(column: Column, text: str, code_lists: Mapping[str, CodeList]) -> str | None:
    """A cell of one of our own files, which spell nothing in a second way. Raises ValueError."""
    if not text and column.optional:
        return None
    is_known = text in code_lists[str(column.code_list)].codes
    if not is_known or (column.code_list == "prefectures" and text == UNSPLIT and not column.allows_unsplit):
        raise ValueError(f"{column.name} {text!r} is not in the list {column.code_list}")
    return text


def read_value(column: Column, text: str, code_lists: Mapping[str, CodeList]) -> Value:
    if column.code_list:
        return read_code(column, text, code_lists)
    if not text and column.optional:
        return None
    try:
        number = float(text)
    except ValueError:
        raise ValueError(f"{column.name} is {text!r}; it must be a number") from None
    if not column.admits(number):
        raise ValueError(f"{column.name} is {text}; it must {column.unmet_by(number)}")
    return number
