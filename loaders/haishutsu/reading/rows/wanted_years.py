"""Which year of a file is wanted, where that need not be the year that it is stored for."""

from collections.abc import Collection, Iterator

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.headers import read_heading
from haishutsu.reading.cells.sheets import Sheet
from haishutsu.reading.cells.years import EARLIEST, LATEST, calendar_years_in
from haishutsu.reading.layout.search import Layout
from haishutsu.reading.options import Options
from haishutsu.reading.rows.findings import Findings, Identity


class WantedYears:
    """`years` are those that will do, the better first. A file that has --year itself is never shifted unasked."""

    def __init__(self, dataset: Dataset, options: Options) -> None:
        self.dataset, self.year, self.reference_year = dataset, options.year, options.reference_year
        if self.reference_year is not None and not (self.year and EARLIEST <= self.reference_year <= LATEST):
            raise Refusal(
                f"--reference-year is the file's own year, from {EARLIEST} to {LATEST}, and needs --year, the year "
                "that its figures are to stand for. Nothing was stored."
            )
        late = self.year - dataset.lag_years if self.year else None
        self.years = [
            year
            for year in dict.fromkeys([self.reference_year or self.year, None if self.reference_year else late])
            if year
        ]

    def of(self, layout: Layout) -> list[int]:
        """Our own column fiscal_year is the year of the estimate, whatever that of the statistic."""
        if not _has_own_column(layout):
            return self.years
        return list(dict.fromkeys(year for year in (self.year, self.reference_year) if year))

    def reason(self, year: int | None) -> str:
        if self.reference_year and year == self.reference_year:
            return f"--reference-year is {year}"
        return f"--year is {self.year}" + f", which reads FY{year}" * (year != self.year)

    def dated(self, findings: Findings, read: int | None) -> tuple[list[Row], Collection[Identity]]:
        """The rows and the keys that were found for the year `read`, under the year that they are stored for."""
        reference_year = self.reference_year or (read if read != self.year else None)
        if not reference_year or not self.year:
            return list(findings.rows.values()), findings.mentioned.keys()
        rows = [
            row._replace(fiscal_year=self.year, reference_year=row.reference_year or reference_year)
            for row in findings.rows.values()
        ]
        return rows, {(self.year, key) for _, key in findings.mentioned}

    def notices(self, sheet: Sheet, layout: Layout, findings: Findings, read: int | None) -> Iterator[Notice]:
        lag, name = self.dataset.lag_years, self.dataset.name
        late = f"The estimate reads {name} {'a year' if lag == 1 else f'{lag} years'} late"
        if read != self.year:
            took = f"the figures of {read} for FY{self.year}."
            yield Notice("reference_year", f"Took {took}" if self.reference_year else f"{late}, so it takes {took}")
        elif lag and findings.is_dated and not self.reference_year and not _has_own_column(layout):
            for year in sorted({year for year, _ in findings.mentioned})[-1:]:
                options = f"--year {year + lag}" + f" --reference-year {year}" * bool(findings.passed_over)
                yield warning(
                    "lag", f"{late}, so FY{year}'s figures are probably meant for FY{year + lag} ({options})."
                )
        if read and not findings.is_dated and not layout.series[0].reference_year:
            yield from _years_in_titles(sheet, layout, read, self.reason(read))


def _has_own_column(layout: Layout) -> bool:
    columns = (column for column in layout.columns if column.position in layout.stubs.years)
    return any(cell.text.strip().casefold() == "fiscal_year" for column in columns for cell in column.header)


def _years_in_titles(sheet: Sheet, layout: Layout, year: int, reason: str) -> Iterator[Notice]:
    """A year that is not called fiscal may be that of a census or of publication, so it only gets a warning."""
    cells = [cell for row in range(layout.header.start) for cell in sheet.filled(row)]
    cells += [cell for series in layout.series for column in series.measures.values() for cell in column.header]
    named = {each: cell for cell in cells for each in read_heading(cell.text).years}
    if named and year not in named:
        yield warning("other_year", f"{sheet.place(named[min(named)])} names the year {min(named)}, but {reason}.")
    elif named and year in calendar_years_in(named[year].text):
        yield warning("calendar_year", f"{sheet.place(named[year])}: the calendar year {year} was taken for FY{year}.")
