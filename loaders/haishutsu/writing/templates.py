"""A dataset's values in force, as a file to edit and load."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Column, Dataset, Row
from haishutsu.errors import Refusal
from haishutsu.writing.spreadsheets import Table, write_csv, write_workbook
from haishutsu.writing.template_words import Language, header, name_header, worded

CodeLists = Mapping[str, CodeList]
# A Japanese letter is as wide as two of ours.
JAPANESE_WIDTH = 2


def write_template(
    path: Path, dataset: Dataset, rows: Sequence[Row], code_lists: CodeLists, language: Language | None = None
) -> None:
    """With no language, the headers are English and the names Japanese, and a CSV file has no names."""
    match path.suffix.lower():
        case ".csv":
            write_csv(path, values_table(dataset, rows, code_lists, language, (), has_names=bool(language)))
        case ".xlsx":
            values = values_table(dataset, rows, code_lists, language, ("basis", "origin"))
            lists = [(column.name, code_lists[column.code_list]) for column in dataset.columns if column.code_list]
            write_workbook(path, [values, _about(dataset, language), codes_table("column", lists, language)])
        case _:
            raise Refusal(f"{path.name} ends in neither .xlsx nor .csv. Choose one of them; xlsx keeps codes as text.")


def values_table(
    dataset: Dataset,
    rows: Sequence[Row],
    code_lists: CodeLists,
    language: Language | None,
    notes: Sequence[str],
    *,
    has_names: bool = True,
) -> Table:
    """A load checks the name beside each code. Of the `notes`, it reads only reference_year, which is left empty."""

    def cells(row: Row) -> Iterator[object]:
        yield row.fiscal_year
        for column, value in zip(dataset.columns, row.key + row.values, strict=True):
            yield value
            if column.code_list and has_names:
                code = code_lists[column.code_list].codes[value] if isinstance(value, str) else None
                yield code and (code.name_en if language == "en" else code.name_ja)
        yield from map({"basis": worded(row.basis, language), "origin": row.origin}.get, notes)

    # For a statistic that is read late, 年度 would be taken for the statistic's own year.
    headers, coded = [worded("fiscal_year", None if dataset.lag_years else language)], []
    for column in dataset.columns:
        headers.append(header(dataset, column, code_lists, language))
        if column.code_list:
            coded.append(headers[-1])
            headers += [name_header(dataset, column, code_lists[column.code_list], language)] * has_names
    headers += [worded(note, language) for note in notes]
    rows = sorted(rows, key=lambda row: (row.fiscal_year, [_order(code or "") for code in row.key]))
    widths = {text: max(JAPANESE_WIDTH * len(text) + 2, 16) for text in headers if not text.isascii()}
    return Table(dataset.name, headers, (list(cells(row)) for row in rows), coded, widths)


def codes_table(first_header: str, lists: Iterable[tuple[str, CodeList]], language: Language | None) -> Table:
    rows = [(name, code.code, code.name_ja, code.name_en) for name, each in lists for code in each.codes.values()]
    return Table("codes", [worded(word, language) for word in (first_header, "code", "name_ja", "name_en")], rows)


def _order(code: str) -> tuple[int, str]:
    return (int(code), "") if code.isdigit() else (10**9, code)


def _about(dataset: Dataset, language: Language | None) -> Table:
    rows = [
        (dataset.name, f"{dataset.title_ja} / {dataset.title_en}"),
        ("description", dataset.description),
        *([("statistic", dataset.statistic)] if dataset.statistic else []),
        ("publisher", dataset.publisher),
        *((each.name, _about_measure(each, language)) for each in dataset.measures),
        ("to load it", f"haishutsu load {dataset.name} FILE --scenario SCENARIO"),
    ]
    headers = [worded("item", language), worded("text", language)]
    return Table("about", headers, [(worded(item, language), text) for item, text in rows])


def _about_measure(measure: Column, language: Language | None) -> str:
    if language != "ja":
        return f"{measure.title_ja}, in {measure.unit}; must {measure.allowed_range}"
    bounds = [f"{bound:g}{word}" for bound, word in ((measure.min, "以上"), (measure.max, "以下")) if bound is not None]
    return "、".join([str(measure.title_ja), f"単位は {measure.unit}", *bounds])
