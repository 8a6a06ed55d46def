# Generated from nbs/series/value_at_risk.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm, power_divergence

from ivlit.core.checks import InputError
from ivlit.series.adaptive_copula import simulate_clayton
from ivlit.series.value_at_risk import (
    backtest_value_at_risk,
    kupiec_p_value,
    random_portfolios,
    riskmetrics_covariances,
)


def _clayton_returns(days, theta=1.0, seed=0):
    return 0.01 * norm.ppf(simulate_clayton(days, 4, theta, seed=seed))


def test_forecasts_are_near_the_true_quantile_and_riskmetrics_is_too_low():
    truth = -np.quantile(np.expm1(_clayton_returns(400_000, seed=1)).mean(axis=1), 0.01)
    found = backtest_value_at_risk(_clayton_returns(800), window=500, decay=0.995, draws=2000)
    ratio = found.value_at_risk.mean().xs(0.99, level="level").droplevel("portfolio") / truth
    np.testing.assert_allclose(
        ratio[["moving window", "adaptive"]], 1, atol=0.12
    )  # a 1% quantile of 600 days
    assert ratio["RiskMetrics"] < 0.93


def test_riskmetrics_is_the_normal_quantile_of_the_exponentially_weighted_variance():
    returns, weights = _clayton_returns(300) / 100, np.array([0.4, 0.3, 0.2, 0.1])
    found = backtest_value_at_risk(
        returns, weights, methods=["RiskMetrics"], window=299, draws=400_000
    )
    variance = (pd.Series(returns @ weights) ** 2).ewm(alpha=0.06).mean().iloc[-1]
    np.testing.assert_allclose(found.next_day, norm.ppf([0.95, 0.99]) * variance**0.5, rtol=0.01)


def test_few_draws_still_give_a_limit_that_is_exceeded_as_often_as_promised():
    found = backtest_value_at_risk(
        _clayton_returns(1050) / 100,
        [1, 0, 0, 0],
        levels=[0.99],
        methods=["RiskMetrics"],
        window=50,
        draws=1000,
    )
    deviations = riskmetrics_covariances(_clayton_returns(1050) / 100, 0.94, 50)[50:-1, 0, 0] ** 0.5
    # The 10th worst of 1,000 leaves 1% on average, give or take 0.01%. The 11th leaves 1.1%.
    assert norm.sf(found.value_at_risk.iloc[:, 0] / deviations).mean() == pytest.approx(
        0.01, rel=0.04
    )


def test_no_forecast_sees_its_own_day():
    returns = _clayton_returns(90)
    changed = np.r_[returns[:70], -3 * returns[70:]]
    first, second = (
        backtest_value_at_risk(x, window=50, draws=1000).value_at_risk for x in (returns, changed)
    )
    pd.testing.assert_frame_equal(first.loc[:70], second.loc[:70])
    assert (first.loc[71] != second.loc[71]).all()


@pytest.mark.parametrize("count", [0, 10, 19])
def test_kupiecs_test_is_the_g_test_of_two_cells(count):
    expected = power_divergence([count, 1000 - count], [10, 990], lambda_="log-likelihood").pvalue
    assert kupiec_p_value(count, 1000, 0.99) == pytest.approx(expected)


def test_bad_input_names_its_cause():
    returns = _clayton_returns(60)
    for options, cause in [
        ({"window": 60}, "too short"),
        ({"weights": [1, 0]}, "rows of 4"),
        ({"levels": [0.01]}, "0.99"),
    ]:
        with pytest.raises(InputError, match=cause):
            backtest_value_at_risk(returns, **{"window": 50} | options)
    for count, level, cause in [(101, 0.99, "counts"), ([1, 2], 0.01, "level")]:
        with pytest.raises(InputError, match=cause):
            kupiec_p_value(count, 100, level)
    with pytest.warns(UserWarning, match="look like prices"):
        backtest_value_at_risk(100 * returns, window=50, draws=1000)


@pytest.mark.delivery
def test_on_german_stocks_riskmetrics_fails_too_often_at_99_per_cent_and_the_copulas_do_not(
    shared_data,
):
    prices = pd.read_csv(shared_data / "papers/FSE_LSE.dat", sep="\t", header=None, index_col=0)
    returns = np.log(prices.loc[20000101:20041231, 2:7]).diff().dropna()
    found = backtest_value_at_risk(
        returns[returns.any(axis=1)], random_portfolios(20, 6), draws=4000
    )
    errors = found.summary()["mean error"].xs(0.99, level="level")
    assert errors["RiskMetrics"] > 0 > max(errors["moving window"], errors["adaptive"])
