# Generated from nbs/market/clock.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

import ivlit
from ivlit.core.checks import InputError


def _hours(date, expiry, expiry_time=None, **columns):
    quotes = pd.DataFrame(
        {"date": [date], "expiry": expiry, "strike": 100, "is_call": True} | columns
    )
    panel = ivlit.prepare(quotes.assign(price=1.0, forward=100.0), expiry_time=expiry_time)
    return round(24 * 365 * pd.concat([panel.table, panel.dropped])["maturity"].item(), 6)


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("date", "expiry", "columns", "hours"),
    [
        ("2024-06-20", "2024-06-21", {"symbol": "SPX", "root": "SPX"}, 17.5),
        ("2024-06-20", "2024-06-21", {"symbol": "SPX", "root": "SPXW"}, 24),
        ("2024-06-20", "2024-06-21", {"symbol": "SPX", "root": "0"}, 24),
        ("2024-06-18", "2024-06-20", {"symbol": "SPX"}, 48),  # a weekly, with no root given
        ("2022-04-13", "2022-04-14", {"symbol": "SPX"}, 17.5),  # the monthly before Good Friday
        ("2011-01-20", "2011-01-22", {"symbol": "SPX"}, 17.5),  # dated on Saturday
        ("2024-06-15", "2024-06-17", {"symbol": "SPY", "time": "11:00:00"}, 72),  # a Saturday
        ("2024-06-14", "2024-06-17", {"symbol": "SPY", "time": "21:05:00"}, 72),
        ("2024-06-17", "2024-06-17", {"symbol": "SPY", "time": "04:47:00"}, 72),
        ("2024-06-17", "2024-06-18", {"symbol": "SPY", "time": "04:00:00", "utc_offset": 0}, 24),
        ("2024-06-17", "2024-06-17", {"exchange": "US", "time": "15:00:00", "utc_offset": 0}, 5),
        ("2024-07-04", "2024-07-05", {"symbol": "SPY"}, 51),  # a holiday after a half day
        ("2024-03-08", "2024-03-11", {"symbol": "SPY"}, 71),  # the clocks go forward
        ("2024-06-15", "2024-06-16", {"symbol": "BTC", "time": "23:20:00"}, 26 / 3),
        ("2024-06-13", "2024-06-13", {"symbol": "NIFTY", "time": "09:30:00"}, 6),
        ("2024-06-13", "2024-06-14", {"time": "10:00:00"}, 24),
        ("2024-06-13", "2024-06-14", {"time": "10:00:00", "expiry_time": "12:15"}, 26.25),
        ("2024-06-13", "2024-06-13", {"time": "10:00:00"}, 6),
        ("2024-06-13", "2024-06-14", {"symbol": "SPY", "expiry_time": "16:15"}, 24.25),
    ],
)
def test_hours_to_settlement(date, expiry, columns, hours):
    assert _hours(date, expiry, **columns) == pytest.approx(hours)


def test_a_day_on_which_the_exchange_was_shut_is_named():
    quotes = ivlit.simulate_market(4, 100, start="2024-07-02").quotes.assign(symbol="SPX")
    quotes = quotes.drop(columns="maturity", errors="ignore")
    assert "shut on 2024-07-04: " in " ".join(ivlit.prepare(quotes).notes)
    assert "shut" not in " ".join(ivlit.prepare(quotes[quotes["date"] != "2024-07-04"]).notes)


def test_an_impossible_hour_is_refused():
    with pytest.raises(InputError, match="expiry_time"):
        _hours("2024-06-13", "2024-06-14", "4pm")


def _priced(times, days, hour):
    strike, calls = np.resize([99.5, 100, 100.5], len(times)), np.arange(len(times)) % 2 == 0
    years = (days + (hour - times / 3600) / 24) / 365
    quotes = pd.DataFrame({"time": times, "strike": strike, "is_call": calls, "forward": 100.0})
    quotes["price"] = ivlit.option_price(calls, strike, years, 0.2, forward=100)
    date = pd.Timestamp("2024-03-05")
    return quotes.assign(date=date, expiry=date + pd.Timedelta(days=days), rate=0.0)


def test_snapshots_of_the_last_day_have_their_own_maturities_and_an_assumed_hour_is_flagged():
    quotes = _priced(np.repeat([36_000.0, 46_800], 6), 0, 16)
    panel = ivlit.prepare(quotes, expiry_time="16:00")
    np.testing.assert_allclose(panel.table["vol"], [0.2] * 6)
    assert not panel.flags and panel.table["maturity"].nunique() == 2
    with pytest.warns(UserWarning, match="--expiry-time"):
        np.testing.assert_allclose(ivlit.prepare(quotes).table["vol"], [0.2] * 6)


def test_trades_are_inverted_at_their_own_time_and_still_form_one_chain():
    table = ivlit.prepare(_priced(60.0 * np.arange(540, 900, 7), 12, 16), expiry_time="16:00").table
    np.testing.assert_allclose(table["vol"], 0.2)
    assert table["maturity"].nunique() == 1
    repriced = ivlit.option_price(
        table["is_call"], table["strike"], table["maturity"], 0.2, forward=100
    )
    np.testing.assert_allclose(table["price"], repriced)


def test_a_file_in_which_nothing_traded_today_holds_the_last_close():
    quotes = _priced(np.full(60, 57_600.0), 15, 16).drop(columns="time").assign(symbol="XSP")
    quotes = quotes.assign(strike=np.linspace(95, 105, 60), bid=1.0, ask=1.1)
    for traded, days in [
        ("2024-03-04 15:50", 16),
        ("2024-03-05 10:00", 15.25),
        ("2024-03-05 15:50", 15),
    ]:
        panel = ivlit.prepare(quotes.assign(last_trade=pd.Timestamp(traded)))
        assert 365 * panel.table["maturity"].iloc[0] == pytest.approx(days - 1 / 24)  # summer time


def test_every_deribit_expiry_has_the_exchanges_own_volatility(shared_data):
    path = shared_data / "vendors/deribit/api_2020-05-21_options_data.csv"
    marks = pd.read_csv(path).drop(columns=["best_bid_price", "best_ask_price"])
    # Hours before expiry a spread is 17 points wide, so a single mid may be far from the mark.
    for source, typical in [(path, np.median), (marks, lambda gaps: np.median(np.abs(gaps)))]:
        near = ivlit.prepare(ivlit.read_quotes(source), min_days=0).table.query(
            "0.95 < moneyness < 1.05"
        )
        gaps = (near["vol"] - near["quoted_vol"]).groupby(near["expiry"]).apply(typical)
        assert len(gaps) == 7 and gaps.abs().max() < 0.005
