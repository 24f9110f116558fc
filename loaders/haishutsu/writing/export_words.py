"""What an export calls its tables and columns where it is written for a reader."""

from haishutsu.writing.template_words import JAPANESE
from haishutsu.writing.wording import Name

# Each is also the name of a sheet, so it has at most 31 characters.
FACT_TITLES = {
    "prtr_below_threshold": Name("すそ切り以下（全国）", "Below threshold"),
    "prtr_below_threshold_by_prefecture": Name("すそ切り以下（都道府県別）", "Below threshold by prefecture"),
    "sewage_inflow": Name("下水処理施設への流入量", "Sewage inflow"),
    "sewage_releases": Name("下水処理施設からの排出量", "Sewage releases"),
    "sewage_releases_by_prefecture": Name("下水処理施設（都道府県別・近似）", "Sewage by prefecture (approx.)"),
    "sewage_transfer_rates": Name("下水処理施設の移行率", "Sewage transfer rates"),
    "voc_by_industry": Name("VOC（全国・業種別）", "VOC by industry"),
    "voc_by_prefecture": Name("VOC（都道府県別）", "VOC by prefecture"),
    "voc_by_substance": Name("VOC（全国・物質別）", "VOC by substance"),
    "voc_detail": Name("VOC（明細）", "VOC in detail"),
}
# The English ones are the comments of the views with names.
CAUTIONS_JA = {
    "prtr_below_threshold": "届出外排出量は総排出量の内数です。列どうしを合計しないでください。"
    "2004年度と2006年度は対象物質が異なり、比較できません。",
    "prtr_below_threshold_by_prefecture": "全国値を指標で都道府県に配分した値です。大気等には土壌と埋立を含みます。",
    "sewage_inflow": "排出量ではありません。大部分は都道府県に配分されていません（コード00）。",
    "sewage_releases": "差し引く前と後の値を合計しないでください。大部分は都道府県に未配分です（コード00）。",
    "sewage_releases_by_prefecture": "全国値しかない分を下水道の利用人口で配分した近似値です。",
    "sewage_transfer_rates": "異なる物質の移行率を合計したり平均したりしないでください。",
    "voc_by_industry": "対策前と対策後の排出量を合計しないでください。",
    "voc_by_prefecture": "主に業種別の全国値を指標で都道府県に配分した値です。",
    "voc_by_substance": "対策後の値です。MIRが不明な物質のオゾン生成ポテンシャルは0としています。",
    "voc_detail": "都道府県・発生源・業種・物質別の値です。MIRが不明な物質のオゾン生成ポテンシャルは0としています。",
}
COLUMN_TITLES = {
    "scenario": Name("シナリオ", "Scenario"),
    "fiscal_year": Name("年度", "Fiscal year"),
    "prefecture_code": Name("都道府県", "Prefecture"),
    "estimation_method": Name("推計方法", "Method"),
    "source_code": Name("排出源・発生源品目", "Source"),
    "industry_code": Name("業種", "Industry"),
    "substance_code": Name("物質", "Substance"),
    "medium": Name("媒体", "Medium"),
    "inflow_source": Name("流入源", "Source of inflow"),
    "rate_method": Name("移行率の設定方法", "Method of the rate"),
    "all_businesses_kg": Name("総排出量", "All businesses"),
    "small_business_kg": Name("従業員21人未満の事業者の排出量", "Under 21 employees"),
    "small_handling_kg": Name("年間取扱量1t未満の排出量", "Under 1 t handled"),
    "release_kg": Name("届出外排出量", "Unreported release"),
    "inflow_kg": Name("流入量", "Inflow"),
    "gross_kg": Name("届出排出量を差し引く前の排出量", "Release before deducting reports"),
    "air_fraction": Name("大気への移行率", "Share to air"),
    "water_fraction": Name("公共用水域への移行率", "Share to water"),
    "emission_t": Name("VOC排出量", "VOC emission"),
    "before_controls_t": Name("対策前のVOC排出量", "Before controls"),
    "ozone_potential_t": Name("オゾン生成ポテンシャル", "Ozone potential"),
    "has_mir": Name("MIRの有無", "Has an MIR"),
    "basis": Name("根拠", "Basis"),
    "is_approximate": Name("内訳が近似かどうか", "Is approximate"),
}
# The sheets that go with every export, their headers, and the words in their cells.
WORDS_JA = JAPANESE | {
    "provenance": "出典と注記", "columns": "列の説明", "inputs": "入力データ", "table": "シート", "unit": "単位",
    "inventory": "推計", "dataset": "データセット", "row_count": "行数", "data_year": "統計年", "scenario": "シナリオ",
    "formula": "計算値", "mixed": "一部引用", "voc": "VOC", "prtr": "すそ切り以下", "sewage": "下水処理施設",
}  # fmt: skip
ENGLISH = {"name_en": "name"}


def fact_title(name: str) -> Name:
    return FACT_TITLES.get(name, Name(name, name))


def column_title(name: str) -> Name:
    return COLUMN_TITLES.get(name, word(name))


def word(name: str) -> Name:
    return Name(WORDS_JA.get(name, name), ENGLISH.get(name, name).replace("_", " ").capitalize())
