# Generated from nbs/series/garch.ipynb: edit that, not this file.


import numpy as np
import pytest
from arch import arch_model
from arch.data import sp500

from ivlit.core.checks import ConvergenceWarning
from ivlit.series.garch import fit_garch, fit_rolling_garch, simulate_garch


@pytest.mark.parametrize(("model", "lags"), [("garch", 1), ("arch", 0)])
def test_fits_reach_the_likelihood_of_arch_on_the_sp500(model, lags):
    returns = 100 * np.log(sp500.load()["Close"]).diff().dropna()
    for start in range(0, 4500, 750):
        part = returns.iloc[start : start + 500]
        ours, peer = fit_garch(part, model=model), arch_model(part, mean="Zero", q=lags)
        assert ours.loglikelihood > peer.fit(disp="off").loglikelihood - 1e-4
        same = peer.fix(ours.params.to_numpy()[: 2 + lags])
        assert ours.loglikelihood == pytest.approx(same.loglikelihood, rel=1e-10)
        np.testing.assert_allclose(ours.variance, same.conditional_volatility**2, rtol=1e-10)
        # arch restarts its recursion for a forecast; the start has all but died out by day 500.
        ahead = same.forecast(horizon=5).variance.iloc[-1]
        np.testing.assert_allclose(ours.forecast(5), ahead, rtol=1e-4)


def test_a_long_simulation_gives_back_its_parameters():
    found = fit_garch(simulate_garch(50_000, 1e-5, 0.2, 0.7).returns)
    np.testing.assert_allclose(found.params, [1e-5, 0.2, 0.7], rtol=0.15)  # 3 errors of omega
    assert found.residuals.std() == pytest.approx(1, rel=0.01)


def test_a_rolling_forecast_is_that_of_one_fit_to_the_days_before():
    returns = simulate_garch(330, 0.1, 0.2, 0.7).returns
    rolling = fit_rolling_garch(returns, window=300)
    for day in (200, 320):
        single = fit_garch(returns[max(day - 300, 0) : day])
        # The rolling fits stop at a gain of 1e-5, a few thousandths of a standard error.
        np.testing.assert_allclose(
            rolling.variance_ahead(3).loc[day], single.forecast(3), rtol=2e-3
        )


def test_an_unfinished_fit_says_so_once():
    returns = simulate_garch(100, 0.1, 0.2, 0.7).returns
    for fit in (fit_garch, fit_rolling_garch):
        with pytest.warns(ConvergenceWarning) as caught:
            assert not fit(returns, max_iterations=1).converged
        assert len(caught) == 1
