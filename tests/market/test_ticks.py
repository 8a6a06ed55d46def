# Generated from nbs/market/ticks.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.market.ticks import nearest_futures, pairs_in_time, residual_dividends


def test_trades_pair_with_the_busiest_future_within_a_minute():
    day = pd.Timestamp("2024-01-02").as_unit("us")
    futures = pd.DataFrame(
        {
            "date": day,
            "time": ["09:00:00", "09:01:30", "09:00:41"],
            "expiry": ["2024-03-15", "2024-03-15", "2024-06-21"],
            "price": [100.0, 101.0, 555.0],
            "volume": [5, 5, 9],
        }
    )
    trades = pd.DataFrame({"date": day, "time": 32400.0 + np.array([151, 40, 50, np.nan])})
    price, maturity = nearest_futures(trades, futures)
    np.testing.assert_array_equal(price, [np.nan, 100, 101, np.nan])
    assert maturity[1] == 73 / 365


def test_a_put_more_than_five_minutes_away_is_no_partner():
    trades = pd.DataFrame({"is_call": [True, False, True], "time": [0.0, 300.0, 601.0]})
    trades = trades.assign(chain=0, strike=100.0, price=[3.0, 2.0, 9.0], level=102.0)
    assert list(residual_dividends(pairs_in_time(trades), np.ones(1))) == [-1]
