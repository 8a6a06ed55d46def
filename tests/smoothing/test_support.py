# Generated from nbs/smoothing/support.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.core.surface import FunctionSurface
from ivlit.smoothing.support import defined_runs, maturity_range, moneyness_ranges


def test_the_edges_of_a_cone_with_a_hole_are_found():
    def cone(m, t):
        inside = (abs(m - 1) <= t) & (t >= 0.07) & (t <= 0.61) & (abs(m - 1.1) >= 0.02)
        return np.where(inside, 0.2, np.nan)

    surface = FunctionSurface(cone)
    assert maturity_range(surface) == (0.07, 0.61)
    rows, starts, stops = defined_runs(surface, np.array([0.01, 0.3]))
    assert rows.tolist() == [1, 1]
    np.testing.assert_allclose(np.exp([starts, stops]), [[0.7, 1.12], [1.08, 1.3]], rtol=1e-9)
    ranges = moneyness_ranges(surface, np.array([0.01, 0.3]))
    np.testing.assert_allclose(ranges, [[np.nan, 0.7], [np.nan, 1.3]], rtol=1e-9)


def test_a_formula_has_no_ends_and_an_empty_surface_is_refused():
    flat = FunctionSurface(lambda m, t: 0.2)
    assert maturity_range(flat) == (0, np.inf)
    assert np.ravel(moneyness_ranges(flat, np.ones(1))).tolist() == [0, np.inf]
    with pytest.raises(InputError, match="no value anywhere"):
        maturity_range(FunctionSurface(lambda m, t: np.nan))
