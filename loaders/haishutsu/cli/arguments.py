"""Arguments that several commands share."""

from collections.abc import Sequence
from typing import Annotated

import typer

from haishutsu.api import Session
from haishutsu.cli.output import complain
from haishutsu.database.location import locate

DatasetName = Annotated[str, typer.Argument(metavar="DATASET", help="As `haishutsu datasets` lists it.")]
DatasetOrInventory = Annotated[
    str, typer.Argument(metavar="DATASET", help="A dataset; or voc, prtr or sewage, for a workbook of many.")
]
ScenarioOption = Annotated[str, typer.Option("--scenario", metavar="SCENARIO", help="The scenario.")]
YearOption = Annotated[int | None, typer.Option("--year", metavar="YEAR", help="The fiscal year, such as 2018.")]
PrefectureOption = Annotated[
    str | None, typer.Option("--prefecture", metavar="PREFECTURE", help="Its code or name, such as 11 or Saitama.")
]
Filters = Annotated[list[str] | None, typer.Argument(metavar="[KEY=VALUE]...", show_default=False)]
ColumnOption = Annotated[str | None, typer.Option("--column", metavar="COLUMN", help="The column of the values.")]
DryRunOption = Annotated[bool, typer.Option("--dry-run", help="Check the change, show its effect, and store nothing.")]
NoTrialOption = Annotated[bool, typer.Option("--no-trial", help="Do not measure the effect.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object, and nothing else.")]


def session() -> Session:
    """The installation that the environment names."""
    return Session(locate(tell=complain))


def parse_filters(filters: Sequence[str] | None) -> dict[str, list[str]]:
    """The values given for each key. A key may be repeated."""
    values: dict[str, list[str]] = {}
    for text in filters or ():
        key, has_value, value = text.partition("=")
        if not key or not has_value:
            raise typer.BadParameter(f"{text!r} is not of the form KEY=VALUE, such as prefecture_code=12.")
        values.setdefault(key, []).append(value)
    return values
