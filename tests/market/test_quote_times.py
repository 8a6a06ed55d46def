# Generated from nbs/market/quote_times.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit.market.quote_times import (
    snapshot_times,
)


def _day(times, contracts, **columns):
    terms = {"date": pd.Timestamp("2024-03-22"), "expiry": 1, "is_call": True, "time": times}
    return pd.DataFrame(terms | {"strike": np.resize(np.arange(contracts), len(times))} | columns)


def test_snapshots_and_trades_are_told_apart():
    np.testing.assert_array_equal(snapshot_times(_day([100.0, 110, 400], 3)), 110)
    np.testing.assert_array_equal(snapshot_times(_day([100.0, 9000, 400], 3, bid=1.0)), 9000)
    two = np.repeat([36_000.0, 46_800], 10)
    np.testing.assert_array_equal(snapshot_times(_day(two, 10, bid=1.0)), [two, two])
    trades = 1000.0 * np.arange(21)
    np.testing.assert_array_equal(snapshot_times(_day(trades, 5)), [np.full(21, 10_000), trades])
