# Generated from nbs/factors/daily_sums.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.factors.daily_sums import daily_sums, join_sums
from ivlit.factors.grid import Grid
from ivlit.market.panel import panel_from_vols


def _scattered_panel():
    generator = np.random.default_rng(0)
    moneyness, vol = generator.uniform(0.7, 1.3, (3, 200)), generator.uniform(0.1, 0.4, (3, 200))
    maturity = generator.choice([0.03, 0.06, 0.2, 0.21, 0.5, 0.52], (3, 200))
    dates = pd.bdate_range("2024-01-01", periods=3).to_numpy()[:, None]
    return panel_from_vols(moneyness, maturity, vol, dates)


def test_the_sums_are_those_of_the_formulas_also_with_a_growing_bandwidth():
    panel, grid = _scattered_panel(), Grid.over((0.8, 1.2), (0.05, 0.5), 11)
    sums = daily_sums(panel, grid, (0.07, lambda maturity: 0.05 + 0.2 * maturity))

    def kernel(nodes, points, h):
        return 15 / 16 * np.clip(1 - ((nodes - points.to_numpy()[:, None]) / h) ** 2, 0, 1) ** 2 / h

    for day, p, q in zip(panel.days(), sums.p, sums.q, strict=True):
        quotes = day.table.query("0.8 <= moneyness <= 1.2 and 0.05 <= maturity <= 0.5")
        across = kernel(grid.moneyness, quotes["moneyness"], 0.07) / len(quotes)
        along = kernel(grid.maturity, quotes["maturity"], 0.05 + 0.2 * grid.maturity)
        np.testing.assert_allclose(p, across.T @ along, rtol=1e-10)
        np.testing.assert_allclose(q, across.T * np.log(quotes["vol"].values) @ along, rtol=1e-10)


def test_sums_of_pieces_join_into_the_sums_of_the_whole():
    panel, grid = _scattered_panel(), Grid.over((0.8, 1.2), (0.05, 0.5))
    first = np.arange(600) < 270
    joined = join_sums(
        [daily_sums(panel.without(rows, ""), grid, 0.05) for rows in (first, ~first)]
    )
    np.testing.assert_allclose(joined.q, daily_sums(panel, grid, 0.05).q, rtol=1e-12)
