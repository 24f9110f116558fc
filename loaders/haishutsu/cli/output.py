"""Printing. Users' text is never read as markup, and its control characters never reach the terminal."""

import codecs
import json
import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields, is_dataclass
from datetime import datetime
from io import TextIOWrapper

from haishutsu.notices import Notice, Progress

CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
UNWRAPPED_WIDTH = 10_000
THEN_BUILD = "`haishutsu build` brings `inventory` up to date."


def say(message: str) -> None:
    print(_harmless(message))


def say_for_shell(script: str) -> None:
    """A path keeps its bytes, whatever the terminal can show."""
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.flush()
        sys.stdout.buffer.write(os.fsencode(script + "\n"))
    else:
        print(script)


def complain(message: str) -> None:
    """A refusal or a warning."""
    sys.stdout.flush()  # so that both streams keep their order in one file
    print(_harmless(message), file=sys.stderr)


def show(result: object, as_json: bool, summary: str) -> None:
    """A command's result as JSON, or its summary and then its notices."""
    if as_json:
        show_json(result)
        return
    say(summary)
    show_notices(getattr(result, "notices", ()))


def show_json(result: object) -> None:
    def plain(value: object) -> object:
        if is_dataclass(value):
            return {each.name: getattr(value, each.name) for each in fields(value) if each.repr}
        return value.isoformat() if isinstance(value, datetime) else str(value)

    is_utf8 = codecs.lookup(sys.stdout.encoding or "utf-8").name == "utf-8"
    print(json.dumps(result, default=plain, ensure_ascii=not is_utf8, indent=1).encode(errors="replace").decode())


def show_notices(notices: Iterable[Notice]) -> None:
    for notice in notices:
        if notice.is_warning:
            complain(f"Warning: {notice.text}")
        else:
            say(notice.text)


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def show_table(
    headers: Sequence[str],
    rows: Iterable[Sequence[object]],
    *,
    numbers_from: int | None = None,
    numbers: Sequence[int] = (),
) -> None:
    """The columns from `numbers_from` on, and those at `numbers`, align to the right. Piped, a row is one line."""
    # Rich is slow to import, and most commands print a sentence.
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False)
    for position, header in enumerate(headers):
        is_number = position in numbers or (numbers_from is not None and position >= numbers_from)
        table.add_column(Text(_harmless(header)), justify="right" if is_number else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text("" if cell is None else _harmless(str(cell))) for cell in row))
    console = Console(width=None if sys.stdout.isatty() else UNWRAPPED_WIDTH)
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


@contextmanager
def progress_bar(title: str) -> Iterator[Progress]:
    """A bar on a terminal, and a line for each tenth of the work elsewhere."""
    if not sys.stderr.isatty():

        def print_tenths(done: int, total: int, _step: str) -> None:
            if total and done * 10 // total > (done - 1) * 10 // total:
                print(f"{title}: {done} of {total}", file=sys.stderr, flush=True)

        yield print_tenths
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total, step: bar.update(task, completed=done, total=total, description=f"{step[:40]:40}")


def _harmless(text: str) -> str:
    return CONTROL_CHARACTERS.sub(lambda match: ascii(match[0])[1:-1], text).encode(errors="replace").decode()
