"""The register of government reports, `seeds/documents.csv`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from haishutsu.catalog.code_lists import read_records
from haishutsu.project import project_folder


@dataclass(frozen=True)
class Document:
    name: str
    inventory: str
    fiscal_years: tuple[int, ...]


def all_documents() -> Mapping[str, Document]:
    return _registered_in(project_folder() / "seeds" / "documents.csv")


def all_inventories() -> list[str]:
    return sorted({document.inventory for document in all_documents().values()})


@cache
def _registered_in(path: Path) -> dict[str, Document]:
    return {
        row["document"]: Document(row["document"], row["inventory"], tuple(map(int, row["fiscal_years"].split())))
        for row in read_records(path)
    }
