# Generated from nbs/densities/curve_smoothing.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.densities.curve_smoothing import (
    bandwidth_constant,
    local_weights,
    noise_variance,
    pilot_derivatives,
)
from ivlit.smoothing.local_smoother import LocalSmoother


def test_weights_agree_with_the_smoother_and_are_exact_for_polynomials_in_three_dimensions():
    generator = np.random.default_rng(0)
    points, at, values = generator.random((150, 3)), generator.random((6, 3)), generator.random(150)
    peer = LocalSmoother(points[:, :2], values, (0.2, 0.3), degree=3, kernel="gaussian")
    ours = local_weights(points[:, :2], at[:, :2], np.array([0.2, 0.3]), 3, (2, 0)) @ values
    np.testing.assert_allclose(ours, peer.estimate(at[:, :2], (2, 0)), rtol=1e-5)
    cubic = points[:, 0] * points[:, 2] ** 2 + points[:, 1] ** 3
    found = local_weights(points, at, np.full(3, 0.3), 3, (1, 0, 1)) @ cubic
    np.testing.assert_allclose(found, 2 * at[:, 2], rtol=1e-5)


def test_noise_of_a_steep_curve_and_the_fourth_derivative_of_a_quartic():
    generator = np.random.default_rng(1)
    points = generator.random((600, 2))
    assert noise_variance(
        points, generator.normal(5 * np.sin(3 * points[:, 0]), 0.1)
    ) == pytest.approx(0.01, rel=0.2)
    np.testing.assert_allclose(pilot_derivatives(points, points[:, 0] ** 4, 3, (2, 0))[0], 24)


def test_the_constants_are_those_of_fan_and_gijbels():
    found = [bandwidth_constant(p, d) ** (1 / (2 * p + 3)) for p, d in [(1, 0), (2, 1), (3, 2)]]
    assert found == pytest.approx([0.776, 0.884, 1.006], abs=1e-3)
