"""What a template says, in Japanese and in English. Its headers are those that a load knows."""

import re
from collections.abc import Mapping
from typing import Literal

from haishutsu.catalog.code_lists import CodeList
from haishutsu.catalog.datasets import Column, Dataset
from haishutsu.reading.cells.headers import key_headers
from haishutsu.reading.cells.spelling import fold
from haishutsu.reading.cells.units import parse_unit

Language = Literal["ja", "en"]

JAPANESE = {
    # Headers
    "fiscal_year": "年度", "reference_year": "統計年", "basis": "根拠", "origin": "出典", "order": "順",
    "sheet": "シート", "title": "内容", "role": "役割", "moves_t": "連動する排出量（t）", "data_year": "今の値の統計年",
    "fill_in": "記入する列", "statistic": "統計名", "publisher": "公表者", "rows": "行数", "item": "項目",
    "text": "説明", "description": "説明（英語）", "to load it": "読み込み方", "code_list": "コード表", "column": "列",
    "code": "コード", "name_ja": "名称", "name_en": "英語名", "splits_t": "配分する排出量（t）",
    # Roles and bases
    "activity": "活動量", "factor": "係数", "share": "配分比", "constant": "定数", "printed": "報告書の値",
    "quoted": "報告書の推計結果", "implied": "逆算値", "stand_in": "代用値", "corrected": "訂正値",
    "carried": "据え置き", "interpolated": "内挿値", "loaded": "読み込んだ値",
}  # fmt: skip
UNIT_WORDS = {
    "thousand_": "千", "million_": "百万", "_per_": "/", "per_": "1/", "_": "・", "percent": "%", "fraction": "小数",
    "persons": "人", "person": "人", "yen": "円", "degc": "℃", "days": "日", "day": "日", "month": "月", "kpa": "kPa",
    "l": "L",
}  # fmt: skip
UNIT_WORD = re.compile("|".join(UNIT_WORDS))


def worded(word: str, language: Language | None) -> str:
    return JAPANESE.get(word, word) if language == "ja" else word


def header(dataset: Dataset, column: Column, code_lists: Mapping[str, CodeList], language: Language | None) -> str:
    if language != "ja":
        return column.name
    if column.code_list:
        stem = _japanese_stem(dataset, column, code_lists[column.code_list])
        return f"{stem}コード" if stem else column.name
    unit = UNIT_WORD.sub(lambda word: UNIT_WORDS[word[0]], str(column.unit))
    is_shown = parse_unit(unit).is_known and column.unit != "count"
    return f"{column.title_ja}（{unit}）" if column.title_ja and is_shown else column.title_ja or column.name


def name_header(dataset: Dataset, column: Column, code_list: CodeList, language: Language | None) -> str:
    """That of the names beside a column of codes."""
    stem = _japanese_stem(dataset, column, code_list) if language == "ja" else None
    return f"{stem}名" if stem else f"{column.name.removesuffix('_code')}_name"


def _japanese_stem(dataset: Dataset, column: Column, code_list: CodeList) -> str | None:
    """A list's title will not do for two columns, so those need titles of their own."""
    stem = column.title_ja or code_list.title_ja
    return stem if fold(f"{stem}コード") in key_headers(dataset, column, code_list) else None
