"""A dataset's values in force, as a file to edit and load."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.errors import Refusal
from haishutsu.writing.spreadsheets import Table, write_csv, write_workbook


def write_template(path: Path, dataset: Dataset, rows: Sequence[Row], code_lists: Mapping[str, CodeList]) -> None:
    rows = sorted(rows, key=lambda row: (row.fiscal_year, [_order(code or "") for code in row.key]))
    match path.suffix.lower():
        case ".csv":
            headers = ["fiscal_year", *(column.name for column in dataset.columns)]
            write_csv(path, Table(dataset.name, headers, ((row.fiscal_year, *row.key, *row.values) for row in rows)))
        case ".xlsx":
            write_workbook(path, [_values(dataset, rows, code_lists), _about(dataset), _codes(dataset, code_lists)])
        case _:
            raise Refusal(f"{path.name} ends in neither .xlsx nor .csv. Choose one of them; xlsx keeps codes as text.")


def _order(code: str) -> tuple[int, str]:
    return (int(code), "") if code.isdigit() else (10**9, code)


def _values(dataset: Dataset, rows: Sequence[Row], code_lists: Mapping[str, CodeList]) -> Table:
    """Each code has its name beside it, which a load checks. A load ignores basis and origin."""

    def cells(row: Row) -> Iterator[object]:
        yield row.fiscal_year
        for column, value in zip(dataset.columns, row.key + row.values, strict=True):
            yield value
            if column.code_list:
                yield code_lists[column.code_list].codes[value].name_ja if isinstance(value, str) else None
        yield from (row.basis, row.origin)

    headers = ["fiscal_year"]
    for column in dataset.columns:
        headers += [column.name, f"{column.name.removesuffix('_code')}_name"] if column.code_list else [column.name]
    coded = [column.name for column in dataset.columns if column.code_list]
    return Table(dataset.name, [*headers, "basis", "origin"], (list(cells(row)) for row in rows), coded)


def _about(dataset: Dataset) -> Table:
    rows = [
        (dataset.name, f"{dataset.title_ja} / {dataset.title_en}"),
        ("description", dataset.description),
        ("publisher", dataset.publisher),
        *((each.name, f"{each.title_ja}, in {each.unit}; must {each.allowed_range}") for each in dataset.measures),
        ("to load it", f"haishutsu load {dataset.name} FILE --scenario SCENARIO"),
    ]
    return Table("about", ["item", "text"], rows)


def _codes(dataset: Dataset, code_lists: Mapping[str, CodeList]) -> Table:
    rows = [
        (column.name, code.code, code.name_ja, code.name_en)
        for column in dataset.columns
        if column.code_list
        for code in code_lists[column.code_list].codes.values()
    ]
    return Table("codes", ["column", "code", "name_ja", "name_en"], rows)
