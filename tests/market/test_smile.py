# Generated from nbs/market/smile.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import (
    InputError,
)
from ivlit.market.smile import Mixture, calm_and_storm


def test_prices_are_the_integral_of_the_payoff_over_the_density():
    market, levels = calm_and_storm(0.1, 0.5, 0.2), np.linspace(1, 600, 120_000)
    chances = market.density(levels) * (levels[1] - levels[0])
    assert chances.sum() == pytest.approx(1) and chances @ levels == pytest.approx(100)
    assert market.price("put", 90) == pytest.approx(chances @ np.maximum(90 - levels, 0))


def test_no_storm_gives_no_smile_and_a_crash_gives_a_skew():
    np.testing.assert_allclose(calm_and_storm(0).smile([70, 100, 130]), 0.15)
    assert np.ptp(calm_and_storm(0.1).smile([80, 125])) < 1e-10  # symmetric in logs
    assert np.diff(calm_and_storm(0.1, fall=0.2).smile([80, 125])) < -0.05
    with pytest.raises(InputError, match="weights"):
        Mixture([1, -1], 100, 0.2)
