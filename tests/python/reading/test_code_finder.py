"""The code finder: today's names and numbers lead to the right code, or to no code at all."""

import pytest

from haishutsu.catalog.code_lists import Fit, shipped_code_lists
from haishutsu.catalog.datasets import find_dataset
from haishutsu.errors import Refusal
from haishutsu.reading.cells.chemicals import has_right_check_digit, parse_cas
from haishutsu.reading.cells.codes import CodeFinder, Match, NotInList, OutsideList, UnknownCode, finders_for

LISTS = shipped_code_lists()
PRTR, VOC = "prtr_substances", "voc_substances"


def finder(name, classification=None):
    return CodeFinder(LISTS[name], classification, column="industry_code")


def said(found):
    return " ".join(notice.text for notice in found.notices())


def test_every_cas_number_has_the_right_check_digit():
    numbers = [code.cas_number for each in LISTS.values() for code in each.codes.values() if code.cas_number]
    others = [other for each in LISTS.values() for other in each.other_names if other.classification == "cas"]
    numbers += [number for other in others for number in other.other_codes]
    assert len(numbers) > 400
    assert [number for number in numbers if parse_cas(number) != number or not has_right_check_digit(number)] == []
    assert not has_right_check_digit("108-88-4")


def test_mixtures_and_groups_have_no_cas_number():
    assert [LISTS[PRTR].codes[code].cas_number for code in ("1", "69", "230", "307")] == [None] * 4
    assert not any(code.cas_number for code in LISTS[VOC].codes.values() if "混合" in code.name_ja)


@pytest.mark.parametrize("name", [name for name, each in LISTS.items() if each.other_names])
def test_every_code_and_name_leads_to_its_own_code(name):
    found = finder(name)
    for code in LISTS[name].codes.values():
        assert found.match([code.code, code.name_ja, code.name_en]) == Match(code.code)
    assert found.notices() == []
    for other in (other for other in LISTS[name].other_names if other.is_taken):
        assert other.relation != Fit.NEAR or other.note
        for text in other.names:
            assert found.candidates(text) == set(other.codes), text


@pytest.mark.parametrize(
    ("name", "texts", "code"),
    [
        (PRTR, ["ジクロロメタン"], "145"),
        (PRTR, ["ジクロロメタン（別名塩化メチレン）"], "145"),
        (PRTR, ["六価クロム化合物"], "69"),
        (PRTR, ["銅水溶性塩（錯塩を除く。）"], "207"),
        (PRTR, ["一・二―エポキシプロパン（別名酸化プロピレン）"], "56"),
        (PRTR, ["フタル酸ジ-ノルマル-ブチル"], "270"),
        (PRTR, ["パラ-ジクロロベンゼン"], "140"),
        (PRTR, ["108-88-3"], "227"),
        (PRTR, ["300", "トルエン"], "227"),
        (PRTR, ["300 トルエン"], "227"),
        (PRTR, ["1-347", "トルエン"], "227"),
        (PRTR, ["300", "108-88-3"], "227"),
        (PRTR, ["7646-85-7", "亜鉛の水溶性化合物"], "1"),
        (VOC, ["ノルマル-ヘキサン"], "11-06-01"),
        (VOC, ["toluol, pure", "108-88-3"], "15-07-01"),
        ("voc_industries", ["16", "化学工業"], "17"),
        ("prtr_industries", ["12_木材・木製品製造業（家具を除く）"], "1600"),
    ],
)
def test_todays_labels(name, texts, code):
    assert finder(name).match(texts).code == code


@pytest.mark.parametrize(
    ("name", "texts", "kind", "words"),
    [
        (PRTR, ["227", "キシレン"], UnknownCode, "disagree"),
        (PRTR, ["108-88-3", "キシレン"], UnknownCode, "disagree"),
        (PRTR, ["110-54-3", "トルエン"], UnknownCode, "disagree"),
        (PRTR, ["108-88-3", "亜鉛の水溶性化合物"], UnknownCode, "disagree"),
        (PRTR, ["400"], UnknownCode, "--classification prtr-2010"),
        (PRTR, ["108-88-4"], NotInList, "check digit"),
        (PRTR, ["392", "ヘキサン"], NotInList, "codes find"),
        (PRTR, ["ジクロロベンゼン"], NotInList, "every isomer"),
        (PRTR, ["2-トルエン"], NotInList, "not in the list"),
        (VOC, ["2011/6/1"], UnknownCode, "is a date"),
        ("voc_liquors", ["みりん"], OutsideList, "does not count"),
        ("prtr_industries", ["E", "製造業"], OutsideList, "a division"),
        ("prefectures", ["札幌"], NotInList, "not in the list"),
    ],
)
def test_labels_that_lead_to_no_code(name, texts, kind, words):
    with pytest.raises(UnknownCode, match=words) as raised:
        finder(name).match(texts)
    assert type(raised.value) is kind
    assert "nearest" not in str(raised.value)


def test_a_bare_number_in_a_later_year_says_what_it_was_taken_for():
    found = finder(PRTR)
    found.match(["227"], year=2009)
    assert found.notices() == []
    assert found.match(["300"], year=2023).code == "300"
    assert f"{found.label('300')}, not トルエン" in said(found)
    assert finder(PRTR, "prtr-2010").match(["300"], year=2023).code == "227"


def test_bare_codes_under_a_classifications_header_need_the_option():
    with pytest.raises(UnknownCode, match=r"化学工業 in jsic but 16 \(印刷.*--classification"):
        finder("voc_industries").match(["16"], ["産業中分類コード"])
    assert finder("voc_industries", "jsic").match(["16"], ["産業中分類コード"]).code == "17"
    assert finder("voc_industries", "report").match(["16"], ["産業中分類コード"]).code == "16"
    assert finder("voc_industries").match(["16"], ["industry_code"]).code == "16"
    with pytest.raises(UnknownCode, match="disagree"):
        finder("voc_industries").match(["16", "化学工業"], ["industry_code", "industry_name"])


@pytest.mark.parametrize("name", ["voc_industries", "prtr_industries"])
def test_the_crosswalk_has_every_major_group_and_says_where_it_is_not_one_to_one(name):
    numbers = {number for other in LISTS[name].other_names for number in other.other_codes}
    assert numbers >= {f"{group:02}" for group in range(1, 100)}
    found = finder(name, "jsic")
    general, production = found.match(["25"]), found.match(["26"])
    assert general.code == production.code and general.part != production.part
    found.match(["11"])
    assert "not one to one: it also holds apparel" in said(found)


def test_finer_kinds_are_parts_and_a_missing_one_is_named():
    found = finder("voc_liquors")
    assert found.match(["単式蒸留焼酎"]) == Match("shochu", "単式蒸留焼酎")
    assert "no row for 連続式蒸留焼酎" in said(found)
    with pytest.raises(UnknownCode, match="only a part"):
        found.find(["ブランデー"])


def test_one_substance_under_two_codes():
    assert finder(VOC).match(["98-82-8"]) == Match("15-09-07", twins=("15-09-10",))
    assert finder(VOC).match(["15-09-10", "98-82-8"]) == Match("15-09-10")


def test_stations_stand_for_prefectures_in_temperatures():
    finders = finders_for(find_dataset("voc_monthly_temperatures"), LISTS)
    assert finders["prefecture_code"].match(["名古屋"]).code == "23"
    with pytest.raises(Refusal, match="takes report"):
        finders_for(find_dataset("gasoline_sales"), LISTS, "jsic")
