# Generated from nbs/densities/measure.ipynb: edit that, not this file.


import numpy as np
import pytest
from scipy.interpolate import CubicSpline

from ivlit.densities.measure import Measure, adaptive_integral, positive_part, smooth_curve


def test_a_smooth_curve_does_not_swing_below_positive_values():
    points, values = np.array([0, 1, 1.2, 3, 4, 7]), np.array([0, 1e-3, 5, 1e-3, 0, 2])
    between = np.linspace(0, 7, 1000)
    assert CubicSpline(points, values)(between).min() < -0.1
    assert smooth_curve(points, values)(between).min() >= 0


def test_the_integral_finds_a_jump():
    found = adaptive_integral(lambda x: (x > 1 / np.pi) * x, np.array([0.0, 1.0]))
    assert found == pytest.approx((1 - np.pi**-2) / 2, rel=1e-9)


def test_the_positive_part_of_a_sine_is_its_first_arch():
    points = np.linspace(0, 2 * np.pi, 200)
    wave = Measure(smooth_curve(points, np.sin(points)))
    assert positive_part(wave).quadrature()[1].sum() == pytest.approx(2, rel=1e-5)
    assert wave.quantile(np.array(1.0)) == pytest.approx(np.pi / 2, rel=1e-6)
