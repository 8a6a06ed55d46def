# Generated from nbs/densities/derivative_results.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.densities.derivative_results import (
    as_cube_curves,
    mixture_densities,
    simulate_mixture_calls,
)


def test_the_true_density_is_the_second_derivative_of_the_simulated_calls():
    curves, weights = simulate_mixture_calls(3, 3000, noise=0)
    at = np.array([[1.0, 0.45], [1.3, 0.5], [3.0, 0.5]])
    found = as_cube_curves(curves).smoothed(at, np.array([0.03, 0.1]), 5, (2, 0))
    np.testing.assert_allclose(found[:, :2], mixture_densities(weights, at)[:, :2], rtol=0.01)
    assert np.isnan(found[:, 2]).all()


def test_unusable_curves_are_named():
    good = (np.arange(12), np.ones(12))
    for bad, cause in [
        ((np.arange(5), np.ones(5)), "curve c needs"),
        ((good[0], good[1] * np.nan), "curve c has missing"),
    ]:
        with pytest.raises(InputError, match=cause):
            as_cube_curves({"a": good, "b": good, "c": bad})
