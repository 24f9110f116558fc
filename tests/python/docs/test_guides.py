"""The worked guides show what their commands really print."""

import pytest

from guides import GUIDES


@pytest.mark.parametrize("guide", GUIDES, ids=lambda guide: guide.page)
def test_a_guide_shows_the_real_output_of_its_commands(what_ifs, guide):
    assert any(step.command.startswith("haishutsu diff") and step.output for step in guide.steps)
    assert guide.steps_as_run(what_ifs) == guide.steps
