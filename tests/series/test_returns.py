# Generated from nbs/series/returns.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import read_prices
from ivlit.core.checks import InputError
from ivlit.series.returns import (
    log_returns,
)


def _prices(days=200):
    steps = np.random.default_rng(0).normal(0, 0.015, (days, 3))
    return pd.DataFrame(
        50 * np.exp(steps.cumsum(axis=0)), pd.bdate_range("2020", periods=days), list("ABC")
    )


@pytest.mark.filterwarnings("error")
def test_any_order_and_spelling_of_dates_gives_the_differences_of_the_logarithms():
    prices = _prices()
    expected = np.log(prices / prices.shift()).iloc[1:]
    pd.testing.assert_frame_equal(log_returns(prices[::-1]), expected, check_freq=False)
    pd.testing.assert_series_equal(log_returns(prices["A"]), expected["A"], check_freq=False)
    np.testing.assert_allclose(log_returns(list(prices["A"])), expected["A"])
    for spelling in ["%m/%d/%Y", "%d/%m/%Y", "%d.%m.%y", "%b %d, %Y", "%Y-%m-%d"]:
        np.testing.assert_allclose(
            log_returns(prices.set_axis(prices.index.strftime(spelling))[::-1]), expected
        )
    numbered = prices.set_axis(prices.index.strftime("%Y%m%d").astype(int))
    np.testing.assert_allclose(log_returns(numbered[::-1]), expected)


@pytest.mark.filterwarnings("error")
def test_holidays_are_spanned_by_all_and_a_late_listing_costs_the_others_nothing():
    prices = _prices()
    prices.iloc[[20, 21], 0] = prices.iloc[90, 1] = prices.iloc[:50, 2] = np.nan
    prices.iloc[150] = prices.iloc[149]
    found = log_returns(prices)
    assert found.count().tolist() == [195, 195, 147]
    assert found.loc[prices.index[22], "B"] == pytest.approx(
        np.log(prices.B.iloc[22] / prices.B.iloc[19])
    )
    np.testing.assert_allclose(found.sum(), np.log(prices.iloc[-1] / prices.bfill().iloc[0]))
    assert len(found.attrs["notes"]) == 3
    own = log_returns(prices, days="own")
    np.testing.assert_allclose(own["A"].dropna(), np.log(prices["A"].dropna()).diff()[1:])
    pd.testing.assert_frame_equal(log_returns(prices.fillna({"C": 0})), found)


def test_a_long_halt_a_hole_and_a_price_of_zero_are_flagged():
    prices = _prices()
    with pytest.warns(UserWarning, match="holes.*43 days"):
        log_returns(prices.drop(prices.index[50:80]))
    prices.iloc[50:80, 0], prices.iloc[100, 1] = np.nan, 0
    with pytest.warns(UserWarning, match="0 count as missing.*A has no price on the 30 days"):
        assert log_returns(prices).count().tolist() == [168, 198, 198]
    with pytest.warns(UserWarning, match="D has fewer than two prices"):
        assert log_returns(_prices().assign(D=np.nan)).count().tolist() == [199, 199, 199, 0]


@pytest.mark.parametrize(
    ("ratio", "words"), [(2, "2 for 1"), (1.5, "1.5 for 1"), (7, "7 for 1"), (0.1, "1 for 10")]
)
def test_a_split_is_flagged_or_removed(ratio, words):
    prices = _prices()["A"]
    unadjusted = prices.where(prices.index < "2020-06-01", prices / ratio)
    with pytest.warns(UserWarning, match=f"split .2020-06-01, {words}"):
        log_returns(unadjusted)
    np.testing.assert_allclose(
        log_returns(unadjusted, splits="remove"), log_returns(prices), atol=1e-12
    )


def test_returns_are_refused_as_prices():
    with pytest.raises(InputError, match="returns already"):
        log_returns(log_returns(_prices()))


@pytest.mark.filterwarnings("error")
def test_real_crashes_are_no_splits(shared_data):
    for name in ["DAX30.csv", "dax_index.txt", "vdax.txt", "FSE_LSE.dat"]:
        assert not log_returns(read_prices(shared_data / "papers" / name)).attrs["flags"]
