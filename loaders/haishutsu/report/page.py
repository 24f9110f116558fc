"""Turns a report's contents into one HTML file that needs nothing else."""

import re
from collections.abc import Mapping
from dataclasses import asdict
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from haishutsu.report.brief import Brief
from haishutsu.report.contents import Contents
from haishutsu.report.figures import leading, leading_lines
from haishutsu.report.translations import in_both_languages
from haishutsu.writing import wording
from haishutsu.writing.spreadsheets import replacing
from haishutsu.writing.summaries import sentences
from haishutsu.writing.summaries.caveats import DIP
from haishutsu.writing.summaries.options import summed
from haishutsu.writing.template_words import Language
from haishutsu.writing.wording import Name

STYLES = ("page.css", "figures.css", "map.css")
SOURCES_DRAWN = 7  # as many as page.css has colours for
FILTERS = (
    wording.fiscal_year,
    wording.fiscal_year_with_era,
    wording.fiscal_years,
    wording.joined,
    wording.name_of,
    wording.number,
    wording.percent,
    wording.strung,
    wording.tonnes,
    sentences.relative,
    in_both_languages,
    leading,
    leading_lines,
    summed,
)


def write_page(path: Path, contents: Contents | Brief, language: Language | None = None) -> None:
    page = render(contents, language)
    with replacing(path) as unfinished:
        unfinished.write_text(page, encoding="utf-8")


def render(contents: Contents | Brief, language: Language | None = None) -> str:
    """Without a language, the page opens in the browser's."""
    environment = Environment(
        loader=PackageLoader("haishutsu.report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"both": wording.both, "Name": Name, "words": wording, "sentences": sentences, "dip": DIP}
    environment.filters |= {function.__name__: function for function in (*FILTERS, tile_label)}
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":"), "default": asdict}
    if isinstance(contents, Brief):
        kind, own_scripts, figures = "brief", ["brief.js"], _of_brief(contents)
    else:
        kind, own_scripts, figures = "nation", ["nation.js", "map.js", "panel.js"], _of_nation(contents)
    assets = files("haishutsu.report") / "assets"
    plotly = files("plotly") / "package_data" / "plotly.min.js"
    scripts = [plotly, *(assets / name for name in ("format.js", "charts.js", *own_scripts, "page.js"))]
    return environment.get_template(f"{kind}/page.html").render(
        vars(contents),
        language=language,
        sources_drawn=SOURCES_DRAWN,
        figures=figures,
        styles=[Markup((assets / name).read_text("utf-8")) for name in STYLES],
        scripts=[Markup(script.read_text("utf-8")) for script in scripts],
    )


def tile_label(prefecture: Name) -> Name:
    """Without its suffix, and with a place to break between two syllables, so that it fits a tile."""
    return Name(re.sub("[都府県]$", "", prefecture.ja), re.sub("^(.{2,}?[aeiou])(?=...)", "\\1\u200b", prefecture.en))


def _shown(value: object) -> object:
    """A text goes into the page in both languages, of which the style sheet shows one."""
    if not isinstance(value, Name):
        return value
    if value.ja == value.en:
        return value.ja
    return Markup('<span class="ja" lang="ja">{}</span><span class="en" lang="en">{}</span>').format(value.ja, value.en)


def _of_nation(contents: Contents) -> Mapping[str, object]:
    """What the charts and the map draw. All else is in the HTML, and reads without scripts."""
    return {
        "years": contents.years,
        "parent": contents.scenario.parent,
        "trend": contents.trend,
        "sources_drawn": SOURCES_DRAWN,
        "ozone": contents.ozone,
        "prefectures": contents.prefectures,
        "dip": DIP,
        "names": {**wording.KEY_NAMES, **wording.METHOD_NAMES, **sentences.QUANTITIES},
        "grounds": {
            inventory: {
                year: {name: getattr(grounds, name) for name in ("trait", "total_t", "calibrated_t", "methods")}
                for year, grounds in years.items()
            }
            for inventory, years in contents.grounds.items()
        },
    }


def _of_brief(brief: Brief) -> Mapping[str, object]:
    table = brief.estimates[0].table
    return {
        "inventory": table.inventory.name,
        "scenarios": [
            {"name": option.scenario, "traits": option.traits, "totals": totals}
            for option, totals in zip(table.options, brief.years, strict=True)
        ],
        "months": brief.months,
    }
