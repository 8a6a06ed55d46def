# Generated from nbs/series/arfima_search.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.series.arfima_search import (
    Box,
    arma_order,
    descend,
    free_coordinates,
    lag_coefficients,
    stable_coefficients,
    standard_errors,
)


def test_a_normal_sample_gets_the_textbook_estimates_and_errors():
    sample = np.random.default_rng(0).normal(3, 2, 400)
    box = Box(np.array([-9, -9, -9]), np.array([9, 9, 9]), np.array([0.1, 0.05, 1]))

    def objective(point):  # the third coordinate has no effect
        return 400 * point[1] + ((sample - point[0]) ** 2).sum() / 2 / np.exp(2 * point[1])

    def report(point):
        return np.array([point[0], np.exp(point[1]), point[2]])

    found = descend(objective, np.zeros(3), box, 100, 1e-12)
    np.testing.assert_allclose(report(found.point)[:2], [sample.mean(), sample.std()], rtol=1e-5)
    expected = sample.std() / np.sqrt([400, 800, np.nan])
    np.testing.assert_allclose(standard_errors(objective, found.point, box, report), expected, 1e-4)
    assert found.converged
    assert not descend(objective, np.zeros(3), box, 1, 1e-12).converged


def test_any_coordinates_give_a_stationary_autoregression_and_come_back():
    for point in np.random.default_rng(1).normal(0, 2, (20, 4)):
        coefficients = lag_coefficients(stable_coefficients(point), "ar")
        lag_coefficients(-coefficients, "ma")
        np.testing.assert_allclose(free_coordinates(coefficients), point, rtol=1e-6)


def test_explosive_coefficients_and_a_three_part_order_are_refused():
    with pytest.raises(InputError, match="not stationary"):
        lag_coefficients([0.6, 0.5], "ar")
    with pytest.raises(InputError, match="not invertible"):
        lag_coefficients(-1, "ma")
    with pytest.raises(InputError, match="d is estimated"):
        arma_order((1, 0, 1))
