"""One workbook for many datasets of a year: a cover, a sheet for each, and their codes."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.catalog.datasets import Dataset, Row
from haishutsu.writing.spreadsheets import Table, sheet_name, write_workbook
from haishutsu.writing.template_words import Language, header, worded
from haishutsu.writing.templates import CodeLists, codes_table, values_table

COVER_WIDTHS = {
    "order": 7, "sheet": 34, "title": 48, "role": 10, "moves_t": 20, "splits_t": 20, "data_year": 16, "fill_in": 32,
    "statistic": 48, "publisher": 32, "rows": 7,
}  # fmt: skip
ENGLISH = (
    "Inputs of the inventory {inventory} for FY{year}, as scenario {scenario} has them",
    "Each sheet holds the values in force. In the columns under fill_in, type over them with the statistic's figures.",
    "If a figure is not FY{year}'s, give its year under reference_year. Do so too if a new figure equals the old.",
    "Leave or delete a sheet that you have no figures for: it changes nothing. Do not rename the sheets.",
    "moves_t: the tonnes that move with a dataset. splits_t: those that a share splits. data_year: its oldest value's.",
    "To store all the sheets as one change: {command}",
)
JAPANESE = (
    "{inventory} の入力データ（{year}年度、シナリオ {scenario}）",
    "各シートには今の値が入っています。「記入する列」の値を、統計の数値で上書きしてください。",
    "{year}年度以外の数値には「統計年」を記入してください。新しい数値が今の値と同じ場合も記入してください。",
    "数値がないシートは、そのままにするか削除してください（何も変わりません）。シート名は変えないでください。",
    "「連動する排出量」は、そのデータが1%増えたときの合計の変化の100倍です。「今の値の統計年」は最も古い値の年です。",
    "全シートを1回の変更として保存するには: {command}",
)


@dataclass(frozen=True)
class Entry:
    """A dataset's rows for the year. The tonnes are those of the ranking, if it is in one."""

    dataset: Dataset
    rows: Sequence[Row]
    moves_t: float | None = None
    splits_t: float | None = None


@dataclass(frozen=True)
class Contents:
    inventory: str
    scenario: str
    is_scenario_shipped: bool
    fiscal_year: int
    entries: Sequence[Entry]
    code_lists: CodeLists


def write_inventory_template(path: Path, contents: Contents, language: Language | None) -> None:
    code_lists, notes = contents.code_lists, ("reference_year", "basis", "origin")
    sheets = [values_table(each.dataset, each.rows, code_lists, language, notes) for each in contents.entries]
    used = {column.code_list for each in contents.entries for column in each.dataset.columns}
    codes = codes_table("code_list", [each for each in code_lists.items() if each[0] in used], language)
    write_workbook(path, [_cover(path, contents, language), *sheets, codes])


def _cover(path: Path, contents: Contents, language: Language | None) -> Table:
    rows = [
        (
            order,
            sheet_name(each.dataset.name),
            each.dataset.title_ja if language == "ja" else each.dataset.title_en,
            worded(each.dataset.role or "", language),
            *(tonnes and round(tonnes, 1) for tonnes in (each.moves_t, each.splits_t)),
            min((row.data_year for row in each.rows), default=None),
            ", ".join(header(each.dataset, value, contents.code_lists, language) for value in each.dataset.values),
            _statistic(each.dataset, contents.fiscal_year, language),
            each.dataset.publisher,
            len(each.rows),
        )
        for order, each in enumerate(contents.entries, start=1)
    ]
    into = "YOUR_SCENARIO" if contents.is_scenario_shipped else contents.scenario
    command = f"haishutsu load {contents.inventory} {shlex.quote(path.name)} --scenario {into}"
    facts = {"inventory": contents.inventory, "scenario": contents.scenario, "year": contents.fiscal_year}
    preface = [line.format(command=command, **facts) for line in (JAPANESE if language == "ja" else ENGLISH)]
    widths = {worded(word, language): width for word, width in COVER_WIDTHS.items()}
    return Table("cover", list(widths), rows, widths=widths, preface=[*preface, ""])


def _statistic(dataset: Dataset, year: int, language: Language | None) -> str | None:
    if not dataset.lag_years:
        return dataset.statistic
    wanted = ("（{}年度の数値）" if language == "ja" else " (the figures of FY{})").format(year - dataset.lag_years)
    return f"{dataset.statistic or dataset.title_ja}{wanted}"
