"""What a user says about a file."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Options:
    """The options of `load` that bear on reading, under their own names."""

    year: int | None = None
    sheet: str | None = None
    column: str | None = None
    unit: str | None = None
    recipe: str | None = None
    classification: str | None = None
    sum: bool = False
    skip_unknown: bool = False
    reference_year: int | None = None
