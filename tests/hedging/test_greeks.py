# Generated from nbs/hedging/greeks.ipynb: edit that, not this file.


from functools import partial

import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.core.surface import FunctionSurface
from ivlit.hedging.barrier import barrier_price
from ivlit.hedging.barrier_terms import Barrier, closed_form
from ivlit.hedging.factor_shapes import FactorShapes, factor_shapes, fit_hedging_factors
from ivlit.hedging.greeks import STRATEGIES, barrier_greeks, bump_scenarios, hedge_barrier
from ivlit.hedging.local_vol import local_volatility, square_root_surface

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
