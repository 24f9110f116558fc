"""`export`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import NOT_BUILT, Commands, FileName, Filters, check_language, keys_of, texts
from haishutsu.comparing.frozen import review_frozen
from haishutsu.notices import Notice, warning
from haishutsu.store.log.entries import CORRECTED, find_scenario
from haishutsu.writing.template_words import Language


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
        scenario: str | Iterable[str] = CORRECTED,
        prefecture: int | str | Iterable[int | str] | None = None,
        year: int | str | Iterable[int | str] | None = None,
        language: Language | None = None,
    ) -> Exported:
        """Writes the results of scenarios for Excel: all, or the tables and rows with these keys.

        With a language it is written for a reader, and a workbook opens on a summary that sets the scenarios side by
        side, the first as the baseline.
        """
        from haishutsu.writing.export import export

        check_language(language)
        names = texts(scenario) or [CORRECTED]
        keys = keys_of(filters, prefecture_code=prefecture, fiscal_year=year)
        with self._existing_store(NOT_BUILT) as connection:
            receipt = export(connection, Path(output), names, keys, language)
            notices = [warning("export", text) for text in receipt.notices]
            for each in (find_scenario(connection, name) for name in names):
                notices += review_frozen(connection, each).notices if each.frozen_from else []
        return Exported(Path(output), receipt.row_counts, notices)
