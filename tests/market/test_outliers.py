# Generated from nbs/market/outliers.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, prepare

_OFF = "far off its smile"


def _smile(vols):
    strike = np.linspace(80, 120, len(vols))
    price = option_price(strike >= 100, strike, 0.25, vols, forward=100)
    terms = {"date": "2024-01-02", "maturity": 0.25, "strike": strike, "is_call": strike >= 100}
    return pd.DataFrame(terms | {"price": price, "forward": 100.0, "rate": 0.0, "volume": 1})


@pytest.mark.parametrize("place", range(9))
@pytest.mark.parametrize("change", [0.15, -0.15])
def test_one_bad_close_goes_and_its_neighbours_stay(place, change):
    vols = np.linspace(0.4, 0.3, 9) + change * (np.arange(9) == place)
    dropped = prepare(_smile(vols), exercise="european").dropped
    assert dropped[["strike", "reason"]].to_numpy().tolist() == [[80 + 5 * place, _OFF]]


def test_a_sharp_smile_and_a_miss_within_the_spread_stay():
    assert prepare(_smile(0.1 + 0.1 * np.abs(np.arange(9) - 5))).dropped.empty
    quotes = _smile(0.3 + 0.1 * (np.arange(9) == 4))
    assert prepare(
        quotes.assign(bid=quotes["price"] * 0.7, ask=quotes["price"] * 1.3)
    ).dropped.empty


def test_a_run_of_dear_calls_far_out_goes():
    assert prepare(_smile(np.r_[np.full(18, 0.2), 0.5, 0.5, 0.5])).reasons() == {_OFF: 3}


def test_real_and_simulated_markets_lose_next_to_nothing(market_panel, spx_panel, sse_panel):
    for panel in (market_panel, spx_panel, sse_panel):
        assert panel.reasons().get(_OFF, 0) < 0.003 * len(panel.table)
