# Generated from nbs/files/units.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, read_quotes


def _chain(strikes=1, prices=1, **columns):
    strike, kind = np.repeat(np.arange(85.0, 116, 5), 2), np.resize(["C", "P"], 14)
    price = option_price(kind, strike, 0.25, 0.2, spot=100, rate=0.04)
    terms = {"date": "2024-03-22", "expiry": "2024-06-21", "type": kind}
    return pd.DataFrame(terms | {"strike": strikes * strike, "price": prices * price} | columns)


@pytest.mark.parametrize(("strikes", "prices"), [(1000, 1), (100, 1), (1, 100), (1, 1000)])
@pytest.mark.parametrize("calls_alone", [False, True])
def test_a_unit_that_is_off_is_mended_and_said(strikes, prices, calls_alone):
    rows, more = (slice(None, None, 2), {"underlying": 100}) if calls_alone else (slice(None), {})
    quotes = read_quotes(_chain(strikes, prices, **more)[rows])
    np.testing.assert_allclose(quotes[["strike", "price"]], _chain()[rows][["strike", "price"]])
    assert any("divided" in note or "multiplied" in note for note in quotes.attrs["notes"])


def test_premiums_in_coin_are_known_by_parity_under_any_name():
    in_dollars = _chain(600, 600)
    quotes = read_quotes(in_dollars.assign(price=in_dollars["price"] / 60_000))
    np.testing.assert_allclose(quotes["price"], in_dollars["price"], rtol=0.011)  # the interest


def test_a_symbol_that_contradicts_its_columns_is_followed_or_flagged():
    def symbols(expiry, extra=0):
        return [
            f"XYZ{expiry}{x.type}{1000 * (x.strike + extra):08.0f}" for x in _chain().itertuples()
        ]

    for expiry, day in [("240622", 21), ("240620", 20)]:  # a Saturday, a Thursday
        assert set(read_quotes(_chain(option=symbols(expiry)))["expiry"].dt.day) == {day}
    with pytest.warns(UserWarning, match="as in 85 and 87"):
        read_quotes(_chain(option=symbols("240621", 2)))
