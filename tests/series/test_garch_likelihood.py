# Generated from nbs/series/garch_likelihood.ipynb: edit that, not this file.


import numpy as np
from scipy.optimize import approx_fprime

from ivlit.series.garch_likelihood import (
    GARCH_STARTS,
    _expand,
    backcast,
    fit_intervals,
    variance_path,
)


def test_the_derivatives_are_those_of_the_plain_formula():
    squares, point = np.random.default_rng(0).normal(size=300) ** 2, np.array([0.2, 0.15, 0.7])

    def expand(at):
        return _expand(squares, 1.0, backcast(squares), tuple(at))

    def plain(at):
        path = variance_path(squares, at[0], at[1], at[2] * (1 - at[1]))[:-1]
        return np.sum(np.log(path) + squares / path)

    cost, slope, hessian, _ = expand(point)
    np.testing.assert_allclose(cost, plain(point), rtol=1e-12)
    # Forward differences are good to about 1e-4 here.
    np.testing.assert_allclose(slope, approx_fprime(point, plain), rtol=1e-3)
    numeric = approx_fprime(point, lambda at: np.array(expand(at)[1]))
    np.testing.assert_allclose(hessian, numeric[np.triu_indices(3)], rtol=1e-3)


def test_following_the_peaks_gives_the_likelihood_of_fresh_fits():
    squares = np.random.default_rng(1).standard_t(6, 3000) ** 2
    stops = np.repeat(np.arange(300, 3001, 300)[:, None], 60, axis=1)
    starts, floors = stops - np.arange(200, 260), np.full(3001, 1e-4)
    followed, fresh = (
        fit_intervals(squares, floors, a, b, GARCH_STARTS, (200, 1e-6))[..., 3].ravel()
        for a, b in [(starts, stops), (starts.reshape(-1, 1), stops.reshape(-1, 1))]
    )
    # A peak that rises between two fresh starts is missed; critical values are 7 and more.
    assert np.mean(fresh - followed < 0.1) > 0.95
