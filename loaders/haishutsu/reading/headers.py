"""What the text of a header cell can stand for."""

import re
from dataclasses import dataclass
from functools import lru_cache

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.reading.spelling import fold, tidy
from haishutsu.reading.units import parse_unit
from haishutsu.reading.years import split_years

YEAR = frozenset(
    [
        "fiscalyear",
        "year",
        "fy",
        "年度",
        "年",
        "年次",
        "会計年度",
        "対象年度",
        "西暦",
        "和暦",
        "時間軸",
        "時間軸コード",
        "調査年",
        "調査年コード",
    ]
)
REFERENCE_YEAR = frozenset(["referenceyear", "統計年"])
UNIT = frozenset(["unit", "units", "単位"])
ORIGIN = frozenset(["origin"])
ROW_NUMBER = frozenset(["no", "№", "#", "id", "index", "row", "番号", "順位", "連番", "rank"])
ANY_CODE = frozenset(["code", "コード"])
ANY_VALUE = frozenset(["value", "値", "数値"])
PREFECTURE = ("地域", "県", "都道府県等", "団体", "area", "pref")
KEY_ENDINGS = ("", "code", "name", "nameja", "nameen", "no", "number", "コード", "番号", "名", "名称", "別")
BRACKETS = re.compile(r"[(\[【〔<]([^()\[\]【】〔〕<>]*)[)\]】〕>]")
UNIT_NOTE = re.compile(r"(?:単位|\bunits?\b)\s*(?:[:=は]|\s)\s*([^)\]】〕;、。]+)", re.IGNORECASE)
REMARK = re.compile(
    r"(速報|確報|確定|暫定|推計|実績|年間|合?計|注|※|\*|provisional|final|estimate|total|annual|末)値?\d*|\d?"
)


@dataclass(frozen=True)
class Heading:
    """A header cell taken apart: 販売量（平成30年度）【千kL】 is a word, a year and a unit."""

    whole: str
    word: str
    years: frozenset[int]
    unit: str


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    units = [inner for inner in BRACKETS.findall(tidy(text)) if not REMARK.fullmatch(fold(split_years(inner)[1]))]
    units.sort(key=lambda inner: not parse_unit(unit_note(inner) or inner).is_known)
    years, rest = split_years(text)
    word, unit = BRACKETS.sub("", rest), (unit_note(units[0]) or units[0]) if units else ""
    if not unit:
        word, unit = _split_trailing_unit(word)
    return Heading(fold(text), fold(word), frozenset(years), unit)


def unit_note(text: str) -> str:
    """The unit in a note such as （単位：千kL）."""
    match = UNIT_NOTE.search(tidy(text))
    return match[1].strip() if match else ""


def key_headers(dataset: Dataset, column: Column, code_list: CodeList) -> frozenset[str]:
    stems = [column.name, column.name.removesuffix("_code"), column.title_ja or column.name]
    if sum(other.code_list == column.code_list for other in dataset.columns) == 1:
        stems += [code_list.title_ja, code_list.title_en]
    return frozenset(fold(stem) + ending for stem in stems for ending in KEY_ENDINGS)


def area_headers() -> frozenset[str]:
    """Words that name the prefecture only where no column does so plainly: beside 都道府県, 地域 is a region."""
    return frozenset(stem + ending for stem in PREFECTURE for ending in KEY_ENDINGS)


def measure_likeness(dataset: Dataset, column: Column, heading: Heading) -> int:
    """3 for the column's own name, 2 for a title of it, 1 for a part of one or more than one, else 0."""
    if heading.whole == fold(column.name):
        return 3
    titles = [column.name, _split_trailing_unit(column.name)[0], column.title_ja or ""]
    if len(dataset.values) == 1:
        titles += [dataset.name, dataset.title_ja, dataset.title_en, *ANY_VALUE]
    words = {fold(title) for title in titles if title}
    if heading.whole in words or heading.word in words:
        return 2
    is_related = any(heading.word in word or word in heading.word for word in words - ANY_VALUE)
    return int(len(dataset.values) == 1 and len(heading.word) > 1 and is_related)


def _split_trailing_unit(text: str) -> tuple[str, str]:
    """`sales_thousand_kl` is the word `sales` in thousand kL."""
    for gap in re.finditer(r"^|[\s_,/]+", text.strip()):
        unit = text.strip()[gap.end() :]
        if parse_unit(unit).is_known and (gap.end() or parse_unit(unit).dimension != "count"):
            return text.strip()[: gap.start()], unit
    return text, ""
