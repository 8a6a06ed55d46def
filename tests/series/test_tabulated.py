# Generated from nbs/series/tabulated.ipynb: edit that, not this file.


import numpy as np

from ivlit.series.tabulated import (
    THETA_NODES,
    TabulatedModel,
)


def test_a_tabulated_normal_mean_is_the_sample_mean_or_the_boundary():
    values = np.r_[np.random.default_rng(0).normal(2, 1, 100), -np.ones(20)]
    model = TabulatedModel(-((values[:, None] - THETA_NODES) ** 2) / 2)
    starts, stops = np.array([[0, 40, 100]]), np.array([[100, 60, 120]])
    theta, best = model.fit(starts, stops)
    np.testing.assert_allclose(
        theta[0, :, 0], [values[:100].mean(), values[40:60].mean(), 0], rtol=2e-3
    )
    np.testing.assert_allclose(best[0, 0], -50 * values[:100].var(), atol=0.02)
    np.testing.assert_allclose(model.loglikelihood(theta, starts, stops), best, atol=0.02)
