"""The official reports: who publishes them, how our figures agree with theirs, and the errors found in them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.report.figures import Name, Reader

OUR_KIND, OUR_GRADE = "stand_in", "our_gap"
USERS = "利用者"  # the publisher of a dataset that ships empty


@dataclass(frozen=True)
class Document:
    """`cells` counts its printed cells by kind of evidence, then by verdict."""

    name: Name
    inventory: str
    fiscal_year: int
    publisher: str
    cells: Mapping[str, Counter[str]]


@dataclass(frozen=True)
class Finding:
    finding_id: str
    document: str
    table_id: str
    grade: str
    changes_results: bool
    summary: str
    size: str


@dataclass(frozen=True)
class Evidence:
    """`stand_ins` are the gaps of our own, as are the `stand_in` cells that they explain; `findings` are the rest."""

    documents: Mapping[str, Document]
    cells: Mapping[str, Counter[str]]
    cells_with_implied_inputs: int
    findings: Sequence[Finding]
    stand_ins: Sequence[Finding]
    publishers: Sequence[str]


def read_evidence(reader: Reader) -> Evidence:
    verdicts = """
        select reconciliation.document, reconciliation.evidence,
            case when verdict = 'erratum' and kind = %(ours)s then kind else verdict end, count(*)
        from inventory.reconciliation
        left join inventory.findings using (finding_id)
        group by 1, 2, 3
    """
    cells: dict[str, Counter[str]] = {}
    by_document: dict[str, dict[str, Counter[str]]] = {}
    for document, evidence, verdict, count in reader.rows(verdicts, ours=OUR_KIND):
        cells.setdefault(evidence, Counter())[verdict] += count
        by_document.setdefault(document, {}).setdefault(evidence, Counter())[verdict] = count
    [(with_implied_inputs,)] = reader.rows("select count(*) from inventory.reconciliation where has_implied_inputs")

    documents = """
        select document, name_ja, name_en, inventory, last_fiscal_year, publisher
        from inventory.documents order by last_fiscal_year desc
    """
    listed = """
        select finding_id, document, table_id, grade, changes_results, summary, size
        from inventory.findings order by document desc, table_id, finding_id
    """
    findings = [Finding(*row) for row in reader.rows(listed)]
    publishers = """
        select name from inventory.dim_dataset, string_to_table(publisher, '・') as name
        where name <> %(users)s group by 1 order by count(*) desc, 1
    """
    return Evidence(
        documents={
            document: Document(Name(ja, en), inventory, year, publisher, by_document.get(document, {}))
            for document, ja, en, inventory, year, publisher in reader.rows(documents)
        },
        cells=cells,
        cells_with_implied_inputs=with_implied_inputs,
        findings=[finding for finding in findings if finding.grade != OUR_GRADE],
        stand_ins=[finding for finding in findings if finding.grade == OUR_GRADE],
        publishers=[name for (name,) in reader.rows(publishers, users=USERS)],
    )
