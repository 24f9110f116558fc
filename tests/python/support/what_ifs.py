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
from harness import SAMPLES
from seeded_changes import make_seeded_scenarios

HOSTILE = '=1+1 <b>"案"</b>\'; drop table x; -- $$ {{ 1 }} %s'
EDITS = "edits:2017"  # a name that looks like a scenario and a year
CONTROLS = """fiscal_year,prefecture_code,source_code,industry_code,reduction_percent
2017,12,311,,50
2017,13,312,16,100
"""


def make_what_ifs(haishutsu):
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

    for guide in GUIDES:
        guide.run_steps_before_build(haishutsu)
    load_every_template(haishutsu, "round_trip")
    make_seeded_scenarios(haishutsu)

    haishutsu.do("build")


def load_every_template(haishutsu, scenario):
    """Over 400 commands would take minutes, so this calls what they call, and lets the build refill `inputs`."""
    with connect(haishutsu.url) as connection, patch("haishutsu.store.inputs.synchronising._synchronise"):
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
