"""`export`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import NOT_BUILT, Commands, FileName, Filters, keys_of
from haishutsu.notices import Notice, warning
from haishutsu.store.log.entries import CORRECTED


@dataclass(frozen=True)
class Exported:
    output: Path
    row_counts: Mapping[str, int]
    notices: Sequence[Notice]


class Exporting(Commands):
    def export(
        self,
        output: FileName,
        filters: Filters | None = None,
        *,
        scenario: str = CORRECTED,
        prefecture: str | Iterable[str] | None = None,
        year: int | str | Iterable[int | str] | None = None,
    ) -> Exported:
        """Writes a scenario's results for Excel: all, or the tables and rows with these keys."""
        from haishutsu.writing.export import export

        keys = keys_of(filters, prefecture_code=prefecture, fiscal_year=year)
        with self._existing_store(NOT_BUILT) as connection:
            receipt = export(connection, Path(output), scenario, keys)
        return Exported(Path(output), receipt.row_counts, [warning("export", text) for text in receipt.notices])
