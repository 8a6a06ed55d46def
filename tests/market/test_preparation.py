# Generated from nbs/market/preparation.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

import ivlit
from ivlit.core.checks import InputError
from ivlit.market.preparation import (
    prepare,
)
from ivlit.market.ticks import simulate_ticks


def _chain(forward=101.0, days=73, rate=0.05, vol=0.2, **columns):
    strike, is_call = np.tile(np.arange(80.0, 121, 2), 2), np.repeat([True, False], 21)
    price = ivlit.option_price(is_call, strike, days / 365, vol, forward=forward, rate=rate)
    date = pd.Timestamp("2024-01-02")
    terms = {"date": date, "expiry": date + pd.Timedelta(days=days), "strike": strike}
    return pd.DataFrame(terms | {"is_call": is_call, "price": price} | columns)


def test_parity_alone_recovers_forward_rate_and_volatility_for_each_root():
    table = prepare(pd.concat([_chain(101, root="AM"), _chain(101.5, root="PM")])).table
    np.testing.assert_allclose(table["forward"], np.where(table["root"] == "AM", 101, 101.5))
    np.testing.assert_allclose(table[["rate", "vol"]], [[0.05, 0.2]] * 42, rtol=1e-9)
    assert (table["is_call"] == (table["moneyness"] >= 1)).all()


def test_a_stale_pair_does_not_move_the_forward():
    quotes = _chain()
    quotes.loc[10, "price"] += 2
    np.testing.assert_allclose(prepare(quotes).table["forward"], 101)


def test_every_row_is_kept_or_dropped_whatever_the_order(market):
    quotes = market.quotes.iloc[:20_000]
    panel, shuffled = prepare(quotes), prepare(quotes.sample(frac=1, random_state=0))
    assert len(panel.table) + len(panel.dropped) == len(quotes)
    pd.testing.assert_frame_equal(panel.table, shuffled.table, check_exact=True)
    pd.testing.assert_frame_equal(panel.dropped, shuffled.dropped, check_exact=True)


def test_prices_on_or_beyond_their_bounds_have_their_reasons():
    quotes = _chain(forward=100).iloc[:3].assign(price=[20, 1, 200], underlying=100.0)
    assert list(prepare(quotes, rate=0).dropped["reason"]) == [
        "price equals intrinsic value",
        "price below the no-arbitrage bound",
        "price above the no-arbitrage bound",
    ]
    assert prepare(quotes.iloc[:0]).table.empty


def test_calls_alone_need_the_underlying_and_say_when_the_rate_is_missing():
    calls = _chain(forward=100 * np.exp(0.03 * 0.2)).query("is_call")
    with pytest.raises(InputError, match="--underlying"):
        prepare(calls)
    table = prepare(calls.assign(underlying=100), rate=0.05, dividend_yield=0.02).table
    np.testing.assert_allclose(table["vol"], [0.2] * 21, rtol=1e-9)
    with pytest.warns(UserWarning, match="--rate"):
        prepare(calls.assign(underlying=100))


def test_mixed_units_and_swapped_types_are_pointed_out():
    quotes = _chain()
    with pytest.warns(UserWarning, match="differ in unit"):
        prepare(quotes.assign(strike=1000 * quotes["strike"]))
    with pytest.warns(UserWarning, match="swapped"):
        prepare(quotes.assign(is_call=~quotes["is_call"]))
    assert not any("parity says" in note for note in prepare(quotes).notes)


def test_volatilities_and_maturities_stand_in_for_prices_and_expiries():
    priced = _chain(forward=101)
    quotes = priced.drop(columns=["price", "expiry"]).assign(vol=0.2, maturity=0.2, forward=101.0)
    columns = ["expiry", "strike", "price", "vol"]
    pd.testing.assert_frame_equal(
        prepare(quotes, rate=0.05).table[columns], prepare(priced).table[columns]
    )


def test_two_underlyings_are_never_pooled():
    quotes = pd.concat([_chain(symbol="A"), _chain(vol=0.3, symbol="B")])
    with pytest.raises(InputError, match=r"2 underlyings \(A, B\)"):
        prepare(quotes)
    np.testing.assert_allclose(prepare(quotes, symbol="B").table["vol"], 0.3)


def test_the_filters_are_the_papers_unless_they_would_erase_the_market():
    calm = [_chain(days=days) for days in (9, 40, 73, 160, 250)]
    usual = prepare(pd.concat([*calm, _chain(days=99, vol=0.9)]))
    assert usual.reasons()["under 10 days to expiry"] == 21
    assert usual.reasons()["volatility outside 4% to 80%"] == 21
    assert len(prepare(_chain(vol=0.9, days=5)).table) == 21
    assert prepare(_chain(vol=0.9), vol_range=(0.04, 0.8)).table.empty


@pytest.mark.parametrize("dividend", [0, 30])
def test_a_planted_dividend_is_recovered_from_ticks(dividend):
    options, futures = simulate_ticks(dividend=dividend)
    panel = prepare(options, futures=futures[futures["time"] > 10 * 3600])
    late = panel.table[panel.table["maturity"] > 0.1]
    found = late["underlying"] - late["forward"] * late["discount"]
    np.testing.assert_allclose(found, dividend, atol=0.5)  # the future's tick
    assert (panel.table["vol"] - 0.2).abs().median() < 5e-4
    assert panel.reasons()["no futures trade within a minute"] > 300


@pytest.mark.parametrize("name", ["JanuaryData.dat", "XFGData9701.dat"])
def test_spot_forwards_give_back_the_papers_own_volatilities(shared_data, name):
    path = shared_data / "papers" / name
    if name == "JanuaryData.dat":
        names = "underlying strike rate maturity price is_call - vol time volume date".split()
    else:
        names = "day month year is_call days strike price underlying rate vol -".split()
    panel = prepare(ivlit.read_quotes(path, columns=names), forwards="spot")
    rows = pd.concat([panel.table, panel.dropped])
    assert (rows["vol"] - rows["quoted_vol"]).abs().fillna(1).median() < 1e-4


def test_parity_volatilities_match_the_vendors_on_real_chains(spx_panel):
    table = spx_panel.table.query("0.9 <= moneyness <= 1.05 and 0.05 <= maturity <= 1")
    assert len(spx_panel.table) + len(spx_panel.dropped) == 809_782
    assert (table["vol"] - table["quoted_vol"]).abs().median() < 5e-4
    assert 0.02 < table["rate"].median() < 0.03  # dollar rates in the summer of 2019
