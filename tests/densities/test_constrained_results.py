# Generated from nbs/densities/constrained_results.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.densities.constrained_results import pool_probabilities, positive_limits


def test_pooling_keeps_the_prices_at_the_kept_strikes():
    rng = np.random.default_rng(0)
    knots, p = np.sort(rng.uniform(0.5, 1.5, 60)), rng.dirichlet(np.ones(60))
    coarse, pooled = pool_probabilities(knots, p, 0.1)
    assert np.diff(coarse).min() >= 0.1
    for strike in [0, *coarse]:
        assert pooled @ (coarse - strike).clip(0) == pytest.approx(p @ (knots - strike).clip(0))


def test_limits_are_symmetric_in_the_logarithm_and_stay_probabilities():
    lower, upper = positive_limits(np.array([0.1, 1e-9, 0]), np.full(3, 0.1 * np.log(2)))
    np.testing.assert_allclose(lower, [0.05, 0, 0], atol=1e-300)
    np.testing.assert_allclose(upper, [0.2, 1, 0.1 * np.log(2)])
