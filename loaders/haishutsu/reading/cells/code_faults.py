"""Why a label is no code of a list, and what to do about it."""

import re
from collections.abc import Sequence

from haishutsu.catalog.code_lists import OtherName
from haishutsu.reading.cells.chemicals import has_right_check_digit, parse_cas
from haishutsu.reading.cells.code_index import MONTHS, OURS, PREFECTURES, CodeIndex, Label
from haishutsu.reading.cells.code_notices import RENUMBERING
from haishutsu.reading.cells.faults import Unreadable
from haishutsu.reading.cells.numbers import is_error
from haishutsu.reading.cells.sheets import StoredDate
from haishutsu.reading.cells.spelling import LONGEST_LABEL, quote, tidy

DATE = re.compile(
    r"\d{1,4}[/.]\d\d?[/.]\d{1,4}.*|\d{4}-\d\d?-\d\d?.*|\d\d?-\d\d?-\d{4}|.*\d月\d\d?日|\d+-[a-z]{3}(-\d+)?|[a-z]{3}-\d+"
)
DATE_AS_NUMBER = re.compile(r"[3-5]\d{4}")


class UnknownCode(Unreadable):
    """The cells name no code, or more than one."""


class NotInList(UnknownCode):
    """The cells are sound, but the list does not have what they name."""

    def __init__(self, label: str, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.label = label


class OutsideList(UnknownCode):
    """The cells name something that the inventory is known to leave out, or the total of other rows."""

    def __init__(self, cause: str, remedy: str, *, is_total: bool) -> None:
        super().__init__(cause, remedy)
        self.is_total = is_total


def refuse_damaged(index: CodeIndex, text: str) -> None:
    if is_error(text):
        raise UnknownCode(f"it is the spreadsheet error {quote(text)}", "Mend the formula")
    if index.is_chemical and (number := parse_cas(text)):
        if not has_right_check_digit(number):
            raise NotInList(text, f"{quote(text)} is no CAS number: its check digit is wrong", "Correct it")
        return
    plain = tidy(text).casefold()[:LONGEST_LABEL]
    is_serial = DATE_AS_NUMBER.fullmatch(plain) and any(code.count("-") == 2 for code in index.code_list.codes)
    if isinstance(text, StoredDate) or DATE.fullmatch(plain) or is_serial:
        raise UnknownCode(
            f"{quote(text)} is a date: Excel turns codes such as 11-06-01 into dates when it opens a CSV file",
            "Start again from an xlsx template, or import the column as text",
        )


def not_in_list(index: CodeIndex, labels: Sequence[Label]) -> NotInList:
    name, text = index.code_list.name, max(labels, key=lambda label: not label.is_number).text
    remedy = "Correct it"
    if index.is_chemical:
        remedy = (
            "The list may have it under another name: look for its CAS number or a part of its name with "
            "`haishutsu codes find`. Leave it out with --skip-unknown"
        )
    if name not in (PREFECTURES, MONTHS):
        remedy += f", or, if it is new, add it with `haishutsu codes add {name}`"
    if index.renumberings and all(label.text.isdigit() for label in labels):
        remedy = f"{RENUMBERING}. Give the name"
    return NotInList(_joined(labels), f"{quote(text)} is not in the list {name}{_nearest(index, text)}", remedy)


def too_wide(index: CodeIndex, labels: Sequence[Label], meaning: OtherName) -> NotInList:
    ours = " and ".join(map(index.label, meaning.codes))
    cause = f"{quote(_joined(labels))} is more than {ours}: {meaning.note}"
    return NotInList(_joined(labels), cause, "Give our part of it alone, or leave it out with --skip-unknown")


def needs_classification(index: CodeIndex, label: Label, theirs: str) -> UnknownCode:
    here = [f"{index.label(each.codes[0])} in the report" for each in label.as_code.get(OURS, ())]
    there = [f"{index.describe(each)} in {theirs}" for each in label.as_code.get(theirs, ())]
    cause = f"{quote(label.text)} is {' but '.join([*there[:1], *here]) or f'under a header that names {theirs}'}"
    remedy = f"Say whose codes they are with --classification {theirs} or --classification {OURS}, or give names"
    return UnknownCode(cause, remedy)


def disagreement(index: CodeIndex, labels: Sequence[Label], classification: str) -> UnknownCode:
    """An unknown name may be a new substance under a later number, so that row can be skipped."""
    meanings = [
        f"{quote(label.text)} is {index.describe(known[0])}"
        if (known := label.meanings(classification))
        else f"{quote(label.text)} is not in the list{_nearest(index, label.text)}"
        for label in labels
    ]
    cause, remedy = f"code and name disagree: {', but '.join(meanings)}", "Correct one"
    if not any(label.as_name for label in labels):
        remedy += ", or leave the row out with --skip-unknown"
    if index.renumberings and any(label.text.isdigit() for label in labels):
        remedy = f"{RENUMBERING}. {remedy}"
    elif theirs := [each.name for each in index.rivals if any(each.name in label.as_code for label in labels)]:
        remedy += f"; if the codes are another classification's, give --classification {theirs[0]}"
    is_unknown = any(not label.is_number and not label.as_name for label in labels)
    return NotInList(_joined(labels), cause, remedy) if is_unknown else UnknownCode(cause, remedy)


def _joined(labels: Sequence[Label]) -> str:
    return " ".join(label.text for label in labels)


def _nearest(index: CodeIndex, text: str) -> str:
    code = index.nearest(text)
    return f" (the nearest is {code.code} {code.name_ja}, {code.name_en})" if code else ""
