"""Adds a user's code to a list, for all scenarios, and takes it away again."""

import re

from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.reading.cells.codes import CodeFinder
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.changes import AddedYear, Scaling
from haishutsu.store.log.codes import find_code_list
from haishutsu.store.log.entries import Entry, read_scenarios

# Facts of the world, and lists whose every code has a branch of its own in the SQL.
CLOSED_LISTS = (
    "prefectures", "months", "media", "prtr_rounded_steps", "sewage_inflow_sources", "sewage_media",
    "sewage_rate_methods", "voc_ink_parameters",
)  # fmt: skip
CODE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,39}")
LONGEST_NAME = 200


def add_code(connection: Connection, list_name: str, code: str, name_ja: str, name_en: str) -> bool:
    """Adding a code of one's own again changes its names. Says whether the code is new."""
    if list_name in CLOSED_LISTS:
        raise Refusal(f"The list {list_name} is complete and cannot be extended.")
    if not CODE.fullmatch(code) or code.casefold() == "total":
        raise Refusal(f"{code!r} cannot be a code. Use up to 40 letters, digits and _ . -, and not the word total.")
    if not all(
        name.strip() and name.isprintable() and len(name) <= LONGEST_NAME
        for name in (name_ja.replace("\u3000", " "), name_en)
    ):
        raise Refusal(f"A name must have 1 to {LONGEST_NAME} printable characters.")
    with changing(connection):
        code_list = find_code_list(connection, list_name)
        finder = CodeFinder(code_list)
        for text in (code, name_ja, name_en):
            for taken in finder.candidates(text):
                if taken != code or code_list.codes[taken].is_shipped:
                    raise Refusal(
                        f"{text} is {finder.label(taken)} in {list_name} already. Use that, or choose another."
                    )
        connection.execute(
            """
            insert into raw.codes values (%s, %s, %s, %s)
            on conflict (code_list, code) do update set name_ja = excluded.name_ja, name_en = excluded.name_en
            """,
            [list_name, code, name_ja.strip(), name_en.strip()],
        )
        return code not in code_list.codes


def remove_code(connection: Connection, list_name: str, code: str) -> None:
    with changing(connection):
        found = find_code_list(connection, list_name).codes.get(code)
        if found is None or found.is_shipped:
            raise Refusal(f"{code} is no code that you added to {list_name}. Only those can be removed.")
        for scenario in read_scenarios(connection).values():
            for entry in (entry for entry in scenario.own_entries if _uses(connection, entry, list_name, code)):
                raise Refusal(
                    f"Change {entry.change_id} of scenario {scenario.name} uses {code}. Undo it or drop the scenario."
                )
        connection.execute("delete from raw.codes where (code_list, code) = (%s, %s)", [list_name, code])


def _uses(connection: Connection, entry: Entry, list_name: str, code: str) -> bool:
    change = entry.change
    if isinstance(change, AddedYear) or change.dataset not in all_datasets():
        return False
    names = [column.name for column in all_datasets()[change.dataset].columns if column.code_list == list_name]
    if isinstance(change, Scaling):
        return any(code in change.filters.get(name, ()) for name in names)
    query = "select from raw.loaded_rows where change_id = %s and fields ->> %s = %s limit 1"
    return any(connection.execute(query, [entry.change_id, name, code]).rowcount for name in names)
