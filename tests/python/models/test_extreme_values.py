"""A value so large or small that a formula would overflow or underflow never reaches the models."""

import pytest


@pytest.mark.parametrize("factor", ["1e300", "1e-300"])
def test_a_scaling_out_of_all_proportion_is_refused(loaded, factor):
    loaded.do("scenario", "create", "s")
    message = loaded.refusal("scale", "sewered_population", factor, "--scenario", "s")
    assert "of a size from 1e-20 to 1e+20" in " ".join(message.split())
