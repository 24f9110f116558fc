"""What the text of a header cell can stand for."""

import re
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.reading.cells.spelling import LONGEST_LABEL, fold, tidy
from haishutsu.reading.cells.units import LONGEST_UNIT, is_summable, parse_unit
from haishutsu.reading.cells.years import split_years

YEAR = frozenset(["fiscalyear", "year", "fy", "年度", "会計年度", "対象年度", "西暦", "和暦", "時間軸", "時間軸コード"])
FISCAL = re.compile("年度|fiscal|^fy")
CALENDAR = re.compile(r"年(次|$|\()|calendar|^cy")
MONTH = frozenset(["月", "年月", "month", "yearmonth"])
REFERENCE_YEAR = frozenset(["referenceyear", "統計年"])
UNIT = frozenset(["unit", "units", "単位"])
ORIGIN = frozenset(["origin"])
ANY_VALUE = frozenset(["value", "値", "数値"])
KEY_ENDINGS = ("", "code", "name", "nameja", "nameen", "id", "no", "number", "コード", "番号", "名", "名称", "別")
# These name a column only if its cells bear them out: 地域 may be a region, and `source` a citation.
VAGUE_YEAR = re.compile(
    r"(?!.*(公表|基準|更新|作成|publi|base|updat)).*(年[度次]?|時点|year|yr|fy|period|time)"
    r"(コード|code)?"
)
VAGUE_KEY = re.compile(r".+(番号|分類)|.*(コード|code|cd)|地域|県|団体|産業|.*物質|area|pref|region|source|jis")
NO_AMOUNT = re.compile(
    r"no|№|#|id|index|row|page|連番|順位|rank|備考|注[記釈]?"
    r"|notes?|remarks?|annotation|unnamed:\d+|.*(番号|コード|code)"
)
REMARKS = re.compile(r"備考|摘要|注[記釈]?|根拠|出[典所]|notes?|remarks?|comments?|annotation|basis")
COMPARISON = re.compile(r"前年|前回|前期|増減|伸び|年度?比|change|growth|yoy|previous|prior")
SHARE = re.compile(r"構成比|シェア|割合|比率|share")
BRACKETS = re.compile(r"[(\[【〔<]([^()\[\]【】〔〕<>]*)[)\]】〕>]")
UNIT_NOTE = re.compile(
    r"(?:単位\s*[:=は\s]|\bunits?\s*[:=])\s*([^)\]】〕;。]+?)\s*(?:である|です|とする|[)\]】〕;。]|$)", re.IGNORECASE
)
# Words that say of a column only that it holds figures.
PLAIN_WORDS = (
    "数量 数値 実績 合計 総計 総数 年間 全国 平均 推計 速報 確報 割合 比率 構成比 シェア 件数 金額 データ 観測値 "
    "amount volume quantity qty value total number count figure data annual mean average rate ratio share "
    "percentage actual estimate"
)
REMARK = re.compile(
    r"(速報|確報|確定|暫定|推計|実績|見込み?|年間|合?計|注|※|\*+|provisional|final|estimated?|actual|total|annual|末)値?\d*"
    r"|\d?|[a-epr]"
)
# A unit that follows a Japanese word with no gap: 販売量千kL, but not the 度 of 濃度.
JOINED_UNIT = re.compile(r"(?<=[\u3040-\u9fff])(?<![千万百十億])(?=[千万百十億A-Za-z%°]|トン|キロ|リットル)")


class Likeness(IntEnum):
    """How surely a header names a measure. Each outweighs any number of the lesser in one column's header."""

    NONE = 0
    RELATED = 1
    TITLE = 10
    NAME = 100


@dataclass(frozen=True)
class Heading:
    """A header cell taken apart: 販売量（平成30年度）【千kL】 is a word, a year and a unit.

    `aside` is other text in brackets, which may be a unit that we do not know.
    """

    whole: str
    word: str
    years: frozenset[int]
    unit: str
    aside: str


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    years, rest = split_years(text)
    inner = [each.strip() for each in BRACKETS.findall(rest) if not REMARK.fullmatch(fold(each))]
    pieces = [piece.strip() for each in inner for piece in (each, *re.split(r"[、;]|,(?!\d)", each))]
    unit = unit_note(rest) or next((piece for piece in pieces if parse_unit(piece).is_known), "")
    word = UNIT_NOTE.sub("", BRACKETS.sub("", rest))
    if not unit:
        word, unit = _split_trailing_unit(word)
    word = "" if REMARK.fullmatch(fold(word)) and years else fold(word)
    return Heading(fold(text), word, frozenset(years), unit, inner[0] if inner and not unit else "")


def unit_note(text: str) -> str:
    """The unit in a note such as （単位：千kL）."""
    match = UNIT_NOTE.search(tidy(text)[:LONGEST_LABEL])
    return match[1].rstrip(". ") if match else ""


def key_headers(dataset: Dataset, column: Column, code_list: CodeList) -> frozenset[str]:
    """The list's title names the column too, unless it is another column's own name."""
    words, others = _own_headers(column), [other for other in dataset.columns if other != column]
    rivals = dataset.keys if column.is_key else dataset.columns
    if sum(other.code_list == column.code_list for other in rivals) == 1:
        taken = {word for other in others if other.code_list for word in _own_headers(other)}
        words |= _with_endings(code_list.title_ja, code_list.title_en) - taken
    return words - {fold(name) for other in others for name in (other.name, other.title_ja or "")}


def _own_headers(column: Column) -> frozenset[str]:
    return _with_endings(column.name, column.name.removesuffix("_code"), column.title_ja or column.name)


def _with_endings(*stems: str) -> frozenset[str]:
    return frozenset(fold(stem) + ending for stem in stems for ending in KEY_ENDINGS)


def is_own_label(measure: Column, heading: Heading) -> bool:
    """Whether the header is the declared name or title, in which nothing is a year or a unit."""
    return heading.whole in (fold(measure.name), fold(measure.title_ja or measure.name))


def likeness(dataset: Dataset, measure: Column, heading: Heading) -> Likeness:
    if heading.whole == fold(measure.name):
        return Likeness.NAME
    titles = _titles(dataset, measure)
    without_unit = heading.whole.removesuffix(fold(f"({heading.unit})"))
    if not titles.isdisjoint((heading.whole, without_unit, heading.word, heading.word + fold(f"({heading.aside})"))):
        return Likeness.TITLE
    is_related = any(heading.word in title or title in heading.word for title in titles if len(title) > 1)
    is_generic = heading.word in ANY_VALUE and measure == dataset.main_measure
    return Likeness(is_generic or (is_related and len(heading.word) > 1))


def says_nothing_else(dataset: Dataset, measure: Column, text: str) -> bool:
    """Whether a header has only plain words and the dataset's own, as 販売数量 has. 軽油販売量 is something else."""
    known = " ".join((*_titles(dataset, measure), fold(dataset.description), PLAIN_WORDS))
    heading = read_heading(text)
    words = re.findall("[a-z]{3,}", BRACKETS.sub("", tidy(text)).casefold())
    japanese = re.sub(r"[^\u3040-\u9fff]+|[の別]", " ", heading.word)
    pairs = [
        (japanese[max(at - 1, 0) : at + 1], japanese[at : at + 2])
        for at, each in enumerate(japanese)
        if each not in " 量数値額率計"
    ]
    is_japanese_known = all(any(len(pair.strip()) == 2 and pair in known for pair in each) for each in pairs)
    return is_japanese_known and all(word.removesuffix("s") in known or word not in heading.word for word in words)


def is_about(dataset: Dataset, measure: Column, label: str) -> bool:
    """Whether a row's label only names the measure, as ガソリン does for ガソリン販売量."""
    heading = read_heading(label)
    is_own = likeness(dataset, measure, heading) > Likeness.NONE or heading.word in PLAIN_WORDS.split()
    return is_own and says_nothing_else(dataset, measure, label)


def is_derived(dataset: Dataset, measure: Column, heading: Heading) -> bool:
    """Whether the column compares the measure with something, as 前年比 does, and so is not the measure."""
    patterns = [COMPARISON, SHARE] if is_summable(measure.unit) else [COMPARISON]
    titles = " ".join(_titles(dataset, measure))
    return any(pattern.search(heading.whole) and not pattern.search(titles) for pattern in patterns)


def _titles(dataset: Dataset, measure: Column) -> frozenset[str]:
    titles = [measure.name, measure.name.removesuffix(f"_{measure.unit}"), measure.title_ja or measure.name]
    if measure == dataset.main_measure:
        titles += [dataset.name, dataset.title_ja, dataset.title_en]
    return frozenset(map(fold, titles))


def _split_trailing_unit(text: str) -> tuple[str, str]:
    """`sales_thousand_kl` is the word `sales` in thousand kL."""
    text = text.strip()
    for gap in re.finditer(rf"^|[\s_,/:]+|{JOINED_UNIT.pattern}", text):
        ending = text[gap.end() :]
        # Alone or after a gap, words such as "establishments", 名 and 月 are the subject.
        if len(ending) <= LONGEST_UNIT and (unit := parse_unit(ending)).is_known:
            is_word = (unit.size == 1 and unit.dimension in ("count", "month", "day")) or ending == "名"
            if not is_word:
                return text[: gap.start()], ending
    return text, ""
