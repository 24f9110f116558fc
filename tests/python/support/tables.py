"""Writes small tables to files and reads them in process, for the tests of the reader."""

import openpyxl
import pytest

from haishutsu.catalog.code_lists import shipped_code_lists
from haishutsu.catalog.datasets import find_dataset
from haishutsu.errors import Refusal
from haishutsu.reading.files import Options, read_file


def write(folder, content):
    """Text and bytes are saved as they are, and a list of rows or a workbook as xlsx."""
    if isinstance(content, str | bytes):
        path = folder / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path
    (content if isinstance(content, openpyxl.Workbook) else workbook(content)).save(folder / "table.xlsx")
    return folder / "table.xlsx"


def workbook(rows, merged=(), title="Sheet1"):
    book = openpyxl.Workbook()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    return book


def read(path, dataset="gasoline_sales", **options):
    reading = read_file(path, find_dataset(dataset), shipped_code_lists(), Options(**options))
    reading.faults.refuse_if_any()
    return reading


def values(path, dataset="gasoline_sales", **options):
    """The rows as sorted tuples of year, keys and values."""
    return sorted(((row.fiscal_year, *row.key, *row.values) for row in read(path, dataset, **options).rows), key=repr)


def refusal(path, dataset="gasoline_sales", **options):
    with pytest.raises(Refusal) as error:
        read(path, dataset, **options)
    return str(error.value)


def said(path, kind, dataset="gasoline_sales", **options):
    """The texts of the notices of one kind."""
    return " ".join(notice.text for notice in read(path, dataset, **options).notices if notice.kind == kind)
