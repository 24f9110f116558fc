"""The tutorial and the guides show what their commands really print."""

import pytest

from guides import GUIDES, TRANSLATED, Step


@pytest.mark.parametrize("guide", GUIDES, ids=lambda guide: guide.page)
def test_a_guide_shows_the_real_output_of_its_commands(what_ifs, guide):
    assert any(step.command.startswith("haishutsu diff") and step.output for step in guide.steps)
    for shown, real in zip(guide.steps, guide.steps_as_run(what_ifs), strict=True):
        assert shown.shows(real.output), f"$ {real.command}\n{real.output}"


@pytest.mark.parametrize("guide", TRANSLATED, ids=lambda guide: guide.page)
def test_a_japanese_guide_has_the_steps_of_the_english_one(guide):
    assert guide.translation.steps == guide.steps


def test_only_what_a_page_cuts_may_differ():
    step = Step("", "a 1\n...\nb ...\n")
    assert step.shows("a 1\nx\ny\nb 2\n")
    assert not any(map(step.shows, ["a 12\nb 2\n", "a 1\nc 2\n", "a 1\nb 2\nc\n"]))
