# Generated from nbs/factors/dynamics.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.api import VAR, AutoReg

from ivlit.core.checks import InputError
from ivlit.factors import fit_kernel_factors
from ivlit.factors.dynamics import (
    fit_dynamics,
    suggested_lags,
)
from ivlit.factors.model import loadings_frame


@pytest.fixture(scope="module")
def fitted(market_panel):
    return fit_kernel_factors(market_panel)


def _with(model, values):
    dates = pd.bdate_range("2000-01-03", periods=len(values))
    functions = model.functions[: values.shape[1] + 1]
    return replace(model, functions=functions, loadings=loadings_frame(values, dates))


def test_the_var_agrees_with_statsmodels(fitted):
    ours, values = fit_dynamics(fitted, 2), fitted.loadings.to_numpy()
    peer, orders = VAR(values).fit(2), VAR(values).select_order(12)
    np.testing.assert_allclose(ours.parameters, peer.params, atol=1e-9)
    np.testing.assert_allclose(ours.covariance, peer.sigma_u, rtol=1e-8)
    np.testing.assert_allclose(
        ours.impulse_responses(2, 9), peer.irf(9).orth_irfs[:, :, 1], atol=1e-10
    )
    assert ours.largest_root == pytest.approx(1 / np.abs(peer.roots).min())
    for name, key in [("AIC", "aic"), ("HQ", "hqic"), ("SC", "bic")]:
        np.testing.assert_allclose(ours.criteria[name], orders.ics[key][1:], rtol=1e-9)


def test_one_factor_agrees_with_an_autoregression(fitted):
    values = fitted.loadings.to_numpy()[:, :1]
    ours, peer = (
        fit_dynamics(_with(fitted, values), 2),
        AutoReg(values[:, 0], 2).fit(cov_type="HC0"),
    )
    np.testing.assert_allclose(
        ours.coefficients().iloc[:, :2], np.c_[peer.params, peer.bse], rtol=1e-6
    )
    assert not any(table.isna().any(axis=None) for table in ours.tables().values())
    assert len(ours.plot().axes) == 1


def test_a_true_second_lag_is_found_with_honest_errors(fitted):
    generator, values = np.random.default_rng(0), np.zeros((3000, 2))
    first, second = np.array([[0.5, 0.2], [0, 0.4]]), np.array([[0.3, 0], [-0.2, 0.2]])
    for t in range(2, len(values)):
        shock = np.sqrt(1 + 0.1 * values[t - 1] ** 2) * generator.standard_normal(2)
        values[t] = first @ values[t - 1] + second @ values[t - 2] + shock
    found = fit_dynamics(_with(fitted, values))
    assert found.lags == 2
    assert suggested_lags(found.criteria).min() == 2
    table, truth = found.coefficients(), np.c_[[0, 0], first, second].ravel()
    assert ((table["estimate"] - truth).abs() < 4 * table["standard error"]).all()
    assert found.residual_tests().loc["White", "p-value"] < 1e-4


def test_a_response_surface_is_the_gap_between_two_forecasts(fitted):
    found, grid = fit_dynamics(fitted, 2), fitted.grid
    calm, shocked = fitted.loadings.to_numpy()[-2:], fitted.loadings.to_numpy()[-2:].copy()
    shocked[-1] += found.covariance.iloc[0] / found.covariance.iloc[0, 0] ** 0.5
    ends = (fitted.surface_for(found.expected_loadings(5, past)[-1]) for past in (shocked, calm))
    high, low = (end.vol(grid.moneyness[12], grid.maturity[7]) for end in ends)
    assert found.response_surface(1, 5)[12, 7] == pytest.approx(np.log(high / low))


def test_unfit_series_name_their_fault(fitted):
    values = fitted.loadings.to_numpy()
    for bad, cause in [
        (values[:15], "needs 19 days"),
        (values[:, [0, 1, 1]], "singular"),
        (values * [1, 1, 0], "singular"),
        (np.c_[values[1:, :2], values[:-1, 0]], "the shocks is singular"),
        (values * [1, 1, np.nan], "missing"),
    ]:
        with pytest.raises(InputError, match=cause):
            fit_dynamics(_with(fitted, bad))
    with pytest.raises(InputError, match="lags must be one of"):
        fit_dynamics(fitted, "best")
    with pytest.warns(UserWarning, match="gaps"):
        fit_dynamics(replace(fitted, loadings=fitted.loadings.drop(fitted.dates[100:130])))
    with pytest.warns(UserWarning, match="not stable"):
        fit_dynamics(_with(fitted, values + 1.02 ** np.arange(250)[:, None] * [1, 0, 0]))
    with pytest.warns(UserWarning, match="few for a VAR"):
        assert fit_dynamics(fitted, 20).residual_tests().notna().all(axis=None)


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("name", ["spx_panel", "sse_panel"])
@pytest.mark.delivery
def test_real_markets_give_whole_tables_without_a_warning(request, name):
    found = fit_dynamics(fit_kernel_factors(request.getfixturevalue(name), tolerance=1e-3))
    assert not any(table.isna().any(axis=None) for table in found.tables().values())
    assert 0.5 < found.largest_root < 1
