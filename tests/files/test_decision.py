# Generated from nbs/files/decision.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, read_quotes
from ivlit.core.checks import InputError


def _chain():
    quotes = pd.DataFrame(
        {
            "date": "2024-03-22",
            "expiry": "2024-06-21",
            "strike": np.repeat(np.arange(85, 116, 5), 2),
        }
    )
    quotes["type"] = np.resize(["C", "P"], 14)
    price = option_price(quotes["type"], quotes["strike"], 91 / 365, 0.2, spot=100, rate=0.04)
    return quotes.assign(bid=(price - 0.01).round(3), ask=(price + 0.01).round(3))


def _read(table, **options):
    return read_quotes(table.to_csv(index=False).encode(), **options)


def test_columns_with_meaningless_names_are_known_by_their_content():
    strange = _chain().assign(count=np.arange(14) * 7 % 5).iloc[:, [4, 1, 6, 3, 5, 0, 2]]
    quotes = _read(strange.set_axis("alfa bravo echo golf hotel kilo lima".split(), axis=1))
    pd.testing.assert_frame_equal(quotes, _read(_chain()))
    assert "strike 'lima'" in " ".join(quotes.attrs["notes"])


def test_two_readings_and_all_that_is_missing_are_asked_for_at_once():
    table = _chain().drop(columns="date").rename(columns={"bid": "bid am"})
    with pytest.raises(InputError, match=r"--column 'bid=bid am' or --column 'bid=bid pm'.*--date"):
        _read(table := table.assign(**{"bid pm": table["bid am"] - 0.01}))
    assert _read(table, date="2024-03-22", columns={"bid": "bid pm"})["bid"][0] == pytest.approx(
        table["bid pm"][0]
    )


def test_the_days_of_last_trades_are_no_quote_dates():
    table = (
        _chain()
        .drop(columns="date")
        .assign(Time=np.resize(["2024-03-22", "2024-03-11", "2024-03-21"], 14))
    )
    with pytest.raises(InputError, match="--date 2024-03-22"):
        _read(table)
