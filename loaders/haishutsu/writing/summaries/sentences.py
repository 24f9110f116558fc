"""What a scenario is, what it does to the tonnes, and what must be said beside them."""

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.methods import DataAge
from haishutsu.store.log.entries import CORRECTED, PUBLISHED, Scenario
from haishutsu.writing.summaries.changes import change_sentence
from haishutsu.writing.summaries.options import Area, Option, SideBySide
from haishutsu.writing.wording import NOTHING, Name, both, fiscal_year, fiscal_years, percent, strung, tonnes

SHIPPED = {
    PUBLISHED: Name("国の推計を公表どおりに再現した値", "the government's estimates as published"),
    CORRECTED: Name("国の推計から計算上の誤りを除いた値", "the government's estimates with their mistakes corrected"),
}
QUANTITIES = {
    "voc": Name("VOC排出量", "VOC emission"),
    "prtr": Name("すそ切り以下排出量", "below-threshold release"),
    "sewage": Name("下水処理施設からの排出量", "release from sewage plants"),
}
JAPANESE_SPLIT_CAVEATS = {
    "voc": "都道府県の値は、主に業種別の全国値を指標で配分した近似値で、地域での実測や積み上げではありません。",
    "prtr": "都道府県の値は、業種別の全国値を事業所数で配分した近似値です。",
    "sewage": "都道府県の値は、全国値の大部分を下水道の利用人口で配分した近似値です。",
}
SPLIT_CAVEATS = {name: Name(JAPANESE_SPLIT_CAVEATS[name], each.split_caveat) for name, each in INVENTORIES.items()}
MONTHS_CAVEAT = Name(
    "気温から月別に計算しているのは給油所だけです。ほかの発生源は日数で按分した近似値で、季節変動を表しません。",
    "Only service stations are computed by month, from the temperature. All else is split by days, which is "
    "approximate and knows no seasons.",
)
CITIES_CAVEAT = Name(
    "市区町村の値は、従業者数や人口などで按分した粗い目安で、大規模な工場の所在を反映しません。"
    "同じ方法を都道府県で試すと、製造業の排出量の4割以上が別の地域に配分されます。"
    "別の指標による値と併せて読んでください。どちらも実態と異なることがあります。",
    "The split by municipality is rough: it goes by employees, population and the like, and does not know where the "
    "large plants are. Tried on prefectures, it misplaces 40% or more of manufacturing's tonnes. Read it with the "
    "figure by a second indicator; both can be wrong.",
)
OZONE_INCOMPLETE = Name(
    "反応性（MIR）が不明な物質の排出量も変わるため、オゾン生成ポテンシャルへの効果は不完全です。",
    "Substances without a known reactivity (MIR) move too, so the effect on the ozone potential is incomplete.",
)


def scenario_meaning(scenario: Scenario) -> Name:
    if scenario.is_shipped:
        return SHIPPED[scenario.name]
    parent = str(scenario.frozen_from or scenario.parent)
    base = SHIPPED.get(parent) or both("「{parent}」", "“{parent}”", parent=parent)
    return both("{base}をもとにした利用者の試算", "a user's scenario, based on {base}", base=base)


def what_changed(option: Option) -> Name:
    if option.changes is None:
        return Name(
            "変更履歴を読む権限がないため、変更内容は掲載していません。",
            "What it changed is left out: this database role cannot read the scenarios' log.",
        )
    if option.changes or not option.other_years:
        return change_sentence(option.changes)
    return both(
        "{year}の入力データは基準と同じです（異なるのは{others}）。",
        "In {year} the inputs are those of the baseline. They differ in {others}.",
        year=fiscal_year(option.year),
        others=fiscal_years(option.other_years),
    )


def what_it_does(table: SideBySide, position: int) -> Name:
    """To the prefecture and to the nation, in tonnes and in ozone potential."""
    return strung(_effect(QUANTITIES[table.inventory.name], area, position) for area in table.areas)


def ozone_caveat(table: SideBySide, position: int) -> Name:
    is_incomplete = any(area.is_ozone_incomplete[position] for area in table.areas if area.ozone)
    return OZONE_INCOMPLETE if is_incomplete else NOTHING


def age_sentence(age: DataAge) -> Name:
    whole = age.wholly_t + age.partly_t + age.not_at_all_t
    return both(
        "全国の排出量のうち、{year}用の活動量（統計）だけで求めた分は{wholly}、一部がそうである分は{partly}、"
        "より古い年度の値のままの分は{not_at_all}です。",
        "Of the nation's tonnes, {wholly} rest wholly on the activity data for {year}, {partly} partly, and "
        "{not_at_all} not at all.",
        year=fiscal_year(age.fiscal_year),
        wholly=percent(age.wholly_t, whole),
        partly=percent(age.partly_t, whole),
        not_at_all=percent(age.not_at_all_t, whole),
    )


def relative(amounts: Amounts, *, is_signed: bool = True) -> Name:
    """The change in per cent, with a second decimal where it is under 1."""
    change = amounts.change if is_signed else abs(amounts.change)
    return percent(change, amounts.before, 2 if abs(change) < amounts.before / 100 else 1, is_signed=is_signed)


def _effect(quantity: Name, area: Area, position: int) -> Name:
    values = {"area": area.total.name, "quantity": quantity, "move": _move(area.total.against_baseline(position))}
    if not area.ozone:
        return both("{area}の{quantity}は{move}です。", "{area}'s {quantity} {move}.", **values)
    if not (area.total.against_baseline(position).change or area.ozone.against_baseline(position).change):
        return both(
            "{area}の{quantity}とオゾン生成ポテンシャルは基準と同じです。",
            "{area}'s {quantity} and ozone potential stay as they are.",
            **values,
        )
    return both(
        "{area}の{quantity}は{move}、オゾン生成ポテンシャルは{ozone}です。",
        "{area}'s {quantity} {move}, and its ozone potential {ozone}.",
        ozone=_move(area.ozone.against_baseline(position)),
        **values,
    )


def _move(amounts: Amounts) -> Name:
    if not amounts.change:
        return Name("基準と同じ", "stays as it is")
    return both(
        "{tonnes}（{share}）の{verb}" if amounts.before else "{tonnes}の{verb}",
        "{verb} by {tonnes} ({share})" if amounts.before else "{verb} by {tonnes}",
        tonnes=tonnes(abs(amounts.change)),
        share=relative(amounts, is_signed=False),
        verb=Name("減少", "falls") if amounts.change < 0 else Name("増加", "rises"),
    )
