"""The sheets of an export that say what its figures are and where they come from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from haishutsu.database.connection import Connection
from haishutsu.store.log.entries import CORRECTED, PUBLISHED, Scenario
from haishutsu.writing.selection import Filters, Selection
from haishutsu.writing.spreadsheets import Table

PROVENANCE = "provenance"
HEADERS = ("item", "項目", "text")
MARK = ("made by", "作成", "haishutsu export")  # the first row, by which an earlier export is known
SHIPPED = {
    PUBLISHED: "The official estimates, recomputed with their publishers' slips.",
    CORRECTED: "The official estimates, recomputed with their publishers' slips undone.",
}
NEVER_ADD = (
    "Never add up years, nor tables: the PRTR, sewage and VOC estimates overlap, and the tables of one estimate "
    "split the same amount in different ways.",
    "年度どうし、表どうしを合計しないでください。PRTR・下水処理施設・VOCの各推計は重複しており、"
    "同じ推計の表は同じ量を別の区分で示したものです。",
)
BASES = (
    "The basis of a result is `formula` (computed from statistics), `quoted` (a printed result whose inputs were "
    "never printed) or `mixed`. `inputs` has the basis and origin of every dataset."
)
DISCLAIMER = (
    "This is no official product. The statistics and methods are their publishers'. The reports' tables were "
    "model-transcribed, and the English names model-translated."
)


@dataclass(frozen=True)
class Build:
    build_id: str
    published_at: datetime
    version: str
    last_change_id: int
    has_current_log: bool


def read_build(connection: Connection) -> Build:
    query = """
        select build_id, published_at, builds.version, coalesce(last_change_id, 0),
            builds.log_state is not distinct from state.log_state
        from inventory.builds cross join bookkeeping.state
        order by published_at desc limit 1
    """
    [row] = connection.execute(query).fetchall()
    return Build(*row)


def provenance_table(
    connection: Connection,
    build: Build,
    scenario: Scenario,
    filters: Filters,
    selections: Sequence[Selection],
    notices: Sequence[str],
) -> Table:
    def rows() -> Iterator[tuple[str, str, str]]:
        yield MARK
        yield "exported at", "出力日時", _moment(datetime.now(UTC))
        yield "build", "ビルド", f"{build.build_id}, by haishutsu {build.version}, {_moment(build.published_at)}"
        yield "scenario", "シナリオ", scenario.name
        yield "it is", "内容", SHIPPED.get(scenario.name, f"Scenario {scenario.parent}, changed by a user.")
        for entry in scenario.history:
            if entry.change_id <= build.last_change_id:
                made = f"number {entry.change_id}, {_moment(entry.made_at)}, in {entry.scenario}"
                yield "change", "変更履歴", f"{entry.change}; {made}"
        spelled = " ".join(f"{key}={text}" for key, texts in filters.items() for text in texts)
        yield "filters", "絞り込み", spelled or "none"
        yield from (("never add", "合計の注意", text) for text in NEVER_ADD)
        for each in selections:
            yield each.fact.name, "表", f"{each.row_count:,} rows. {each.fact.caution}"
        yield from (("notice", "注記", notice) for notice in notices)
        yield "basis", "根拠", BASES
        documents = "select document, publisher, name_ja, name_en from inventory.documents order by document"
        for document, publisher, name_ja, name_en in connection.execute(documents):
            yield "credit", "出典", f"{document}: {publisher}「{name_ja}」 ({name_en})"
        yield "credit", "出典", DISCLAIMER

    return Table(PROVENANCE, HEADERS, list(rows()), widths={"item": 36, "text": 160})


def inputs_table(connection: Connection, scenario: Scenario) -> Table:
    """Filters do not narrow it: a figure may rest on other prefectures' inputs, other years' and another estimate's."""
    query = """
        select inventory, fiscal_year, dataset, name_ja, name_en, publisher, basis, origin, row_count
        from inventory.input_provenance
        join inventory.dim_dataset using (dataset)
        where scenario = %s
        order by inventory, fiscal_year, dataset, basis, origin
    """
    cursor = connection.execute(query, [scenario.name])
    headers = [column.name for column in cursor.description or ()]
    widths = dict.fromkeys(("dataset", "name_ja", "name_en", "origin"), 44)
    return Table("inputs", headers, cursor.fetchall(), widths=widths)


def _moment(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M %Z}"
