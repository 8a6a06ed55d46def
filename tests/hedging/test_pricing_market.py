# Generated from nbs/hedging/pricing_market.ipynb: edit that, not this file.


import numpy as np
import pytest

import ivlit
from ivlit import hedging, smoothing
from ivlit.core.checks import InputError
from ivlit.hedging.pricing_market import pricing_market


@pytest.fixture(scope="module")
def day(spx_panel):
    return spx_panel.day("2019-06-12")


def test_a_far_barrier_reprices_vanillas_inside_their_spreads(day):
    surface, table = ivlit.fit_surface(day), day.table
    year = table[table["strike"] == 2900].iloc[
        (table[table["strike"] == 2900]["maturity"] - 1).abs().argsort()[:1]
    ]
    for row in [*year.itertuples(), *table[::311].itertuples()]:
        kind, style, wall = (
            ("call", "down-and-out", 300) if row.is_call else ("put", "up-and-out", 9000)
        )
        option = hedging.Barrier(kind, style, row.strike, wall, row.maturity)
        assert row.bid <= hedging.barrier_price(option, surface) <= row.ask


def test_a_given_rate_leaves_a_market_surface_its_forwards_and_warns_on_another_fit(day):
    option, surface = (
        hedging.Barrier("call", "down-and-out", 2900, 300, 1.0),
        ivlit.fit_surface(day),
    )
    given = {"spot": surface.spot, "rate": 0.023}
    assert hedging.barrier_price(option, surface, **given) == pytest.approx(
        surface.price("call", 2900, 1.0), rel=3e-3
    )
    other = smoothing.fit_total_variance(day)
    with pytest.warns(UserWarning, match="the quotes have"):
        pricing_market(other, 1.0, surface.spot, 0.023, None)
    assert pricing_market(other, 1.0, None, None, None).forward(1) == surface.forward(1)
    with pytest.raises(InputError, match="give a spot"):
        hedging.barrier_price(option, 0.2)


def test_local_volatility_reprices_the_surface_on_its_forwards(day):
    local = hedging.local_volatility(ivlit.fit_surface(day), 1.0)
    assert local.repair_size == 0 and not local.flags
    assert np.abs(local.repricing_errors([0.85, 1.0, 1.05], [0.2, 1.0]).to_numpy()).max() < 5e-4


def test_past_the_last_expiry_a_barrier_price_says_so_once(day):
    option = hedging.Barrier("put", "down-and-out", 2900, 2000, 4.0)
    with pytest.warns(smoothing.ExtrapolationWarning, match="last expiry") as caught:
        hedging.barrier_price(option, ivlit.fit_surface(day))
    assert len(caught) == 1
