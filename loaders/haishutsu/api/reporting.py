"""`report`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from haishutsu.api.base import NOT_BUILT, Commands, FileName, check_language, fiscal_year, prefecture_code, texts
from haishutsu.comparing.comparison import outdated_project
from haishutsu.comparing.frozen import review_frozen
from haishutsu.database.connection import connect
from haishutsu.errors import Refusal
from haishutsu.notices import Notice, warning
from haishutsu.store.log.entries import PUBLISHED
from haishutsu.writing.template_words import Language

BEHIND_LOG = (
    "Scenarios have changed since the last build, and the report shows that build. "
    "Run `haishutsu build` and write it again."
)
LOG_UNREAD = "This role cannot read the log, so the report has no comparison of the scenarios' inputs."


@dataclass(frozen=True)
class Reported:
    output: Path
    notices: Sequence[Notice]


class Reporting(Commands):
    def report(
        self,
        output: FileName,
        *,
        scenario: str | Iterable[str] = PUBLISHED,
        prefecture: str | int | None = None,
        year: int | str | None = None,
        language: Language | None = None,
        no_trial: bool = False,
    ) -> Reported:
        """Writes one offline page, in Japanese and English.

        It is the national report on a scenario. With a prefecture or several scenarios, it is a brief that sets them
        side by side, the first as the baseline.
        """
        from haishutsu.report.brief import Brief, read_brief
        from haishutsu.report.contents import Contents, read_contents
        from haishutsu.report.page import write_page

        path, names = Path(output), texts(scenario) or [PUBLISHED]
        if path.suffix.lower() not in (".html", ".htm"):
            raise Refusal(f"{path} does not end in .html, and a report is a web page. Name it like report.html.")
        check_language(language)
        code, wanted = prefecture_code(prefecture), fiscal_year(year)
        # Not through the store: a role that reads only `inventory` may write a report.
        self.location.require_database(NOT_BUILT)
        with connect(self.location.database_url()) as connection:
            contents: Brief | Contents
            if code or names[1:]:
                contents = read_brief(connection, names, wanted, code, no_trial=no_trial)
            else:
                contents = read_contents(connection, names[0], wanted, no_trial=no_trial)
            edition, notices = contents.edition, []
            scenarios = [edition.scenarios[name] for name in names]
            if edition.is_behind_log:
                notices.append(warning("behind_log", BEHIND_LOG))
            elif edition.sees_log:
                notices += outdated_project(connection)
                frozen = (review_frozen(connection, each) for each in scenarios if each.frozen_from)
                notices += [notice for each in frozen for notice in each.notices]
            elif names[1:] or (scenarios[0].parent and not code):
                notices.append(warning("log_unread", LOG_UNREAD))
        write_page(path, contents, language)
        if contents.causes.lack and not no_trial:
            notices.append(Notice("no_trial", f"The causes are left out: {contents.causes.lack.en}."))
        return Reported(path, notices)
