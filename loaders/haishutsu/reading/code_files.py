"""Reads a table of codes to add: a header row, and a code with its names in each row below."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.errors import Refusal
from haishutsu.notices import Notice
from haishutsu.reading.cells.faults import Faults
from haishutsu.reading.cells.numbers import is_error
from haishutsu.reading.cells.sheets import Sheet, StoredDate, Uncalculated, column_letters
from haishutsu.reading.cells.spelling import fold, quote, tidy
from haishutsu.reading.formats.opening import OpenFile

HEADERS = {
    "code": ("code", "コード", "番号"),
    "name_ja": ("nameja", "名称", "和名", "日本語名"),
    "name_en": ("nameen", "英語名", "英名"),
    "cas_number": ("casnumber", "cas", "casrn", "casno", "cas番号", "cas登録番号"),
}
ROWS_SEARCHED = 10


@dataclass(frozen=True)
class NewCode:
    """`place` is its row in a file. The CAS number only shows whether the list has the substance."""

    code: str
    name_ja: str
    name_en: str
    cas_number: str = ""
    place: str = ""


def read_codes(path: Path, faults: Faults) -> tuple[list[NewCode], list[Notice]]:
    """A code with one name has it in both languages."""
    sheet, header, columns, notices = _find_table(OpenFile(path))
    codes = []
    for row in filter(sheet.filled, range(header + 1, len(sheet.rows))):
        cells = {name: sheet.cell(row, column) for name, column in columns.items()}
        damaged = [c for c in cells.values() if isinstance(c.text, StoredDate | Uncalculated) or is_error(c.text)]
        for cell in damaged:
            cause = f"{quote(cell.text)} is a date, an error or a formula without its result"
            faults.add(sheet.place(cell), cause, "Give the column the format Text, and type it again")
        code, ja, en, cas = (cells[name].text.strip() if name in cells else "" for name in HEADERS)
        if not damaged:
            codes.append(NewCode(tidy(code), ja or en, en or ja, cas, f"{sheet.title}, row {row + 1}"))
    if not codes:
        faults.refuse_if_any()
        raise Refusal(f"{sheet.title} has no code below its header. Nothing was stored.")
    used = {cell.column for row in range(header, len(sheet.rows)) for cell in sheet.filled(row)}
    spare = [f"column {column_letters(column)}" for column in sorted(used - set(columns.values()))]
    spare += [f"row {row + 1}" for row in filter(sheet.filled, range(header))]
    notices += [Notice("passed_over", f"Passed over {', '.join(spare)}.")] * bool(spare)
    if any(code.cas_number for code in codes):
        text = "The CAS numbers were checked against the list and not stored: in files, give these codes or names."
        notices.append(Notice("passed_over", text))
    return codes, notices


def _find_table(file: OpenFile) -> tuple[Sheet, int, dict[str, int], list[Notice]]:
    for sheet in file.sheets():
        for row in range(min(len(sheet.rows), ROWS_SEARCHED)):
            columns = _columns(sheet.rows[row])
            if "code" in columns and columns.keys() & {"name_ja", "name_en"}:
                others = [name for name in (file.workbook.visibility if file.workbook else ()) if name != sheet.name]
                notices = [Notice("passed_over", f"Passed over sheet {quote(name)}.") for name in others]
                return sheet, row, columns, notices
    raise Refusal(f"{file.name} has no header row with code, name_ja and name_en. Nothing was stored. Add one.")


def _columns(texts: Sequence[str]) -> dict[str, int]:
    """Of two columns with one header, the first."""
    words = [fold(text) for text in texts]
    found = {name: [at for at, word in enumerate(words) if word in known] for name, known in HEADERS.items()}
    return {name: positions[0] for name, positions in found.items() if positions}
