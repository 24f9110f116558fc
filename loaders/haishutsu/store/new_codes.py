"""Adds a user's code to a list, for all scenarios."""

import re

from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal
from haishutsu.reading.codes import CodeFinder
from haishutsu.store.codes import find_code_list
from haishutsu.store.inputs import changing

CLOSED_LISTS = ("prefectures", "months", "media")
CODE = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,39}")
LONGEST_NAME = 200


def add_code(connection: Connection, list_name: str, code: str, name_ja: str, name_en: str) -> None:
    """Adding a code of one's own again changes its names."""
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
            [list_name, code, name_ja, name_en],
        )
