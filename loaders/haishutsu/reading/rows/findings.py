"""What reading a table has found so far."""

from dataclasses import dataclass, field

from haishutsu.catalog.datasets import Key, Row
from haishutsu.notices import Notice
from haishutsu.reading.cells.faults import Faults
from haishutsu.reading.cells.sheets import Cell
from haishutsu.reading.cells.totals import Figure
from haishutsu.reading.layout.body import Line

Identity = tuple[int, Key]


@dataclass
class Findings:
    """What the panels of a table hold between them."""

    faults: Faults = field(default_factory=Faults)
    notices: list[Notice] = field(default_factory=list)
    rows: dict[Identity, Row] = field(default_factory=dict)
    mentioned: dict[Identity, Line] = field(default_factory=dict)  # faulty rows too, which are therefore not missing
    unread_key_count: int = 0
    figures: dict[str, list[Figure]] = field(default_factory=dict)
    years_with_holes: set[int] = field(default_factory=set)
    labels: dict[int, set[tuple[str, ...]]] = field(default_factory=dict)  # of each year's records
    passed_over: dict[int, Cell] = field(default_factory=dict)  # the cell that states each year that is not wanted
    unknown: dict[str, None] = field(default_factory=dict)  # the labels that --skip-unknown skipped
    unchecked: list[Cell] = field(default_factory=list)  # totals of calendar years, whose months we regroup
    parts: dict[Identity, set[tuple[str, ...]]] = field(default_factory=dict)  # which of each code were added up
    summed: list[Cell] = field(default_factory=list)  # by --sum
    months: dict[Identity, set[int]] = field(default_factory=dict)  # that --sum has added up
    twins: dict[Identity, Identity] = field(default_factory=dict)  # another code of a substance, and the row read
    wrong_units: list[str] = field(default_factory=list)
    is_dated: bool = False  # whether the file states its year
    is_by_month: bool = False
