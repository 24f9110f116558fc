"""Turns a report's contents into one HTML file that needs nothing else."""

from collections.abc import Mapping
from dataclasses import asdict
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from haishutsu.report import wording
from haishutsu.report.contents import Contents
from haishutsu.report.figures import Name, leading
from haishutsu.report.translations import in_both_languages
from haishutsu.writing.spreadsheets import replacing

STYLES = ("page.css", "figures.css")
SCRIPTS = ("format.js", "charts.js", "map.js", "page.js")
SOURCES_DRAWN = 7  # as many as page.css has colours for
TITLE = Name("化学物質の排出量推計レポート", "Estimated chemical releases in Japan")
FILTERS = (
    wording.fiscal_year,
    wording.fiscal_year_with_era,
    wording.joined,
    wording.name_of,
    wording.named,
    wording.number,
    wording.percent,
    wording.tile_label,
    in_both_languages,
    leading,
)


def write_page(path: Path, contents: Contents) -> None:
    page = render(contents)
    with replacing(path) as unfinished:
        unfinished.write_text(page, encoding="utf-8")


def render(contents: Contents) -> str:
    environment = Environment(
        loader=PackageLoader("haishutsu.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"both": wording.both, "Name": Name}
    environment.filters |= {function.__name__: function for function in FILTERS}
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    assets = files("haishutsu.report") / "assets"
    plotly = files("plotly") / "package_data" / "plotly.min.js"
    return environment.get_template("page.html").render(
        vars(contents),
        title=TITLE,
        sources_drawn=SOURCES_DRAWN,
        figures=_for_scripts(contents),
        styles=[Markup((assets / name).read_text("utf-8")) for name in STYLES],
        scripts=[Markup(script.read_text("utf-8")) for script in (plotly, *(assets / name for name in SCRIPTS))],
    )


def _for_scripts(contents: Contents) -> Mapping[str, object]:
    """What the charts and the map draw. All else is in the HTML, and reads without scripts."""
    scenario = contents.edition.scenario
    return {
        "title": {language: f"{title} – {scenario}" for language, title in asdict(TITLE).items()},
        "trend": asdict(contents.trend),
        "sources_drawn": SOURCES_DRAWN,
        "ozone": asdict(contents.ozone),
        "prefectures": asdict(contents.prefectures),
        "bases": {
            inventory: {year: grounds.tonnes for year, grounds in years.items()}
            for inventory, years in contents.grounds.items()
        },
        "carried_from": {
            inventory: {year: grounds.carried_from_year for year, grounds in years.items() if grounds.carried}
            for inventory, years in contents.grounds.items()
        },
    }
