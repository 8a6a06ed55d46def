# Generated from nbs/factors/misfit.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.factors.grid import Grid
from ivlit.factors.misfit import Misfit, crowds, tents

_GRID = Grid.over((0.8, 1.2), (0.05, 0.5))


def test_copies_of_a_quote_are_one_crowd_and_far_quotes_are_alone():
    heights = tents(_GRID, np.array([0.83, 0.83, 0.83, 1.2]), np.array([0.1, 0.1, 0.1, 0.5]))
    np.testing.assert_allclose(heights.sum(axis=1), 1)
    np.testing.assert_allclose(crowds(heights), [3, 3, 3, 1])


def test_planted_misfit_and_noise_are_told_apart_by_region():
    generator, found = np.random.default_rng(0), Misfit.even(_GRID, 0.02)
    x, y = np.tile(np.linspace(0.8, 1.2, 400), 2), np.repeat([0.05, 0.5], 400)
    for day in range(30):
        residuals = (-1) ** day * np.where(y < 0.1, 0.04, 0.02) + generator.normal(0, 0.02, 800)
        found = found.after(x, y, residuals, 0 * x)
    misfit, total = found.variances(tents(_GRID, np.ones(3), np.array([0.05, 0.5, 0.3])))
    assert misfit**0.5 == pytest.approx([0.04, 0.02, 0.02], rel=0.1)  # the last was never seen
    assert total**0.5 == pytest.approx([0.0447, 0.0283, 0.02], rel=0.1)
