# Generated from nbs/factors/whiteness.ipynb: edit that, not this file.


import numpy as np
import pytest
from statsmodels.stats.diagnostic import het_white
from statsmodels.tsa.api import VAR

from ivlit.factors.whiteness import whiteness_tests


def _tests(values, lags):
    fit = VAR(values).fit(lags)
    return fit, whiteness_tests(fit.resid, fit.endog_lagged)


def test_q_agrees_with_statsmodels_and_the_degrees_of_freedom_with_the_paper():
    fit, found = _tests(np.random.default_rng(0).standard_normal((300, 3)).cumsum(axis=0), 2)
    peer = fit.test_whiteness(8, adjusted=True)
    np.testing.assert_allclose(found.loc["Q(8)"], [peer.test_statistic, peer.df, peer.pvalue])
    assert list(found["degrees of freedom"][:4]) == [18, 54, 9, 9]


def test_whites_test_for_one_series_agrees_with_statsmodels():
    values = np.random.default_rng(0).standard_t(4, (200, 1))
    regressors = np.c_[np.ones(199), values[:-1]]
    residuals = values[1:] - regressors @ np.linalg.lstsq(regressors, values[1:])[0]
    found = whiteness_tests(residuals, regressors).loc["White"]
    assert (found["statistic"], found["p-value"]) == pytest.approx(
        het_white(residuals[:, 0], regressors)[:2]
    )


def test_the_tests_hold_their_size_and_see_a_missed_lag():
    noise = np.random.default_rng(0).standard_normal((150, 300, 2))
    rejected = np.mean([_tests(values, 1)[1]["p-value"] < 0.1 for values in noise], axis=0)
    assert np.abs(rejected - 0.1).max() < 0.085  # 3.5 standard errors
    found = _tests(noise[0, 4:] + 0.6 * noise[0, :-4], 1)[1]["p-value"]
    assert found[["Q(4)", "LM(4)"]].max() < 1e-6
