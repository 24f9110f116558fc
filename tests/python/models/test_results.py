"""The shipped scenarios give the printed totals, and the documentation states what they give."""

import re

import pytest

from harness import CHECKOUT

PRINTED_CELLS = {
    "prtr-fy2004": 3_553,
    "prtr-fy2005": 368,
    "prtr-fy2006": 3_239,
    "prtr-fy2008-sewage": 2_727,
    "voc-fy2017": 41_704,
}
ESTIMATES = (CHECKOUT / "docs" / "estimates.md").read_text(encoding="utf-8")


def tonnes(built, relation, measure, year, scenario="published", where="true"):
    query = f"select sum({measure}) from inventory.{relation} where scenario = %s and fiscal_year = %s and {where}"
    return built.value(query, [scenario, year]) / (1000 if measure.endswith("_kg") else 1)


@pytest.mark.parametrize(
    ("relation", "measure", "year", "printed", "tolerance"),
    [
        ("prtr_below_threshold", "release_kg", 2004, 47_454.436, 1e-5),
        ("prtr_below_threshold", "release_kg", 2006, 36_021, 1e-4),
        ("sewage_releases", "release_kg", 2008, 6_648, 2e-3),
        ("voc_by_industry", "emission_t", 2000, 1_403_718, 5e-4),
        ("voc_by_industry", "emission_t", 2017, 654_257, 5e-4),
    ],
)
def test_a_total_is_close_to_the_printed_one_and_the_manual_states_it(
    built, relation, measure, year, printed, tolerance
):
    published, corrected = (tonnes(built, relation, measure, year, name) for name in ("published", "corrected"))
    assert published == pytest.approx(printed, rel=tolerance)
    assert f"| {year} | {printed:,.0f} | {published:,.0f} | {corrected:,.0f} |" in ESTIMATES


def test_all_businesses_release_the_printed_total_in_fy2006(built):
    assert tonnes(built, "prtr_below_threshold", "all_businesses_kg", 2006) == pytest.approx(222_130, rel=1e-4)


@pytest.mark.parametrize("year", [2004, 2006])
def test_the_prefectures_sum_to_the_nation(built, year):
    nation = tonnes(built, "prtr_below_threshold", "release_kg", year)
    assert tonnes(built, "prtr_below_threshold_by_prefecture", "release_kg", year) == pytest.approx(nation, rel=1e-12)


def test_only_industries_without_establishments_stay_unsplit(built):
    query = """
        select distinct fiscal_year, industry_code from inventory.prtr_below_threshold_by_prefecture
        where scenario = 'published' and prefecture_code = '00' order by 2
    """
    assert [tuple(row.values()) for row in built.rows(query)] == [(2006, "2100"), (2006, "3300")]


def test_fy2005_has_no_releases_by_industry_and_substance(built):
    assert built.value("select count(*) from inventory.prtr_below_threshold where fiscal_year = 2005") == 0


def test_corrected_gives_methanol_its_own_name_back(built):
    methanol = "substance_code = '41-01-01'"
    published, corrected = (
        tonnes(built, "voc_by_substance", "emission_t", 2017, name, methanol) for name in ("published", "corrected")
    )
    assert published == pytest.approx(8_434, rel=1e-3)
    assert corrected == pytest.approx(13_010, rel=1e-3)


def test_every_printed_cell_is_reproduced(built):
    query = """
        select document, count(*) from inventory.reconciliation
        where verdict in ('exact', 'within_rounding', 'erratum') group by document
    """
    assert {row["document"]: row["count"] for row in built.rows(query)} == PRINTED_CELLS


@pytest.mark.parametrize("document", PRINTED_CELLS)
def test_the_manual_counts_the_cells_rightly(built, document):
    query = """
        select case evidence when 'independent' then verdict else evidence end as kind, count(*)
        from inventory.reconciliation where document = %s group by 1
    """
    counts = {row["kind"]: row["count"] for row in built.rows(query, [document])}
    kinds = ("exact", "within_rounding", "erratum", "calibrated", "restated", "empty")
    assert f"| `{document}` | {' | '.join(f'{counts.get(kind, 0):,}' for kind in kinds)} |" in ESTIMATES


@pytest.mark.parametrize("page", ["README.md", "README.ja.md", "docs/estimates.md"])
def test_the_independent_cells_are_counted_beside_those_on_implied_inputs(built, page):
    text = (CHECKOUT / page).read_text(encoding="utf-8")
    for cells in ("evidence = 'independent'", "has_implied_inputs"):
        count = built.value(f"select count(*) from inventory.reconciliation where {cells}")
        assert f"{count:,}" in text


@pytest.mark.parametrize("page", ["README.md", "README.ja.md"])
def test_the_first_query_gives_the_answer_shown(built, page):
    text = (CHECKOUT / page).read_text(encoding="utf-8")
    query, answer = re.search(r"```sql\n(.*?)```\n```text\n(.*?)```", text, re.DOTALL).groups()
    shown = [[cell.strip() for cell in line.split("|")] for line in answer.splitlines()[2:]]
    assert [[name, f"{amount:.0f}"] for name, amount in map(dict.values, built.rows(query))] == shown
