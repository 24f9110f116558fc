"""Users' scenarios that many tests look at. They share one build."""

from harness import SAMPLES

HOSTILE = '=1+1 <b>"案"</b>\'; drop table x; -- $$ {{ 1 }} %s'
CONTROLS = """fiscal_year,prefecture_code,source_code,industry_code,reduction_percent
2017,12,311,,50
2017,13,312,16,100
"""


def make_what_ifs(haishutsu):
    def load(scenario, dataset, file_name, text, *options):
        (haishutsu.home / file_name).write_text(text, encoding="utf-8")
        haishutsu.do("load", dataset, haishutsu.home / file_name, "--scenario", scenario, *options)

    haishutsu.do("scenario", "create", "later")
    for inventory, year in (("voc", 2018), ("prtr", 2007), ("sewage", 2010)):
        haishutsu.do("scenario", "add-year", "later", inventory, year)

    haishutsu.do("scenario", "create", "sales")
    haishutsu.do("scenario", "add-year", "sales", "voc", 2018)
    haishutsu.do("load", "gasoline_sales", SAMPLES / "windows_report.csv", "--scenario", "sales")

    haishutsu.do("scenario", "create", HOSTILE)
    load(HOSTILE, "voc_controls", "=<i>対策.csv", CONTROLS)

    haishutsu.do("codes", "add", "voc_sources", "499", "<b>新しい発生源</b>", "=A 32nd source")
    haishutsu.do("codes", "add", "voc_substances", "41-05-77", "新しいアルコール", "A new alcohol")
    haishutsu.do("scenario", "create", "new_source")
    in_2017 = ("--year", 2017, "--patch")
    load("new_source", "voc_quoted_emissions", "a.csv", "発生源品目,物質,排出量\n499,新しいアルコール,100\n", *in_2017)
    load("new_source", "voc_source_industries", "b.csv", "source,industry,share\n499,16,100\n", *in_2017)

    haishutsu.do("build")
