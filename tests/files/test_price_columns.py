# Generated from nbs/files/price_columns.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import read_quotes

_CHAIN = pd.DataFrame({"date": "2024-03-22", "dte": 91, "strike": np.repeat(range(80, 111, 5), 2)})
_PRICES = [21, 0.1, 16, 0.2, 11, 0.6, 7.5, 1.6, 4.5, 3.5, 2.4, 6.3, 1.1, 10]


@pytest.mark.parametrize("codes", [(1, 2), (2, 1), (0, 1), (1, -1), (False, True)])
def test_the_prices_say_what_a_coded_type_means(codes):
    quotes = read_quotes(_CHAIN.assign(type=np.resize(codes, 14), price=_PRICES))
    assert list(quotes["is_call"]) == [True, False] * 7


def test_a_column_that_marks_the_puts_is_turned_round():
    assert list(read_quotes(_CHAIN[:2].assign(is_put=[0, 1], price=_PRICES[:2]))["is_call"]) == [
        True,
        False,
    ]


def test_prices_in_no_order_are_flagged():
    table = _CHAIN.assign(
        type=np.resize(["C", "P"], 14), price=np.resize([1, 90, 40, 2, 0.5, 70, 9], 14)
    )
    with pytest.warns(UserWarning, match="does not fall with the strike"):
        read_quotes(table)


def test_a_skew_under_the_names_bid_and_ask_is_not_taken_for_falling_calls():
    skew = np.repeat(np.linspace(0.3, 0.2, 7), 2)
    table = _CHAIN.assign(
        type=np.resize(["C", "P"], 14), bid=skew - 0.01, ask=skew + 0.01, spot=100
    )
    for rows in (table, table[::2]):
        np.testing.assert_allclose(read_quotes(rows)["vol"], skew[rows.index])
