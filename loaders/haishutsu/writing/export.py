"""Scenarios of `inventory`, with names, units and provenance, as a workbook or a folder of CSV files."""

import shlex
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.database.connection import Connection, snapshot
from haishutsu.database.relations import read_relations
from haishutsu.errors import Refusal
from haishutsu.store.log.entries import Scenario, find_scenario
from haishutsu.writing.destinations import check_destination, is_workbook, write_export
from haishutsu.writing.fact_sheets import Layout, columns_table, fact_table
from haishutsu.writing.holdings import Held, read_holding
from haishutsu.writing.provenance import DISCLAIMER, Contents, credits, inputs_table, provenance_table, read_build
from haishutsu.writing.selection import YEAR, Fact, Filters, Selection, read_facts, select
from haishutsu.writing.summaries.edition import Edition, read_edition
from haishutsu.writing.summaries.options import require_distinct
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.template_words import Language
from haishutsu.writing.wording import Name, both, strung

CSV_NOTICE = Name(
    "CSVをExcelで開くと、01や11-06-01などのコードは数値や日付になります。隣の列はコードを保ちます。",
    "Excel reads a code such as 01 or 11-06-01 in a CSV file as a number or a date. "
    "The column *_label beside it keeps the code; an .xlsx export keeps both.",
)
NO_SUMMARY = Name(
    "CSVには概要のシートがありません。",
    "CSV files have no summary. For one, give --output an .xlsx file.",
)
STALE_NOTICE = Name(
    "最後のビルドの後にシナリオが変更されています。数値はそのビルドのもので、その後の変更や取り消しを反映していません。"
    "`haishutsu build` で更新してください。",
    "The scenarios have changed since the last build. These are that build's figures: later changes are not in them, "
    "and a change undone since is in them but no longer in the log. Run `haishutsu build` to bring them up to date.",
)


@dataclass(frozen=True)
class Receipt:
    row_counts: Mapping[str, int]
    notices: Sequence[str]


def export(
    connection: Connection, path: Path, names: Sequence[str], filters: Filters, language: Language | None = None
) -> Receipt:
    """With a language, a workbook opens on a summary, whose baseline is the first scenario."""
    require_distinct(names)
    with snapshot(connection), ExitStack() as cursors:
        connection.execute("set local work_mem = '64MB'; set local cursor_tuple_fraction = 1")
        scenarios = [find_scenario(connection, name) for name in names]
        facts = read_facts(connection, read_relations(connection))
        _check_built(connection, facts, scenarios)
        fact_names = [fact.name for fact in facts]
        check_destination(path, fact_names)
        selections, notices = select(connection, facts, names, filters)
        if not selections:
            reasons = (notice.en for notice in notices)
            raise Refusal("\n".join(["No table is left with these filters, so nothing was written.", *reasons]))

        build, reader = read_build(connection), Reader(connection, read_edition(connection, []), names[0])
        warnings = [STALE_NOTICE] * (reader.edition.is_behind_log and not all(each.is_shipped for each in scenarios))
        notices += warnings
        held, overview = list(_held(reader.edition, selections)), None
        if not is_workbook(path):
            notices += [CSV_NOTICE, NO_SUMMARY] if language else [CSV_NOTICE]
        elif language:
            # It draws with openpyxl, which is slow to import.
            from haishutsu.writing.overview import read_overview

            overview = read_overview(reader, names, selections)
            held += overview.held()
            notices += overview.notices
        holdings = [read_holding(connection, scenario, held) for scenario in scenarios]
        layout = Layout(language, has_labels=not is_workbook(path))
        tables = [
            provenance_table(reader, Contents(build, holdings, filters, selections, notices), layout),
            *(fact_table(connection, selection, layout, cursors) for selection in selections),
            columns_table([selection.fact for selection in selections], layout),
            inputs_table(holdings, layout),
        ]
        pages = []
        if overview and language:
            cited = [
                both("{by}「{title}」", "{by}, “{title}”", by=by, title=title)
                for _, by, title in credits(connection, holdings)
            ]
            credit = both(
                "出典：{cited}をもとに再計算。{disclaimer}",
                "Recomputed from {cited}. {disclaimer}",
                cited=strung(cited, "、", "; "),
                disclaimer=DISCLAIMER,
            )
            pages = overview.pages(reader, warnings, [credit], language)
        write_export(path, tables, fact_names, pages)
    return Receipt({each.fact.name: each.row_count for each in selections}, [notice.en for notice in notices])


def _check_built(connection: Connection, facts: Sequence[Fact], scenarios: Sequence[Scenario]) -> None:
    if not facts:
        raise Refusal("The schema `inventory` has nothing to export yet. Run `haishutsu build` first.")
    built = {name for (name,) in connection.execute("select scenario from inventory.dim_scenario")}
    for scenario in scenarios:
        if scenario.name not in built:
            resume = f"`haishutsu scenario resume {shlex.quote(scenario.name)}` and " if scenario.is_paused else ""
            raise Refusal(f"Scenario {scenario.name} is not in `inventory`. Run {resume}`haishutsu build` first.")


def _held(edition: Edition, selections: Sequence[Selection]) -> Iterator[Held]:
    for selection in selections:
        fact, wanted = selection.fact, selection.wanted.get(YEAR)
        for scenario in selection.scenarios:
            for inventory in [fact.inventory] if fact.inventory in INVENTORIES else INVENTORIES:
                for year in edition.years.get((scenario, inventory), ()):
                    if not wanted or str(year) in wanted:
                        yield Held(scenario, inventory, year, fact.name)
