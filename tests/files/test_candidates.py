# Generated from nbs/files/candidates.ipynb: edit that, not this file.


import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.files.candidates import Candidates, chosen_columns, sides_of
from ivlit.files.evidence import columns_of
from ivlit.files.tables import frame_table


def _sides(header, row, columns=None):
    chosen, wanted = chosen_columns(columns)
    table = frame_table("x", pd.DataFrame([row], columns=header), wanted)
    return {
        side: Candidates(table, x, chosen) for side, x in sides_of(table, columns_of(table)).items()
    }


def _places(candidates, *roles):
    candidates.take_first(*roles)
    return {role: column.place for role, column in candidates.taken.items()}


def test_content_decides_between_the_meanings_of_a_name():
    header, roles = (
        ["underlying", "maturity", "Vol"],
        "symbol underlying expiry maturity volume vol".split(),
    )
    one, other = (
        _sides(header, row)[None]
        for row in (["SPX", "2024-03-15", "120"], ["4100.5", "0.25", "0.21"])
    )
    assert _places(one, *roles) == {"symbol": 0, "expiry": 1, "volume": 2}
    assert _places(other, *roles) == {"underlying": 0, "maturity": 1, "vol": 2}


@pytest.mark.parametrize("header", [["Bid", "Strike", "Bid"], ["call_bid", "Strike", "Bid (Put)"]])
def test_sides_come_from_names_or_from_repetition(header):
    found = {side: _places(x, "strike", "bid") for side, x in _sides(header, [1, 2, 3]).items()}
    assert found == {True: {"strike": 1, "bid": 0}, False: {"strike": 1, "bid": 2}}


def test_the_users_names_win_and_mistakes_in_them_are_named():
    for columns in [{"strike": "Basispreis"}, {"Basispreis": "strike"}, {"strike": 1}]:
        assert _places(_sides(["K", "Basispreis"], [1, 2], columns)[None], "strike") == {
            "strike": 1
        }
    with pytest.raises(InputError, match="no column 'Basis' for strike; its columns are 'K'"):
        _sides(["K"], [1], {"strike": "Basis"})
    with pytest.raises(InputError, match="the roles are date"):
        chosen_columns({"stike": "Basispreis"})
