# Generated from nbs/factors/spline_basis.ipynb: edit that, not this file.


import numpy as np
from scipy.interpolate import NdBSpline

from ivlit.factors.spline_basis import tensor_basis, unit_map


def test_the_basis_is_scipys_tensor_spline_and_constants_are_not_rough():
    generator = np.random.default_rng(0)
    points, degrees = generator.random((50, 3)), (3, 2, 1)
    basis = tensor_basis(points, (4, 3, 5), degrees, False, [(0, 1)] * 3)
    coefficients = generator.normal(size=basis.shape)
    knots = [
        np.r_[[0] * k, np.linspace(0, 1, n), [1] * k]
        for n, k in zip((4, 3, 5), degrees, strict=True)
    ]
    expected = NdBSpline(tuple(knots), coefficients, degrees)(points)
    np.testing.assert_allclose(basis(points) @ coefficients.ravel(), expected, rtol=1e-10)
    assert not basis.roughness().sum(axis=1).any()
    assert np.isnan(basis(np.array([[0.5, 1.5, 0.5]]))).all()


def test_the_transform_makes_a_skewed_covariate_nearly_uniform():
    x = np.sort(np.random.default_rng(1).exponential(size=5000))
    mapped = unit_map(x, (x[0], x[-1]), True)(x)
    assert np.abs(mapped - np.linspace(0, 1, 5000)).max() < 1 / 16  # the spacing of the quantiles
    assert (np.diff(mapped) > 0).all()
