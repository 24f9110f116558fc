"""Gathers all that a report says, from one snapshot of the database."""

import shlex
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from haishutsu.comparing.comparison import Comparison, compare, published_figures
from haishutsu.comparing.sides import Side
from haishutsu.database.connection import Connection, snapshot
from haishutsu.database.state import is_built
from haishutsu.errors import Refusal, suggestion
from haishutsu.report.evidence import Evidence, read_evidence
from haishutsu.report.figures import Reader
from haishutsu.report.grounds import Grounds, read_grounds
from haishutsu.report.prefectures import Prefectures, read_prefectures
from haishutsu.report.releases import BelowThreshold, Sewage, read_below_threshold, read_sewage
from haishutsu.report.voc import Ozone, Trend, read_ozone, read_trend
from haishutsu.store.log.entries import find_scenario

LATEST_BUILD = "select published_at, version, log_state from inventory.builds order by published_at desc limit 1"
SEES_LOG = """
    select count(*) = 2 from pg_namespace where nspname in ('raw', 'bookkeeping') and has_schema_privilege(oid, 'usage')
"""


@dataclass(frozen=True)
class Edition:
    """Which scenario, from which build. A role that reads only `inventory` cannot tell whether that is behind."""

    scenario: str
    parent: str | None
    is_shipped: bool
    published_at: datetime
    version: str
    sees_log: bool
    is_behind_log: bool


@dataclass(frozen=True)
class Contents:
    """`comparison` is with the parent, where there is one and the log can be read."""

    edition: Edition
    trend: Trend
    ozone: Ozone
    prefectures: Prefectures
    prtr: BelowThreshold
    sewage: Sewage
    grounds: Mapping[str, Mapping[int, Grounds]]
    evidence: Evidence
    comparison: Comparison | None


def read_contents(connection: Connection, scenario: str) -> Contents:
    with snapshot(connection):
        connection.execute("set local work_mem = '64MB'")
        reader = Reader(connection, scenario)
        edition = _read_edition(reader)
        trend, grounds = read_trend(reader), read_grounds(reader)
        return Contents(
            edition=edition,
            trend=trend,
            ozone=read_ozone(reader, trend.years[-1]),
            prefectures=read_prefectures(reader, {inventory: list(years) for inventory, years in grounds.items()}),
            prtr=read_below_threshold(reader),
            sewage=read_sewage(reader),
            grounds=grounds,
            evidence=read_evidence(reader),
            comparison=_compare_with_parent(connection, edition),
        )


def _read_edition(reader: Reader) -> Edition:
    if not is_built(reader.connection):
        raise Refusal("Nothing is published yet, so there is nothing to report. Run `haishutsu build`.")
    [(published_at, version, log_state)] = reader.rows(LATEST_BUILD)
    [(sees_log,)] = reader.rows(SEES_LOG)
    name = reader.scenario
    if sees_log and find_scenario(reader.connection, name).is_paused:
        raise Refusal(
            f"Scenario {name} is paused. Run `haishutsu scenario resume {shlex.quote(name)}` and `haishutsu build`."
        )
    built = {row[0]: row[1:] for row in reader.rows("select scenario, parent, is_shipped from inventory.dim_scenario")}
    if name not in built:
        hint = "" if sees_log else suggestion(name, built)
        raise Refusal(f"Scenario {name} is not in `inventory` yet.{hint} Run `haishutsu build`.")
    parent, is_shipped = built[name]
    is_behind = sees_log and reader.rows("select log_state from bookkeeping.state") != [(log_state,)]
    return Edition(name, parent, is_shipped, published_at, version, sees_log, is_behind)


def _compare_with_parent(connection: Connection, edition: Edition) -> Comparison | None:
    if edition.parent is None or not edition.sees_log:
        return None
    before, after = (Side(find_scenario(connection, name)) for name in (edition.parent, edition.scenario))
    return compare(connection, before, after, published_figures(connection, [before, after]))
