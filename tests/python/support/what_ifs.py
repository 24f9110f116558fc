"""Users' scenarios that many tests look at. They share one build."""

from unittest.mock import patch

from guides import GUIDES
from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.connection import connect
from haishutsu.errors import Refusal
from haishutsu.reading.files import Options
from haishutsu.store.editing import scenarios
from haishutsu.store.editing.loading import load_file
from haishutsu.store.inputs.replay import rows_in_force
from haishutsu.store.log.codes import code_lists_in_force
from haishutsu.store.log.entries import CORRECTED, find_scenario
from haishutsu.writing.templates import write_template
from harness import CHECKOUT, SAMPLES
from in_process import in_process
from seeded_changes import change_every_dataset, try_before_the_build

HOSTILE = '=1+1 <b>"案"</b>\'; drop table x; -- $$ {{ 1 }} %s'
EDITS = "edits:2017"  # a name that looks like a scenario and a year
CONTROLS = """fiscal_year,prefecture_code,source_code,industry_code,reduction_percent
2017,12,311,,50
2017,13,312,16,100
"""
METHODS = "further_methods"  # it has rows in the VOC datasets that ship empty
# Liquor made in FY2017, in kL (国税庁統計年報, table 8-3): three prefectures, and the other 44 under Tokyo.
LIQUOR = "prefecture,industry,indicator_amount\n08,10,896559\n12,10,605677\n37,10,1048\n13,10,6419072\n"
REPORTS = "prefecture,industry,substance,release_kg\n" + "".join(
    f"{code},{industry},toluene,{code * kg}\n" for code in range(1, 48) for industry, kg in ((2800, 10), (3000, 10**6))
)
CITIES = """municipality_code,indicator_code,indicator_amount
11100,A1101,300
11203,A1101,100
11100,C220837,5
11203,C220837,5
"""


def example(name):
    return (CHECKOUT / f"docs/examples/made_up_{name}.csv").read_text(encoding="utf-8")


def make_what_ifs(haishutsu):
    # First, so that the guides see the database as a new user does.
    for guide in GUIDES:
        guide.run_steps_before_build(haishutsu)
    # Refilling `inputs` after each of these changes would take minutes, so a later change does it for all.
    with patch("haishutsu.store.inputs.synchronising._synchronise"):
        make_scenarios(in_process(haishutsu))
        load_every_template(haishutsu, "round_trip")
        change_every_dataset(haishutsu, METHODS)
    try_before_the_build(haishutsu)
    haishutsu.do("build")


def make_scenarios(haishutsu):
    def load(scenario, dataset, file_name, text, *options):
        (haishutsu.home / file_name).write_text(text, encoding="utf-8")
        haishutsu.do("load", dataset, haishutsu.home / file_name, "--scenario", scenario, "--no-trial", *options)

    haishutsu.do("scenario", "create", "later")
    for inventory, year in (("voc", 2018), ("prtr", 2007), ("sewage", 2010)):
        haishutsu.do("scenario", "add-year", "later", inventory, year, "--no-trial")

    haishutsu.do("scenario", "create", "sales")
    haishutsu.do("scenario", "add-year", "sales", "voc", 2018)
    haishutsu.do("load", "gasoline_sales", SAMPLES / "windows_report.csv", "--scenario", "sales", "--no-trial")

    haishutsu.do("scenario", "create", HOSTILE)
    load(HOSTILE, "voc_controls", "=<i>対策.csv", CONTROLS)

    haishutsu.do("codes", "add", "voc_sources", "499", "<b>新しい発生源</b>", "=A 32nd source")
    haishutsu.do("codes", "add", "voc_substances", "41-05-77", "新しいアルコール", "A new alcohol")
    haishutsu.do("scenario", "create", "new_source")
    in_2017 = ("--year", 2017, "--patch")
    load("new_source", "voc_quoted_emissions", "a.csv", "発生源品目,物質,排出量\n499,新しいアルコール,100\n", *in_2017)
    load("new_source", "voc_source_industries", "b.csv", "source,industry,share\n499,16,100\n", *in_2017)

    haishutsu.do("scenario", "create", EDITS)
    halving = "voc_paint_surveyed_emissions", 0.5, "demand_field=buildings", "--year", 2017
    haishutsu.do("scale", *halving, "--scenario", EDITS, "--no-trial")
    haishutsu.do("codes", "add", "prtr_substances", "900", "新しい溶剤", "A new solvent")
    load(EDITS, "prtr_quoted_releases", "c.csv", "業種,物質,排出量\n1200,新しい溶剤,5000\n", "--year", 2004, "--patch")

    make_further_methods(haishutsu, load)


def make_further_methods(haishutsu, load):
    in_2017 = ("--year", 2017, "--patch")
    haishutsu.do("scenario", "create", METHODS)
    haishutsu.do("scenario", "add-year", METHODS, "voc", "2018-2020", "--no-trial")
    haishutsu.do("codes", "add", "municipalities", "11100", "さいたま市", "Saitama")
    haishutsu.do("codes", "add", "municipalities", "11203", "川口市", "Kawaguchi")
    for dataset, text, options in (
        ("voc_controls", example("water_based_paint"), in_2017),
        ("voc_controls", example("dichloromethane_ban"), in_2017),
        ("voc_refuelling_recovery", example("stage_ii_recovery"), ()),
        ("gasoline_national_sales", "sales_thousand_kl\n40000\n", ("--year", 2020)),
        ("voc_prefecture_indicators", LIQUOR, in_2017),
        ("voc_prtr_reported_releases", REPORTS, ("--year", 2006)),
        ("municipal_indicators", CITIES, in_2017),
    ):
        load(METHODS, dataset, "d.csv", text, *options, "--no-trial")


def load_every_template(haishutsu, scenario):
    """Over 400 commands would take minutes, so this calls what they call."""
    with connect(haishutsu.url) as connection:
        scenarios.create(connection, scenario, CORRECTED)
        corrected, code_lists = find_scenario(connection, CORRECTED), code_lists_in_force(connection)
        for dataset in all_datasets().values():
            path = haishutsu.home / f"{dataset.name}.csv"
            write_template(path, dataset, rows_in_force(connection, dataset, corrected), code_lists)
            try:
                load_file(connection, scenario, dataset, path, Options())
            except Refusal as refusal:
                # This fails that dataset's own test, and not all that share the build.
                path.with_suffix(".refusal").write_text(str(refusal), encoding="utf-8")
