# Generated from nbs/files/names.ipynb: edit that, not this file.


import pytest

from ivlit.files.names import senses, suits


@pytest.mark.parametrize(
    ("name", "role", "side"),
    [
        ("session_date", "date", None),
        (" Fälligkeit ", "expiry", None),
        ("IV (%)", "vol", None),
        ("[P_ASK]", "ask", False),
        ("Bid (Put)", "bid", False),
        ("CALLBID", "bid", True),
        ("bid1Price", "bid", None),
        ("stock_price_close", "underlying", None),
        ("stockpriceclose", "underlying", None),
        ("call/put", "is_call", None),
        ("VolMid", "vol", None),
        ("期权行权价格", "strike", None),
    ],
)
def test_names_suit_their_roles_however_they_are_written(name, role, side):
    assert (max(suits(name), key=suits(name).get), senses(name)[1]) == (role, side)


@pytest.mark.parametrize(
    "name", ["bid_size", "prev_day_close", "hist_vol", "% From Last", "open_interest"]
)
def test_names_of_other_things_suit_no_role(name):
    assert not suits(name)
