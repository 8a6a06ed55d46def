# Generated from nbs/densities/dynamics.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy import stats

from ivlit.core.checks import InputError
from ivlit.densities.density import density_from_grid
from ivlit.densities.dynamics import DensitySeries, fit_moment_var


def test_the_var_finds_a_simulated_lead_and_its_order():
    values, rule = np.random.default_rng(0).normal(size=(3000, 2)), np.array([[0.8, 0], [0.5, 0.3]])
    for t in range(1, len(values)):
        values[t] += rule @ values[t - 1]
    data = pd.DataFrame(values, pd.bdate_range("2001", periods=3000), ["factor_1", "skewness"])
    found = fit_moment_var(data, lags=None)
    assert found.order == 1
    np.testing.assert_allclose(found.coefficients.iloc[:, 1:], rule, atol=0.06)  # 4 errors
    assert found.tests()["p: loadings do not lead"] < 1e-6
    assert found.tests()["largest root"] == pytest.approx(0.8, abs=0.05)
    assert len(found.plot().axes) == 2
    with pytest.raises(InputError, match="too short"):
        fit_moment_var(data[:12])


def test_a_series_of_lognormals_has_their_moments_and_picks_the_loading_behind_them():
    dates, grid = pd.bdate_range("2001", periods=40), np.geomspace(0.2, 5, 400)
    draws = np.random.default_rng(1).uniform(0.1, 0.2, (40, 2))
    loadings = pd.DataFrame(draws, dates, ["factor_1", "factor_2"])
    truths = [stats.lognorm(s, scale=np.exp(-s * s / 2)) for s in draws[:, 1]]
    series = DensitySeries(
        pd.Series([density_from_grid(grid, t.pdf(grid)) for t in truths], dates), loadings
    )
    expected = [truth.stats("sk") for truth in truths]
    np.testing.assert_allclose(series.moments[["skewness", "kurtosis"]], expected, rtol=1e-4)
    assert list(series.fit_var("kurtosis").data) == ["factor_2", "kurtosis"]
    assert series.fit_var("skewness", [1, 2], lags=1).coefficients.shape == (3, 4)
    assert series.flags.empty
    with pytest.raises(InputError, match="factor_7"):
        series.fit_var("skewness", 7)
