"""The results that a frozen scenario keeps in `raw`, where no later release can change them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from psycopg.types.json import Jsonb
from sqlalchemy import select

from haishutsu.database.connection import Connection
from haishutsu.database.tables import SCENARIOS, run


class FrozenFigure(NamedTuple):
    """A code is None where the figure is not divided by it."""

    inventory: str
    fiscal_year: int
    source_code: str | None
    prefecture_code: str | None
    tonnes: float


@dataclass(frozen=True)
class FrozenResults:
    release: str
    figures: Sequence[FrozenFigure]


def read_frozen_results(connection: Connection, name: str) -> FrozenResults | None:
    query = select(SCENARIOS.c.frozen_release, SCENARIOS.c.frozen_results).filter_by(scenario=name)
    release, records = run(connection, query).fetchone() or (None, None)
    if release is None:
        return None
    return FrozenResults(release, [FrozenFigure(**each | {"tonnes": float(each["tonnes"])}) for each in records])


def keep_frozen_results(connection: Connection, name: str, results: FrozenResults) -> None:
    """Results that are kept already stay."""
    records = Jsonb([figure._asdict() for figure in results.figures])
    waiting = SCENARIOS.update().filter_by(scenario=name, frozen_release=None).where(SCENARIOS.c.frozen_from != "")
    run(connection, waiting.values(frozen_release=results.release, frozen_results=records))
