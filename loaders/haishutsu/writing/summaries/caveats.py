"""What is approximate, old or suspect in the tonnes of one year."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import Inventory
from haishutsu.writing.summaries.options import SideBySide
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.summaries.sentences import SPLIT_CAVEATS, age_sentence
from haishutsu.writing.wording import NOTHING, Name, both, fiscal_year, fiscal_years, percent, strung

# The years in which the split rests on more than the year's own printed shares or statistics.
APPROXIMATE_YEARS = """
    select 'voc', fiscal_year from inventory.voc_prefecture_shares where scenario = %(scenario)s and is_approximate
    union
    select 'prtr', fiscal_year from inventory.input_provenance
    where scenario = %(scenario)s and dataset in ('establishments', 'sewerage_population_coverage')
        and (basis = 'stand_in' or (basis = 'carried' and origin ~ '^FY[0-9]+ [(]stand_in[)]'))
    order by 2
"""
# Of a PRTR release only E1 depends on p, so only E1 takes the way in which p was obtained.
CALIBRATED = """
    select fiscal_year, sum(small_business_kg) / 1000
    from inventory.prtr_below_threshold
    join inventory.prtr_small_business_shares using (scenario, fiscal_year, industry_code)
    where scenario = %(scenario)s and share_method = 'implied' group by 1
"""
TRAIT_NAMES = {
    "added": Name("試算：追加した年度", "What-if: added year"),
    "altered": Name("試算：入力を変更", "What-if: altered year"),
}


@dataclass(frozen=True)
class Suspicion:
    """Printed figures by prefecture that a finding doubts."""

    finding_id: str
    inventory: str
    years: Sequence[int]
    prefectures: Sequence[str]


DIP = Suspicion("voc-prefecture-dip", "voc", (2015, 2016), ("23", "34", "38", "41", "42"))


def read_approximate_years(reader: Reader, inventory: Inventory) -> list[int]:
    return [year for name, year in reader.rows(APPROXIMATE_YEARS) if name == inventory.name]


def read_calibrated(reader: Reader, inventory: Inventory) -> dict[int, float]:
    """Each year's tonnes that rest on a share solved from the printed results."""
    return dict(reader.rows(CALIBRATED)) if inventory.name == "prtr" else {}


def dip_caveat(table: SideBySide, years: Sequence[int]) -> Name:
    if table.inventory.name != DIP.inventory or table.prefecture not in DIP.prefectures or not {*years} & {*DIP.years}:
        return NOTHING
    return both(
        "{area}の{years}の公表値には疑義があります（指摘事項 {finding}）。",
        "The published figures of {area} for {years} are suspect (finding {finding}).",
        area=table.areas[0].total.name,
        years=fiscal_years(DIP.years),
        finding=DIP.finding_id,
    )


def read_caveats(reader: Reader, table: SideBySide) -> list[Name]:
    """`reader` is the baseline's."""
    return [caveat for caveat in (*_of_split(reader, table), *_of_tonnes(reader, table)) if caveat != NOTHING]


def _of_split(reader: Reader, table: SideBySide) -> Iterator[Name]:
    if not table.prefecture:
        return
    yield SPLIT_CAVEATS[table.inventory.name]
    years = {
        option.year
        for option in table.options
        if option.year in read_approximate_years(reader.of(option.scenario), table.inventory)
    }
    if years:
        yield both(
            "{years}の都道府県への配分には、ほかの年度の比率や代替値を使っています。",
            "The split of {years} among prefectures uses shares of another year, or stand-ins.",
            years=fiscal_years(years),
        )
    yield dip_caveat(table, [option.year for option in table.options])


def _of_tonnes(reader: Reader, table: SideBySide) -> Iterator[Name]:
    area, baseline = table.areas[0], table.options[0]
    if area.ozone and area.without_mir_t[0]:
        yield both(
            "オゾン生成ポテンシャルは排出量×最大増加反応性（MIR）で、オゾン濃度の予測ではありません。"
            "{area}の排出量の{share}はMIRが不明で、算入していません。",
            "The ozone potential is emission × maximum incremental reactivity (MIR), and no forecast of ozone. "
            "{share} of {area}'s emission has no known MIR, and counts for nothing in it.",
            area=area.total.name,
            share=percent(area.without_mir_t[0], area.total.tonnes[0]),
        )
    if calibrated_t := read_calibrated(reader, table.inventory).get(baseline.year):
        yield both(
            "{year}の全国値の{share}は公表値から逆算した係数に基づき、独立に再現したものではありません。",
            "{share} of the nation's tonnes in {year} is calibrated to the published results, not reproduced.",
            year=fiscal_year(baseline.year),
            share=percent(calibrated_t, table.areas[-1].total.tonnes[0]),
        )
    if table.inventory.lag_years:
        yield Name(
            "前年度の統計から推計する方法のため、前年度の値を当該年度用として数えています。",
            "The method uses the statistics of the year before, so those count as that year's.",
        )
    ages: dict[Name, list[Name]] = {}
    for option in table.options:
        if option.age:
            ages.setdefault(age_sentence(option.age), []).append(Name(option.scenario, option.scenario))
    for sentence, names in ages.items():
        whose = both("（{names}）", "({names})", names=strung(names, "、", ", "))
        yield strung([sentence, whose]) if len(ages) > 1 else sentence
