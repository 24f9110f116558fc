"""Turns what dbt and our hooks said about a build that did not publish into one message."""

import re
from pathlib import Path

from haishutsu.building.dbt import Outcome
from haishutsu.errors import Refusal

# As macros/publishing/ words them.
PUBLISHING = "Publishing to the schema inventory."
NOT_PUBLISHED = "Nothing was published: "
SUPERSEDED = "build was superseded"

SUPERSEDED_BUILD = (
    "The inputs changed, or another build started, while this one ran. "
    "Nothing was published; run `haishutsu build` again."
)
LOST_CONNECTION = re.compile(
    r"terminating connection|server closed the connection|connection already closed|SSL SYSCALL error"
    r"|SSL connection has been closed|could not receive data from server"
)
NO_ROOM = re.compile(r"No space left on device|Disk quota exceeded|Check free disk space|\[Errno 28\]")
MOST_ERRORS_SHOWN = 3


def failure(outcome: Outcome, home: Path) -> Refusal:
    obstacles = [note for note in outcome.notes if note.startswith(NOT_PUBLISHED)]
    findings = [note for note in outcome.notes if note not in (*obstacles, PUBLISHING)]
    if any(SUPERSEDED in text for text in (*outcome.errors, *obstacles)):
        return Refusal(SUPERSEDED_BUILD)
    if any(NO_ROOM.search(error) for error in outcome.errors):
        return Refusal(
            f"The build failed, because a disk is full: the server's, or that of {home}. "
            "`inventory` is as it was; make room, and then build again."
        )
    if any(LOST_CONNECTION.search(error) for error in outcome.errors):
        return Refusal(
            "The connection was lost to the database while dbt ran. Nothing was half stored; run the command again."
        )
    if PUBLISHING in outcome.notes and any("lock timeout" in error for error in outcome.errors):
        return Refusal(
            "Publishing had to alter a table or view of `inventory` that another session's open transaction holds. "
            "Nothing was published; end that transaction (pg_stat_activity shows it) and build again."
        )
    return Refusal(
        "\n".join(
            [
                "The build failed. Nothing was published: `inventory` is as it was.",
                *([*findings, *outcome.errors[:MOST_ERRORS_SHOWN]] or obstacles),
                f"dbt's log is {home / 'logs' / 'dbt.log'}.",
            ]
        )
    )
