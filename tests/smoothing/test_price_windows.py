# Generated from nbs/smoothing/price_windows.ipynb: edit that, not this file.


import numpy as np

from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.price_windows import (
    cross_validated_bandwidth,
    lay_out,
    least_reach,
    solve_windows,
)
from ivlit.smoothing.weighted_vol import OptionPrices


def test_the_reach_follows_the_gaps_of_each_expiry():
    table = panel_from_vols([0.8, 1, 1, 1.1, 1], [0.1, 0.1, 0.1, 0.1, 0.5], 0.2).table
    reach = least_reach(OptionPrices.of(table), 50 * table["strike"].to_numpy())
    expected = [[0, 0.3, 0.3, 0.15, 0], [0.3, 0.15, 0.15, 0, 0], [0] * 4 + [0.4], [0.4] * 4 + [0]]
    np.testing.assert_allclose(reach, expected)


def test_noisier_quotes_get_a_wider_window():
    generator = np.random.default_rng(0)

    def chosen(deviation):
        moneyness, noise = generator.uniform(0.8, 1.2, 300), generator.normal(size=300)
        day = panel_from_vols(moneyness, 0.5, 0.5 - 0.3 * moneyness + deviation * noise)
        windows = lay_out(OptionPrices.of(day.table), np.ones(300), np.zeros((4, 300)))
        return cross_validated_bandwidth(windows)[0]

    noisy, quiet = np.mean([(chosen(0.02), chosen(0.0002)) for _ in range(15)], axis=0)
    assert noisy > 2 * quiet


def test_prices_below_their_intrinsic_value_alone_give_no_volatility():
    ones = np.ones(2)
    quotes = OptionPrices(ones > 0, 0.9 * ones, ones / 4, 0.09 * ones, ones, np.nan * ones)
    found = solve_windows(lay_out(quotes, ones, np.ones((4, 2))), 0.9 * ones, ones / 4)
    assert np.isnan(found[:2]).all()
