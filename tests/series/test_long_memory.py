# Generated from nbs/series/long_memory.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy import linalg, special, stats
from statsmodels.stats.sandwich_covariance import S_hac_simple

from ivlit.core.checks import (
    InputError,
)
from ivlit.series.long_memory import (
    fit_arfima,
    fit_log_periodogram,
    fractional_difference,
    memory_weights,
    rescaled_range,
    simulate_arfima,
)


def test_weights_are_binomial_and_whole_orders_are_ordinary_differences():
    lags = np.arange(60)
    np.testing.assert_allclose(memory_weights(-0.3, 60), (-1) ** lags * special.binom(0.3, lags))
    values = pd.Series([3.0, 1, 4, 1, 5], index=[9, 3, 9, 2, 1])
    pd.testing.assert_series_equal(fractional_difference(values, 1), values.diff().fillna(3))
    np.testing.assert_allclose(fractional_difference([3, 1, 4], -1), [3, 4, 8])
    twice = fractional_difference(fractional_difference(values, 0.3), 0.7)
    pd.testing.assert_series_equal(twice, values.diff().fillna(3))


def test_the_range_test_has_los_interval_and_the_newey_west_variance():
    values = simulate_arfima(300, 0.2, ar=0.3).to_numpy()
    found, centred = rescaled_range(values, lags=9), values - values.mean()
    expected = np.ptp(centred.cumsum()) / np.sqrt(S_hac_simple(centred, nlags=9).item())
    assert found.statistic == pytest.approx(expected, rel=1e-12)
    assert found.interval == pytest.approx((0.809, 1.862), abs=5e-4)
    assert rescaled_range(values, lags=9, level=1 - found.p_value).interval[1] == pytest.approx(
        expected
    )


def test_the_range_test_spares_noise_and_catches_long_memory():
    def share(memory):
        draws = (simulate_arfima(1000, memory, seed=seed) for seed in range(150))
        return np.mean([rescaled_range(values).rejects for values in draws])

    assert share(0) < 0.13  # 5% and four standard errors
    assert share(0.4) > 0.8


def test_the_periodogram_interval_covers_and_is_as_wide_as_griths():
    fits = [fit_log_periodogram(simulate_arfima(2557, 0.3, seed=seed)) for seed in range(200)]
    assert np.mean([fit.interval[0] < 0.3 < fit.interval[1] for fit in fits]) > 0.89
    assert np.mean([fit.hurst for fit in fits]) == pytest.approx(0.8, abs=0.03)
    # Theirs is from a bootstrap, for as many values and frequencies.
    assert np.ptp(fits[0].interval) == pytest.approx(0.7019 - 0.2981, rel=0.02)
    assert len(fits[0].plot().axes[0].lines[1].get_xdata()) == 50


@pytest.mark.parametrize("memory", [-0.3, 0.1, 0.45])
def test_the_stationary_likelihood_is_the_multivariate_normal_density(memory):
    fit = fit_arfima(simulate_arfima(80, memory, mean=5, scale=3), likelihood="stationary")
    mean, scale, d = fit.params
    lags, gamma = np.arange(80), special.gamma
    covariances = gamma(1 - 2 * d) * gamma(lags + d) / gamma(d) / gamma(1 - d) / gamma(lags + 1 - d)
    normal = stats.multivariate_normal(np.full(80, mean), scale**2 * linalg.toeplitz(covariances))
    assert fit.loglikelihood == pytest.approx(normal.logpdf(fit.values), rel=1e-10)


def test_the_nile_minima_give_table_4_of_tsay_and_haerdle(shared_data):
    nile = pd.read_csv(shared_data / "papers" / "nile_minima.csv", index_col="year").level / 100
    fit = fit_arfima(nile)
    np.testing.assert_allclose(fit.params, [11.4847, 0.6995, 0.3986], atol=2e-4)
    np.testing.assert_allclose(fit.standard_errors, [0.2607, 0.0192, 0.0309], rtol=0.01)
    assert fit.loglikelihood == pytest.approx(-703.854, abs=0.005)


def test_a_simulated_arfima_is_recovered():
    values = simulate_arfima(3000, 0.3, ar=[0.5, -0.3], ma=0.4, mean=2, scale=0.1)
    fit = fit_arfima(values, order=(2, 1))
    assert (abs(fit.params - [2, 0.1, 0.3, 0.5, -0.3, 0.4]) < 4 * fit.standard_errors).all()
    assert fit.standard_errors.max() < 0.06
    assert fit.residuals.std() == pytest.approx(fit.params["scale"], rel=1e-2)


def test_units_and_the_order_of_dates_do_not_matter():
    values = simulate_arfima(200, 0.8).set_axis(pd.date_range("2020-01-01", periods=200))
    other = 1e-6 * values.sample(frac=1, random_state=0)
    fit, refit = fit_arfima(values), fit_arfima(other)
    np.testing.assert_allclose(refit.params, fit.params * [1e-6, 1e-6, 1], rtol=1e-5)
    np.testing.assert_allclose(refit.fitted, 1e-6 * fit.fitted[other.index], atol=1e-11)
    assert rescaled_range(other).statistic == pytest.approx(rescaled_range(values).statistic)
    assert fit_log_periodogram(other).memory == pytest.approx(fit_log_periodogram(values).memory)


def test_a_memory_on_its_bound_has_no_standard_error():
    with pytest.warns(UserWarning, match="bound of 0.499"):
        fit = fit_arfima(simulate_arfima(2000, 1.4), likelihood="stationary")
    assert fit.params["memory"] == pytest.approx(0.499)
    assert np.isnan(fit.standard_errors["memory"])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("function", [fit_arfima, fit_log_periodogram])
def test_a_twice_integrated_series_draws_a_warning_and_a_random_walk_none(function):
    walk = np.random.default_rng(0).normal(size=500).cumsum()
    assert not function(walk).flags
    with pytest.warns(UserWarning, match="bound"):
        assert function(walk.cumsum()).flags


@pytest.mark.parametrize("function", [rescaled_range, fit_log_periodogram, fit_arfima])
@pytest.mark.parametrize(
    ("values", "cause"),
    [([*range(40), np.nan], "missing"), ([2] * 40, "constant"), ([1, 2, 4], "too short")],
)
def test_unusable_series_are_refused_with_the_cause(function, values, cause):
    with pytest.raises(InputError, match=cause):
        function(values)


def test_bad_settings_are_refused_and_an_unfinished_search_warns():
    from ivlit.core.checks import ConvergenceWarning

    values = simulate_arfima(50, 0.7)
    with pytest.raises(InputError, match="at most 24"):
        fit_log_periodogram(values, frequencies=25)
    with pytest.raises(InputError, match="repeat exactly"):
        fit_log_periodogram([0, 1] * 20)
    with pytest.raises(InputError, match="lags must be below"):
        rescaled_range(values, lags=50)
    with pytest.warns(ConvergenceWarning):
        assert not fit_arfima(values, order=(1, 0), max_iterations=1).converged
