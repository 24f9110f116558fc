"""Looks up one label in a code list: as a code, as a name, or in another classification."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property

from haishutsu.catalog.code_lists import CAS, Code, CodeList, OtherName
from haishutsu.reading.cells.chemicals import chemical_spelling, parse_cas
from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold, name_spelling, tidy
from haishutsu.reading.cells.years import parse_month

PREFECTURES = "prefectures"
MONTHS = "months"
OURS = "report"  # the classification of our own codes
CODE_THEN_NAME = re.compile(r"(\d[0-9A-Z-]*?|[A-T](?=[\s_]))(?:[\s_:.)]+|\s*-\s+|(?=[^\x00-\x7f]))(\S.*)")
JAPANESE_THEN_ENGLISH = re.compile(r"(.*[^\x00-\u024f])[\s/]+([A-Za-zŌ].*)")
FOOTNOTE_MARK = re.compile(r"^[*※]+\s*|\s*(\(?[*※注]+\d*\)?|(?<=\s)\d\))$")
NUMBER = re.compile(r"\d[\d.-]*[A-Za-z]?")
NAME_THEN_BRACKET = re.compile(r"(.*\S)\s*\((?:別名\s*)?([^()]+)\)")
# JP-13, 13000 and 130001, also after a spreadsheet has dropped the leading zero.
AREA_CODE = re.compile(r"jp-?(\d\d)|r?(\d\d?)000|(\d\d)000\d|(\d)000[1-9]")
HEPBURN = {"shi": "si", "chi": "ti", "fu": "hu", "mm": "nm", "oo": "o", "ou": "o", "oh": "o"}

Meanings = Sequence[OtherName]
Index = dict[str, list[OtherName]]


@dataclass(frozen=True)
class Label:
    """A code or a name, with what it means as a name, and as a code of each classification that has it."""

    text: str
    as_name: Meanings
    as_code: Mapping[str, Meanings]
    is_number: bool
    unasked: Meanings = ()  # as a code that cannot be mistaken for ours

    def meanings(self, classification: str) -> Meanings:
        return self.as_name or self.as_code.get(classification) or self.unasked


class CodeIndex:
    """`unasked` names the classifications that count beside ours. `rivals` are those that can be mistaken for it."""

    def __init__(self, code_list: CodeList, unasked: Collection[str] = (CAS,)) -> None:
        self.code_list = code_list
        self.is_chemical = any(each.name == CAS for each in code_list.classifications)
        self.spelling = chemical_spelling if self.is_chemical else name_spelling
        self.rivals = [each for each in code_list.classifications if not each.unasked_for]
        self.renumberings = [each for each in self.rivals if each.first_year]
        self._unasked = [each.name for each in code_list.classifications if each.unasked_for and each.name in unasked]
        self._labels: dict[str, Sequence[Label]] = {}

    def label(self, code: str) -> str:
        return f"{code} ({self.code_list.codes[code].name_ja})"

    def describe(self, meaning: OtherName) -> str:
        if meaning.classification and meaning.names:
            return meaning.names[0]
        return " and ".join(map(self.label, meaning.codes)) or str(meaning)

    def reads(self, classification: str) -> bool:
        return classification in (OURS, *self._unasked, *(each.name for each in self.rivals))

    def labels(self, text: str) -> Sequence[Label]:
        """A cell as one label; or `01 北海道`, `北海道(01)` and `北海道 Hokkaido` as two."""
        if text not in self._labels:
            whole = tidy(text)[:LONGEST_LABEL]
            plain = FOOTNOTE_MARK.sub("", whole)
            known = (label for label in map(self._label, (whole, plain)) if label.as_name or label.as_code)
            self._labels[text] = [label] if (label := next(known, None)) else self._split(plain) or [self._label(whole)]
        return self._labels[text]

    def _label(self, text: str) -> Label:
        as_code = {name: each for name in self._codes if self.reads(name) and (each := self.by_code(text, name))}
        unasked = next((as_code[name] for name in self._unasked if name in as_code), ())
        return Label(text, self.by_name(text), as_code, bool(as_code or NUMBER.fullmatch(text)), unasked)

    def _split(self, text: str) -> Sequence[Label]:
        for pattern in (CODE_THEN_NAME, NAME_THEN_BRACKET, JAPANESE_THEN_ENGLISH):
            if not (match := pattern.fullmatch(text)) or re.fullmatch(r"[\d.]+", text):
                continue
            first, second = map(self._label, match.groups())
            if pattern is CODE_THEN_NAME:
                if self.is_chemical and first.text.endswith("-"):
                    continue  # 2-ブタノール is one name
                return [first, *self.labels(second.text)] if not second.is_number else [first, second]
            if "(別名" in text:
                return [label for label in (first, second) if label.as_name][:1]
            # What stands in brackets after a chemical's name may make it another one.
            return [first, second] if not self.is_chemical or first.as_name or second.is_number else []
        return []

    def by_code(self, text: str, classification: str = OURS) -> Meanings:
        text = re.sub(r"^'|(?<=\d)\.0+$", "", tidy(text).casefold())
        if classification == CAS:
            return self._codes[CAS].get(parse_cas(text) or "", ())
        if classification == OURS and self.code_list.name == PREFECTURES and (area := AREA_CODE.fullmatch(text)):
            text = next(filter(None, area.groups()))
        if self.code_list.name == MONTHS and (dated := parse_month(text)):
            text = str(dated[1])
        codes = self._codes[classification]
        # Where others' codes begin with 0, 011 is a part of 01 and has nothing to do with 11.
        is_padded = text.isdigit() and (classification == OURS or "01" not in codes)
        return codes.get((text.lstrip("0") or "0") if is_padded and text not in codes else text, [])

    def by_name(self, text: str) -> Meanings:
        name = self.spelling(text)
        if self.code_list.name == PREFECTURES and name not in self._names:
            name = _romanised(re.sub("(prefecture|pref|ken|fu|to|metropolis)$", "", name))
            name = name if name in self._names else _romanised(fold(text))
        return self._names.get(name, ())

    def nearest(self, text: str) -> Code | None:
        """The code whose name was probably mistyped. The next number, or chemical, is as a rule another thing."""
        if self.is_chemical or NUMBER.fullmatch(text):
            return None
        known = {name: each[0].codes[0] for name, each in self._names.items() if each[0].is_taken}
        nearest = get_close_matches(self.spelling(text)[:100], known, n=1, cutoff=0.75)
        return self.code_list.codes[known[nearest[0]]] if nearest else None

    @cached_property
    def _codes(self) -> dict[str, Index]:
        """By classification. A code is known without its leading zeros too, unless that is another code."""
        exact: dict[str, Index] = {name: {} for name in (OURS, *(each.name for each in self.code_list.classifications))}
        for code in self.code_list.codes.values():
            exact[OURS][tidy(code.code).casefold()] = [OtherName((code.code,), is_ours=True)]
            if code.cas_number and self.is_chemical:
                exact[CAS].setdefault(code.cas_number, []).append(OtherName((code.code,), is_ours=True))
        for other in self.code_list.other_names:
            for other_code in other.other_codes:
                exact[other.classification].setdefault(other_code.casefold(), []).append(other)
        return {
            name: {code.lstrip("0") or "0": each for code, each in codes.items() if code.isdigit()} | codes
            for name, codes in exact.items()
        }

    @cached_property
    def _names(self) -> Index:
        """A code's full name comes before another name, and that before a short form."""
        full: Index = {}
        others: Index = {}
        short: Index = {}
        for code in self.code_list.codes.values():
            for names, index in (((code.name_ja, code.name_en), full), (self._short_forms(code), short)):
                for name in set(map(self.spelling, names)):
                    index.setdefault(name, []).append(OtherName((code.code,), is_ours=True))
        for other in self.code_list.other_names:
            brief = (match[1] for name in other.names if (match := NAME_THEN_BRACKET.fullmatch(tidy(name))))
            for name in set(map(self.spelling, [*other.names, *(() if self.is_chemical else brief)])):
                ours = full.get(name) or short.get(name)
                if ours and other.is_taken and other.codes == ours[0].codes:
                    ours.append(other)  # one name for our whole and for their part, such as 電気機械器具製造業
                elif name not in full:
                    others.setdefault(name, []).append(other)
        return {name: each for name, each in (short | others | full).items() if name}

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


def _romanised(name: str) -> str:
    """One form for Tokyo and Toukyou, Osaka and Ohsaka, Gunma and Gumma, Chiba and Tiba."""
    return re.sub("|".join(HEPBURN), lambda match: HEPBURN[match[0]], fold(name))
