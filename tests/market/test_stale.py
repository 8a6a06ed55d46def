# Generated from nbs/market/stale.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit import option_price, prepare

_STALE = "stale close of an untraded contract"


def _closes(chance):
    """Forty simulated days, on which a contract trades with `chance(distance from the money)`."""
    generator, dates = np.random.default_rng(0), pd.bdate_range("2024-01-02", periods=40)
    terms = [
        dates,
        pd.to_datetime(["2024-03-28", "2024-06-27"]),
        np.arange(8e3, 12_001, 100),
        [True, False],
    ]
    quotes = pd.MultiIndex.from_product(
        terms, names=["date", "expiry", "strike", "is_call"]
    ).to_frame(False)
    spot = pd.Series(1e4 * np.exp(generator.normal(0, 0.01, 40).cumsum()), dates)[
        quotes["date"]
    ].to_numpy()
    years = (quotes["expiry"] - quotes["date"]).dt.days / 365
    price = (
        20 * option_price(quotes["is_call"], quotes["strike"], years, 0.2, spot=spot)
    ).round() / 20
    traded = generator.random(len(quotes)) < chance(np.abs(np.log(quotes["strike"] / spot)))
    quotes["price"] = (
        price.where(traded).groupby([quotes[x] for x in ("expiry", "strike", "is_call")]).ffill()
    )
    old = option_price(quotes["is_call"], quotes["strike"], 0.6, 0.3, spot=9500).round(1)
    return quotes.assign(
        price=quotes["price"].fillna(old), traded=traded, underlying=spot, rate=0.0
    )


def test_untraded_closes_go_and_traded_ones_stay():
    panel = prepare(_closes(lambda distance: 0.02 + np.exp(-((distance / 0.045) ** 2))))
    stale = panel.dropped[panel.dropped["reason"] == _STALE]
    rows = pd.concat([panel.table, panel.dropped])
    assert rows["traded"].mean() < 0.25
    assert stale["traded"].sum() < 0.01 * rows["traded"].sum()
    assert panel.table["traded"].mean() > 0.99
    assert (panel.table["vol"] - 0.2).abs().mean() < 0.001


def test_fresh_panels_lose_next_to_nothing(sse_panel, spx_panel):
    assert _STALE not in prepare(_closes(lambda distance: 1)).reasons()
    assert _STALE not in spx_panel.reasons()
    assert sse_panel.reasons().get(_STALE, 0) < 0.002 * len(sse_panel.table)


def test_the_date_of_the_last_trade_settles_it_on_a_single_day():
    day = _closes(lambda distance: distance < 0.1).loc[lambda x: x["date"] == "2024-01-10"]
    last = day["date"].where(day["traded"], pd.Timestamp("2024-01-09"))
    assert prepare(day.assign(last_trade=last)).reasons()[_STALE] == (~day["traded"]).sum()
