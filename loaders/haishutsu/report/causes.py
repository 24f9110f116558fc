"""Why a total moved, as the steps of a waterfall. A trial finds them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby

import psycopg

from haishutsu.catalog.datasets import all_datasets
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.comparing.causes import Cause, causes_in
from haishutsu.comparing.effects import Amounts
from haishutsu.comparing.sides import YearPair
from haishutsu.database.state import is_behind_log
from haishutsu.report.figures import others
from haishutsu.store.inputs.revisions import State
from haishutsu.trials.currency import NoTrial
from haishutsu.trials.trial import open_trial
from haishutsu.writing.summaries.changes import title_of
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.wording import Name

STEPS_OF_A_ROLE = 5
UNEXPLAINED = Name("単独の入力では説明できない分", "What no single dataset explains")
NOT_ASKED = Name("分解の計算を省いて作成したため", "the page was written without trials")
NO_ACCESS = Name("このデータベースの権限では分解の計算ができないため", "this database role cannot run a trial")
NOT_CURRENT = Name(
    "前回の計算のあとに入力や計算式が変わったため", "inputs or formulas have changed since the last build"
)
BUSY = Name("作成時にデータベースが更新中だったため", "the database was being changed when the page was written")


@dataclass(frozen=True)
class Move:
    """A total in two scenarios, or in two years of one."""

    before: str
    after: str
    pair: YearPair
    prefecture: str | None
    amounts: Amounts


@dataclass(frozen=True)
class Step:
    role: str | None
    name: Name
    change_t: float


@dataclass(frozen=True)
class Waterfall:
    """The steps lead from the one total to the other."""

    move: Move
    steps: Sequence[Step]

    @property
    def levels(self) -> list[float]:
        """Where the total stands before each step and after the last, from 0 at its lowest to 1 at its highest."""
        totals = list(accumulate((step.change_t for step in self.steps), initial=0.0))
        return [(total - min(totals)) / (max(totals) - min(totals) or 1) for total in totals]


@dataclass(frozen=True)
class Causes:
    """`lack` says why there are no waterfalls, where some were wanted."""

    waterfalls: Sequence[Waterfall] = ()
    lack: Name | None = None


def read_causes(reader: Reader, moves: Sequence[Move], *, no_trial: bool) -> Causes:
    """Use it outside a snapshot, since a trial writes temporary tables. It does not wait for a build."""
    connection, scenarios = reader.connection, reader.edition.scenarios
    if not (moves := [move for move in moves if move.amounts.change]):
        return Causes()
    if no_trial or not reader.edition.sees_log:
        return Causes(lack=NOT_ASKED if no_trial else NO_ACCESS)
    connection.execute("set lock_timeout = '2s'")
    try:
        with open_trial(connection) as trial:
            if reader.edition.is_behind_log or is_behind_log(connection):
                return Causes(lack=NOT_CURRENT)
            found = [
                causes_in(
                    trial, State(scenarios[each.before]), State(scenarios[each.after]), each.pair, each.prefecture
                )
                for each in moves
            ]
    except NoTrial:
        return Causes(lack=NOT_CURRENT)
    except psycopg.errors.LockNotAvailable:
        return Causes(lack=BUSY)
    except (psycopg.errors.InsufficientPrivilege, psycopg.errors.ReadOnlySqlTransaction):
        return Causes(lack=NO_ACCESS)
    finally:
        if not connection.closed:
            connection.execute("reset lock_timeout")
    return Causes([Waterfall(move, _steps(reader, causes)) for move, causes in zip(moves, found, strict=True)])


def _steps(reader: Reader, causes: Sequence[Cause]) -> list[Step]:
    steps = []
    for role, group in groupby(causes, key=lambda cause: cause.role):
        own = [Step(role, _name(reader, cause), cause.change_t) for cause in group]
        if len(rest := own[STEPS_OF_A_ROLE:]) > 1:
            own[STEPS_OF_A_ROLE:] = [Step(role, others(len(rest)), sum(step.change_t for step in rest))]
        steps += own
    return steps


def _name(reader: Reader, cause: Cause) -> Name:
    if cause.dataset:
        return title_of(all_datasets()[cause.dataset])
    if cause.role is None:
        return UNEXPLAINED
    cut = INVENTORIES[cause.inventory].cut("source")
    return reader.names(cut.code_list, cut.key).get(cause.source_code or "", Name("推計全体", "The whole estimate"))
