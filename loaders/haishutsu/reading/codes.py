"""Finds the code that a cell means, by its code, its name, or both."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cached_property

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.reading.sheets import StoredDate
from haishutsu.reading.spelling import fold, quote, tidy

PREFECTURES = "prefectures"
RENUMBERED_LIST = "prtr_substances"
RENUMBERING = "PRTR substances were renumbered in FY2010 and FY2023, and we keep the old numbers (toluene is 227)."
CODE_THEN_NAME = re.compile(r"(?P<code>\d[0-9A-Z-]*?)(?:[\s_:.)]+|(?=[^\x00-\x7f]))(?P<name>\S.*)")
NAME_THEN_CODE = re.compile(r"(?P<name>.+?)\s*\((?P<code>[0-9A-Z-]+)\)")
AREA_CODE = re.compile(r"jp-?(\d\d)|(\d\d?)000|(\d\d)000\d")
DATE = re.compile(
    r"\d{1,4}[/.]\d\d?[/.]\d{1,4}.*|\d{4}-\d\d?-\d\d?.*|\d\d?-\d\d?-\d{4}|.*\d月\d\d?日|\d+-[a-z]{3}(-\d+)?|[a-z]{3}-\d+"
)


class UnknownCode(ValueError):
    """Its message says why the cell names no code, and what to do."""


class CodeFinder:
    def __init__(self, code_list: CodeList) -> None:
        self.code_list = code_list
        self._found: dict[str, frozenset[str]] = {}

    def candidates(self, text: str) -> frozenset[str]:
        """The codes that a cell can mean; several where two codes share a name."""
        if text not in self._found:
            self._found[text] = self._by_code(text) or self._by_name(text) or self._by_both(text)
        return self._found[text]

    def is_bare_code(self, text: str) -> bool:
        return bool(self._by_code(text))

    def find(self, texts: list[str]) -> str:
        """The one code that all these cells of a row mean."""
        found = [self.candidates(text) for text in texts]
        if len(agreed := frozenset.intersection(*found)) == 1:
            return min(agreed)
        if agreed:
            raise UnknownCode(f"{quote(texts[0])} is the name of {' and '.join(sorted(agreed))}. Give the code")
        if len(texts) == 1:
            texts = self._split(texts[0]) or texts
            found = [self.candidates(text) for text in texts]
        if not any(found) or any(self._is_date(text) for text in texts):
            raise UnknownCode(self._why_unknown(next((text for text in texts if self._is_date(text)), texts[-1])))
        meanings = [
            f"{quote(text)} is {self.label(min(codes)) if codes else 'not in the list' + self._nearest(text)}"
            for text, codes in zip(texts, found, strict=True)
        ]
        remedy = f"{RENUMBERING} Give the name alone" if self.code_list.name == RENUMBERED_LIST else "Correct one"
        raise UnknownCode(f"code and name disagree: {', but '.join(meanings)}. {remedy}")

    def label(self, code: str) -> str:
        return f"{code} ({self.code_list.codes[code].name_ja})"

    @cached_property
    def _codes(self) -> dict[str, str]:
        exact = {code.casefold(): code for code in self.code_list.codes}
        return {code.lstrip("0") or "0": code for code in self.code_list.codes if code.isdigit()} | exact

    @cached_property
    def _names(self) -> dict[str, set[str]]:
        names: dict[str, set[str]] = {}
        for code in self.code_list.codes.values():
            for name in self._spellings(code):
                names.setdefault(name, set()).add(code.code)
        return names

    def _spellings(self, code: Code) -> Iterator[str]:
        yield fold(code.name_ja)
        yield fold(code.name_en)
        if self.code_list.name == PREFECTURES:
            yield re.sub("[都府県]$", "", code.name_ja)
            yield _romanised(code.name_en)

    def _by_code(self, text: str) -> frozenset[str]:
        text = re.sub(r"^'|(?<=\d)\.0+$", "", tidy(text).casefold())
        if self.code_list.name == PREFECTURES and (area := AREA_CODE.fullmatch(text)):
            text = next(filter(None, area.groups()))
        code = self._codes.get(text) or (self._codes.get(text.lstrip("0") or "0") if text.isdigit() else None)
        return frozenset([code] if code else [])

    def _by_name(self, text: str) -> frozenset[str]:
        name = _romanised(text) if self.code_list.name == PREFECTURES else ""
        return frozenset(self._names.get(fold(text)) or self._names.get(name) or ())

    def _by_both(self, text: str) -> frozenset[str]:
        parts = self._split(text)
        return self._by_code(parts[0]) & self._by_name(parts[1]) if parts else frozenset()

    def _split(self, text: str) -> list[str]:
        """`01 北海道` and `北海道(01)` as code and name."""
        match = CODE_THEN_NAME.fullmatch(tidy(text)) or NAME_THEN_CODE.fullmatch(tidy(text))
        return [match["code"], match["name"]] if match and not self._is_date(text) else []

    def _is_date(self, text: str) -> bool:
        return isinstance(text, StoredDate) or bool(DATE.fullmatch(tidy(text).casefold()))

    def _why_unknown(self, text: str) -> str:
        name = self.code_list.name
        if self._is_date(text):
            return (
                f"{quote(text)} is a date: Excel turns codes such as 11-06-01 into dates when it opens a CSV file. "
                "Start again from an xlsx template, or import the column as text"
            )
        renumbering = f" {RENUMBERING} Give the name." if name == RENUMBERED_LIST and tidy(text).isdigit() else ""
        extend = "" if name == PREFECTURES else f", or add it with `haishutsu codes add {name}`"
        return f"{quote(text)} is not in the list {name}{self._nearest(text)}.{renumbering} Correct it{extend}"

    def _nearest(self, text: str) -> str:
        known = {**{name: min(codes) for name, codes in self._names.items()}, **self._codes}
        wanted = tidy(text).casefold() if tidy(text)[:1].isdigit() else fold(text)
        nearest = get_close_matches(wanted[:100], known, n=1, cutoff=0.5)
        if not nearest:
            return ""
        code = self.code_list.codes[known[nearest[0]]]
        return f" (the nearest is {code.code} {code.name_ja}, {code.name_en})"


def _romanised(name: str) -> str:
    """One form for Tokyo, Tōkyō-to and Toukyou; for Osaka-fu and Ohsaka; for Gunma and Gumma Prefecture."""
    name = fold(name)
    name = name if name in ("gifu", "kyoto", "kyouto") else re.sub("(prefecture|pref|ken|fu|to|metropolis)$", "", name)
    return re.sub("o[ouh]", "o", name).replace("mm", "nm")
