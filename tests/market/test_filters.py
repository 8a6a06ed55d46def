# Generated from nbs/market/filters.ipynb: edit that, not this file.


import numpy as np
import pandas as pd

from ivlit import prepare, read_quotes


def test_a_crash_day_keeps_the_same_quotes_in_a_calm_panel_as_alone(shared_data, sse_panel):
    quotes = read_quotes(shared_data / "panels/sse50etf/quotes.csv.gz")
    alone, within = (
        prepare(quotes[quotes["date"] == "2015-08-25"]).table,
        sse_panel.day("2015-08-25").table,
    )
    pd.testing.assert_frame_equal(alone, within.reset_index(drop=True))
    front = within[within["expiry"] == within["expiry"].min()]
    assert len(front) == 28
    assert abs(np.interp(1, front["moneyness"], front["vol"]) - 0.83) < 0.02


def test_dropping_short_expiries_is_said_with_the_flag_that_keeps_them(market, market_panel):
    assert any("--min-days 0" in note for note in market_panel.notes)
    assert not any("--min-days" in note for note in prepare(market.quotes[:9000], min_days=0).notes)
