# Generated from nbs/tracking/surfaces.ipynb: edit that, not this file.


import numpy as np

import ivlit
from ivlit.smoothing.fit import share_inside_spread


def test_the_surface_of_an_spx_tracker_prices_the_days_quotes_without_arbitrage(spx_panel):
    surface = ivlit.tracking.fit_tracker(spx_panel.on(spx_panel.dates[-6:])).surface
    table = spx_panel.day(spx_panel.dates[-1]).table
    assert share_inside_spread(table, surface.vol(table["moneyness"], table["maturity"])) > 0.97
    np.testing.assert_allclose(surface.forward(table["maturity"]), table["forward"], rtol=2e-4)
    assert ivlit.smoothing.arbitrage_report(surface, tolerance=1e-10).is_free
