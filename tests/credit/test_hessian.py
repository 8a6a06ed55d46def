# Generated from nbs/credit/hessian.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.credit.hessian import KeptHessian


@pytest.mark.parametrize(("size", "error"), [(1.0, 1e-4), (1e6, 1e-9)])  # single, and double
def test_directions_are_those_of_the_matrix_formed_anew(size, error):
    generator = np.random.default_rng(0)
    design = np.column_stack([generator.normal(3, 1, (400, 6)), np.ones(400)])
    cost, gradient = size * generator.uniform(1, 5, 400), generator.normal(size=7)
    kept = KeptHessian(design, cost)
    for share in (1, 0.8, 0.6, 0.05, 0):
        curvature = 1.0 * (generator.random(400) < share)
        kept.update(curvature)
        expected = -np.linalg.solve(np.eye(7) + design.T * cost * curvature @ design, gradient)
        np.testing.assert_allclose(
            kept.direction(gradient), expected, atol=error * abs(expected).max()
        )
