# Generated from nbs/densities/comparison.ipynb: edit that, not this file.


import numpy as np

from ivlit.densities.comparison import compare_densities
from ivlit.densities.from_surface import surface_density


def test_estimators_agree_with_the_truth_on_a_fall_and_a_refusal_is_reported(market, market_panel):
    day = market_panel.day(market.dates[0])
    table = compare_densities(day, 0.2, panel=day).summary()
    truth = surface_density(market.surface(market.dates[0]), 0.2).probability_of_fall(0.1)
    np.testing.assert_allclose(table["fall over 10%"][:2], truth, atol=0.03)
    assert "need 3 days" in table.loc["components", "remarks"]
