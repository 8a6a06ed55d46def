# Generated from nbs/series/value_at_risk.ipynb: edit that, not this file.


from functools import partial

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm, qmc

from ivlit.core.checks import InputError
from ivlit.series.adaptive_copula import simulate_clayton
from ivlit.series.portfolios import random_portfolios
from ivlit.series.value_at_risk import (
    FILTERED,
    METHODS,
    backtest_value_at_risk,
    forecast_value_at_risk,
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
        backtest_value_at_risk(x, window=50, **EVERY | {"levels": 0.95}).value_at_risk
        for x in (returns, changed)
    )
    pd.testing.assert_frame_equal(first.loc[:70], second.loc[:70])
    assert (first.loc[71] != second.loc[71]).all()


def _normal_pair(correlation, days=2000):
    covariance = 1e-4 * np.array([[1, correlation], [correlation, 1]])
    # Sobol's points in random order, whose own 1% quantile is nearer the truth than a sample's.
    points = qmc.MultivariateNormalQMC([0, 0], covariance, seed=0).random(
        1 << (days - 1).bit_length()
    )
    values = np.random.default_rng(0).permutation(points[:days])
    return pd.DataFrame(values, pd.bdate_range("2015", periods=days), ["A", "B"])


EVERY = {"methods": [*METHODS, FILTERED], "levels": 0.99, "draws": 2000}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("correlation", "weights"),
    [(-0.5, [0.5, -0.5]), (-0.5, [0.5, 0.5]), (0.7, [-0.5, -0.5]), (0, [1, 0])],
)
def test_every_method_is_near_the_closed_form_for_any_signs(correlation, weights):
    returns = _normal_pair(correlation, 1000)
    found = backtest_value_at_risk(returns, weights, window=900, decay=0.995, **EVERY)
    deviation = 0.01 * np.sqrt(np.sum(np.square(weights)) + 2 * correlation * np.prod(weights))
    # Three standard errors of the volatility at this decay. Independence would miss by 18% or more.
    np.testing.assert_allclose(found.value_at_risk.mean(), norm.ppf(0.99) * deviation, rtol=0.1)
    shortfall = deviation * norm.pdf(norm.ppf(0.99)) / 0.01
    np.testing.assert_allclose(found.expected_shortfall.mean(), shortfall, rtol=0.1)


def test_the_clayton_copula_on_request_flags_what_it_cannot_express():
    with pytest.warns(UserWarning, match="cannot express negative dependence"):
        forecast_value_at_risk(_normal_pair(-0.5, 300), methods="adaptive", copula="clayton")


def test_filtered_history_is_the_quantile_of_the_rescaled_past():
    returns = _normal_pair(0.3, 1400)
    variance = (returns**2).ewm(alpha=0.06, adjust=False).mean()
    scenarios = (returns / np.sqrt(variance.shift()) * np.sqrt(variance.iloc[-1]))[-1000:]
    losses = -np.expm1(scenarios) @ [3, -1]
    found = forecast_value_at_risk(returns, {"B": -1, "A": 3}, levels=0.99).iloc[0]
    expected = np.quantile(losses, 0.99, method="weibull"), losses.nlargest(10).mean()
    np.testing.assert_allclose(found, expected, rtol=1e-6)  # sorted in single precision


def test_an_idle_asset_the_unit_and_the_form_of_the_arguments_change_nothing():
    returns = _normal_pair(0.5, 260) * 0.3
    expected = backtest_value_at_risk(returns, [0.7, 0.3], **EVERY | {"levels": [0.99]}).tomorrow
    wider = returns.assign(C=_normal_pair(0, 520)["A"].to_numpy()[260:], D=np.nan)
    books = [{"B": 0.3, "A": 0.7}, {"A": 1, "C": -1}]
    same = partial(pd.testing.assert_frame_equal, right=expected, check_index_type=False)
    same(forecast_value_at_risk(wider, books, **EVERY).iloc[::2])
    with pytest.warns(UserWarning, match="read as per cent"):
        same(forecast_value_at_risk(100 * returns, [0.7, 0.3], **EVERY))
    alone = forecast_value_at_risk(returns["A"].to_numpy(), methods="adaptive")
    np.testing.assert_array_equal(alone, forecast_value_at_risk(returns, [1, 0]))


def test_bad_input_names_its_cause():
    returns = _clayton_returns(60)
    for options, cause in [
        ({"window": 60}, "too short"),
        ({"weights": [1, 0]}, "rows of 4"),
        ({"levels": [0.01]}, "0.99"),
    ]:
        with pytest.raises(InputError, match=cause):
            backtest_value_at_risk(returns, **{"window": 50} | options)
    with pytest.warns(UserWarning, match="look like prices"):
        backtest_value_at_risk(100 * returns, window=50, draws=1000)
    with pytest.warns(UserWarning, match="60 past days are too few for the level 0.99"):
        forecast_value_at_risk(returns)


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
