"""The code lists in force: the shipped ones with the codes that users added."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from sqlalchemy import func, select
from sqlalchemy.dialects.postgresql import insert

from haishutsu.catalog.code_lists import Code, CodeList, shipped_code_lists
from haishutsu.catalog.datasets import all_datasets
from haishutsu.database.connection import Connection
from haishutsu.database.tables import CODES, DIALECT, LOADED_ROWS, run
from haishutsu.errors import Refusal, suggestion
from haishutsu.store.log.changes import AddedYear, Scaling, Step
from haishutsu.store.log.entries import Entry, Scenario


class AddedCode(NamedTuple):
    code_list: str
    code: str
    name_ja: str
    name_en: str


def added_codes(connection: Connection) -> list[AddedCode]:
    """Sorted here, so that the order does not depend on the server's language."""
    return sorted(map(AddedCode._make, run(connection, select(CODES))))


def store_codes(connection: Connection, codes: Sequence[AddedCode]) -> None:
    """A code that was added before gets the new names."""
    statement = insert(CODES)
    names = {name: statement.excluded[name] for name in ("name_ja", "name_en")}
    compiled = statement.on_conflict_do_update(CODES.primary_key, set_=names).compile(dialect=DIALECT)
    connection.cursor().executemany(str(compiled), [code._asdict() for code in codes])


def forget_code(connection: Connection, list_name: str, code: str) -> None:
    run(connection, CODES.delete().filter_by(code_list=list_name, code=code))


def code_lists_in_force(connection: Connection) -> dict[str, CodeList]:
    return code_lists_with(added_codes(connection))


def code_lists_with(codes: Iterable[AddedCode]) -> dict[str, CodeList]:
    code_lists = dict(shipped_code_lists())
    for name, added in groupby(sorted(codes), key=attrgetter("code_list")):
        if shipped := code_lists.get(name):
            # A later release may ship a code that a user had added.
            own = {each.code: Code(*each[1:], is_shipped=False) for each in added if each.code not in shipped.codes}
            code_lists[name] = replace(shipped, codes={**shipped.codes, **own})
    return code_lists


def find_code_list(connection: Connection, name: str) -> CodeList:
    code_lists = code_lists_in_force(connection)
    if name not in code_lists:
        raise Refusal(f"There is no code list {name}.{suggestion(name, code_lists)} `haishutsu codes list` shows them.")
    return code_lists[name]


def first_use(connection: Connection, scenarios: Iterable[Scenario], list_name: str, code: str) -> Entry | None:
    """The first change in these scenarios' histories that names a code."""
    steps = (each for scenario in scenarios for each in scenario.steps)
    return next((entry for entry, step in steps if _uses(connection, entry, step, list_name, code)), None)


def _uses(connection: Connection, entry: Entry, step: Step, list_name: str, code: str) -> bool:
    if isinstance(step, AddedYear) or step.dataset not in all_datasets():
        return False
    names = [column.name for column in all_datasets()[step.dataset].columns if column.code_list == list_name]
    if isinstance(step, Scaling):
        return any(code in step.filters.get(name, ()) for name in names)
    rows = select(LOADED_ROWS.c.position).filter_by(change_id=entry.change_id, dataset=step.dataset).limit(1)
    fields = (func.jsonb_extract_path_text(LOADED_ROWS.c.fields, name) for name in names)
    return any(run(connection, rows.where(field == code)).rowcount for field in fields)
