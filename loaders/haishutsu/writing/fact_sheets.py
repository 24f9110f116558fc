"""An export's rows of each fact, and the sheet that describes their columns."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass

from haishutsu.catalog.code_lists import Code
from haishutsu.database.connection import Connection
from haishutsu.writing.export_words import COLUMN_TITLES, WORDS_JA, column_title, fact_title, word
from haishutsu.writing.selection import Fact, Selection
from haishutsu.writing.spreadsheets import Table
from haishutsu.writing.template_words import Language
from haishutsu.writing.wording import NOTHING, Name, both

UNITS = {"_kg": "kg/year (kg/年)", "_t": "t/year (t/年)", "_fraction": "0 to 1 (割合)"}
HEADER_UNITS = {"_kg": Name("（kg/年）", " (kg/year)"), "_t": Name("（t/年）", " (t/year)")}
AMOUNT_FORMAT = "[>=100]#,##0;[>=0.001]0.000;General"
NUMBER_FORMATS = {"_kg": AMOUNT_FORMAT, "_t": AMOUNT_FORMAT, "_fraction": "0.0%"}
NAMES = {
    "label": "The code and the Japanese name in one text, which Excel leaves as it is.",
    "name_ja": "The Japanese name.",
    "name_en": "The English name. Shipped ones are model-translated.",
}
CELLS_JA: dict[object, str] = {True: "はい", False: "いいえ"} | {
    basis: WORDS_JA[basis] for basis in ("formula", "quoted", "mixed")
}


@dataclass(frozen=True)
class Heading:
    """One column of a sheet. Of a key, it holds the code, or else that `kind` of name."""

    column: str
    kind: str | None
    header: str
    description: str

    def ending(self, texts: dict[str, str]) -> str | None:
        return next((text for suffix, text in texts.items() if self.column.endswith(suffix)), None)


@dataclass(frozen=True)
class Layout:
    """Without a language, the headers are the database's, for programs to read."""

    language: Language | None
    has_labels: bool

    @property
    def kinds(self) -> list[str]:
        names = [f"name_{self.language}"] if self.language else ["name_ja", "name_en"]
        return ["label"] * self.has_labels + names

    def headings(self, fact: Fact) -> Iterator[Heading]:
        for name, column in fact.relation.columns.items():
            is_key = name in fact.codes
            yield Heading(name, None, self._header(name, "code" if is_key else None), " ".join(column.comment.split()))
            yield from (Heading(name, kind, self._header(name, kind), NAMES[kind]) for kind in self.kinds if is_key)

    def worded(self, name: str, words: Callable[[str], Name] = word) -> str:
        return getattr(words(name), self.language) if self.language else name

    def _header(self, name: str, kind: str | None) -> str:
        if not self.language:
            return f"{name.removesuffix('_code')}_{kind}" if kind in NAMES else name
        endings = {"code": Name("コード", " code"), "label": Name("（コード付き）", " label")}
        ending = endings.get(kind or "") or HEADER_UNITS.get(f"_{name.rpartition('_')[2]}", NOTHING)
        return str(getattr(both("{a}{b}", "{a}{b}", a=column_title(name), b=ending), self.language))


def fact_table(connection: Connection, selection: Selection, layout: Layout, cursors: ExitStack) -> Table:
    """Each code has its names beside it."""
    fact, headings = selection.fact, list(layout.headings(selection.fact))
    cells: dict[str, dict[object, Sequence[object]]] = {
        key: {code.code: (code.code, *(_name(code, kind) for kind in layout.kinds)) for code in each.codes.values()}
        for key, each in fact.codes.items()
    }
    if layout.language == "ja":
        worded = [
            name for name, each in fact.relation.columns.items() if each.data_type == "boolean" or name == "basis"
        ]
        cells |= {name: {value: (text,) for value, text in CELLS_JA.items()} for name in worded}
    lookups = [cells.get(column) for column in fact.relation.columns]
    source = cursors.enter_context(closing(selection.rows(connection, list(fact.relation.columns))))

    def rows() -> Iterator[list[object]]:
        for row in source:
            line: list[object] = []
            for value, lookup in zip(row, lookups, strict=True):
                line += lookup.get(value, (value,)) if lookup else (value,)
            yield line

    headers = [each.header for each in headings]
    if not layout.language:
        return Table(fact.name, headers, rows())
    return Table(
        fact.name,
        headers,
        rows(),
        title=layout.worded(fact.name, fact_title),
        widths={each.header: _width(each) for each in headings},
        number_formats={each.header: found for each in headings if (found := each.ending(NUMBER_FORMATS))},
    )


def columns_table(facts: Sequence[Fact], layout: Layout) -> Table:
    widths = {"table": 36, "column": 28, "title_ja": 32, "unit": 16, "description": 120}
    if layout.language:
        del widths["title_ja"]
    rows = []
    for fact in facts:
        for each in layout.headings(fact):
            title = COLUMN_TITLES[each.column].ja if each.column in COLUMN_TITLES else None
            cells = layout.worded(fact.name, fact_title), each.header, title, each.ending(UNITS), each.description
            rows.append([*cells[:2], *cells[3:]] if layout.language else cells)
    widths = {layout.worded(name): width for name, width in widths.items()}
    return Table("columns", list(widths), rows, widths=widths, title=layout.worded("columns"))


def _name(code: Code, kind: str) -> str:
    return {"label": f"{code.code} {code.name_ja}", "name_ja": code.name_ja, "name_en": code.name_en}[kind]


def _width(heading: Heading) -> int:
    is_long = heading.column == "scenario" or (heading.kind and heading.column != "prefecture_code")
    return max(len(heading.header.encode("cp932", errors="replace")) + 3, 28 if is_long else 8)
