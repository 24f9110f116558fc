"""Adds a user's code to a list, for all scenarios, and takes it away again."""

import re

from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.reading.cells.codes import CodeFinder
from haishutsu.store.inputs.synchronising import changing
from haishutsu.store.log.codes import find_code_list, first_use, forget_code
from haishutsu.store.log.entries import read_scenarios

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
        if entry := first_use(connection, read_scenarios(connection).values(), list_name, code):
            raise Refusal(
                f"Change {entry.change_id} of scenario {entry.scenario} uses {code}. Undo it or drop the scenario."
            )
        forget_code(connection, list_name, code)
