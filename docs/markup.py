"""Markdown for the generated pages."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from pathlib import Path

DOCS = Path(__file__).resolve().parent
GENERATED = "<!-- Written by `make docs`. To change it, edit {source}. -->"


def table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [" | ".join(map(_cell, row)) for row in [headers, *rows]]
    return "\n".join([f"| {lines[0]} |", "|---" * len(headers) + "|", *(f"| {line} |" for line in lines[1:])])


def _cell(value: object) -> str:
    if isinstance(value, float | Decimal):
        return f"{value:,}".removesuffix(".0") if isinstance(value, float) else f"{value:,}"
    return "" if value is None else inline(str(value)).replace("|", "\\|")


def inline(text: str) -> str:
    return " ".join(text.split())


def page(blocks: Iterable[str]) -> str:
    return "\n\n".join(blocks) + "\n"
