# Generated from nbs/factors/loadings.ipynb: edit that, not this file.


import numpy as np

from ivlit.factors.grid import Grid
from ivlit.factors.loadings import Prior, normalise


def test_any_mixture_of_the_factors_normalises_to_the_same_model():
    generator, grid = np.random.default_rng(0), Grid.over((0.8, 1.2), (0.1, 1), 6)
    functions, loadings = generator.normal(size=(4, 6, 6)), generator.normal(size=(30, 3))
    density, mixing = generator.uniform(1, 2, (6, 6)), generator.normal(size=(3, 3))
    mixed = np.r_[functions[:1] + 2 * functions[1:2], np.tensordot(mixing, functions[1:], 1)]
    unmixed = (loadings - [2, 0, 0]) @ np.linalg.inv(mixing)
    prior = Prior(np.zeros(3), np.eye(3), 0)
    first, second = (
        normalise(*pair, prior, density, grid) for pair in [(functions, loadings), (mixed, unmixed)]
    )
    np.testing.assert_allclose(first[0], second[0], atol=1e-10)
    np.testing.assert_allclose(first[1], second[1], atol=1e-10)
    flat = first[0].reshape(4, -1)
    gram = flat * density.ravel() / density.sum() @ flat.T
    np.testing.assert_allclose(gram[1:], np.eye(4)[1:], atol=1e-12)


def test_only_the_unseen_direction_is_pulled_to_the_mean():
    prior = Prior(np.array([-1.5, 0.3]), np.diag([0.2, 0.02]), noise=1e-4)
    matrices = np.array([np.eye(2), np.diag([1.0, 0.0])])
    found = prior.solve(matrices, matrices @ [-1.1, 0.35], np.array([100, 100]))
    np.testing.assert_allclose(found, [[-1.1, 0.35], [-1.1, 0.3]])
