# Generated from nbs/factors/grid.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.factors.grid import (
    Grid,
    GridFunctions,
    as_grid,
    default_bandwidth,
    default_grid,
)
from ivlit.market.panel import panel_from_vols


def test_interpolation_is_exact_for_cubics_and_nan_without_support():
    grid = Grid(np.linspace(0.8, 1.2, 9), np.geomspace(0.05, 2, 7))
    x, y = np.meshgrid(grid.moneyness, grid.maturity, indexing="ij")
    values = np.stack([x**3 * y**2, y**3 - x])
    points = np.random.default_rng(0).uniform([0.8, 0.05], [1.2, 2], (50, 2))
    x, y = np.r_[points, [[0.8, 0.05], [1.2, 2]]].T
    found = GridFunctions(grid, values).combine(np.array([[2, 3]]), np.array([0, 52]), x, y)
    np.testing.assert_allclose(found, 2 * x**3 * y**2 + 3 * (y**3 - x), rtol=1e-11)

    values[:, 0, 0] = np.nan
    x, y = np.array([[0.81, 0.06], [1.3, 1], [1, 2.1], [1, 1]]).T
    found = GridFunctions(grid, values).combine(np.ones((1, 2)), np.array([0, 4]), x, y)
    assert list(np.isnan(found)) == [True, True, True, False]


def test_a_market_like_the_dax_gets_the_papers_grid_and_bandwidths(market_panel):
    grid = default_grid(market_panel.table)
    np.testing.assert_array_equal(grid.moneyness, np.linspace(0.8, 1.2, 25))
    np.testing.assert_array_equal(grid.maturity, np.linspace(0.05, 0.5, 25))
    assert default_bandwidth(market_panel.table, grid) == (0.04, 0.06)


def test_what_is_no_grid_or_misses_the_quotes_is_refused(market_panel):
    for grid, cause in [
        ((0.8, 1.2), "must be a Grid"),
        (Grid.over((80, 120), (0.1, 1)), "no quote"),
    ]:
        with pytest.raises(InputError, match=cause):
            as_grid(grid, market_panel.table)


def test_fixed_maturities_get_a_bandwidth_that_bridges_them():
    table = panel_from_vols(np.linspace(0.7, 1.3, 61)[:, None], [0.08, 0.25, 0.5], 0.2).table
    assert default_bandwidth(table, default_grid(table))[1] > 0.125
    for moneyness in [(1.2, 0.8), 1.2, (0.8, 1, 1.2)]:
        with pytest.raises(InputError, match="moneyness must be a range"):
            Grid.over(moneyness, (0.1, 1))
    with pytest.raises(InputError, match="increasing"):
        Grid([1.2, 1.1, 1, 0.9], [0.1, 0.2, 0.3, 0.4])
