"""Chooses the rows of each fact that an export holds, and says why it leaves a fact out."""

from collections.abc import Generator, Mapping, Sequence
from dataclasses import dataclass

from psycopg import sql

from haishutsu.catalog.code_lists import Code, CodeList
from haishutsu.catalog.datasets import UNSPLIT
from haishutsu.catalog.facts import PREFECTURE
from haishutsu.database.connection import Connection
from haishutsu.database.relations import PublishedRelation
from haishutsu.errors import Refusal, suggestion
from haishutsu.reading.cells.codes import PREFECTURES, CodeFinder
from haishutsu.reading.cells.spelling import quote
from haishutsu.reading.cells.years import parse_year
from haishutsu.store.log.entries import CORRECTED
from haishutsu.writing.export_words import column_title, fact_title
from haishutsu.writing.spreadsheets import MOST_ROWS
from haishutsu.writing.wording import Name, both

YEAR = "fiscal_year"
Filters = Mapping[str, Sequence[str]]
NOT_SPLIT = "「{table}」は{keys}別の内訳がないため、収録していません。", "Left out {table}: it is not split by {keys}."
NO_ROWS = "「{table}」は該当する行がないため、収録していません。", "Left out {table}: it has no such rows."
TOO_LONG = (
    "「{table}」は1シートの上限（{most:,}行）を超えるため、収録していません。年度や都道府県で絞り込んでください。",
    "Left out {table}: it has more than the {most:,} rows that fit on a sheet. "
    "Narrow it with --year, --prefecture or KEY=VALUE.",
)
NOT_IN_SCENARIO = (
    "「{table}」には、シナリオ「{scenario}」の該当する行がありません。",
    "Scenario {scenario} has no such rows in {table}.",
)
PARTLY_SPLIT = (
    "「{table}」の一部は都道府県に配分されておらず（コード{code}）、都道府県の行はその全量ではありません。",
    "Part of {table} is not split by prefecture and lies under {key} {code}, "
    "so a prefecture's rows are not all that it has.",
)


@dataclass(frozen=True)
class Fact:
    """`codes` has the list of each key that has names. `caution` is the comment of its views with names."""

    relation: PublishedRelation
    codes: Mapping[str, CodeList]
    caution: str

    @property
    def name(self) -> str:
        return self.relation.name

    @property
    def inventory(self) -> str:
        return self.name.partition("_")[0]

    @property
    def keys(self) -> list[str]:
        return [YEAR, *self.codes]


@dataclass(frozen=True)
class Selection:
    """`scenarios` are those that have rows in it."""

    fact: Fact
    scenarios: Sequence[str]
    wanted: Filters
    row_count: int

    def rows(self, connection: Connection, columns: Sequence[str]) -> Generator[tuple[object, ...]]:
        """Scenario by scenario, in the order of the keys, a few thousand at a time."""
        names, keys = (sql.SQL(", ").join(map(sql.Identifier, each)) for each in (columns, self.fact.keys))
        for scenario in self.scenarios:
            source = _source(self.fact, scenario, self.wanted)
            with connection.cursor(self.fact.name, binary=True) as cursor:
                cursor.execute(sql.SQL("select {} from {} order by {}").format(names, source, keys))
                while rows := cursor.fetchmany(5000):
                    yield from rows


def read_facts(connection: Connection, relations: Mapping[str, PublishedRelation]) -> list[Fact]:
    """The facts are the relations that have views with names."""
    facts = []
    for name, relation in relations.items():
        if (view := relations.get(f"{CORRECTED}_{name}")) and {"scenario", YEAR} <= set(relation.columns):
            keys = {each.name: each.refers_to for each in relation.columns.values() if each.name != "scenario"}
            codes = {key: _code_list(connection, relations[dimension]) for key, dimension in keys.items() if dimension}
            facts.append(Fact(relation, codes, " ".join(view.comment.split("\n\n", 1)[-1].split())))
    return facts


def select(
    connection: Connection, facts: Sequence[Fact], scenarios: Sequence[str], filters: Filters
) -> tuple[list[Selection], list[Name]]:
    """The facts that have rows to export, and notices about what is left out."""
    _check(facts, filters)
    selections, notices = [], []
    for fact in facts:
        title = Name(fact_title(fact.name).ja, fact.name)
        if lacking := [key for key in filters if key not in fact.keys]:
            keys = Name("・".join(column_title(key).ja for key in lacking), " or ".join(lacking))
            notices.append(both(*NOT_SPLIT, table=title, keys=keys))
            continue
        wanted = {key: [code for text in texts for code in _codes(fact, key, text)] for key, texts in filters.items()}
        counts = {name: _count(connection, fact, name, wanted, up_to=MOST_ROWS + 1) for name in scenarios}
        if (row_count := sum(counts.values())) > MOST_ROWS:
            notices.append(both(*TOO_LONG, table=title, most=MOST_ROWS))
        elif row_count:
            selections.append(Selection(fact, [name for name in scenarios if counts[name]], wanted, row_count))
            notices += [both(*NOT_IN_SCENARIO, table=title, scenario=name) for name in scenarios if not counts[name]]
        else:
            notices.append(both(*NO_ROWS, table=title))
        omits_unsplit, unsplit = UNSPLIT not in wanted.get(PREFECTURE, [UNSPLIT]), wanted | {PREFECTURE: [UNSPLIT]}
        if omits_unsplit and any(_count(connection, fact, name, unsplit, up_to=1) for name in scenarios):
            notices.append(both(*PARTLY_SPLIT, table=title, key=PREFECTURE, code=UNSPLIT))
    return selections, notices


def _code_list(connection: Connection, dimension: PublishedRelation) -> CodeList:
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


def _count(connection: Connection, fact: Fact, scenario: str, wanted: Filters, *, up_to: int) -> int:
    """Stops early, so that ten million rows cost no more than a sheetful."""
    if not all(wanted.values()):
        return 0
    source = _source(fact, scenario, wanted)
    query = sql.SQL("select count(*) from (select from {} limit {}) as first_rows").format(source, up_to)
    [(count,)] = connection.execute(query).fetchall()
    return int(count)
