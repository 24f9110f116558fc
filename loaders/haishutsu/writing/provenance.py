"""The sheets of an export that say what its figures are and where they come from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.database.connection import Connection
from haishutsu.store.log.entries import CORRECTED, PUBLISHED
from haishutsu.writing.export_words import CAUTIONS_JA, column_title, fact_title, word
from haishutsu.writing.fact_sheets import Layout
from haishutsu.writing.holdings import Holding, Input
from haishutsu.writing.selection import Filters, Selection
from haishutsu.writing.spreadsheets import Table
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.summaries.sentences import age_sentence, scenario_meaning
from haishutsu.writing.wording import INVENTORY_NAMES, Name, both, strung

PROVENANCE = "provenance"
HEADERS = ("item", "項目", "text")
MARK = ("made by", "作成", "haishutsu export")  # the first row, by which an earlier export is known
SHIPPED = {
    PUBLISHED: "The official estimates, recomputed with their publishers' mistakes.",
    CORRECTED: "The official estimates, recomputed with their publishers' mistakes corrected.",
}
NEVER_ADD = Name(
    "年度どうし、表どうしを合計しないでください。PRTR・下水処理施設・VOCの各推計は重複しており、"
    "同じ推計の表は同じ量を別の区分で示したものです。",
    "Never add up years, nor tables: the PRTR, sewage and VOC estimates overlap, and the tables of one estimate "
    "split the same amount in different ways.",
)
NEVER_ADD_SCENARIOS = Name(
    "シナリオどうしを合計しないでください。それぞれが全体の推計です。",
    "Never add up scenarios: each is a whole estimate. Filter or group on the first column.",
)
BASES = Name(
    "根拠の「計算値」は統計から計算した値、「報告書の推計結果」は入力が公表されていないため引用した値です。"
    "各データの根拠と出典は「入力データ」にあります。",
    "The basis of a result is `formula` (computed from statistics), `quoted` (a printed result whose inputs were "
    "never printed) or `mixed`. `inputs` has the basis and origin of the datasets that these tables rest on.",
)
DISCLAIMER = Name(
    "国の公式の成果物ではありません。統計と推計方法は各公表者のものです。報告書の表はAIモデルが転記したものです。",
    "This is no official product. The statistics and methods are their publishers'. The reports' tables were "
    "model-transcribed, and the English names model-translated.",
)
DOCUMENTS = "select document, inventory, fiscal_years, publisher, name_ja, name_en from inventory.documents order by 1"
Item = tuple[str, str, Name | str]


@dataclass(frozen=True)
class Build:
    build_id: str
    published_at: datetime
    version: str
    last_change_id: int


@dataclass(frozen=True)
class Contents:
    """All that an export holds, and what it says of what it lacks."""

    build: Build
    holdings: Sequence[Holding]
    filters: Filters
    selections: Sequence[Selection]
    notices: Sequence[Name]


def read_build(connection: Connection) -> Build:
    query = """
        select build_id, published_at, version, coalesce(last_change_id, 0)
        from inventory.builds order by published_at desc limit 1
    """
    [row] = connection.execute(query).fetchall()
    return Build(*row)


def provenance_table(reader: Reader, contents: Contents, layout: Layout) -> Table:
    """A folder keeps all three columns in any language, since the next export knows its files by the first."""
    language, is_plain = layout.language or "en", not layout.language or layout.has_labels
    rows = []
    for item, item_ja, text in _items(reader, contents, layout):
        worded = text if isinstance(text, str) else getattr(text, language)
        rows.append((item, item_ja, worded) if is_plain else (item_ja if language == "ja" else item, worded))
    if is_plain:
        return Table(PROVENANCE, HEADERS, rows, widths={"item": 36, "text": 160})
    widths = {layout.worded("item"): 34, layout.worded("text"): 160}
    return Table(PROVENANCE, list(widths), rows, widths=widths, title=layout.worded(PROVENANCE))


def inputs_table(holdings: Sequence[Holding], layout: Layout) -> Table:
    """Of several scenarios, a last column names each row's."""
    other_name = {"ja": "name_en", "en": "name_ja", None: None}[layout.language]
    columns = [name for name in Input._fields if name != other_name] + ["scenario"] * bool(holdings[1:])
    rows = []
    for holding in holdings:
        for each in holding.inputs:
            cells = each._asdict() | {"scenario": holding.scenario.name}
            if layout.language == "ja":
                cells |= {name: word(cells[name]).ja for name in ("inventory", "basis")}
            rows.append([cells[name] for name in columns])
    wide = ("dataset", "name_ja", "name_en", "origin", *["publisher"] * bool(layout.language))
    widths = {layout.worded(name): 44 for name in wide}
    return Table("inputs", list(map(layout.worded, columns)), rows, widths=widths, title=layout.worded("inputs"))


def credits(connection: Connection, holdings: Sequence[Holding]) -> Iterator[tuple[str, str, Name]]:
    """The key, publisher and title of each report that estimates a year held, or that an input comes from."""
    origins = {each.origin for holding in holdings for each in holding.inputs}
    held = {(name, str(year)) for holding in holdings for name, years in holding.years.items() for year in years}
    for document, inventory, years, publisher, name_ja, name_en in connection.execute(DOCUMENTS).fetchall():
        if any((inventory, year) in held for year in years.split()) or any(document in each for each in origins):
            yield document, publisher, Name(name_ja, name_en)


def _items(reader: Reader, contents: Contents, layout: Layout) -> Iterator[Item]:
    build, is_for_reader = contents.build, bool(layout.language) and not layout.has_labels
    yield MARK
    yield "exported at", "出力日時", _moment(datetime.now(UTC))
    yield "build", "ビルド", f"{build.build_id}, by haishutsu {build.version}, {_moment(build.published_at)}"
    for holding in contents.holdings:
        yield from _of_scenario(reader.of(holding.scenario.name), holding, build)
    filters = [
        both("{title}＝{text}", "{key}={text}", title=column_title(key), key=key, text=text)
        for key, texts in contents.filters.items()
        for text in texts
    ]
    yield "filters", "絞り込み", strung(filters, "、") if filters else Name("なし", "none")
    yield "never add", "合計の注意", NEVER_ADD
    if not layout.language:
        yield "never add", "合計の注意", NEVER_ADD.ja
    if contents.holdings[1:]:
        yield "never add", "合計の注意", NEVER_ADD_SCENARIOS
    for each in contents.selections:
        name, caution = each.fact.name, Name(CAUTIONS_JA.get(each.fact.name, each.fact.caution), each.fact.caution)
        text = both("{count:,}行。{caution}", "{count:,} rows. {caution}", count=each.row_count, caution=caution)
        yield (fact_title(name).en, fact_title(name).ja, text) if is_for_reader else (name, "表", text)
    yield from (("notice", "注記", notice) for notice in contents.notices)
    yield "basis", "根拠", BASES
    for document, publisher, title in credits(reader.connection, contents.holdings):
        credit = f"{document}: {publisher}「{title.ja}」"
        yield "credit", "出典", Name(credit, f"{credit} ({title.en})")
    yield "credit", "出典", DISCLAIMER


def _of_scenario(reader: Reader, holding: Holding, build: Build) -> Iterator[Item]:
    scenario = holding.scenario
    english = SHIPPED.get(scenario.name, f"Scenario {scenario.frozen_from or scenario.parent}, changed by a user.")
    yield "scenario", "シナリオ", scenario.name
    yield "it is", "内容", Name(scenario_meaning(scenario).ja, english)
    for entry in holding.entries:
        if entry.change_id <= build.last_change_id:
            made = f"number {entry.change_id}, {_moment(entry.made_at)}, in {entry.scenario}"
            yield "change", "変更履歴", f"{entry.change}; {made}"
    for inventory, years in holding.years.items():
        for age in filter(None, (reader.age(INVENTORIES[inventory], year) for year in years)):
            text = both("{name}：{age}", "{name}: {age}", name=INVENTORY_NAMES[inventory], age=age_sentence(age))
            yield "data age", "データの新しさ", text


def _moment(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M %Z}"
