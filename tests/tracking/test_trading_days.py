# Generated from nbs/tracking/trading_days.ipynb: edit that, not this file.


import pandas as pd

from ivlit.tracking.rows import as_day_number
from ivlit.tracking.trading_days import guess_calendar, open_days


def test_holidays_are_known_where_the_exchange_is():
    wednesday, monday = as_day_number(["2019-07-03", "2019-07-08"])
    assert (open_days("XNYS", wednesday, monday), open_days("", wednesday, monday)) == (2, 3)


def test_the_gaps_of_a_panel_give_its_exchange_away(sse_panel):
    assert guess_calendar(as_day_number(sse_panel.dates[sse_panel.dates <= "2015-05-04"])) == "XSHG"
    assert (
        guess_calendar(as_day_number(pd.bdate_range("2015-01-01", periods=90).delete([9, 20])))
        == ""
    )
