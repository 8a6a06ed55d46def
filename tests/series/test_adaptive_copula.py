# Generated from nbs/series/adaptive_copula.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.stats import kendalltau, kstest
from statsmodels.distributions.copula.api import ClaytonCopula

from ivlit.core.checks import InputError
from ivlit.core.workers import map_work
from ivlit.series.adaptive_copula import (
    clayton_log_density,
    detection_delays,
    fit_adaptive_copula,
    fit_clayton,
    fit_rolling_copula,
    simulate_clayton,
    simulate_copula_null,
)
from ivlit.series.critical_values import (
    calibrate_critical_values,
    false_alarm_risk,
)


@pytest.mark.parametrize(("dimension", "theta"), [(2, 0.3), (3, 5.0), (6, 1.0)])
def test_density_sample_and_fit_agree_with_statsmodels(dimension, theta):
    peer = ClaytonCopula(theta, k_dim=dimension)
    theirs, ours = (
        peer.rvs(3000, (), np.random.default_rng(0)),
        simulate_clayton(3000, dimension, theta),
    )
    np.testing.assert_allclose(clayton_log_density(theirs, theta), peer.logpdf(theirs), atol=1e-9)
    fit = fit_clayton(theirs)
    assert abs(fit.theta - theta) < 4 * fit.standard_error < 0.4 * theta
    assert kendalltau(*ours.T[:2])[0] == pytest.approx(peer.tau(), abs=0.05)  # four standard errors
    assert kstest(ours[:, -1], "uniform").pvalue > 1e-3
    assert fit_rolling_copula(theirs[:300], window=300).next_theta == pytest.approx(
        fit_clayton(theirs[:300]).theta, rel=2e-3
    )


def test_negative_dependence_ends_on_the_flagged_boundary_and_extremes_stay_finite():
    mirrored = simulate_clayton(200, 2, 3.0) * [1, -1] + [0, 1]
    with pytest.warns(UserWarning, match="cannot express negative dependence") as caught:
        fit, path, _ = (f(mirrored) for f in (fit_clayton, fit_adaptive_copula, fit_rolling_copula))
    assert len(caught) == 3
    assert (fit.theta, fit.independent) == (0, True)
    assert not fit.summary()["value"].isna().any()
    assert path.independent[20:].all()
    assert np.isfinite(clayton_log_density([[1e-200, 0.5], [0.3, 0.6]], [30, 0])).all()
    with pytest.warns(UserWarning, match="nearly identical"):
        fit_clayton(mirrored[:, [0, 0]])


def test_no_estimate_sees_its_own_day_and_dates_may_come_newest_first():
    table = pd.DataFrame(simulate_clayton(150, 3, 1.0), pd.bdate_range("2024-01-01", periods=150))
    changed = pd.concat([table[:100], table[100:] ** 5])
    for fit in (fit_adaptive_copula, fit_rolling_copula):
        with pytest.warns(UserWarning, match="falling"):
            first, backwards = fit(table).theta, fit(changed[::-1]).theta
        assert backwards.index.equals(table.index[::-1])
        second = backwards[::-1]
        pd.testing.assert_series_equal(first[:101], second[:101], check_freq=False)
        assert first.iloc[101] != second.iloc[101]


def test_settings_that_cannot_both_hold_are_refused():
    with pytest.raises(InputError, match="either"):
        fit_adaptive_copula(simulate_clayton(50, 2, 1.0), allowance=0.2, critical_values=3)
    with pytest.raises(InputError, match="no jump"):
        detection_delays(1.0, 1.0)


@pytest.mark.parametrize(
    ("jump", "printed", "runs"),
    [
        ((1.0, 0.1), [4.47, 7.94, 14.79], 60),
        # The first quarter of a rise is 0.3 days inside the limit, so it takes many runs to tell.
        pytest.param((0.1, 1.0), [7.39, 13.10, 20.13], 2000, marks=pytest.mark.delivery),
    ],
)
def test_delays_are_those_of_table_2(jump, printed, runs):
    found = map_work(lambda seed: detection_delays(*jump, seed=seed), range(runs))
    assert np.mean(found, axis=0) == pytest.approx(printed, rel=0.35, abs=2)


@pytest.mark.delivery
def test_calibrated_values_keep_their_budget_on_fresh_draws():
    used, fresh = (simulate_copula_null(2, replications=1500, seed=seed) for seed in (0, 1))
    values = calibrate_critical_values(used, exponent=0.5, allowance=0.5, rule="stepwise")
    found = false_alarm_risk(fresh, values, exponent=0.5)
    assert (
        found["risk"] <= 0.05 * np.arange(1, 11) + 3 * np.sqrt(2) * found["standard_error"]
    ).all()
