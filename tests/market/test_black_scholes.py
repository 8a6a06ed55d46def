# Generated from nbs/market/black_scholes.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
import QuantLib as ql

from ivlit.market.black_scholes import greeks, option_price


@pytest.mark.parametrize("kind", ["call", "put"])
@pytest.mark.parametrize("strike", [60, 100, 135])
def test_price_and_greeks_agree_with_quantlib(kind, strike):
    payoff = ql.PlainVanillaPayoff(ql.Option.Call if kind == "call" else ql.Option.Put, strike)
    peer = ql.BlackCalculator(payoff, 100 * np.exp(0.02 * 0.7), 0.25 * 0.7**0.5, np.exp(-0.035))
    terms = {"spot": 100, "rate": 0.05, "dividend_yield": 0.03}
    expected = [peer.value(), peer.delta(100), peer.gamma(100), peer.vega(0.7)]
    expected += [peer.theta(100, 0.7), peer.rho(0.7)]
    found = list(greeks(kind, strike, 0.7, 0.25, **terms).values())[:6]
    np.testing.assert_allclose(found, expected, rtol=1e-10)  # two closed forms, so rounding only
    assert option_price(kind, strike, 0.7, 0.25, **terms) == pytest.approx(peer.value(), rel=1e-12)


@pytest.mark.parametrize("underlying", ["spot", "forward"])
def test_greeks_are_the_derivatives_that_they_claim_to_be(underlying):
    terms = {"strike": 110, "maturity": 0.7, "vol": 0.25, underlying: 100, "rate": 0.05}

    def slope(of, by):
        up, down = (greeks("put", **terms | {by: terms[by] * (1 + e)})[of] for e in (1e-5, -1e-5))
        return (up - down) / (2e-5 * terms[by])

    expected = {
        "delta": slope("price", underlying),
        "gamma": slope("delta", underlying),
        "vega": slope("price", "vol"),
        "theta": -slope("price", "maturity"),
        "rho": slope("price", "rate"),
        "vanna": slope("delta", "vol"),
        "volga": slope("vega", "vol"),
    }
    found = greeks("put", **terms)
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-6)


def test_without_time_or_volatility_the_price_is_the_discounted_intrinsic_value():
    assert list(option_price("call", [90, 100, 110], 0, 0.2, spot=100)) == [10, 0, 0]
    assert option_price("put", 110, 2, 0, forward=100, rate=0.05) == pytest.approx(
        10 * np.exp(-0.1)
    )
    expired = greeks("call", 90, 0, 0.2, spot=100)
    assert (expired["delta"], expired["gamma"], expired["vega"]) == (1, 0, 0)


@pytest.mark.filterwarnings("error")
def test_an_impossible_row_gives_nan_and_spares_the_others():
    strike, maturity = [100, 0, -5, np.nan, 100, 100], [1, 1, 1, 1, -1, 1]
    found = option_price("c", strike, maturity, [0.2] * 5 + [-0.2], spot=100)
    assert found[0] == option_price("c", 100, 1, 0.2, spot=100)
    assert np.isnan(found[1:]).all()


def test_scalars_give_a_float_and_a_series_keeps_its_index():
    assert type(option_price(True, 100, 1, 0.2, spot=100)) is float
    strikes = pd.Series([90, 110, 100], index=[5, 2, 5])
    assert option_price("P", strikes, 1, 0.2, spot=100).index.equals(strikes.index)
    assert option_price("put", [], 1, 0.2, spot=100).shape == (0,)
