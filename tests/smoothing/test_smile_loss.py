# Generated from nbs/smoothing/smile_loss.ipynb: edit that, not this file.


import numpy as np

from ivlit.smoothing.smile_basis import SmileBasis
from ivlit.smoothing.smile_loss import (
    banded_inverse,
    butterfly_loss,
    butterfly_points,
    calendar_loss,
    calendar_points,
    quote_loss,
)


def test_each_gradient_is_that_of_its_loss():
    basis = SmileBasis(np.array([0.1, 0.11, 1.0]), np.array([0.06, 0.07, 0.2]), -2.0, 19)
    random = np.random.default_rng(0)
    c, y = random.normal(-3.2, 0.2, 57), random.normal(-3.2, 0.2, 40)
    rows = basis.rows(np.arange(40) % 3, random.normal(0, 0.1, 40))
    quotes = y, np.full(40, 0.05), y - 0.1, y + 0.1, np.full(40, 0.1)
    for loss, given in [
        (quote_loss, (rows, quotes, 5.0)),
        (butterfly_loss, (butterfly_points(basis), 3.0)),
        (calendar_loss, (calendar_points(basis), 3.0)),
    ]:
        slope, none = np.zeros(57), np.zeros((0, 0))
        assert loss(c, *given, np.zeros((57, 40)), slope) > 0
        up, down = ([loss(c + d, *given, none, c) for d in h * np.eye(57)] for h in (1e-6, -1e-6))
        np.testing.assert_allclose(2 * slope, np.subtract(up, down) / 2e-6, rtol=1e-5, atol=1e-4)


def test_the_banded_inverse_is_numpys():
    from scipy.linalg import cholesky_banded

    lower = np.triu(np.tril(np.random.default_rng(0).normal(size=(30, 30))), -6) + 5 * np.eye(30)
    matrix = lower @ lower.T
    bands = np.array([np.r_[np.diagonal(matrix, j), np.zeros(j)] for j in range(7)])
    found = banded_inverse(cholesky_banded(bands, lower=True).T.copy())
    for j in range(4):
        np.testing.assert_allclose(found[: 30 - j, j], np.diagonal(np.linalg.inv(matrix), j))
