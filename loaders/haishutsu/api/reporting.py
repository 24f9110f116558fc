"""`report`."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import NOT_BUILT, Commands, FileName
from haishutsu.comparing.comparison import outdated_project
from haishutsu.database.connection import connect
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.store.log.entries import PUBLISHED

BEHIND_LOG = (
    "Scenarios have changed since the last build, and the report shows that build. "
    "Run `haishutsu build` and write it again."
)
LOG_UNREAD = "This role cannot read the log, so the report has no comparison with the parent scenario."


@dataclass(frozen=True)
class Reported:
    output: Path
    notices: Sequence[Notice]


class Reporting(Commands):
    def report(self, output: FileName, *, scenario: str = PUBLISHED) -> Reported:
        """Writes one offline page about a scenario, in Japanese and English."""
        from haishutsu.report.contents import read_contents
        from haishutsu.report.page import write_page

        path = Path(output)
        if path.suffix.lower() not in (".html", ".htm"):
            raise Refusal(f"{path} does not end in .html, and a report is a web page. Name it like report.html.")
        # Not through the store: a role that reads only `inventory` may write a report.
        self.location.require_database(NOT_BUILT)
        with connect(self.location.database_url()) as connection:
            contents = read_contents(connection, scenario)
            outdated = outdated_project(connection) if contents.comparison else []
        write_page(path, contents)
        notices = [warning("behind_log", BEHIND_LOG)] if contents.edition.is_behind_log else []
        if contents.edition.parent and not contents.comparison:
            notices.append(warning("log_unread", LOG_UNREAD))
        return Reported(path, notices + outdated)
