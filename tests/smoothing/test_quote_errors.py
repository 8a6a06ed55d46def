# Generated from nbs/smoothing/quote_errors.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.quote_errors import (
    prices_and_errors,
    vol_noise,
)


def test_the_noise_of_a_simulated_smile_is_recovered():
    moneyness = np.linspace(0.8, 1.2, 4000)
    vol = 0.2 / moneyness * np.exp(np.random.default_rng(0).normal(0, 0.02, 4000))
    assert vol_noise(panel_from_vols(moneyness, 0.5, vol).table) == pytest.approx(0.02, rel=0.1)


def test_a_smaller_root_yields_only_where_it_contradicts_the_larger():
    vol = [0.2, 0.2, 0.2, 0.2, 0.25]
    table = panel_from_vols([0.9, 0.95, 1, 1.1, 1.05], 0.5, vol).table
    ratio = (
        prices_and_errors(table.assign(root=list("ABABA")), 0.01)[1]
        / prices_and_errors(table, 0.01)[1]
    )
    np.testing.assert_allclose(ratio, [1, 1, 1, 6, 1])


def test_the_error_is_the_move_in_price_for_that_noise_and_half_the_spread():
    table = panel_from_vols([0.9, 1.05], 0.5, 0.2).table
    price, error = prices_and_errors(table, noise=1e-4)
    moved = panel_from_vols([0.9, 1.05], 0.5, 0.2 * 1.0001).table["price"] - price
    np.testing.assert_allclose(error, moved, rtol=1e-3)
    wide = table.assign(bid=price - 0.001, ask=price + 0.001)
    np.testing.assert_allclose(prices_and_errors(wide, noise=1e-4)[1], 0.001, rtol=1e-3)
