"""Refuses a table whose figures are for less than the dataset's rows are: one city, one grade, half a year."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from haishutsu.catalog.code_lists import CodeList
from haishutsu.notices import Notice, warning
from haishutsu.reading.cells import headers
from haishutsu.reading.cells.codes import MONTHS, CodeFinder
from haishutsu.reading.cells.numbers import is_dash, looks_like_number
from haishutsu.reading.cells.periods import one_month, part_of_year
from haishutsu.reading.cells.sheets import Cell
from haishutsu.reading.cells.spelling import fold, listed, quote
from haishutsu.reading.cells.totals import REGIONS, Kind, read_total
from haishutsu.reading.cells.units import is_summable
from haishutsu.reading.cells.years import month_number
from haishutsu.reading.layout.body import Body
from haishutsu.reading.layout.columns import SheetColumn
from haishutsu.reading.rows.labels import EVERY, LabelReader

LABELS_SAMPLED = 50


class Subject(NamedTuple):
    """What a column can narrow rows to. A dataset with a key from one of its `lists` has it already.

    A column is known by its `header`, or by labels that its first lists or the pattern `labels` knows.
    """

    name: str
    header: str
    lists: Sequence[str] = ()
    labels: str = "(?!)"


PERIOD = Subject(
    "part of the year",
    "四半期|半?期|季節|旬|日|quarter|half|season|day|week",
    labels="[春夏秋冬][季期]?|(?i:summer|winter|spring|autumn)",
)
FACILITY = Subject("facility", "事業[所者場]|工場|施設|企業|会社|給油所|処理場|facility|plant|site|company")
SUBJECTS = (
    Subject(
        "substance",
        ".*(物質|成分|溶剤|substance|chemical|solvent)|cas.*",
        ("voc_substances", "prtr_substances", "prtr_solvents"),
    ),
    Subject("prefecture", "都道府県|府?県|prefecture|pref", ("prefectures", "municipalities"), f"({REGIONS})(地方)?"),
    Subject(
        "city",
        "市?区?町?村?等?|都市|自治体|city|town|ward|municipality",
        ("municipalities",),
        r"\w{1,8}([市町村]|(?<!地)区)",
    ),
    Subject("industry", ".*業種|産業.*|industry|sector", ("voc_industries", "prtr_industries", "prtr_industry_groups")),
    Subject("medium", "媒体|排出先|medium", ("media", "sewage_media")),
    Subject("source", "(発生|排出)源.*", ("voc_sources", "prtr_sources", "voc_regression_sources")),
    Subject(
        "grade or class",
        "油種|等級|グレード|銘柄|.*規模|性|男女|年齢.*|用途|経営組織|車種|grade|brand|size|sex|gender|age|use|fuel",
    ),
    PERIOD,
    FACILITY,
)
# With several labels these may as well group the rows. With one they say what all rows are.
VAGUE = re.compile("(区分|種[別類]|品[目種名]|製品|項目|表章項目|期間|type|kind|category|class|product|item|period)")
PORTAL_CLASS = re.compile(r"(cat\d+|tab)_code")
CAPITAL = re.compile(".*庁所在地|capital")
KIND = "kind"
ENDING = re.compile("(コード|番号|名称?|別|区分|code|name|id|no)+$")


class Narrowing:
    def __init__(self, labels: LabelReader, body: Body, code_lists: Mapping[str, CodeList]) -> None:
        self.sheet, self.layout, self.dataset = labels.sheet, labels.layout, labels.dataset
        self.finders, self.faults = labels.finders, labels.findings.faults
        self.body, self.code_lists = body, code_lists
        self.own_lists = {key.code_list for key in self.dataset.keys}
        self.are_amounts = any(is_summable(measure.unit) for measure in self.dataset.measures)
        self.is_summing = labels.options.sum and self.are_amounts

    def check(self) -> list[Notice]:
        return [*self._columns(), *self._periods()]

    def _columns(self) -> Iterator[Notice]:
        layout = self.layout
        accounted = {*layout.ignored, *(layout.choice.columns if layout.choice else ())}
        columns = [each for each in layout.spare_columns if each.position not in accounted]
        texts = {
            each: [*dict.fromkeys(line.texts[each.position].strip() for line in self.body.lines)] for each in columns
        }
        for column in (each for each in columns if not any(map(headers.REMARKS.fullmatch, each.words))):
            labels = [text for text in texts[column][:LABELS_SAMPLED] if text and not self._says_nothing(text)]
            if not labels or not (subject := self._subject(column, labels, is_alone=len(texts[column]) == 1)):
                continue
            found = f"column {column} narrows the rows to a {subject} ({listed(map(quote, labels), 3)})"
            if self.is_summing and not any(map(part_of_year, labels)):
                yield warning("summed", f"The {found}. Their sums are taken for the whole.")
                continue
            remedy = "Give figures for the whole, without that column"
            remedy += "; if the rows make up the whole, add them up with --sum" * (
                self.are_amounts and not self.is_summing
            )
            remedy += f"; if it is the whole, confirm that with --column {quote(labels[0])}" * (subject == KIND)
            self.faults.add(self.sheet.title, f"{found}, which {self.dataset.name} does not have", remedy)

    def _says_nothing(self, text: str) -> bool:
        """Whether a label means "all", or is one of the dataset's own."""
        total = read_total(text)
        if is_dash(text) or (total and total.kind != Kind.REGION) or EVERY.fullmatch(fold(text)):
            return True
        if looks_like_number(text) or len(text) == 1:
            return False
        if headers.REMARK.fullmatch(fold(text)) or any(finder.knows(text) for finder in self.finders.values()):
            return True
        return any(headers.is_about(self.dataset, measure, text) for measure in self.dataset.measures)

    def _subject(self, column: SheetColumn, labels: Sequence[str], *, is_alone: bool) -> str | None:
        words = {ENDING.sub("", word) or word for word in column.words}
        titles = {fold(finder.code_list.title_ja) for finder in self.finders.values()}
        names = [text for text in labels if not looks_like_number(text)]
        if any(CAPITAL.fullmatch(word) or (len(word) > 2 and word in fold(self.dataset.title_ja)) for word in words):
            return None
        lacking = [each for each in SUBJECTS if self.own_lists.isdisjoint(each.lists) and words.isdisjoint(titles)]
        # Numbers under such a header are codes only in front of the amounts, and of facilities they are a count.
        is_stub = column.position < min(self.layout.amount_columns, default=0)
        for subject in (each for each in lacking if any(re.fullmatch(each.header, word) for word in words)):
            if names or subject.lists or (is_stub and subject is not FACILITY):
                return subject.name
        if any(map(part_of_year, names)) or (MONTHS not in self.own_lists and names and all(map(month_number, names))):
            return PERIOD.name
        for subject in (each for each in lacking if names and "source" not in words and self._holds(each, names)):
            return subject.name
        left = (each.header for each in self.layout.columns if each.position == column.position - 1)
        is_vague = any(map(VAGUE.fullmatch, words)) or any(PORTAL_CLASS.fullmatch(cell.text) for cell in next(left, ()))
        return KIND if is_alone and names and is_vague else None

    def _holds(self, subject: Subject, names: Sequence[str]) -> bool:
        finders = [CodeFinder(self.code_lists[name]) for name in subject.lists[:2] if name in self.code_lists]
        known = (re.fullmatch(subject.labels, text) or any(each.candidates(text) for each in finders) for text in names)
        return sum(map(bool, known)) > len(names) / 2

    def _periods(self) -> Iterator[Notice]:
        """An amount for a part of the year is refused. A rate may hold for the whole, and a note may mean anything."""
        sheet, layout = self.sheet, self.layout
        if any(key.code_list == MONTHS for key in self.dataset.keys) or layout.stubs.months:
            return
        own = [cell for series in layout.series for column in series.measures.values() for cell in column.header]
        own += [Cell(layout.header.start, 0, sheet.name)] if sheet.name else []
        titles = [cell for row in range(layout.header.start) for cell in sheet.filled(row)]
        notes = [cell for row in self.body.other_rows for cell in sheet.filled(row)]
        for cells in (own, titles, notes):
            for cell in dict.fromkeys(cells):
                part = part_of_year(cell.text)
                month = one_month(cell.text) if self.are_amounts and cells is not notes else None
                if not (words := part or month):
                    continue
                cause = f"{quote(words)} is only a part of a year, and {self.dataset.name} is for whole years"
                if self.are_amounts and (cells is own or (part and cells is titles)):
                    self.faults.add(sheet.place(cell), cause, "Load the figures of the whole year")
                else:
                    yield warning("part_of_year", f"{sheet.place(cell)}: {cause}. Check that the figures are too.")
