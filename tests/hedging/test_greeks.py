# Generated from nbs/hedging/greeks.ipynb: edit that, not this file.


import warnings
from functools import partial

import numpy as np
import pytest
from scipy.stats import norm

import ivlit
from ivlit.core.checks import InputError
from ivlit.core.surface import FunctionSurface
from ivlit.hedging.barrier import barrier_price
from ivlit.hedging.barrier_terms import Barrier, closed_form
from ivlit.hedging.factor_shapes import FactorShapes, factor_shapes, fit_hedging_factors
from ivlit.hedging.greeks import (
    STRATEGIES,
    barrier_greeks,
    bump_scenarios,
    hedge_barrier,
)
from ivlit.hedging.local_vol import (
    ArbitrageWarning,
    local_volatility,
    square_root_surface,
)
from ivlit.smoothing import ExtrapolationWarning
from ivlit.smoothing.arbitrage_free import fit_arbitrage_free

PUT, MARKET = Barrier("put", "down-and-out", 110, 80, 0.5), {"rate": 0.04, "dividend_yield": 0.01}


@pytest.mark.parametrize("option", [PUT, Barrier("call", "up-and-in", 90, 120, 1, rebate=2)])
def test_flat_greeks_are_those_of_the_closed_form_up_to_the_barrier(option):
    for spot, found in barrier_greeks(option, 0.25, spot=[80.01, 100, 119.9], **MARKET).iterrows():
        prices = [
            [closed_form(option, vol, spot + move, **MARKET) for move in (-1e-3, 0, 1e-3)]
            for vol in (0.24, 0.25, 0.26)
        ]
        delta = np.array(prices) @ [-500, 0, 500]
        vega, vanna = (prices[2][1] - prices[0][1]) / 2, (delta[2] - delta[0]) / 2
        expected = [prices[1][1], delta[1], delta[1], vega, vanna]
        np.testing.assert_allclose(found, expected, rtol=1e-3, atol=1e-4)


def test_skewed_greeks_are_differences_of_prices_on_surfaces_bumped_by_hand(market_panel):
    model, surface = fit_hedging_factors(market_panel), square_root_surface(0.25)
    found, shapes = (
        barrier_greeks(PUT, surface, spot=100, model=model, **MARKET),
        factor_shapes(model),
    )

    def half_change(bumped, move=0):
        up, down = (
            barrier_price(PUT, FunctionSurface(partial(bumped, s)), spot=100 + s * move, **MARKET)
            for s in (1, -1)
        )
        return pytest.approx((up - down) / 2, rel=0.02)

    assert found["delta"] == half_change(lambda s, m, t: surface.vol(m * (1 + s / 100), t), 1)
    assert found["sticky_moneyness_delta"] == half_change(lambda s, m, t: surface.vol(m, t), 1)
    assert found["vega"] == half_change(lambda s, m, t: surface.vol(m, t) + s / 100)
    for n, step in enumerate(shapes.one_point(surface)):

        def moved(s, m, t, n=n, step=step):
            return surface.vol(m, t) * np.exp(s * step / 4 * shapes.at(m, t)[..., n])

        assert found[f"zeta_{n + 1}"] / 4 == half_change(moved)


def test_each_hedge_offsets_its_greeks(market, market_panel):
    surface, model = market.surface(market.dates[9]), fit_hedging_factors(market_panel)
    hedge = hedge_barrier(PUT, surface, spot=100, model=model, **MARKET)
    assert hedge.price == pytest.approx(barrier_price(PUT, surface, spot=100, **MARKET), abs=1e-3)
    for name, risks in STRATEGIES.items():
        shares, first, second, note = hedge.ratios.loc[name]
        left = np.array([1, -first, -second]) @ hedge.greeks
        assert not note
        np.testing.assert_allclose([left["delta"] - shares, *left[[*risks]]], 0, atol=1e-12)
    assert len(hedge.plot().axes) == 6


def test_a_worthless_risk_reversal_is_not_used():
    hedge = hedge_barrier(Barrier("put", "down-and-out", 110, 95, 0.02), 0.2, spot=100)
    assert hedge.ratios.loc["vanna"].tolist()[:3] == hedge.ratios.loc["vega"].tolist()[:3]
    assert "fell back to the vega hedge" in hedge.summary().loc["vanna hedge", "value"]


def test_a_bump_that_makes_arbitrage_is_shrunk_or_counted():
    def checks(later_vol):
        def vol(m, t):
            return np.sqrt((0.04 * np.minimum(t, 0.25) + later_vol**2 * (t - 0.25).clip(0)) / t)

        nodes, known = np.array([0.8, 1.2]), np.ones((2, 2), bool)
        steeper = FactorShapes(nodes, np.array([1e-3, 0.5]), np.array([[[-1, 1], [-1, 1]]]), known)
        return bump_scenarios(local_volatility(FunctionSurface(vol), 0.5), steeper).checks["zeta_1"]

    assert checks(0.2) == {"step": 1, "arbitrage": 0, "limited": 0}
    # The full bump takes about 0.0046 from a forward variance of 0.0036, so half of it fits.
    assert (checks(0.06)["step"], checks(0.06)["arbitrage"]) == (0.5, 0)
    assert checks(0.0)["arbitrage"] > 0


def test_a_dead_option_has_no_greeks_and_bad_input_is_named():
    assert not barrier_greeks(PUT, 0.2, spot=79).any()
    assert not hedge_barrier(PUT, 0.2, spot=79).ratios["shares"].any()
    for name, value in [("spot", 0), ("wings", (1.2, 0.8)), ("model", "x"), ("tolerance", 0)]:
        with pytest.raises(InputError, match=f"(?i){name}"):
            hedge_barrier(PUT, 0.2, **{"spot": 100, name: value})


@pytest.fixture(scope="module")
def spx(spx_panel):
    return ivlit.fit_surface(spx_panel.day("2019-06-12"))


@pytest.mark.parametrize("given", [{}, {"spot": 2800}, {"rate": 0.05}])
def test_on_an_spx_day_greeks_and_hedges_have_the_price_of_barrier_price(spx, given):
    for option in (
        Barrier("put", "down-and-out", 3100, 2400, 0.7),
        Barrier("call", "up-and-in", 2700, 3100, 0.3, rebate=20),
    ):
        price = pytest.approx(barrier_price(option, spx, **given), rel=1e-9)
        assert barrier_greeks(option, spx, **given)["price"] == price
    hedge = hedge_barrier(option, spx, **given)
    assert (hedge.price, hedge.spot, hedge.flags) == (price, given.get("spot", spx.spot), ())


def test_far_from_its_barrier_an_spx_call_has_blacks_greeks_on_the_quoted_forward(spx):
    hedge = hedge_barrier(Barrier("call", "down-and-out", 2900, 300, 1.0), spx)
    forward, bond = spx.forward(1.0), spx.discount(1.0)
    deviation = spx.vol(2900 / forward, 1.0)
    d1 = np.log(forward / 2900) / deviation + deviation / 2
    delta, vega = bond * forward * np.array([norm.cdf(d1) / spx.spot, norm.pdf(d1) / 100])
    found = hedge.greeks.loc["option", ["price", "delta", "vega"]]
    np.testing.assert_allclose(found, [spx.price("call", 2900, 1.0), delta, vega], rtol=1e-3)
    put = hedge.greeks.loc["at-the-money put", "price"]
    assert put == pytest.approx(spx.price("put", spx.spot, 1.0))


def test_another_fit_has_its_market_too_and_a_wrong_forward_is_told_once(spx):
    fit, option = fit_arbitrage_free(spx.day), Barrier("put", "down-and-out", 3100, 2400, 0.7)
    assert hedge_barrier(option, fit).price == pytest.approx(barrier_price(option, fit), rel=1e-3)
    with pytest.warns(UserWarning, match="the quotes have") as caught:
        barrier_greeks(option, fit, spot=[2500, 2600, spx.spot], rate=0.023)
    assert len(caught) == 1
    for ask in (barrier_greeks, hedge_barrier):
        with pytest.raises(InputError, match="give a spot"):
            ask(option, 0.2)


def test_arbitrage_in_a_bump_draws_a_warning_only_if_it_matters(spx_panel):
    model = fit_hedging_factors(spx_panel.on(spx_panel.dates[-15:]))
    surface = ivlit.fit_surface(spx_panel.day("2019-07-09"))
    option = Barrier("put", "down-and-out", 3200, 2400, 0.08)
    assert hedge_barrier(option, surface, model=model).checks["arbitrage"].any()
    with warnings.catch_warnings(action="error"):
        barrier_greeks(option, surface, model=model)
    still = FunctionSurface(lambda m, t: 0.2 * np.sqrt(np.minimum(t, 0.25) / t))
    with pytest.warns(ArbitrageWarning, match="the bumps for vega"):
        barrier_greeks(PUT, still, spot=100)


def test_past_the_last_expiry_greeks_and_hedges_say_so_once(spx):
    for ask in (barrier_greeks, hedge_barrier):
        with pytest.warns(ExtrapolationWarning, match="last expiry") as caught:
            found = ask(Barrier("put", "down-and-out", 2900, 2000, 4.0), spx)
        assert [each.filename for each in caught] == [__file__]
    assert found.flags == (str(caught[0].message),)
    assert found.summary().loc["flag 1", "value"] == found.flags[0]
