# Generated from nbs/series/adaptive_garch.ipynb: edit that, not this file.


from functools import partial

import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import (
    InputError,
)
from ivlit.series.adaptive_garch import (
    fit_adaptive_volatility,
    simulate_volatility_null,
    tune_adaptive_volatility,
    walk_back,
)
from ivlit.series.change_point import (
    Intervals,
    geometric_intervals,
)
from ivlit.series.critical_values import (
    VOLATILITY_MODELS,
    calibrate_critical_values,
    false_alarm_risk,
    printed_volatility_values,
)
from ivlit.series.garch import simulate_garch

SHORT = geometric_intervals(10, 70)


def jumping_returns(days=60):
    return simulate_garch(3 * days, np.repeat([0.1, 4, 0.1], days), 0.1, 0.3, seed=3)["returns"]


def test_the_library_chooses_the_intervals_of_the_taught_walk():
    values, grid = jumping_returns(80).to_numpy(), geometric_intervals()
    found = fit_adaptive_volatility(values)
    for day in range(10, 240, 7):
        length, _ = walk_back(values[:day], grid, printed_volatility_values())
        assert found.lengths[day] == length
        assert found.variance[day] == pytest.approx(np.mean(values[day - length : day] ** 2))
    assert found.variance.isna().sum() == 10


@pytest.mark.parametrize("model", VOLATILITY_MODELS)
def test_no_forecast_sees_its_own_day_or_a_later_one(model):
    values = jumping_returns()
    fit = partial(fit_adaptive_volatility, model=model, intervals=SHORT)
    whole = fit(values)
    for day in (30, 100):
        altered = fit(values.where(values.index < day, 1000 * values))
        seen = slice(0, day + 1)
        np.testing.assert_array_equal(
            altered.variance_ahead(3)[seen], whole.variance_ahead(3)[seen]
        )
        assert not altered.variance.equals(whole.variance)
        np.testing.assert_array_equal(
            fit(values[:day]).forecast(3), whole.variance_ahead(3).loc[day]
        )


@pytest.mark.parametrize("model", VOLATILITY_MODELS)
def test_percent_and_decimals_differ_by_the_scale_alone(model):
    percent, decimal = (
        fit_adaptive_volatility(jumping_returns() / unit, model=model, intervals=SHORT)
        for unit in (1, 100)
    )
    assert percent.lengths.equals(decimal.lengths)
    np.testing.assert_allclose(percent.variance, 1e4 * decimal.variance, rtol=1e-6)


def test_adapting_beats_a_short_and_a_long_window_on_simulated_jumps():
    truth = simulate_garch(8000, np.tile(np.repeat([1.0, 9.0], 800), 5))

    def miss(variance):
        return np.abs(np.log(variance / truth.variance))[500:].mean()

    fixed = [miss((truth.returns**2).rolling(days).mean().shift()) for days in (15, 500)]
    assert miss(fit_adaptive_volatility(truth.returns).variance) < 0.7 * min(fixed)


def test_calibration_meets_the_risk_condition_on_fresh_draws():
    used, fresh = (
        simulate_volatility_null(intervals=SHORT, replications=2000, seed=seed) for seed in (1, 2)
    )
    found = false_alarm_risk(fresh, calibrate_critical_values(used, exponent=0.5), exponent=0.5)
    budget = np.arange(1, SHORT.steps + 1) / SHORT.steps
    assert (found.risk <= budget + 3 * np.sqrt(2) * found.standard_error).all()
    assert (found.risk > 0.7 * budget).any()


@pytest.mark.delivery
def test_the_default_calibration_meets_the_risk_condition_on_fresh_draws():
    values = calibrate_critical_values(simulate_volatility_null())
    found = false_alarm_risk(simulate_volatility_null(seed=1), values)
    budget = np.arange(1, len(found) + 1) / len(found)
    assert (found.risk <= budget + 3 * np.sqrt(2) * found.standard_error).all()
    assert found.risk.iloc[-1] > 0.5


def test_garch_losses_follow_wilks_on_a_long_interval():
    long = Intervals((3000, 3001, 4000))
    draws = simulate_volatility_null("garch", alpha=0.2, beta=0.6, intervals=long, replications=50)
    assert draws.truth_losses[:, -1].mean() == pytest.approx(3 / 2, abs=0.6)  # 3.5 errors


def test_tuning_equals_separate_fits_and_picks_the_least_error():
    values = jumping_returns()
    tuned = tune_adaptive_volatility(values, horizon=5)
    for (r, rho), error in tuned.errors.items():
        assert fit_adaptive_volatility(values, exponent=r, allowance=rho).errors(5).mean() == error
    assert tuned.best.variance.equals(fit_adaptive_volatility(values, **tuned.settings).variance)
    assert tuned.best.errors(5).mean() == tuned.errors.min() < tuned.errors.max()
    assert len(tuned.plot().axes[0].lines) == 2


def test_the_index_is_kept_and_dates_in_any_order_give_one_result():
    plain = jumping_returns()
    expected = fit_adaptive_volatility(list(plain)).variance.to_numpy()
    shuffled = plain.set_axis(pd.bdate_range("2020", periods=180)).sample(frac=1, random_state=0)
    with pytest.warns(UserWarning, match="out of order"):
        found = fit_adaptive_volatility(shuffled)
    assert found.variance.index.equals(shuffled.index)
    np.testing.assert_array_equal(found.variance.sort_index(), expected)
    repeated = fit_adaptive_volatility(plain.set_axis([7, 3] * 90))
    np.testing.assert_array_equal(repeated.variance, expected)
    assert repeated.intervals.index.tolist() == repeated.residuals.index.tolist() == [7, 3] * 90


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("model", VOLATILITY_MODELS)
def test_runs_of_zero_returns_leave_forecasts_positive(model):
    values = jumping_returns().to_numpy(copy=True)
    values[:15] = values[70:95] = 0
    with pytest.warns(UserWarning, match=r"\(25 from 70 to 94\)"):
        variance = fit_adaptive_volatility(values, model=model, intervals=SHORT).variance
    assert variance[:25].isna().all()
    assert variance[25:].between(1e-7, 1e3).all()


@pytest.mark.parametrize(
    ("values", "options", "cause"),
    [
        ([1, -1, np.nan] * 9, {}, "missing"),
        ([0.01] * 50, {}, "constant"),
        ([1, -1] * 5, {}, "too short"),
        ([0] * 20 + [1, -1], {}, "leading zeros"),
        ([1, -1] * 20, {"model": "egarch"}, "model must be"),
        ([1, -1] * 20, {"critical_values": 5, "allowance": 0.5}, "either"),
    ],
)
def test_bad_input_is_named(values, options, cause):
    with pytest.raises(InputError, match=cause):
        fit_adaptive_volatility(values, **options)


def test_prices_draw_a_warning():
    with pytest.warns(UserWarning, match="look like prices"):
        fit_adaptive_volatility(100 * np.exp(jumping_returns().cumsum() / 100))
