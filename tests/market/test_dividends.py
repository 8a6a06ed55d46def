# Generated from nbs/market/dividends.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.market.dividends import cash_dividends, dated_dividends, tell_of_dividends
from ivlit.market.remarks import Remarks


def test_only_dividends_after_today_and_up_to_expiry_count():
    dividends = cash_dividends([(0.5, 2), (0, 7), (0.25, 1), (-1, 9)])
    found = dividends.present_value(np.array([0.1, 0.25, 1.0]), 0.04)
    np.testing.assert_allclose(found, [0, np.exp(-0.01), np.exp(-0.01) + 2 * np.exp(-0.02)])


def test_dated_dividends_move_closer_from_day_to_day(tmp_path):
    (tmp_path / "d.csv").write_text("Date,Amount\n2024-03-15,1.5\n")
    dates = pd.to_datetime(["2024-01-02", "2024-03-14", "2024-03-15"])
    quotes = pd.DataFrame({"date": dates, "expiry": pd.Timestamp("2024-06-21")})
    found = dated_dividends(tmp_path / "d.csv", quotes).present_value(np.full(3, 0.4), 0.05)
    np.testing.assert_allclose(found, [1.5 * np.exp(-0.01), 1.5 * np.exp(-0.05 / 365), 0])


@pytest.mark.parametrize("pairs", [[1, 2, 3], [(0.5, np.nan)], [(0.5, -1)], "soon"])
def test_other_shapes_are_refused(pairs):
    with pytest.raises(InputError, match="dividends"):
        cash_dividends(pairs)
    with pytest.raises(InputError, match="dividends"):
        dated_dividends(pairs, pd.DataFrame())


@pytest.mark.parametrize(
    ("paid", "needed", "words", "is_doubt"),
    [
        ("2024-05-10", True, "escrowed", False),
        ("2024-05-10", False, "not needed", False),
        ("2025-05-10", True, "None of", False),
        ("2023-05-10", True, "before the quotes", True),
    ],
)
def test_what_became_of_the_dividends_is_told(paid, needed, words, is_doubt):
    quotes = pd.DataFrame({"date": ["2024-03-15"], "expiry": ["2024-06-21"]}).apply(pd.to_datetime)
    given = dated_dividends({"date": [paid], "amount": [1.0]}, quotes)
    tell_of_dividends(given, needed, notes := Remarks())
    (said,) = notes + notes.flags
    assert words in said and bool(notes.flags) == is_doubt
