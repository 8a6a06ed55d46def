# Generated from nbs/files/layout.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.layout import chosen_columns, find_roles
from ivlit.files.names import Vendor
from ivlit.files.tables import frame_table


def _roles(header, row, columns=None):
    chosen, wanted = chosen_columns(columns)
    table = frame_table("x", pd.DataFrame([row], columns=header), wanted)
    return find_roles(table, Vendor("", ""), chosen)


def test_content_decides_between_the_meanings_of_a_name():
    header = ["underlying", "maturity", "Vol", "symbol", "last"]
    one = _roles(header, ["SPX", "2024-03-15", "120", "SPXW240315C04000000", "2.5"])[None]
    assert one == {"symbol": 0, "expiry": 1, "volume": 2, "contract": 3, "price": 4}
    other = _roles(header, ["4100.5", "0.25", "0.21", "SPX", "2.5"])[None]
    assert other == {"underlying": 0, "maturity": 1, "vol": 2, "symbol": 3, "price": 4}


def test_sides_come_from_names_or_from_repetition():
    expected = {True: {"strike": 1, "bid": 0}, False: {"strike": 1, "bid": 2}}
    assert _roles(["Bid", "Strike", "Bid"], [1, 2, 3]) == expected
    assert _roles(["call_bid", "Strike", "Bid (Put)"], [1, 2, 3]) == expected


def test_the_users_names_win_and_mistakes_in_them_are_named():
    for columns in [{"strike": "Basispreis"}, {"Basispreis": "strike"}, {"strike": 1}]:
        assert _roles(["K", "Basispreis"], [1, 2], columns)[None] == {"strike": 1}
    with pytest.raises(InputError, match="no column 'Basis' for strike; its columns are 'K'"):
        _roles(["K"], [1], {"strike": "Basis"})
    with pytest.raises(InputError, match="for the roles date"):
        chosen_columns({"stike": "Basispreis"})
