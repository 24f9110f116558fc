"""One scenario of `inventory`, with names, units and provenance, as a workbook or a folder of CSV files."""

import shlex
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path

from haishutsu.catalog.code_lists import Code
from haishutsu.database.connection import Connection, snapshot
from haishutsu.database.relations import read_relations
from haishutsu.errors import Refusal
from haishutsu.store.log.entries import Scenario, find_scenario
from haishutsu.writing.destinations import check_destination, is_workbook, write_export
from haishutsu.writing.provenance import inputs_table, provenance_table, read_build
from haishutsu.writing.selection import Fact, Filters, Selection, read_facts, select
from haishutsu.writing.spreadsheets import Table

UNITS = {"_kg": "kg/year (kg/年)", "_t": "t/year (t/年)", "_fraction": "0 to 1 (割合)"}
NAMES = {
    "label": "The code and the Japanese name in one text, which Excel leaves as it is.",
    "name_ja": "The Japanese name.",
    "name_en": "The English name. Shipped ones are model-translated.",
}
TITLES_JA = {
    "scenario": "シナリオ",
    "fiscal_year": "年度",
    "prefecture_code": "都道府県",
    "estimation_method": "推計方法",
    "source_code": "排出源・発生源品目",
    "industry_code": "業種",
    "substance_code": "物質",
    "medium": "媒体",
    "inflow_source": "流入源",
    "rate_method": "移行率の設定方法",
    "all_businesses_kg": "総排出量",
    "small_business_kg": "従業員21人未満の事業者の排出量",
    "small_handling_kg": "年間取扱量1t未満の排出量",
    "release_kg": "届出外排出量",
    "inflow_kg": "流入量",
    "gross_kg": "届出排出量を差し引く前の排出量",
    "air_fraction": "大気への移行率",
    "water_fraction": "公共用水域への移行率",
    "emission_t": "VOC排出量",
    "before_controls_t": "対策前のVOC排出量",
    "ozone_potential_t": "オゾン生成能",
    "has_mir": "MIRの有無",
    "basis": "根拠",
    "is_approximate": "内訳が近似かどうか",
}
CSV_NOTICE = (
    "Excel reads a code such as 01 or 11-06-01 in a CSV file as a number or a date. "
    "The column *_label beside it keeps the code; an .xlsx export keeps both."
)
STALE_NOTICE = (
    "The scenarios have changed since the last build. These are that build's figures: later changes are not in them, "
    "and a change undone since is in them but no longer in the log. Run `haishutsu build` to bring them up to date."
)


@dataclass(frozen=True)
class Receipt:
    row_counts: Mapping[str, int]
    notices: Sequence[str]


def export(connection: Connection, path: Path, scenario_name: str, filters: Filters) -> Receipt:
    with snapshot(connection), ExitStack() as cursors:
        connection.execute("set local work_mem = '64MB'; set local cursor_tuple_fraction = 1")
        scenario = find_scenario(connection, scenario_name)
        facts = read_facts(connection, read_relations(connection))
        _check_built(connection, facts, scenario)
        fact_names = [fact.name for fact in facts]
        check_destination(path, fact_names)
        selections, notices = select(connection, facts, scenario.name, filters)
        if not selections:
            raise Refusal("\n".join(["No table is left with these filters, so nothing was written.", *notices]))

        build = read_build(connection)
        if not build.has_current_log and not scenario.is_shipped:
            notices.append(STALE_NOTICE)
        if not is_workbook(path):
            notices.append(CSV_NOTICE)
        kinds = [kind for kind in NAMES if kind != "label" or not is_workbook(path)]
        tables = [
            provenance_table(connection, build, scenario, filters, selections, notices),
            *(_fact_table(connection, selection, kinds, cursors) for selection in selections),
            _columns_table([selection.fact for selection in selections], kinds),
            inputs_table(connection, scenario),
        ]
        write_export(path, tables, fact_names)
    return Receipt({selection.fact.name: selection.row_count for selection in selections}, notices)


def _check_built(connection: Connection, facts: Sequence[Fact], scenario: Scenario) -> None:
    if not facts:
        raise Refusal("The schema `inventory` has nothing to export yet. Run `haishutsu build` first.")
    if not connection.execute("select from inventory.dim_scenario where scenario = %s", [scenario.name]).rowcount:
        resume = f"`haishutsu scenario resume {shlex.quote(scenario.name)}` and " if scenario.is_paused else ""
        raise Refusal(f"Scenario {scenario.name} is not in `inventory`. Run {resume}`haishutsu build` first.")


def _fact_table(connection: Connection, selection: Selection, kinds: Sequence[str], cursors: ExitStack) -> Table:
    """Each code has its names beside it."""
    fact = selection.fact
    names = {
        key: {code.code: (code.code, *(_name(code, kind) for kind in kinds)) for code in code_list.codes.values()}
        for key, code_list in fact.codes.items()
    }
    lookups = [names.get(column) for column in fact.relation.columns]
    source = cursors.enter_context(closing(selection.rows(connection, list(fact.relation.columns))))

    def rows() -> Iterator[list[object]]:
        for row in source:
            cells: list[object] = []
            for value, lookup in zip(row, lookups, strict=True):
                cells += lookup[str(value)] if lookup else (value,)
            yield cells

    return Table(fact.name, [header for header, *_ in _columns(fact, kinds)], rows())


def _name(code: Code, kind: str) -> str:
    return {"label": f"{code.code} {code.name_ja}", "name_ja": code.name_ja, "name_en": code.name_en}[kind]


def _columns(fact: Fact, kinds: Sequence[str]) -> Iterator[tuple[str, str | None, str | None, str]]:
    """The header, Japanese title, unit and description of each."""
    for name, column in fact.relation.columns.items():
        unit = next((unit for suffix, unit in UNITS.items() if name.endswith(suffix)), None)
        yield name, TITLES_JA.get(name), unit, " ".join(column.comment.split())
        if name in fact.codes:
            yield from (
                (f"{name.removesuffix('_code')}_{kind}", TITLES_JA.get(name), None, NAMES[kind]) for kind in kinds
            )


def _columns_table(facts: Sequence[Fact], kinds: Sequence[str]) -> Table:
    rows = [(fact.name, *column) for fact in facts for column in _columns(fact, kinds)]
    widths = {"table": 36, "column": 28, "title_ja": 32, "description": 120}
    return Table("columns", ["table", "column", "title_ja", "unit", "description"], rows, widths=widths)
