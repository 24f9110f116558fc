"""The way into this package: from a path to the rows of a dataset."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.datasets import Dataset, Key, Row
from haishutsu.errors import Refusal
from haishutsu.notices import Notice
from haishutsu.reading.accounting.narrowing import Narrowing
from haishutsu.reading.accounting.portal import cut_off
from haishutsu.reading.accounting.rest import check_rows_above, passed_over
from haishutsu.reading.cells.faults import Faults
from haishutsu.reading.cells.sheets import LONGEST_SHEET_NAME, Cell
from haishutsu.reading.cells.spelling import listed, quote
from haishutsu.reading.cells.units import conversion, is_summable
from haishutsu.reading.formats.opening import OpenFile
from haishutsu.reading.layout.body import read_body
from haishutsu.reading.options import Options
from haishutsu.reading.rows import shares
from haishutsu.reading.rows.amounts import AmountReader
from haishutsu.reading.rows.dates import DateReader
from haishutsu.reading.rows.findings import Findings
from haishutsu.reading.rows.labels import LabelReader
from haishutsu.reading.rows.review import review
from haishutsu.reading.rows.stated_units import UnitFinder
from haishutsu.reading.rows.table import TableReader
from haishutsu.reading.rows.wanted_years import WantedYears
from haishutsu.reading.tables import Table, TableSearch

__all__ = ["Options", "Reading", "read_file", "read_table"]
# A sheet that explains a workbook's marks is short.
NOTES_SHEET_ROWS = 50


@dataclass(frozen=True)
class Reading:
    """What a file holds. `mentioned` has the keys of faulty rows too, which are therefore not missing."""

    title: str
    file_name: str
    sha256: str
    rows: Sequence[Row]
    mentioned: Collection[tuple[int, Key]]
    unread_key_count: int
    absent_values: Sequence[str]
    notices: list[Notice]
    faults: Faults
    recipe: str | None = None
    new_codes: Mapping[str, Sequence[Code]] = field(default_factory=dict)  # that its rows need, by list


def read_file(path: Path, dataset: Dataset, code_lists: Mapping[str, CodeList], options: Options) -> Reading:
    """Refuses a file that has no table of the dataset. Faults in the table's cells are returned, to be added to."""
    return read_table(OpenFile(path), dataset, code_lists, options)


def read_table(file: OpenFile, dataset: Dataset, code_lists: Mapping[str, CodeList], options: Options) -> Reading:
    wanted = WantedYears(dataset, options)
    _check_unit(dataset, options.unit, "--unit")
    table = TableSearch(file, dataset, code_lists, options).run(wanted.years)
    if recipe := table.recipe:
        _check_unit(dataset, recipe.unit or None, f"In recipe {recipe.name}, the unit")
        options = replace(
            options, unit=options.unit or recipe.unit or None, skip_unknown=options.skip_unknown or recipe.skip_unknown
        )
    reader = _Reader(file, table, code_lists, options, wanted)
    findings = reader.read(dataset)
    rows, mentioned = wanted.dated(findings, reader.year)
    notices = [*findings.notices, *wanted.notices(table.sheet, table.layouts[0], findings, reader.year)]
    new_codes = _used(table.new_codes, dataset, rows)
    notices += [
        Notice("new_codes", f"Brings {len(codes):,} new code(s) of the list {name}.")
        for name, codes in new_codes.items()
    ]
    if recipe:
        notices.insert(
            0,
            Notice(
                "recipe", f"Read {table.sheet.title} by recipe {recipe.name}{recipe.title and f' ({recipe.title})'}."
            ),
        )
    findings.faults.hints += [each.text for each in notices if each.kind in ("recipe", "lag")]
    # A value that some series lack is absent: the rows of those have none.
    present = set.intersection(*(set(series.measures) for layout in table.layouts for series in layout.series))
    present |= {*table.layouts[0].fixed, *(name for name, _ in table.layouts[0].code_columns)}
    return Reading(
        title=table.sheet.title,
        file_name=file.name,
        sha256=file.sha256,
        rows=rows,
        mentioned=mentioned,
        unread_key_count=findings.unread_key_count,
        absent_values=[column.name for column in dataset.values if column.name not in present],
        notices=list(dict.fromkeys([*notices, *_other_sheets(file, table, dataset, options)])),
        faults=findings.faults,
        recipe=recipe.name if recipe else None,
        new_codes=new_codes,
    )


class _Reader:
    """`year` is the year of the file that was read in the end, if only one was wanted."""

    def __init__(
        self, file: OpenFile, table: Table, code_lists: Mapping[str, CodeList], options: Options, wanted: WantedYears
    ) -> None:
        self.file, self.table, self.code_lists, self.options, self.wanted = file, table, code_lists, options, wanted
        self.year: int | None = None

    def read(self, dataset: Dataset) -> Findings:
        findings = self._of_wanted_year(dataset)
        unit = self.options.unit or next(iter(findings.wrong_units), None)
        if shares.share_column(dataset) and unit and is_summable(unit):
            findings = self._of_wanted_year(shares.as_amounts(dataset))
            findings.notices.append(shares.share_out(dataset, findings))
        for twin, identity in findings.twins.items():
            if twin not in findings.mentioned and identity in findings.rows:
                findings.mentioned[twin] = findings.mentioned[identity]
                findings.rows[twin] = findings.rows[identity]._replace(key=twin[1])
        findings.notices += [notice for finder in self.table.finders.values() for notice in finder.notices()]
        return findings

    def _of_wanted_year(self, dataset: Dataset) -> Findings:
        years = self.wanted.of(self.table.layouts[0])
        first = next(iter(years), None)
        self.year, findings = first, self._of_year(dataset, first)
        for year in years[1:]:
            if first not in findings.labels and year in findings.labels:
                self.year, findings = year, self._of_year(dataset, year)
        return findings

    def _of_year(self, dataset: Dataset, year: int | None) -> Findings:
        sheet, finders, findings = self.table.sheet, self.table.finders, Findings()
        panels = [(layout, read_body(sheet, layout, dataset, finders)) for layout in self.table.layouts]
        for layout, body in panels:
            labels = LabelReader(sheet, layout, dataset, finders, self.options, findings)
            check_rows_above(sheet, layout, finders, findings.faults)
            findings.notices += [*Narrowing(labels, body, self.code_lists).check(), *layout.notices, *body.notices]
            notes = [*map(sheet.filled, (*range(layout.header.stop), *body.other_rows)), *self._notes_elsewhere()]
            amounts = AmountReader(UnitFinder(sheet, layout, body, dataset, finders, self.options.unit), notes)
            TableReader(body, DateReader(sheet, layout, dataset, year, findings), labels, amounts).read()
            findings.notices += amounts.notices()
        ppm = self.table.recipe.totals_within_ppm if self.table.recipe else 0
        reviewed = review(sheet, dataset, findings, year, self.wanted.reason(year), ppm)
        findings.notices += [*cut_off(sheet), *reviewed, *passed_over(sheet, panels)]
        if not findings.mentioned and not findings.faults and (body.lines or body.other_rows or body.unchosen_rows):
            findings.faults.add(sheet.title, "no row below the header holds a value", "Check the file and the options")
        return findings

    def _notes_elsewhere(self) -> Iterator[list[Cell]]:
        for sheet in self.file.legend_sheets():
            yield from map(sheet.filled, range(min(len(sheet.rows), NOTES_SHEET_ROWS)))


def _check_unit(dataset: Dataset, unit: str | None, whose: str) -> None:
    if unit is None or (shares.share_column(dataset) and is_summable(unit)):
        return
    if not any(conversion(unit, measure.unit) for measure in dataset.measures):
        units = " or ".join(dict.fromkeys(str(measure.unit) for measure in dataset.measures))
        cause = (
            f"cannot be converted to {units}, which {dataset.name} is in"
            if units
            else f"is of no use: {dataset.name} has no amounts"
        )
        raise Refusal(f"{whose} {quote(unit)} {cause}. Nothing was stored. Correct it, or leave it out.")


def _used(new_codes: Mapping[str, Sequence[Code]], dataset: Dataset, rows: Sequence[Row]) -> dict[str, list[Code]]:
    lists = [key.code_list for key in dataset.keys]
    used = {pair for row in rows if new_codes for pair in zip(lists, row.key, strict=True)}
    found = {name: [code for code in codes if (name, code.code) in used] for name, codes in new_codes.items()}
    return {name: codes for name, codes in found.items() if codes}


def _other_sheets(file: OpenFile, table: Table, dataset: Dataset, options: Options) -> list[Notice]:
    """Those that the user did not choose against, as they do by --sheet or by loading a template."""
    names = [quote(name) for name in (file.workbook.visibility if file.workbook else ()) if name != table.sheet.name]
    is_chosen = options.sheet or table.sheet.name == dataset.name[:LONGEST_SHEET_NAME]
    return [Notice("passed_over", f"Passed over sheet(s) {listed(names, 12)}.")] if names and not is_chosen else []
