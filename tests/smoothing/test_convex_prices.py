# Generated from nbs/smoothing/convex_prices.ipynb: edit that, not this file.


import numpy as np

from ivlit.market.black_scholes import black_price
from ivlit.smoothing.convex_prices import StrikeGrid


def test_wild_variances_give_prices_without_arbitrage():
    grid, random = StrikeGrid(0.02), np.random.default_rng(0)
    variances = np.cumsum(random.lognormal(-5, 1.5, (4, len(grid.arrays[0]))), axis=0)
    strikes, places = np.linspace(0.05, 4, 4001), np.linspace(0, 4.5, 40)
    total = grid.total_vol(variances, np.repeat(places, len(strikes)), np.tile(strikes, 40))
    calls = black_price(True, strikes, total.reshape(40, -1))
    assert np.diff(calls, 2).min() > -1e-13 and np.diff(calls).max() < 1e-13
    assert (
        np.diff(calls, axis=0).min() > -1e-13
        and np.diff(calls).min() > -np.diff(strikes).max() - 1e-13
    )


def test_a_smile_without_arbitrage_is_kept():
    grid, k = StrikeGrid(0.05), np.linspace(-0.3, 0.2, 101)

    def smile(k):
        return 0.005 * (1 - 3 * k + np.hypot(6 * k - 0.5, 0.75**0.5))

    variances = smile(grid.arrays[2]) * [[1], [2]]
    found = grid.total_vol(variances, np.full(101, 0.5), np.exp(k))
    np.testing.assert_allclose(found, np.sqrt(1.5 * smile(k)), rtol=2e-4)
