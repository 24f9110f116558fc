"""What the statistics portal's API says of its own answer, in the rows above the table."""

from itertools import islice

from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells.sheets import Sheet
from haishutsu.reading.cells.spelling import quote

ROWS_SEARCHED = 20


def check_answer(sheet: Sheet) -> None:
    """Status 0 is success, and 2 success with a parameter ignored."""
    said = _said(sheet)
    if "ERROR_MSG" in said and said.get("STATUS", "0") not in ("0", "2"):
        raise Refusal(
            f"{sheet.title} holds no table but the portal's message {quote(said['ERROR_MSG'], 200)} "
            f"(status {quote(said['STATUS'])}). Nothing was stored. Correct the request and download it again."
        )


def cut_off(sheet: Sheet) -> list[Notice]:
    said = _said(sheet)
    first, last, total = (said.get(name, "") for name in ("FROM_NUMBER", "TO_NUMBER", "TOTAL_NUMBER"))
    if not said.get("NEXT_KEY") and first in ("", "1") and last in ("", total):
        return []
    text = (
        f"{sheet.title} is one page of the portal's answer: records {first or '?'} to {last or '?'} of {total or '?'}"
    )
    return [warning("cut_off", text + (f", and NEXT_KEY is {said['NEXT_KEY']}." if said.get("NEXT_KEY") else "."))]


def _said(sheet: Sheet) -> dict[str, str]:
    return {texts[0].strip(): texts[1].strip() for texts in islice(sheet.rows, ROWS_SEARCHED) if len(texts) > 1}
