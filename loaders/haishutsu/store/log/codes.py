"""The code lists in force: the shipped ones with the codes that users added."""

from dataclasses import replace

from haishutsu.catalog.code_lists import Code, CodeList, shipped_code_lists
from haishutsu.database.connection import Connection
from haishutsu.errors import Refusal, suggestion


def code_lists_in_force(connection: Connection) -> dict[str, CodeList]:
    code_lists = dict(shipped_code_lists())
    added = connection.execute("select code_list, code, name_ja, name_en from raw.codes order by code_list, code")
    for name, code, name_ja, name_en in added:
        # A later release may ship a code that a user had added.
        if name in code_lists and code not in code_lists[name].codes:
            codes = {**code_lists[name].codes, code: Code(code, name_ja, name_en, is_shipped=False)}
            code_lists[name] = replace(code_lists[name], codes=codes)
    return code_lists


def find_code_list(connection: Connection, name: str) -> CodeList:
    code_lists = code_lists_in_force(connection)
    if name not in code_lists:
        raise Refusal(f"There is no code list {name}.{suggestion(name, code_lists)} `haishutsu codes list` shows them.")
    return code_lists[name]
