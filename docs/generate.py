"""Writes the generated pages, and the answers in questions.md, from a built database. `make docs` runs it."""

import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from psycopg.rows import dict_row

from haishutsu.database.connection import Connection, connect
from haishutsu.database.location import locate
from haishutsu.database.relations import PublishedRelation, read_relations
from haishutsu.errors import Refusal
from markup import DOCS, GENERATED, inline, page, table
from reference import reference_pages

QUESTION = re.compile(r"```sql\n(?P<query>.*?)```\n(?:\n(?:\|[^\n]*\n)+)?", re.DOTALL)
SCHEMA_OPENING = """\
The relations that BI tools read; [bi.md](bi.md) tells how to connect. The texts are the database's own comments.

- A *fact* is a table of results. Filter it on one `scenario` and one `fiscal_year`, or use its `published_` or
  `corrected_` view.
- No fact holds a total beside its parts. The PRTR, sewage and VOC estimates overlap, so nothing sums across them.
- "Joins to" is a foreign key in a table. A view can have none: enter the relationship in your tool, many to one."""
FINDINGS_OPENING = """\
What we noticed in recomputing the reports, graded by how much it matters. Only the material mistakes and the minor
errors are called errors of the publishers, who have confirmed none of them. The tables are model-transcribed from
extracted text, and the grades are model-labelled: check the printed page before you cite a finding.

Where a finding is "in the results", scenario `published` repeats it, and `corrected` undoes it as far as the printed
inputs allow. "Cells" counts the printed figures that it keeps us from reproducing, with the largest gap, ours minus the
printed one. The findings are also in `inventory.findings`, and their cells in `inventory.reconciliation`."""
# Each grade's heading and meaning, the gravest first.
GRADES = {
    "material": ("Material mistakes", "A wrong input or step changes published results."),
    "suspect": ("Suspect figures", "A large movement looks like a mistake, but no right figure is known."),
    "minor": (
        "Minor errors",
        "A figure, label or sentence disagrees with the rest of the report. No estimate changes.",
    ),
    "rounding": ("Rounding", "The gap comes from rounding, or from carrying a rounded figure on."),
    "undocumented": ("Undocumented steps", "The figures need a step or an input that the report does not describe."),
    "unexplained": ("Unexplained differences", "The cause is unknown or guessed. The report may be right."),
    "extraction": ("Possible damage from extraction", "The printed page may be right, and our text of it wrong."),
    "no_error": ("No error", "It looks like an error, but the report explains it or is right."),
    "our_gap": ("Gaps of our own", "We lack an input that the publisher had, and our stand-in for it falls short."),
}
FINDINGS = """
    with gaps as (
        select finding_id, unit, computed - coalesce(nullif(printed, '-')::float8, 0) as gap
        from inventory.reconciliation where verdict = 'erratum'
    ),
    largest as (
        select distinct on (finding_id) *, count(*) over (partition by finding_id) as cell_count
        from gaps order by finding_id, round(abs(gap)::numeric, 6) desc, gap
    )
    select * from inventory.findings left join largest using (finding_id) order by document, finding_id collate "C"
"""


def pages(connection: Connection) -> dict[Path, str]:
    relations = read_relations(connection)
    if "findings" not in relations:
        raise Refusal("Nothing has been built yet. Run `haishutsu build` first.")
    questions = DOCS / "questions.md"
    return {
        DOCS / "schema.md": page(_schema(relations)),
        DOCS / "findings.md": page(_findings(connection)),
        questions: answered(connection, questions.read_text(encoding="utf-8")),
    }


def answered(connection: Connection, text: str) -> str:
    """The page with the result of each block of SQL in a table below it."""

    def answer(question: re.Match[str]) -> str:
        cursor = connection.execute(question["query"])
        headers = [column.name for column in cursor.description or ()]
        return f"```sql\n{question['query']}```\n\n{table(headers, cursor.fetchall())}\n"

    with connection.transaction():
        connection.execute("set local search_path = inventory")
        return QUESTION.sub(answer, text)


def _schema(relations: Mapping[str, PublishedRelation]) -> Iterator[str]:
    yield from ("# The schema `inventory`", GENERATED.format(source="the models' YAML"), SCHEMA_OPENING)
    titles = (
        "Facts",
        "Views with names",
        "Dimensions",
        "Totals and changes",
        "Provenance and proof",
        "Shares and steps",
    )
    sections: dict[str, list[PublishedRelation]] = {title: [] for title in titles}
    for name, relation in relations.items():
        if not name.startswith("corrected_"):
            sections[_section(name, relations)].append(relation)
    links = [(title, ", ".join(f"[{each.name}](#{each.name})" for each in found)) for title, found in sections.items()]
    yield table(["group", "relations"], links)
    for title, found in sections.items():
        yield f"## {title}"
        for relation in found:
            yield from _relation(relation)


def _section(name: str, relations: Mapping[str, PublishedRelation]) -> str:
    if f"published_{name}" in relations:
        return "Facts"
    if name.startswith("published_"):
        return "Views with names"
    if name.startswith("dim_"):
        return "Dimensions"
    if re.search("totals|change|ozone_potential|tonnage", name):
        return "Totals and changes"
    return "Shares and steps" if name.startswith(("prtr_", "sewage_", "voc_")) else "Provenance and proof"


def _relation(relation: PublishedRelation) -> Iterator[str]:
    yield f"### {relation.name}"
    # A page on the method may follow, which `haishutsu docs` shows.
    yield inline(relation.comment.split("\n#")[0])
    if relation.name.startswith("published_"):
        yield f"A view. `{relation.name.replace('published_', 'corrected_', 1)}` has the same columns."
    elif relation.is_view:
        yield "A view."
    else:
        indexes = "".join(f" Index: `{', '.join(index)}`." for index in relation.indexes)
        yield f"Primary key: `{', '.join(relation.primary_key)}`.{indexes}"
    rows = [
        (f"`{each.name}`", each.data_type, each.refers_to and f"[{each.refers_to}](#{each.refers_to})", each.comment)
        for each in relation.columns.values()
    ]
    yield table(["column", "type", "joins to", "meaning"], rows)


def _findings(connection: Connection) -> Iterator[str]:
    findings = connection.cursor(row_factory=dict_row).execute(FINDINGS).fetchall()
    counts = Counter(each["grade"] for each in findings)
    yield from ("# Findings in the official reports", GENERATED.format(source="seeds/findings.csv"), FINDINGS_OPENING)
    grades = [(f"`{grade}`", meaning, counts[grade]) for grade, (_, meaning) in GRADES.items()]
    yield table(["grade", "meaning", "findings"], grades)
    for grade, (heading, _) in GRADES.items():
        yield f"## {heading}"
        yield _findings_table(each for each in findings if each["grade"] == grade)
    yield "## The reports"
    documents = connection.execute("select document, name_en, name_ja, publisher from inventory.documents order by 1")
    yield table(["report", "title", "原題", "publisher"], documents.fetchall())


def _findings_table(findings: Iterable[Mapping[str, Any]]) -> str:
    rows = [
        (
            f"`{each['finding_id']}`" + (" (in the results)" if each["changes_results"] else ""),
            f"{each['document']}, {each['table_id']}",
            each["summary"],
            each["size"],
            each["evidence"],
            each["cell_count"] and f"{each['cell_count']}; {Decimal(format(each['gap'], '.3g')):+,f} {each['unit']}",
        )
        for each in findings
    ]
    return table(["finding", "report, table", "what we noticed", "size", "evidence", "cells"], rows)


def main() -> None:
    try:
        with connect(locate().database_url()) as connection:
            for path, text in (reference_pages() | pages(connection)).items():
                path.write_text(text, encoding="utf-8")
    except Refusal as refusal:
        sys.exit(str(refusal))


if __name__ == "__main__":
    main()
