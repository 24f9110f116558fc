"""Chooses the rows of each fact that an export holds, and says why it leaves a fact out."""

from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass

from psycopg import sql

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.datasets import UNSPLIT
from haishutsu.database.connection import Connection
from haishutsu.database.relations import Relation
from haishutsu.errors import Refusal, suggestion
from haishutsu.reading.cells.codes import PREFECTURES, CodeFinder
from haishutsu.reading.cells.spelling import quote
from haishutsu.reading.cells.years import parse_year
from haishutsu.store.log.entries import CORRECTED
from haishutsu.writing.spreadsheets import MOST_ROWS

YEAR, PREFECTURE = "fiscal_year", "prefecture_code"
Filters = Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Fact:
    """`codes` has the list of each key that has names. `caution` is the comment of its views with names."""

    relation: Relation
    codes: Mapping[str, CodeList]
    caution: str

    @property
    def name(self) -> str:
        return self.relation.name

    @property
    def keys(self) -> list[str]:
        return [YEAR, *self.codes]


@dataclass(frozen=True)
class Selection:
    fact: Fact
    source: sql.Composed
    row_count: int

    def rows(self, connection: Connection, columns: Sequence[str]) -> Generator[tuple[object, ...]]:
        """In the order of the keys, a few thousand at a time."""
        names, keys = (sql.SQL(", ").join(map(sql.Identifier, each)) for each in (columns, self.fact.keys))
        with connection.cursor(self.fact.name, binary=True) as cursor:
            cursor.execute(sql.SQL("select {} from {} order by {}").format(names, self.source, keys))
            while rows := cursor.fetchmany(5000):
                yield from rows


def read_facts(connection: Connection, relations: Mapping[str, Relation]) -> list[Fact]:
    """The facts are the relations that have views with names."""
    facts = []
    for name, relation in relations.items():
        if (view := relations.get(f"{CORRECTED}_{name}")) and {"scenario", YEAR} <= set(relation.columns):
            keys = {each.name: each.refers_to for each in relation.columns.values() if each.name != "scenario"}
            codes = {key: _code_list(connection, relations[dimension]) for key, dimension in keys.items() if dimension}
            facts.append(Fact(relation, codes, " ".join(view.comment.split("\n\n", 1)[-1].split())))
    return facts


def select(
    connection: Connection, facts: Sequence[Fact], scenario: str, filters: Filters
) -> tuple[list[Selection], list[str]]:
    """The facts that have rows to export, and notices about what is left out."""
    _check(facts, filters)
    selections, notices = [], []
    for fact in facts:
        if lacking := [key for key in filters if key not in fact.keys]:
            notices.append(f"Left out {fact.name}: it is not split by {' or '.join(lacking)}.")
            continue
        wanted = {key: [code for text in texts for code in _codes(fact, key, text)] for key, texts in filters.items()}
        source = _source(fact, scenario, wanted)
        row_count = _count(connection, source, up_to=MOST_ROWS + 1) if all(wanted.values()) else 0
        if row_count > MOST_ROWS:
            notices.append(
                f"Left out {fact.name}: it has more than the {MOST_ROWS:,} rows that fit on a sheet. "
                "Narrow it with --year, --prefecture or KEY=VALUE."
            )
        elif row_count:
            selections.append(Selection(fact, source, row_count))
        else:
            notices.append(f"Left out {fact.name}: it has no such rows.")
        omits_unsplit = UNSPLIT not in wanted.get(PREFECTURE, [UNSPLIT])
        if omits_unsplit and _count(connection, _source(fact, scenario, wanted | {PREFECTURE: [UNSPLIT]}), up_to=1):
            notices.append(
                f"Part of {fact.name} is not split by prefecture and lies under {PREFECTURE} {UNSPLIT}, "
                "so a prefecture's rows are not all that it has."
            )
    return selections, notices


def _code_list(connection: Connection, dimension: Relation) -> CodeList:
    query = sql.SQL("select {}, name_ja, name_en from {}")
    rows = connection.execute(
        query.format(sql.Identifier(*dimension.primary_key), sql.Identifier("inventory", dimension.name))
    )
    name = PREFECTURES if dimension.name == "dim_prefecture" else dimension.name
    return CodeList(name, "", "", {row[0]: Code(*row) for row in rows})


def _check(facts: Sequence[Fact], filters: Filters) -> None:
    keys = sorted({key for fact in facts for key in fact.keys})
    for key, texts in filters.items():
        if key not in keys:
            hint = " Choose it with --scenario." if key == "scenario" else suggestion(key, keys)
            raise Refusal(f"{key} is no key to filter on.{hint} The keys are {', '.join(keys)}.")
        for text in texts:
            if not any(_codes(fact, key, text) for fact in facts if key in fact.keys):
                remedy = "Write it as 2017 or 平成29年度." if key == YEAR else "`haishutsu codes list` shows the codes."
                raise Refusal(f"There is no {key} {quote(text)}. {remedy}")


def _codes(fact: Fact, key: str, text: str) -> list[str]:
    """A value may be spelled in any way that a file may spell it. PRTR and VOC each look it up in their own list."""
    if key == YEAR:
        return [str(year)] if (year := parse_year(text)) else []
    return sorted(CodeFinder(fact.codes[key]).candidates(text))


def _source(fact: Fact, scenario: str, wanted: Filters) -> sql.Composed:
    conditions = [
        sql.SQL("{} = any({})").format(sql.Identifier(key), list(map(int, codes)) if key == YEAR else codes)
        for key, codes in wanted.items()
    ]
    conditions.append(sql.SQL("scenario = {}").format(scenario))
    return sql.SQL("{} where {}").format(sql.Identifier("inventory", fact.name), sql.SQL(" and ").join(conditions))


def _count(connection: Connection, source: sql.Composed, *, up_to: int) -> int:
    """Stops early, so that ten million rows cost no more than a sheetful."""
    query = sql.SQL("select count(*) from (select from {} limit {}) as first_rows").format(source, up_to)
    [(count,)] = connection.execute(query).fetchall()
    return int(count)
