# Generated from nbs/market/plausibility.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import implied_vol, option_price, prepare, read_quotes


def _quotes(**vendor):
    """Prices at 30%, and the volatilities of a vendor who sees the market in another way."""
    terms = [[15, 30, 60], np.arange(90.0, 111, 1), [True, False]]
    quotes = pd.MultiIndex.from_product(terms, names=["days", "strike", "is_call"]).to_frame(False)
    years, forward = quotes["days"] / 365, vendor.get("forward", 100)
    quotes["price"] = option_price(quotes["is_call"], quotes["strike"], years, 0.3, forward=100)
    theirs = vendor.get("scale", 1) * years + vendor.get("days", 0) / 365
    vol = implied_vol(quotes["price"], quotes["is_call"], quotes["strike"], theirs, forward=forward)
    return quotes.assign(date="2024-01-02", maturity=years, vol=vol)


@pytest.mark.parametrize(
    ("vendor", "cause"),
    [
        ({"days": 14}, "14.0 days longer"),
        ({"days": 7}, "7.0 days longer"),
        ({"scale": 365 / 252}, "trading days"),
        ({"forward": 103}, "the forward"),
    ],
)
def test_a_gap_to_the_vendor_is_flagged_with_its_cause(vendor, cause):
    with pytest.warns(UserWarning, match=cause):
        assert cause in prepare(_quotes(**vendor)).flags[0]


def test_good_data_raise_no_flag(market_panel, spx_panel, sse_panel):
    assert [x.flags for x in (prepare(_quotes()), market_panel, spx_panel, sse_panel)] == [()] * 4


def test_one_day_of_closes_without_its_volume_is_flagged(shared_data):
    quotes = read_quotes(shared_data / "vendors/nse_bhavcopy/fo18NOV2015bhav.csv.zip")
    assert not prepare(quotes, symbol="NIFTY").flags
    with pytest.warns(UserWarning, match="probably stale"):
        prepare(quotes.drop(columns="volume"), symbol="NIFTY")


def test_mixed_days_and_exchanged_dates_are_flagged():
    quotes = _quotes().drop(columns="vol")
    with pytest.warns(UserWarning, match="several prices on one day"):
        prepare(pd.concat([quotes, quotes.assign(price=quotes["price"] + 2)]))
    with pytest.warns(UserWarning, match="expire before"):
        prepare(quotes.assign(maturity=-quotes["maturity"]))
