# Generated from nbs/smoothing/local_smoother.ipynb: edit that, not this file.


from math import factorial

import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.core.kernels import kernel_named
from ivlit.smoothing.local_smoother import (
    LocalSmoother,
)


def noisy_sheet(strings, size=300):
    generator = np.random.default_rng(0)
    points = generator.random((size, 2))
    if strings:
        points[:, 1] = generator.integers(0, 9, size) / 8
    return points, np.sin(3 * points[:, 0]) * points[:, 1] + generator.normal(0, 0.05, size)


@pytest.mark.parametrize("kernel", ["quartic", "epanechnikov", "gaussian"])
@pytest.mark.parametrize("degree", range(4))
@pytest.mark.parametrize("strings", [True, False])
def test_every_derivative_equals_weighted_least_squares(kernel, degree, strings):
    (points, values), h = noisy_sheet(strings), np.array([0.3, 0.45])
    smoother = LocalSmoother(points, values, h, degree=degree, kernel=kernel)
    terms = [(a, b) for a in range(degree + 1) for b in range(degree + 1 - a)]
    at = np.array([[0.4, 0.5], [0.05, 0.9], [0.4, 0.2]])
    for place, point in enumerate(at):
        gap = points - point
        root = np.sqrt(kernel_named(kernel)(gap / h).prod(axis=1))
        columns = [gap[:, 0] ** a * gap[:, 1] ** b / factorial(a) / factorial(b) for a, b in terms]
        rows = np.linalg.pinv(np.transpose(columns) * root[:, None]) * root
        for term, row in zip(terms, rows, strict=True):
            fit = smoother.fit(at, term)
            assert fit.estimate[place] == pytest.approx(row @ values, rel=1e-7)
            assert fit.variance[place] == pytest.approx(row @ row, rel=1e-7)
            assert np.abs(smoother.weights(point, term) - row).max() < 1e-8 * np.abs(row).max()


@pytest.mark.parametrize(("degree", "kind"), [(0, "lc"), (1, "ll")])
@pytest.mark.parametrize("dimensions", [1, 2])
def test_equal_to_statsmodels(degree, kind, dimensions):
    from statsmodels.nonparametric.kernel_regression import KernelReg

    points, values = noisy_sheet(strings=True)
    points, h = points[:, :dimensions].squeeze(), [0.07, 0.15][:dimensions]
    at = points[:30] + 0.03
    level, slopes = KernelReg(values, points, "c" * dimensions, kind, bw=h, rng=0).fit(at)
    smoother = LocalSmoother(points, values, h, degree=degree, kernel="gaussian")
    np.testing.assert_allclose(smoother.estimate(at), level, rtol=1e-9)
    if degree:
        found = smoother.estimate(at, (1, 0)[:dimensions])
        np.testing.assert_allclose(found, slopes[:, 0], rtol=1e-8)


def test_widened_windows_close_the_gaps_and_keep_a_polynomial():
    x, y = np.meshgrid([0, 0.1, 0.15, 0.5, 0.6, 0.9, 1], [0, 0.02, 0.3, 0.4, 1])
    points, at = np.c_[x.ravel(), y.ravel()], np.random.default_rng(1).random((200, 2))
    for degree in (1, 2, 3):
        values = (points @ [1, 2]) ** degree
        assert np.isnan(LocalSmoother(points, values, 0.01, degree=degree).estimate(at)).all()
        wide = LocalSmoother(points, values, 0.01, degree=degree, widen=True)
        np.testing.assert_allclose(wide.estimate(at), (at @ [1, 2]) ** degree, atol=1e-6)
        np.testing.assert_allclose(wide.weights(at) @ values, wide.estimate(at), atol=1e-6)


def test_many_scattered_points_are_fitted_in_blocks_without_changing_the_result():
    points, values = noisy_sheet(strings=False, size=900)
    smoother = LocalSmoother(points, values, 0.2)
    fit, weights = smoother.fit(points), smoother.weights(points[::45])
    np.testing.assert_allclose(fit.estimate[::45], weights @ values, rtol=1e-9)
    np.testing.assert_allclose(fit.leverage[::45], np.diag(weights[:, ::45]), rtol=1e-9)


@pytest.mark.parametrize("widen", [False, True])
def test_short_strings_give_the_weights_sum_and_the_leverage_bounds_the_variance(widen):
    points, values = noisy_sheet(strings=False)
    points[:, 1], at = points[:, 1].round(2) + np.arange(300) % 2 / 200, 1.2 * points[:99] - 0.1
    smoother = LocalSmoother(points, values, 0.25, widen=widen)
    fit, weights = smoother.fit(at), smoother.weights(at)
    np.testing.assert_allclose(fit[:2], [weights @ values, (weights**2).sum(axis=1)], rtol=1e-7)
    np.testing.assert_allclose(smoother.estimate(at), fit.estimate, rtol=1e-12)
    assert (fit.variance <= fit.leverage).all()


def test_intervals_cover_a_line_under_uneven_noise():
    generator, x, at = np.random.default_rng(2), np.linspace(0, 1, 400), np.array([0.25, 0.5, 0.75])
    covered = []
    for _ in range(300):
        smoother = LocalSmoother(x, x + generator.normal(0, 0.1 + 0.3 * x), 0.1)
        covered.append(np.abs(smoother.estimate(at) - at) < 1.96 * smoother.standard_error(at))
    np.testing.assert_allclose(np.mean(covered, axis=0), 0.95, atol=0.045)  # 3.5 standard errors


def test_bad_input_is_refused_and_far_points_are_nan():
    x = np.linspace(0, 1, 20)
    assert np.isnan(LocalSmoother(x, x, 0.1, kernel="gaussian").estimate([2, np.nan])).all()
    for call, cause in [
        (lambda: LocalSmoother(x, x[1:], 0.2), "each of 20 points"),
        (lambda: LocalSmoother(x, np.r_[np.nan, x[1:]], 0.2), "observation 0"),
        (lambda: LocalSmoother(x, x, 0), "bandwidth"),
        (lambda: LocalSmoother(x, x, 0.2, degree=4), "degree"),
        (lambda: LocalSmoother(x, x, 0.2).estimate(x, 2), "degree of at least 2"),
        (lambda: LocalSmoother(np.c_[x, x], x, 0.2).estimate(x), "last axis"),
    ]:
        with pytest.raises(InputError, match=cause):
            call()
