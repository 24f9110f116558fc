"""The official reports: who publishes them, how our figures agree with theirs, and the errors found in them."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from haishutsu.catalog.facts import INVENTORIES
from haishutsu.writing.summaries.reader import Reader
from haishutsu.writing.wording import Name

OUR_KIND, OUR_GRADE = "stand_in", "our_gap"
USERS = "利用者"  # the publisher of a dataset that ships empty
CODES = r"((?:\d+[A-C]?\b(?![-.,]\d)(?:, | and | to )?)+)"
# How a finding's text cites codes. Only a PRTR industry has four digits without a comma or FY.
CITATIONS = {
    "industry": re.compile(rf"[Ii]ndustr(?:y|ies) {CODES}|(?<![\w,.-])(\d{{4}})\b"),
    "substance": re.compile(rf"[Ss]ubstances? {CODES}"),
}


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
    """`codes` are the industries and substances that its texts cite by number, with their names."""

    finding_id: str
    document: str
    table_id: str
    grade: str
    changes_results: bool
    summary: str
    size: str
    evidence: str
    codes: Sequence[tuple[str, str, Name]]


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
        select inventory, finding_id, document, table_id, grade, changes_results, summary, size, evidence
        from inventory.findings join inventory.documents using (document) order by document desc, table_id, finding_id
    """
    findings = [
        Finding(*(*row, _cited_codes(reader, inventory, " ".join(row[-3:])))) for inventory, *row in reader.rows(listed)
    ]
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


def _cited_codes(reader: Reader, inventory: str, text: str) -> list[tuple[str, str, Name]]:
    cited = []
    for cut in INVENTORIES[inventory].cuts:
        if cut.by in CITATIONS:
            names = reader.names(cut.code_list, cut.key)
            codes = re.findall(r"\w+", " ".join(match[0] for match in CITATIONS[cut.by].finditer(text)))
            cited += [(cut.by, code, names[code]) for code in dict.fromkeys(codes) if code in names]
    return cited
