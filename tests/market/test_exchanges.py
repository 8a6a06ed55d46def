# Generated from nbs/market/exchanges.ipynb: edit that, not this file.


import pandas as pd

from ivlit.market.exchanges import product_of, sessions


def test_sessions_know_holidays_half_days_and_summer_time():
    days = sessions("XNYS", 2024, 2024)
    assert "2024-07-04" not in days.index
    closes = days.loc[["2024-01-02", "2024-07-02", "2024-07-03"], "close"]
    assert list(closes.dt.hour) == [21, 20, 17]


def test_years_beyond_a_calendars_end_have_their_weekdays():
    assert sessions("XBOM", 2080, 2080).loc["2080-01-02", "close"] == pd.Timestamp(
        "2080-01-02 10:00"
    )


def test_the_exchange_settles_what_a_symbol_leaves_open():
    assert product_of(pd.DataFrame({"symbol": ["BTC"]}))[1].exchange == "Deribit"
    assert product_of(pd.DataFrame({"symbol": ["BTC"], "exchange": "US"}))[1].style == ""
    assert product_of(pd.DataFrame({"symbol": ["XYZ"], "exchange": "*"})) == ("XYZ", None)
