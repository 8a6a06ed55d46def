# Generated from nbs/market/vector_math.ipynb: edit that, not this file.


import mpmath as mp
import numpy as np
import pytest

from ivlit.market.vector_math import (
    fast_exp,
    fast_log,
    mills_ratio,
)


@pytest.mark.parametrize(
    ("fast", "exact", "points"),
    [
        (fast_log, mp.log, np.r_[np.geomspace(1e-299, 1e299, 300), np.linspace(0.5, 2, 300)]),
        (fast_exp, mp.exp, np.r_[np.linspace(-699, 699, 300), np.linspace(-1, 1, 300)]),
        (mills_ratio, lambda z: mp.ncdf(-z) / mp.npdf(z), np.r_[0, np.geomspace(1e-3, 1e4, 300)]),
    ],
    ids=["log", "exp", "mills"],
)
def test_each_function_is_within_four_roundings_of_mpmath(fast, exact, points):
    with mp.workdps(40):
        expected = [float(exact(mp.mpf(x))) for x in points]
    np.testing.assert_allclose([fast(x) for x in points], expected, rtol=4 * np.finfo(float).eps)
