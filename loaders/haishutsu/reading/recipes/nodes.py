"""A recipe's YAML as plain text, lists and mappings, each with its line. Nothing in it is run or converted."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import yaml

from haishutsu.errors import Refusal, suggestion
from haishutsu.reading.cells.spelling import LONGEST_LABEL, quote
from haishutsu.reading.recipes.labels import Labels

DEEPEST = 6
MOST_LABELS = 1_000


@dataclass(frozen=True)
class Node:
    """`path` leads to it, as in `keys.product`. One that the recipe lacks has no `content`, and is false."""

    file_name: str
    path: str = ""
    content: Any = None

    def __bool__(self) -> bool:
        return self.content is not None and self.content.value != ""

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.content, yaml.MappingNode)

    def fault(self, cause: str) -> Refusal:
        line = f", line {self.content.start_mark.line + 1}" if self.content else ""
        return faulty(f"{self.file_name}{line}", f"{self.path or 'a recipe'} {cause}")

    def entries(self) -> dict[str, "Node"]:
        if self and not self.is_mapping:
            raise self.fault("must be lines of the form `name: value`")
        found: dict[str, Node] = {}
        for key, value in self.content.value if self else ():
            name = Node(self.file_name, f"a name in {self.path or 'the recipe'}", key).text()
            node = Node(self.file_name, f"{self.path}.{name}".lstrip("."), value)
            if found.setdefault(name, node) is not node:
                raise node.fault("is given twice")
        return found

    def fields(self, *names: str, short: str = "") -> list["Node"]:
        """The entries of those names. Anything but a mapping stands for the entry `short`."""
        entries = {short: self} if short and not self.is_mapping else self.entries()
        for name in (name for name in entries if name not in names):
            raise entries[name].fault(f"is unknown.{suggestion(name, names)} Here a recipe has {', '.join(names)}")
        return [entries.get(name) or Node(self.file_name, f"{self.path}.{name}".lstrip(".")) for name in names]

    def text(self) -> str:
        if self and (not isinstance(self.content, yaml.ScalarNode) or len(self.content.value) > LONGEST_LABEL):
            raise self.fault(f"must be one text of up to {LONGEST_LABEL} characters")
        return str(self.content.value) if self else ""

    def labels(self) -> Labels:
        if not isinstance(self.content, yaml.SequenceNode):
            return Labels((self.text(),) if self else ())
        return Labels(tuple(Node(self.file_name, self.path, each).text() for each in self.content.value))

    def number(self, most: int) -> int:
        """0 where it is absent."""
        text = self.text()
        if text and not (text.isascii() and text.isdigit() and 1 <= int(text) <= most):
            raise self.fault(f"must be a number from 1 to {most:,}, not {quote(text)}")
        return int(text or 0)

    def choice(self, choices: Collection[str]) -> str:
        if (text := self.text()) and text not in choices:
            raise self.fault(f"must be {' or '.join(choices)}, not {quote(text)}")
        return text


def faulty(place: str, cause: str) -> Refusal:
    return Refusal(f"Recipe {place}: {cause}. Nothing was stored. Correct the recipe; docs/recipes.md has its form.")


def parse(file_name: str, text: str) -> Node:
    try:
        depth = count = 0
        for event in yaml.parse(text, yaml.BaseLoader):
            depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
            count += isinstance(event, yaml.ScalarEvent)
            place = f"{file_name}, line {event.start_mark.line + 1}" if event.start_mark else file_name
            if getattr(event, "anchor", None) or getattr(event, "tag", None):
                raise faulty(place, "a text that begins with *, & or ! needs quotation marks")
            if depth > DEEPEST or count > MOST_LABELS:
                raise faulty(place, f"it has more than {DEEPEST} levels or {MOST_LABELS:,} texts, which is the limit")
        return Node(file_name, content=yaml.compose(text, yaml.BaseLoader))
    except yaml.YAMLError as error:
        mark, problem = getattr(error, "problem_mark", None), getattr(error, "problem", "a character is not allowed")
        cause = f"it is not valid YAML ({problem}). Put a label with : # * [ or , in quotation marks"
        raise faulty(f"{file_name}, line {mark.line + 1}" if mark else file_name, cause) from None
