# Generated from nbs/market/american_greeks.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit import greeks, option_price


@pytest.mark.parametrize("exercise", ["european", "american"])
@pytest.mark.parametrize("paid", [0, 3])
def test_greeks_are_the_slopes_of_the_price(exercise, paid):
    kinds, strikes = ["put", "put", "call", "call"], [95, 108, 90, 105]

    def market(spot=0, rate=0, passed=0):
        found = {"spot": 100 + spot, "rate": 0.05 + rate, "dividend_yield": 0.04}
        return found | {"exercise": exercise, "dividends": [(0.4 - passed, paid)] * bool(paid)}

    def price(vol=0, **moved):
        years = 0.75 - moved.get("passed", 0)
        return option_price(kinds, strikes, years, 0.3 + vol, **market(**moved))

    found = greeks(kinds, strikes, 0.75, 0.3, **market())
    moves = [
        ("delta", "spot", 1),
        ("vega", "vol", 0.01),
        ("rho", "rate", 1e-3),
        ("theta", "passed", 0.01),
    ]
    for name, argument, step in moves:
        slope = (price(**{argument: step}) - price(**{argument: -step})) / (2 * step)
        np.testing.assert_allclose(found[name], slope, rtol=3e-3, err_msg=name)  # the steps' error
    np.testing.assert_allclose(
        found["gamma"], price(spot=1) - 2 * price() + price(spot=-1), rtol=3e-3
    )
    np.testing.assert_allclose(found["price"], price(), rtol=1e-12)


def test_an_exercised_put_is_a_short_share_and_a_call_without_dividends_is_european():
    found = greeks("put", 160, 1, 0.2, spot=100, rate=0.05, exercise="american")
    assert found == dict.fromkeys(found, 0) | {"price": 60, "delta": -1}
    terms, market = ("call", 90, 1, 0.2), {"spot": 100, "rate": 0.05}
    assert greeks(*terms, **market, exercise="american") == pytest.approx(greeks(*terms, **market))
