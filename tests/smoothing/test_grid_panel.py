# Generated from nbs/smoothing/grid_panel.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.grid_panel import smooth_panel
from ivlit.smoothing.local_polynomial import fit_local_polynomial


def test_the_grid_follows_the_truth_and_equals_the_fit_of_a_day(market, market_panel):
    grid = smooth_panel(market_panel)
    at = (grid.moneyness, grid.maturity[:, None])
    truth = np.array([market.surface(date).vol(*at) for date in grid.dates])
    assert grid.complete.mean() > 0.85
    assert np.sqrt(np.nanmean((grid.values / truth - 1) ** 2)) < 0.01  # the noise of one quote
    date = grid.dates[77]
    fit = fit_local_polynomial(market_panel.day(date), bandwidth=grid.bandwidth, widen=True)
    np.testing.assert_allclose(grid.vols.loc[date].unstack(), fit.vol(*at), rtol=1e-12)


def test_the_default_grid_moves_in_where_strikes_are_few(sse_panel):
    grid = smooth_panel(sse_panel.on(sse_panel.dates[300:700]))
    assert 0.85 < grid.moneyness[0] < 1 < grid.moneyness[-1]
    assert grid.complete.mean() > 0.8


def test_a_grid_without_quotes_or_with_impossible_nodes_is_refused():
    day = panel_from_vols(np.linspace(0.8, 1.2, 9), [[1], [1.2]], 0.2)
    for nodes, cause in [
        ({}, "give a maturity"),
        ({"moneyness": [3, 4]}, "no node"),
        ({"maturity": [1.2, 0]}, "above 0"),
    ]:
        with pytest.raises(InputError, match=cause):
            smooth_panel(day, **nodes)
