# Generated from nbs/series/return_checks.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import series
from ivlit.core.checks import InputError


def _returns(days=300):
    values = np.random.default_rng(0).normal(0, 0.01, (days, 2))
    return pd.DataFrame(
        values + values[:, ::-1] / 2, pd.bdate_range("2020", periods=days), ["A", "B"]
    )


TAKERS = {
    "garch": lambda x: series.fit_garch(x["A"]).variance,
    "rolling": lambda x: series.fit_rolling_garch(x["A"], model="constant").variance,
    "adaptive": lambda x: series.fit_adaptive_volatility(x["A"]).variance,
    "tuned": lambda x: series.tune_adaptive_volatility(x["A"]).best.variance,
    "ranks": lambda x: series.ranks(x),
    "backtest": lambda x: series.backtest_value_at_risk(x, methods="filtered historical").profits,
    "forecast": lambda x: series.forecast_value_at_risk(x),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", TAKERS)
def test_every_function_keeps_dates_and_notices_the_usual_mistakes(name):
    take, returns = TAKERS[name], _returns()
    found = take(returns)
    assert name == "forecast" or found.index.equals(returns.index[-len(found) :])
    for spelling in ["%m/%d/%Y", "%d.%m.%Y", "%Y%m%d"]:
        with pytest.warns(UserWarning, match="falling.*wrong sign"):
            backwards = take(returns.set_axis(returns.index.strftime(spelling))[::-1])
        np.testing.assert_array_equal(
            backwards[:: 1 if name in ("backtest", "forecast") else -1], found
        )
    with pytest.warns(UserWarning, match="look like prices"):
        take(100 * np.exp(returns.cumsum()))
    halted = returns.copy()
    halted.iloc[100:110, 0] = 0
    with pytest.warns(UserWarning, match="10 from 2020-05-20 to 2020-06-02"):
        take(halted)
    with pytest.raises(InputError, match="2020-01-01 is repeated"):
        take(pd.concat([returns, returns[:1]]))
    with pytest.raises(InputError, match="is repeated"):
        take(pd.concat({"x": returns, "y": returns}))
    late = returns.mask((returns.index < "2020-01-15")[:, None] & (returns.columns == "A"))
    np.testing.assert_array_equal(take(late), take(returns["2020-01-15":]))


def test_a_table_of_fields_or_with_a_column_of_dates_is_refused_by_name():
    fields = pd.concat({"Close": _returns(), "Volume": _returns()}, axis=1)
    for take in (series.log_returns, series.ranks, series.backtest_value_at_risk):
        with pytest.raises(InputError, match="Volume"):
            take(fields)
        with pytest.raises(InputError, match="column 'index'"):
            take(_returns().reset_index())


@pytest.mark.filterwarnings("error")
def test_volatility_in_per_cent_is_right_and_noted():
    decimal, percent = (series.fit_garch(unit * _returns()["A"]) for unit in (1, 30))
    assert not decimal.notes
    assert "per cent" in percent.notes[0]
    assert percent.next_variance == pytest.approx(900 * decimal.next_variance, rel=1e-4)


def test_zeros_before_a_listing_are_flagged_unless_they_are_skipped():
    returns = _returns(400)
    returns.iloc[:40, 0] = 0
    with pytest.warns(UserWarning, match="40 from 2020-01-01"):
        series.fit_garch(returns["A"])
    assert not series.fit_adaptive_volatility(returns["A"]).flags
    listed_only = series.forecast_value_at_risk(returns[40:])
    pd.testing.assert_frame_equal(series.forecast_value_at_risk(returns), listed_only)
