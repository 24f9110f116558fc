"""`codes find`, and `codes add --file`."""

import json
import uuid
from datetime import date

import pytest

from in_process import in_process
from tables import write


@pytest.fixture(scope="module")
def haishutsu(cluster, loaded_template):
    yield in_process(cluster.create(name := f"codes_{uuid.uuid4().hex}", loaded_template))
    cluster.remove(name)


def found(haishutsu, text, *options):
    return json.loads(haishutsu.do("codes", "find", text, *options, "--json"))["codes"]


@pytest.mark.parametrize("text", ["75-09-2", "ジクロロメタン", "塩化メチレン", "methylene chloride"])
def test_a_substance_is_found_in_both_lists_by_any_of_its_names(haishutsu, text):
    exact = {(code["code_list"], code["code"]) for code in found(haishutsu, text) if code["is_exact"]}
    assert exact >= {("prtr_substances", "145"), ("voc_substances", "62-01-02")}


def test_a_search_says_how_each_code_was_found(haishutsu):
    industries = found(haishutsu, "16", "--list", "voc_industries")
    assert [(code["code"], code["found_by"]) for code in industries] == [("16", "code"), ("17", "jsic 16 化学工業")]
    toluene, *others = found(haishutsu, "トルエン", "--list", "prtr_substances")
    assert (toluene["code"], toluene["cas_number"]) == ("227", "108-88-3")
    assert others and not any(code["is_exact"] for code in others)
    assert "does not count it" in haishutsu.do("codes", "find", "みりん")
    assert "No code has" in haishutsu.do("codes", "find", "unobtainium")


def test_a_file_of_codes_is_added_once_and_can_rename_them(haishutsu, tmp_path):
    text = "code,name_ja,name_en,備考\n392,ヘキサン,Hexane,x\n400,ベンゾフェノン,,\n227,トルエン,Toluene,\n"
    add = ("codes", "add", "prtr_substances", "--file", write(tmp_path, text.encode("cp932")))
    assert "Added 2 codes to prtr_substances; it had 1 already.\nPassed over column D." in haishutsu.do(*add)
    assert found(haishutsu, "hexane", "--list", "prtr_substances")[0]["code"] == "392"
    write(tmp_path, text.replace("Hexane", "n-Hexane"))
    changes = [code["change"] for code in json.loads(haishutsu.do(*add, "--json"))["codes"]]
    assert changes == ["renamed", "unchanged", "unchanged"]


def test_every_fault_of_a_file_is_named_and_nothing_is_added(haishutsu, tmp_path):
    rows = [
        ["コード", "名称", "英語名", "CAS番号"],
        ["41-05-77", "新しい物質", "Sound", None],
        ["41-05-77", "別の物質", "Same code", None],
        ["41-05-78", "新しい物質", "Same name", None],
        ["41-05-79", "トルオール", "A synonym", None],
        ["41-05-80", "溶剤A", "A trade name", "108-88-3"],
        [date(2011, 6, 1), "日付", "A date", None],
    ]
    message = haishutsu.refusal("codes", "add", "voc_substances", "--file", write(tmp_path, rows))
    for fault in (
        "row 3: the code",
        'row 4: "新しい物質"',
        "row 5: トルオール is 15-07-01",
        "row 6: 108-88-3 is",
        "A7",
    ):
        assert fault in message
    assert haishutsu.value("select count(*) from raw.codes where code_list = 'voc_substances'") == 0
    assert "no header row" in haishutsu.refusal("codes", "add", "voc_substances", "--file", write(tmp_path, "1,a,b"))


def test_two_towns_may_share_a_name_but_a_code_must_keep_its_zero(haishutsu, tmp_path):
    add = ("codes", "add", "municipalities", "--file")
    assert "Added 2" in haishutsu.do(*add, write(tmp_path, "code,name_ja\n13206,府中市\n34208,府中市\n"))
    assert "five digits" in haishutsu.refusal(*add, write(tmp_path, "code,name_ja\n1100,札幌市\n"))
