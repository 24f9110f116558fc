"""Finds the code that a cell means, by its code, its name, or both."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from functools import cached_property

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.reading.cells.faults import Unreadable
from haishutsu.reading.cells.numbers import is_error
from haishutsu.reading.cells.sheets import StoredDate
from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold, quote, tidy
from haishutsu.reading.cells.years import parse_month

PREFECTURES = "prefectures"
MONTHS = "months"
RENUMBERED_LISTS = ("prtr_substances", "prtr_solvents")
RENUMBERING = "PRTR substances were renumbered in FY2010 and FY2023, and we keep the old numbers (toluene is 227)"
CODE_THEN_NAME = re.compile(r"(\d[0-9A-Z-]*?)(?:[\s_:.)]+|\s*-\s+|(?=[^\x00-\x7f]))(\S.*)")
NAME_THEN_BRACKET = re.compile(r"(.*\S)\s*\((?:別名\s*)?([^()]+)\)")
JAPANESE_THEN_ENGLISH = re.compile(r"(.*[^\x00-\u024f])[\s/]+([A-Za-zŌ].*)")
FOOTNOTE_MARK = re.compile(r"^[*※]+\s*|\s*(\(?[*※注]+\d*\)?|(?<=\s)\d\))$")
# JP-13, 13000 and 130001, also after a spreadsheet has dropped the leading zero.
AREA_CODE = re.compile(r"jp-?(\d\d)|r?(\d\d?)000|(\d\d)000\d|(\d)000[1-9]")
DATE = re.compile(
    r"\d{1,4}[/.]\d\d?[/.]\d{1,4}.*|\d{4}-\d\d?-\d\d?.*|\d\d?-\d\d?-\d{4}|.*\d月\d\d?日|\d+-[a-z]{3}(-\d+)?|[a-z]{3}-\d+"
)
DATE_AS_NUMBER = re.compile(r"[3-5]\d{4}")
KATAKANA = {letter: letter + 0x60 for letter in range(ord("ぁ"), ord("ゖ") + 1)} | {ord("ー"): None}
HEPBURN = {"shi": "si", "chi": "ti", "fu": "hu", "mm": "nm", "oo": "o", "ou": "o", "oh": "o"}


class UnknownCode(Unreadable):
    """The cell names no code, or more than one."""


class CodeFinder:
    def __init__(self, code_list: CodeList) -> None:
        self.code_list = code_list
        self._found: dict[str, frozenset[str]] = {}
        self._bare: dict[str, bool] = {}

    def candidates(self, text: str) -> frozenset[str]:
        """The codes that a cell can mean; several where two codes share a name."""
        if text not in self._found:
            label = FOOTNOTE_MARK.sub("", tidy(text)[:LONGEST_LABEL])
            self._found[text] = self._by_either(text) or self._by_either(label) or self._by_both(label)
        return self._found[text]

    def is_bare_code(self, text: str) -> bool:
        if text not in self._bare:
            self._bare[text] = bool(self._by_code(text))
        return self._bare[text]

    def find(self, texts: Sequence[str]) -> str:
        """The one code that all these cells of a row mean."""
        agreed = frozenset.intersection(*map(self.candidates, texts))
        if len(agreed) == 1:
            return min(agreed)
        if agreed:
            raise UnknownCode(f"{quote(texts[0])} is the name of {' and '.join(sorted(agreed))}", "Give the code")
        for text in texts:
            self._refuse_damaged(text)
        parts = [part for text in texts for part in (not self.candidates(text) and self._split(text)) or [text]]
        if not any(map(self.candidates, parts)):
            raise self._unknown(texts[-1])
        meanings = [
            f"{quote(part)} is {self.label(min(codes))}"
            if (codes := self.candidates(part))
            else f"{quote(part)} is not in the list{self._nearest(part)}"
            for part in parts
        ]
        remedy = f"{RENUMBERING}. Give the name alone" if self.code_list.name in RENUMBERED_LISTS else "Correct one"
        raise UnknownCode(f"code and name disagree: {', but '.join(meanings)}", remedy)

    def label(self, code: str) -> str:
        return f"{code} ({self.code_list.codes[code].name_ja})"

    @cached_property
    def _codes(self) -> dict[str, str]:
        exact = {tidy(code).casefold(): code for code in self.code_list.codes}
        return {code.lstrip("0") or "0": code for code in self.code_list.codes if code.isdigit()} | exact

    @cached_property
    def _names(self) -> dict[str, set[str]]:
        """A short form counts only where it is no other code's full name."""
        full: dict[str, set[str]] = {}
        short: dict[str, set[str]] = {}
        for code in self.code_list.codes.values():
            for name in (code.name_ja, code.name_en):
                full.setdefault(_spelling(name), set()).add(code.code)
            for name in self._short_forms(code):
                short.setdefault(_spelling(name), set()).add(code.code)
        return {name: codes for name, codes in (short | full).items() if name}

    def _short_forms(self, code: Code) -> Iterator[str]:
        if self.code_list.name == PREFECTURES:
            yield from (re.sub("[都府県]$", "", code.name_ja), _romanised(code.name_en))
        elif self.code_list.name == MONTHS:
            yield from (code.name_en[:3], code.name_en[:4], f"0{code.name_ja}")
        elif not code.code[:1].isdigit():
            yield code.code
        yield code.name_ja.removesuffix("製造業")
        for name in (tidy(code.name_ja), tidy(code.name_en)):
            if match := NAME_THEN_BRACKET.fullmatch(name):
                yield from match.groups() if "別名" in name else [match[1]]

    def _by_code(self, text: str) -> frozenset[str]:
        text = re.sub(r"^'|(?<=\d)\.0+$", "", tidy(text).casefold())
        if self.code_list.name == PREFECTURES and (area := AREA_CODE.fullmatch(text)):
            text = next(filter(None, area.groups()))
        if self.code_list.name == MONTHS and (dated := parse_month(text)):
            text = str(dated[1])
        code = self._codes.get(text) or (self._codes.get(text.lstrip("0") or "0") if text.isdigit() else None)
        return frozenset([code] if code else [])

    def _by_either(self, text: str) -> frozenset[str]:
        if codes := self._by_code(text):
            return codes
        name = _spelling(text)
        if self.code_list.name == PREFECTURES and name not in self._names:
            name = _romanised(re.sub("(prefecture|pref|ken|fu|to|metropolis)$", "", name))
            name = name if name in self._names else _romanised(fold(text))
        return frozenset(self._names.get(name, ()))

    def _by_both(self, text: str) -> frozenset[str]:
        parts = self._split(text)
        if parts and "(別名" in text and not text[0].isdigit():
            return self._by_either(parts[0]) or self._by_either(parts[1])
        return self._by_either(parts[0]) & self._by_either(parts[1]) if parts else frozenset()

    def _split(self, text: str) -> list[str]:
        """`01 北海道`, `北海道(01)` and `北海道 Hokkaido` as their two parts."""
        text = tidy(text)[:LONGEST_LABEL]
        for pattern in (CODE_THEN_NAME, NAME_THEN_BRACKET, JAPANESE_THEN_ENGLISH):
            if (match := pattern.fullmatch(text)) and not re.fullmatch(r"[\d.]+", text):
                return list(match.groups())
        return []

    def _refuse_damaged(self, text: str) -> None:
        if self.candidates(text):
            return
        if is_error(text):
            raise UnknownCode(f"it is the spreadsheet error {quote(text)}", "Mend the formula")
        plain = tidy(text).casefold()[:LONGEST_LABEL]
        is_serial = DATE_AS_NUMBER.fullmatch(plain) and any(code.count("-") == 2 for code in self.code_list.codes)
        if isinstance(text, StoredDate) or DATE.fullmatch(plain) or is_serial:
            raise UnknownCode(
                f"{quote(text)} is a date: Excel turns codes such as 11-06-01 into dates when it opens a CSV file",
                "Start again from an xlsx template, or import the column as text",
            )

    def _unknown(self, text: str) -> UnknownCode:
        name = self.code_list.name
        remedy = "Correct it" + (
            "" if name in (PREFECTURES, MONTHS) else f", or add it with `haishutsu codes add {name}`"
        )
        if name in RENUMBERED_LISTS and tidy(text).isdigit():
            remedy = f"{RENUMBERING}. Give the name, or add a new substance with `haishutsu codes add {name}`"
        return UnknownCode(f"{quote(text)} is not in the list {name}{self._nearest(text)}", remedy)

    def _nearest(self, text: str) -> str:
        known = {**{name: min(codes) for name, codes in self._names.items()}, **self._codes}
        wanted = tidy(text).casefold() if tidy(text).isascii() and tidy(text)[:1].isdigit() else _spelling(text)
        numbers = [code for code in self._codes if code.isdecimal()]
        if wanted.isdecimal() and len(wanted) < 5 and numbers:
            nearest = [min(numbers, key=lambda code: abs(int(code) - int(wanted)))]
        else:
            nearest = get_close_matches(wanted[:100], known, n=1, cutoff=0.5)
        if not nearest:
            return ""
        code = self.code_list.codes[known[nearest[0]]]
        return f" (the nearest is {code.code} {code.name_ja}, {code.name_en})"


def _spelling(name: str) -> str:
    """One form for ふっ素 and フッ素, and for 及び and および."""
    return fold(name).replace("および", "及び").translate(KATAKANA)


def _romanised(name: str) -> str:
    """One form for Tokyo and Toukyou, Osaka and Ohsaka, Gunma and Gumma, Chiba and Tiba."""
    return re.sub("|".join(HEPBURN), lambda match: HEPBURN[match[0]], fold(name))
