# Generated from nbs/smoothing/smile_basis.ipynb: edit that, not this file.


import numpy as np

from ivlit.smoothing.smile_basis import _FADE, STEP, SmileBasis, SmilePrior

_BASIS = SmileBasis(np.array([0.1, 0.25, 1.0]), np.array([0.06, 0.1, 0.2]), -2.0, 19)


def test_the_smiles_are_scipys_splines_and_level_off_outside():
    from scipy.interpolate import BSpline

    coefficients, u = np.random.default_rng(0).normal(size=(3, 19)), np.linspace(-2, 2, 50)
    spline = BSpline(-2 + STEP * np.arange(-3, 20), coefficients.T, 3)
    found = _BASIS.values(coefficients, _BASIS.deviations[:, None] * np.sinh(u))
    np.testing.assert_allclose(found, spline(u).T, atol=1e-12)
    far = _BASIS.values(coefficients, np.array([1e30]))[:, 0]
    np.testing.assert_allclose(far, spline(2) + spline(2, 1) / _FADE)


def test_the_three_forms_of_the_penalty_agree_with_its_kronecker_products():
    prior, steps = SmilePrior(_BASIS), np.diff(np.eye(3), axis=0)
    chain = np.kron((steps.T * prior.links) @ steps, prior.change)
    dense, other = (x * np.kron(np.eye(3), prior.rough) + chain for x in (2.0, 50.0))
    np.testing.assert_allclose(prior.times(np.arange(57.0), 2.0), dense @ np.arange(57), atol=1e-6)
    for j, band in enumerate(prior.bands(2.0, 23).T):
        np.testing.assert_allclose(band[: 57 - j], np.diagonal(dense, j), atol=1e-9)
    expected = np.linalg.slogdet(other)[1] - np.linalg.slogdet(dense)[1]
    assert abs(prior.log_determinant(50.0) - prior.log_determinant(2.0) - expected) < 0.01
