"""Changes and readings of the small project, and the means to stop a process at a chosen statement."""

import time
from contextlib import contextmanager

OLD = {"13": 6000, "36": 2000}
NEW = {"13": 8000, "36": 8000}  # twice the release, and as many establishments in 36 as in 13
# While one of these is held, a build waits there.
IN_A_MODEL = "lock table workings.shares in access share mode"
IN_THE_PUBLISH = "lock table inventory.builds in exclusive mode"  # every row has been copied by then
PATIENCE_SECONDS = 180


def build_first(haishutsu):
    haishutsu.do("scenario", "create", "mine")
    return haishutsu.do("build")


def change_both_inputs(haishutsu):
    """Leads from OLD to NEW through two published tables, so that a mixture of them is neither."""
    haishutsu.do("scale", "national_release", 2, "--scenario", "mine")
    haishutsu.do(*load_of_establishments(haishutsu))


def load_of_establishments(haishutsu):
    path = haishutsu.home / "establishments.csv"
    path.write_text("fiscal_year,prefecture_code,establishments\n2004,13,60\n2004,36,60\n")
    return "load", "establishments", path, "--scenario", "mine"


def releases(haishutsu, relation="inventory.releases"):
    with haishutsu.connect() as connection:
        return releases_seen_by(connection, relation)


def releases_seen_by(connection, relation="inventory.releases"):
    return dict(connection.execute(f"select prefecture_code, release_kg from {relation} where scenario = 'mine'"))


def build_count(haishutsu):
    return haishutsu.value("select count(*) from inventory.builds")


@contextmanager
def holding(haishutsu, lock):
    connection = haishutsu.connect()
    try:
        connection.execute(lock)
        yield connection
    finally:
        connection.close()


def wait_for(condition, *processes):
    """The condition's first true value. Fails at once if one of these processes ends."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (value := condition()):
        for process in processes:
            assert process.poll() is None, process.communicate()
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return value


def wait_until_blocked(holder, process, statement):
    """Waits until such a statement waits for a lock in the holder's database, and returns its server process's id."""
    query = """
        select max(pid) from pg_stat_activity
        where datname = current_database() and wait_event_type = 'Lock' and query like %s
    """

    def blocked():
        holder.execute("select pg_stat_clear_snapshot()")
        return holder.execute(query, [f"%{statement}%"]).fetchone()[0]

    return wait_for(blocked, process)


def wait_until_alone(holder):
    """Waits until the server has ended the sessions of a killed client, though what they waited for is still held."""
    query = """
        select count(*) = 1 from pg_stat_activity where datname = current_database() and backend_type = 'client backend'
    """
    wait_for(lambda: holder.execute("select pg_stat_clear_snapshot()") and holder.execute(query).fetchone()[0])


def refusal_of(process, status=1):
    """The message of a started command, without its progress."""
    _, stderr = process.communicate()
    assert process.returncode == status, stderr
    assert "Traceback" not in stderr, stderr
    return "\n".join(line for line in stderr.splitlines() if not line.startswith("Building: "))


def files_holding(folder, secret):
    return [path.name for path in folder.rglob("*") if path.is_file() and secret.encode() in path.read_bytes()]
