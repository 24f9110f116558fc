"""The pages that docs/generate.py writes say what the database holds."""

import csv

import pytest

import generate
from harness import CHECKOUT


@pytest.fixture(scope="module")
def pages(built):
    with built.connect() as connection:
        return {path.name: text for path, text in generate.pages(connection).items()}


@pytest.mark.parametrize("name", ["schema.md", "findings.md", "questions.md"])
def test_a_generated_page_is_current(pages, name):
    written = (CHECKOUT / "docs" / name).read_text(encoding="utf-8")
    assert written.splitlines() == pages[name].splitlines(), "Run `make docs`."


def test_each_of_ten_questions_has_an_answer(pages):
    answers = [question[0].partition("```\n\n")[2] for question in generate.QUESTION.finditer(pages["questions.md"])]
    assert len(answers) == 10
    assert all(len(answer.splitlines()) > 2 for answer in answers)


def test_a_wrong_answer_is_replaced(built):
    page = "```sql\nselect 6 * 7 as x;\n```\n\n| x |\n|---|\n| {} |\n\nText.\n"
    with built.connect() as connection:
        assert generate.answered(connection, page.format(41)) == page.format(42)


def test_every_finding_is_listed_once_under_its_grade_and_the_material_slips_lead(pages):
    sections = [section.partition("\n") for section in pages["findings.md"].split("\n## ")[1:]]
    assert [heading for heading, _, _ in sections[:2]] == ["Material mistakes", "Suspect figures"]
    with (CHECKOUT / "seeds" / "findings.csv").open(encoding="utf-8") as file:
        for finding in csv.DictReader(file):
            headings = [heading for heading, _, table in sections if f"| `{finding['finding_id']}` " in table]
            assert headings == [generate.GRADES[finding["grade"]][0]]


def test_the_schema_page_names_every_relation_and_the_joins_of_views(built, pages):
    page = pages["schema.md"]
    for row in built.rows("select table_name from information_schema.tables where table_schema = 'inventory'"):
        assert f"### {row['table_name']}\n" in page or f"`{row['table_name']}` has the same columns" in page
    section = page.partition("### voc_detail\n")[2].partition("\n#")[0]
    assert "| `substance_code` | text | [dim_voc_substance]" in section
