# Generated from nbs/smoothing/surface_flags.ipynb: edit that, not this file.


import numpy as np

from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.surface_flags import (
    arbitrage_quotes,
    surface_flags,
)


def test_a_dear_strike_and_a_cheap_expiry_are_named():
    strikes, vol = np.linspace(0.9, 1.1, 21), np.full((2, 21), 0.2)
    assert not surface_flags(panel_from_vols(strikes, [[0.2], [0.25]], vol), vol.ravel(), 0.002)
    dear = panel_from_vols(
        strikes, [[0.2], [0.25]], vol + 0.02 * (np.arange(42) == 5).reshape(2, 21)
    )
    assert arbitrage_quotes(dear)[["strike", "kind"]].round(9).to_numpy().tolist() == [
        [0.95, "butterfly"]
    ]
    assert "the 0.95 put of 2000-03-16" in surface_flags(dear, vol.ravel(), 0.002)[0]
    cheap = panel_from_vols(strikes, [[0.2], [0.25]], vol * [[1], [0.8]])
    assert "(calendar)" in surface_flags(cheap, vol.ravel(), 0.002)[0]
