"""The input values that differ, as tables with names and units."""

from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.comparing.inputs import InputChange
from haishutsu.writing.summaries.changes import Change, CodeLists, column_title, relative_change, title_of, value_text
from haishutsu.writing.wording import NOTHING, Name, name_of, strung

MOST_VALUES = 200  # a file of municipal indicators has 50,000
ABSENT = Name("–", "–")
PRESENT = Name("あり", "listed")


@dataclass(frozen=True)
class InputValue:
    place: Name
    column: Name
    before: Name
    after: Name
    relative: Name


@dataclass(frozen=True)
class InputTable:
    """`values` are the largest of the `value_count` that differ."""

    title: Name
    sentence: Name
    values: Sequence[InputValue]
    value_count: int


def input_table(change: Change, code_lists: CodeLists) -> InputTable:
    dataset, changes = change.differences.dataset, change.differences.changes
    values = [_value(each, code_lists) for each in changes[:MOST_VALUES]]
    return InputTable(title_of(dataset), change.sentence, values, len(changes))


def _value(change: InputChange, code_lists: CodeLists) -> InputValue:
    place, column = strung((name_of(code) for code in change.codes if code), "／", " / "), change.column
    if column is None:
        return InputValue(
            place, NOTHING, *((ABSENT, PRESENT) if change.kind == "added" else (PRESENT, ABSENT)), NOTHING
        )
    before, after = (
        ABSENT if each is None else value_text(each, column, code_lists) for each in (change.before, change.after)
    )
    relative = relative_change(change.before, change.after, column)
    return InputValue(place, column_title(column, code_lists), before, after, relative)
