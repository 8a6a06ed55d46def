# Generated from nbs/series/adaptive_copula.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.stats import kendalltau, kstest
from statsmodels.distributions.copula.api import ClaytonCopula

from ivlit.series.adaptive_copula import (
    clayton_log_density,
    detection_delays,
    fit_adaptive_copula,
    fit_clayton,
    fit_rolling_copula,
    simulate_clayton,
    simulate_copula_null,
)
from ivlit.series.critical_values import calibrate_critical_values, false_alarm_risk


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
    fit, path = fit_clayton(mirrored), fit_adaptive_copula(mirrored)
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
        first, second = fit(table).theta, fit(changed[::-1]).theta
        pd.testing.assert_series_equal(first[:101], second[:101], check_freq=False)
        assert first.iloc[101] != second.iloc[101]


@pytest.mark.parametrize(
    ("jump", "printed"),
    # The first quarter of a rise takes 35% to 40% longer than printed: see docs/replication.md.
    [((0.1, 1.0), {0.5: 13.10, 0.75: 20.13}), ((1.0, 0.1), {0.25: 4.47, 0.5: 7.94, 0.75: 14.79})],
)
def test_delays_are_those_of_table_2_except_early_in_a_rise(jump, printed):
    found = np.mean([detection_delays(*jump, seed, list(printed)) for seed in range(40)], axis=0)
    assert found == pytest.approx(list(printed.values()), rel=0.35, abs=2)


@pytest.mark.delivery
def test_calibrated_values_keep_their_budget_on_fresh_draws():
    used, fresh = (simulate_copula_null(2, replications=1500, seed=seed) for seed in (0, 1))
    values = calibrate_critical_values(used, exponent=0.5, allowance=0.5, rule="stepwise")
    found = false_alarm_risk(fresh, values, exponent=0.5)
    assert (
        found["risk"] <= 0.05 * np.arange(1, 11) + 3 * np.sqrt(2) * found["standard_error"]
    ).all()
