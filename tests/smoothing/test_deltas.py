# Generated from nbs/smoothing/deltas.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.smoothing.deltas import STANDARD_DAYS, STANDARD_DELTAS, delta_table


def test_each_strike_has_the_delta_that_was_asked_for():
    from ivlit import FunctionSurface, greeks
    from ivlit.smoothing.market_curves import flat_curves

    surface = FunctionSurface(lambda m, t: 0.25 - 0.08 * np.tanh(np.log(m) / np.sqrt(t)))
    market = flat_curves(80, 0.04, 0.02)
    table = delta_table(surface, market, STANDARD_DAYS, STANDARD_DELTAS)
    terms = table["delta"] > 0, table["strike"], table["days"] / 365, table["vol"]
    found = greeks(*terms, spot=80, rate=0.04, dividend_yield=0.02)["delta"]
    np.testing.assert_allclose(100 * found, table["delta"], atol=0.01)
    with pytest.raises(InputError, match="per cent"):
        delta_table(surface, market, [30], [0.25])
