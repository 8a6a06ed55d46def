# Generated from nbs/smoothing/market_curves.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.smoothing.market_curves import flat_curves, market_curves


def test_constant_rates_are_found_everywhere_with_or_without_a_spot():
    times, years = np.array([0.1, 0.1, 0.5, 1.0]), np.array([0, 0.03, 0.7, 4])
    table = pd.DataFrame({"maturity": times, "forward": 50 * np.exp(0.02 * times)})
    table["discount"] = np.exp(-0.05 * times)
    for quotes in (table, table.assign(underlying=50.0), table.assign(underlying=5000.0)):
        curves = market_curves(quotes)
        np.testing.assert_allclose(curves.forward(years), 50 * np.exp(0.02 * years))
        np.testing.assert_allclose(curves.rates(years), [[0.05] * 4, [0.03] * 4], rtol=1e-6)
    assert market_curves(table.assign(underlying=50.2)).spot == 50.2
    assert np.isnan(curves.discount(-1)) and flat_curves(50, 0.05, 0).discount(2) == np.exp(-0.1)
