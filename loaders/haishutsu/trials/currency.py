"""Whether the SQL that the last build stored is that of the project's files."""

from haishutsu.database.connection import Connection
from haishutsu.database.state import read_state
from haishutsu.errors import Refusal
from haishutsu.project import project_fingerprint, project_folders
from haishutsu.store.opening import load_shipped_data


class NoTrial(Refusal):
    """A trial cannot be run. `cause` says why, without the remedy."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"This needs a trial, and {cause}. Run `haishutsu build`, and then this command again.")
        self.cause = cause


def require_current_sql(connection: Connection) -> None:
    if not connection.execute("select from bookkeeping.nodes limit 1").rowcount:
        raise NoTrial("no build has stored the SQL to try yet")
    built_from = read_state(connection).project_fingerprint
    if not (built_from == project_fingerprint() if built_from else _has_same_texts(connection)):
        raise NoTrial("the project's files have changed since the last build")
    if not built_from:
        load_shipped_data(connection)  # no fingerprint vouches for the shipped data


def _has_same_texts(connection: Connection) -> bool:
    """Plain `dbt build` records no fingerprint, so the stored text of each model, test and macro is looked up."""
    folders = project_folders()
    query = "select split_part(node_id, '.', 2), path, kind, source_sql from bookkeeping.nodes where path like '%.sql'"
    unseen = {path for folder in folders.values() for path in folder.glob("models/**/*.sql")}
    for package, name, kind, source in connection.execute(query):
        if package not in folders:
            return False
        path = folders[package] / name.replace("\\", "/")
        text = path.read_text(encoding="utf-8").strip() if path.is_file() else ""
        source = source.replace("\r\n", "\n").strip()
        if not (source in text if kind == "macro" else source == text):
            return False
        unseen.discard(path)
    return not unseen
