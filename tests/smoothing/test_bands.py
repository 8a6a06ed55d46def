# Generated from nbs/smoothing/bands.ipynb: edit that, not this file.


import numpy as np

from ivlit.smoothing.bands import (
    local_noise,
)


def test_the_noise_is_found_where_it_varies_and_one_window_has_all_degrees_of_freedom():
    x, at = np.linspace(0, 1, 4000), np.array([0.2, 0.8])
    squares = np.random.default_rng(0).normal(0, 1 + 4 * x) ** 2
    noise, _ = local_noise(x, squares, np.ones(4000), np.array([0.15]), at)
    np.testing.assert_allclose(noise, (1 + 4 * at) ** 2, rtol=0.2)  # four standard errors
    flat = local_noise(x[:20], squares[:20], np.full(20, 0.9), np.array([1e3]), at)
    np.testing.assert_allclose(flat[:, 0], [squares[:20].sum() / 18, 18], rtol=1e-6)
