"""The reference of commands, of the Python API and of the datasets, from the code and the declarations."""

import dataclasses
import inspect
import re
from collections.abc import Callable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Any

from typer.main import get_command

from haishutsu.api import Session
from haishutsu.catalog.datasets import Column, Dataset, all_datasets
from haishutsu.catalog.facts import INVENTORIES
from haishutsu.cli import app
from markup import DOCS, GENERATED, inline, page, table

COMMANDS_OPENING = """\
`haishutsu COMMAND --help` prints the same text. The exit status is 0 on success, 1 if the command refuses its input or
a build fails, and 2 for a wrong use of the options. With `--json`, standard output is one JSON object and nothing else.
[The database](database.md#environment-variables) lists the environment variables."""
PYTHON_OPENING = """\
Each [command](commands.md) is a method, and its options are keywords.

```python
import haishutsu

with haishutsu.connect() as inventory:
    inventory.create_scenario("mine")
    [effect] = inventory.scale("gasoline_sales", 1.1, scenario="mine", year=2017).effects
    print(effect.after_t - effect.before_t)
    inventory.build()
    rows = inventory.query("select * from voc_by_industry where scenario = %s", ["mine"])
```

- `connect(home=None, url=None)` takes its defaults from `HAISHUTSU_HOME` and `HAISHUTSU_DATABASE_URL`.
- A method prints nothing. It returns a frozen dataclass, whose fields are those of the command's `--json`.
- Bad input raises `haishutsu.Refusal`, with the message that the command would print.
- `filters` gives a code, or several, for each key: `{"prefecture_code": "12", "fiscal_year": [2016, 2017]}`.
- `progress` is called with the steps done, the number of steps, and the name of a step."""
DATASETS_OPENING = """\
A dataset is one input table of the estimates. Each also has the key `fiscal_year`, and its other keys take
[codes](codes.md). A column in brackets may be empty. The [glossary](glossary.md#inputs) explains the roles.
`haishutsu datasets` shows which rows a scenario has, and `haishutsu template DATASET -o FILE` writes them."""


def reference_pages() -> dict[Path, str]:
    return {
        DOCS / "commands.md": page(_commands()),
        DOCS / "python.md": page(_methods()),
        DOCS / "datasets.md": page(_datasets()),
    }


def _commands() -> Iterator[str]:
    commands = dict(_leaves(get_command(app)))
    yield from ("# Commands", GENERATED.format(source="the help in loaders/haishutsu/cli"), COMMANDS_OPENING)
    yield ", ".join(f"[{name}](#{name.replace(' ', '-')})" for name in commands)
    for name, command in commands.items():
        shown = [each for each in command.params if not each.hidden]
        needed = [_spelled(each) for each in shown if each.required or each.param_type_name == "argument"]
        yield from (f"## {name}", f"```text\n{' '.join(['haishutsu', name, *needed])}\n```")
        yield from _paragraphs(command.help)
        if rows := [(f"`{_spelled(each)}`", each.help, _default(each)) for each in shown if each.help]:
            yield table(["argument or option", "meaning", "default"], rows)


def _leaves(group: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, command in group.commands.items():
        if hasattr(command, "commands"):
            yield from _leaves(command, f"{prefix}{name} ")
        elif not command.hidden:
            yield prefix + name, command


def _spelled(parameter: Any) -> str:
    value = str(parameter.metavar or parameter.name.upper())
    if parameter.param_type_name == "argument":
        return value
    flags = "/".join([parameter.opts[0], *parameter.secondary_opts])
    return flags if parameter.is_flag else f"{flags} {value}"


def _default(parameter: Any) -> str:
    is_shown = type(parameter.default) in (str, int)
    return f"`{parameter.default}`" if is_shown else ""


def _methods() -> Iterator[str]:
    methods = {name: each for name, each in inspect.getmembers(Session, inspect.isfunction) if name[0] != "_"}
    yield from ("# The Python API", GENERATED.format(source="the docstrings in loaders/haishutsu/api"), PYTHON_OPENING)
    yield ", ".join(f"[{name}](#{name})" for name in methods)
    for name, method in methods.items():
        yield from (f"## {name}", f"`{name}{_signature(method)}`", *_paragraphs(method.__doc__))
        record = method.__annotations__["return"]
        if dataclasses.is_dataclass(record):
            yield f"Returns {', '.join(f'`{field.name}`' for field in dataclasses.fields(record))}."


def _signature(method: Callable[..., object]) -> inspect.Signature:
    """Without types, which each version of Python spells in its own way."""
    _, *parameters = inspect.signature(method).parameters.values()
    return inspect.Signature([each.replace(annotation=each.empty) for each in parameters])


def _paragraphs(text: str | None) -> list[str]:
    return [inline(each) for each in re.split(r"\n\s*\n", text or "") if each.strip()]


def _datasets() -> Iterator[str]:
    yield from ("# Datasets", GENERATED.format(source="the files _datasets.yml in models"), DATASETS_OPENING)
    ordered = sorted(all_datasets().values(), key=lambda each: (each.inventory, each.name))
    for inventory, datasets in groupby(ordered, key=lambda each: each.inventory):
        yield f"## {INVENTORIES[inventory].title_en}"
        yield table(["dataset", "holds", "keys", "values", "role", "from"], map(_dataset_cells, datasets))


def _dataset_cells(dataset: Dataset) -> list[str | None]:
    return [
        f"`{dataset.name}` {dataset.title_ja}",
        f"{dataset.title_en}. {dataset.description}",
        ", ".join(map(_column, dataset.keys)),
        ", ".join(map(_column, dataset.values)),
        dataset.role,
        f"{dataset.statistic} ({dataset.publisher})" if dataset.statistic else dataset.publisher,
    ]


def _column(column: Column) -> str:
    return f"[`{column.name}`]" if column.optional else f"`{column.name}`"
