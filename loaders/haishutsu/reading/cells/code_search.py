"""Searches a code list for a text, more loosely than a file is read: a part of a name will do."""

from collections.abc import Iterator
from dataclasses import dataclass

from haishutsu.catalog.code_lists import CAS, CodeList, Fit, OtherName
from haishutsu.reading.cells.code_index import OURS, CodeIndex

STANDING = {
    Fit.PART: "a part of it",
    Fit.NEAR: "not one to one",
    Fit.WIDER: "more than it",
    Fit.OUTSIDE: "not in the list",
    Fit.TOTAL: "not in the list",
}


@dataclass(frozen=True)
class FoundCode:
    """`code` and its names are null for what the list is known to leave out. `found_by` says what the text is."""

    code_list: str
    code: str | None
    name_ja: str | None
    name_en: str | None
    cas_number: str | None
    found_by: str
    is_exact: bool


def search(code_list: CodeList, text: str) -> list[FoundCode]:
    """Each code once, by the surest way in which it is found."""
    found: dict[object, FoundCode] = {}
    index = CodeIndex(code_list, [each.name for each in code_list.classifications])
    for meaning, how, is_exact in _hits(index, text):
        if meaning.relation != Fit.SAME:
            how += f" ({': '.join(filter(None, (STANDING[meaning.relation], meaning.note)))})"
        for code in (code_list.codes[each] for each in meaning.codes):
            hit = FoundCode(code_list.name, code.code, code.name_ja, code.name_en, code.cas_number, how, is_exact)
            found.setdefault(code.code, hit)
        if not meaning.codes:
            found.setdefault(meaning, FoundCode(code_list.name, None, None, None, None, how, is_exact))
    return list(found.values())


def _hits(index: CodeIndex, text: str) -> Iterator[tuple[OtherName, str, bool]]:
    """The surest first."""
    for label in index.labels(text):
        for meaning in label.as_name:
            yield meaning, "name" if meaning.is_ours else _other_name(meaning, label.text), True
        for classification, meanings in label.as_code.items():
            for meaning in meanings:
                theirs = " ".join((classification, label.text, *meaning.names[:1]))
                yield meaning, {OURS: "code", CAS: "CAS number"}.get(classification, theirs), True
    part = index.spelling(text)
    if not part or part.isdigit():
        return
    for code in index.code_list.codes.values():
        if any(part in index.spelling(name) for name in (code.name_ja, code.name_en)):
            yield OtherName((code.code,)), "part of its name", False
    for other in index.code_list.other_names:
        for name in (name for name in other.names if part in index.spelling(name)):
            yield other, _other_name(other, name), False


def _other_name(other: OtherName, name: str) -> str:
    return " ".join((other.classification, *other.other_codes[:1], name)) if other.other_codes else f"other name {name}"
