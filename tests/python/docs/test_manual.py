"""What can be checked of the manual without a database."""

import re
import shlex
from urllib.parse import unquote

import pytest
from typer.main import get_command

from haishutsu.cli import app
from harness import CHECKOUT
from reference import reference_pages

PAGES = sorted([*CHECKOUT.glob("*.md"), *CHECKOUT.glob("docs/*.md"), *CHECKOUT.glob("models/**/*.md")])
BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.DOTALL | re.MULTILINE)


def prose(page):
    return BLOCK.sub("", page.read_text(encoding="utf-8"))


def links(page):
    found = re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(page)))
    # Those that begin with #! lead to a page of dbt's site.
    return [unquote(link) for link in found if "://" not in link and not link.startswith("#!")]


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def dead_links(page):
    def is_alive(link):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        return target.exists() and (not anchor or anchor in anchors(target))

    return [link for link in links(page) if not is_alive(link)]


def unknown_words(page):
    """The commands and options in the page's examples that `haishutsu` does not have."""
    blocks = [text for kind, text in BLOCK.findall(page.read_text(encoding="utf-8")) if kind in ("sh", "console")]
    for line in re.findall(r"^(?:\$ )?haishutsu ([^|>\n]*)", "".join(blocks).replace("\\\n", ""), re.MULTILINE):
        command, words = get_command(app), shlex.split(line, comments=True)
        while hasattr(command, "commands") and words[0] in command.commands:
            command = command.commands[words.pop(0)]
        options = {option for each in command.params for option in each.opts + each.secondary_opts} | {"--help"}
        named = words[:1] if hasattr(command, "commands") else [word for word in words if word.startswith("-")]
        yield from (word for word in named if word not in options)


def test_no_link_is_dead():
    assert [(page.name, link) for page in PAGES for link in dead_links(page)] == []


def test_the_examples_name_only_commands_and_options_that_exist():
    assert [(page.name, word) for page in PAGES for word in unknown_words(page)] == []


def test_dead_links_and_unknown_options_are_noticed(tmp_path):
    page = tmp_path / "a.md"
    page.write_text(
        "# A `b`, c\n[1](#a-b-c) [2](a.md#d) [3](e.md)\n"
        "```sh\nhaishutsu scenario lst\nhaishutsu build --full --fast\n```\n"
    )
    assert dead_links(page) == ["a.md#d", "e.md"]
    assert list(unknown_words(page)) == ["lst", "--fast"]


def test_the_readme_leads_to_every_page():
    linked = {CHECKOUT / link.partition("#")[0] for link in links(CHECKOUT / "README.md")}
    assert set(CHECKOUT.glob("docs/*.md")) - linked == set()


@pytest.mark.parametrize("name", ["commands.md", "python.md", "datasets.md"])
def test_the_reference_is_current(name):
    page = CHECKOUT / "docs" / name
    assert page.read_text(encoding="utf-8").splitlines() == reference_pages()[page].splitlines(), "Run `make docs`."
