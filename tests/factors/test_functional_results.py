# Generated from nbs/factors/functional_results.ipynb: edit that, not this file.


import numpy as np

from ivlit.factors.functional_results import orthonormal


def test_orthonormal_keeps_the_first_direction_and_sets_the_signs():
    grid = (np.arange(2000) + 0.5) / 2000
    legendre = np.array([np.ones(2000), np.sqrt(3) * (1 - 2 * grid)])
    powers = np.array([np.full(2000, -3.0), grid])
    np.testing.assert_allclose(orthonormal(powers), legendre, rtol=1e-6)
    np.testing.assert_allclose(orthonormal(powers[None], -legendre)[0], -legendre, rtol=1e-6)
