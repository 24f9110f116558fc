"""What every command that changes a scenario answers with."""

from collections.abc import Sequence
from dataclasses import dataclass

from haishutsu.comparing.summary import Effect
from haishutsu.notices import Notice


@dataclass(frozen=True)
class Changed:
    """`effects` has one for each inventory and year that moved."""

    scenario: str
    is_stored: bool
    effects: Sequence[Effect]
    notices: Sequence[Notice]
