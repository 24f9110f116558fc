"""The rows of an added year: copies of another year's, or points on the line between two years'."""

from collections.abc import Iterator, Mapping

from haishutsu.catalog.datasets import Dataset, Key, Row, Value

YearRows = Mapping[Key, Row]
# An amount or a share that a list leaves out is 0. A factor that it leaves out is unknown.
ZERO_WHERE_ABSENT = ("activity", "share")


def value_years(row: Row) -> tuple[int, ...]:
    """The data year of each value. A row that has only a key has one too."""
    return row.data_years or (row.data_year,) * max(len(row.values), 1)


def carried(row: Row, year: int) -> Row:
    origin = row.origin if row.basis == "carried" else f"FY{row.fiscal_year} ({row.basis}): {row.origin}"
    return row._replace(fiscal_year=year, basis="carried", origin=origin, data_years=value_years(row))


def ends_of_rows(dataset: Dataset, earlier: YearRows, later: YearRows) -> Iterator[tuple[Row | None, Row | None]]:
    """Each key's row at both ends. An end lacks it only where no 0 can stand for it."""
    zeros = [_zeros(dataset, rows) for rows in (earlier, later)]
    for key, row in {**later, **earlier}.items():
        start, end = (
            rows.get(key) or _zero_like(row, lists.get(_list_of(key)))
            for rows, lists in zip((earlier, later), zeros, strict=True)
        )
        yield start, end


def is_on_line(start: Row | None, end: Row | None) -> bool:
    """Whether every value that differs is a number at both ends."""
    if start is None or end is None:
        return False
    return all(
        first == last or (isinstance(first, float) and isinstance(last, float))
        for first, last in zip(start.values, end.values, strict=True)
    )


def between(start: Row, end: Row | None, year: int) -> Row:
    """A row that cannot lie on a line stays as it is at the earlier end."""
    if end is None or start.values == end.values or not is_on_line(start, end):
        return carried(start, year)
    way = (year - start.fiscal_year) / (end.fiscal_year - start.fiscal_year)
    values: list[Value] = [
        first + (last - first) * way if isinstance(first, float) and isinstance(last, float) else first
        for first, last in zip(start.values, end.values, strict=True)
    ]
    return start._replace(
        fiscal_year=year,
        values=tuple(values),
        basis="interpolated",
        origin=f"between FY{start.fiscal_year} and FY{end.fiscal_year}",
        data_years=tuple(map(min, value_years(start), value_years(end))),
    )


def _list_of(key: Key) -> Key:
    """The rows with one code in the first of several keys make a list, such as the substances of one source."""
    return key[:1] if key[1:] else ()


def _zeros(dataset: Dataset, rows: YearRows) -> dict[Key, Row]:
    """One row of each list in which an absent row counts as 0."""
    is_summed = dataset.role in ZERO_WHERE_ABSENT and len(dataset.values) == len(dataset.measures) == 1
    return {_list_of(key): row for key, row in rows.items()} if is_summed else {}


def _zero_like(row: Row, neighbour: Row | None) -> Row | None:
    return neighbour._replace(key=row.key, values=(0.0,)) if neighbour else None
