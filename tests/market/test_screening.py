# Generated from nbs/market/screening.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.market.ordering import in_order
from ivlit.market.screening import screen, typed_quotes


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ({"bid": 0, "ask": 0, "price": 3.2}, "no bid and no ask"),
        ({"bid": 0, "ask": 0.1}, "no bid"),
        ({"bid": 2, "ask": None}, "no ask"),
        ({"bid": 2.1, "ask": 2.0}, "bid above ask"),
        ({"price": 3, "volume": 0}, "stale close of an untraded contract"),
        ({"price": None}, "no price"),
        ({"price": 3, "strike": -1}, "strike is not positive"),
        ({"price": 3, "expiry": "2024-01-02"}, "no time to expiry"),
        ({"price": 3, "is_call": None}, "date, expiry, strike or type is missing"),
    ],
)
def test_each_fault_has_its_reason(row, reason):
    terms = {"date": "2024-01-02", "expiry": "2024-03-15", "strike": 100, "is_call": True}
    reasons = screen(*in_order(typed_quotes(pd.DataFrame([terms | row]))))
    assert list(reasons.of_dropped()) == [reason]


def test_a_repeated_row_is_dropped_unless_it_is_a_trade():
    row = {"date": 20240102, "maturity": 0.2, "strike": 100, "is_call": 1, "price": 3}
    assert list(screen(*in_order(typed_quotes(pd.DataFrame([row] * 2)))).usable) == [True, False]
    trades = pd.DataFrame([row | {"time": "09:30:00"}] * 2)
    assert screen(*in_order(typed_quotes(trades))).usable.all()
