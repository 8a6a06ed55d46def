# Generated from nbs/factors/forecasts.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.api import VAR

from ivlit.core.checks import InputError
from ivlit.factors.dynamics import fit_dynamics
from ivlit.factors.forecasts import forecast_surface, score_forecasts
from ivlit.factors.grid import Grid
from ivlit.factors.kernel_model import fit_kernel_factors
from ivlit.market.panel import panel_from_vols

_OPTIONS = {"n_factors": 1, "grid": Grid.over((0.8, 1.2), (0.05, 0.5), 6)}


def _flat_market(levels):
    x, y = (a.ravel() for a in np.meshgrid(np.linspace(0.8, 1.2, 6), np.linspace(0.05, 0.5, 6)))
    dates = pd.bdate_range("2020-01-01", periods=len(levels)).values[:, None]
    return panel_from_vols(x, y, 0.2 * np.exp(levels)[:, None], dates)


def test_the_band_agrees_with_statsmodels(market_panel):
    model = fit_kernel_factors(market_panel)
    forecast, values = forecast_surface(fit_dynamics(model, 2), 7), model.loadings.to_numpy()
    m = model.functions_at(0.95, 0.2)
    mixed = np.c_[m[0] + values @ m[1:], values[:, 1:]]  # the first series is log vol at the point
    peer = np.array(VAR(mixed).fit(2).forecast_interval(mixed, 7, alpha=0.1))[:, -1, 0]
    bare = replace(forecast, misfit=None)
    np.testing.assert_allclose(np.log([bare.vol(0.95, 0.2), *bare.band(0.95, 0.2, 0.9)]), peer)
    added = (
        np.log(forecast.band(0.95, 0.2, 0.9)[1] / bare.vol(0.95, 0.2)) ** 2
        - (peer[2] - peer[0]) ** 2
    )
    misses = np.log(market_panel.table["vol"] / model.fitted(market_panel))
    assert added**0.5 == pytest.approx(1.645 * misses.std(), rel=0.2)  # a typical vol scales it
    assert "250 days" in repr(forecast)
    assert np.isnan(forecast.band(2.0, 0.2)).all()


def test_independent_days_give_the_known_ratio_and_coverage():
    # "No change" then has twice the error variance of the mean. Limits are 3.5 standard errors.
    levels = np.random.default_rng(0).normal(0, 0.05, 1000)
    found = score_forecasts(_flat_market(levels), [1, 3], **_OPTIONS)
    assert list(found["forecasts"]) == [500, 498]
    np.testing.assert_allclose(found["ratio"], 0.5**0.5, atol=0.06)
    np.testing.assert_allclose(found["coverage"], 0.95, atol=0.04)
    assert found["p-value"].max() < 1e-4
    moves = np.diff(0.2 * np.exp(levels[499:]))
    assert found.loc[1, "no change"] == pytest.approx(100 * np.sqrt(np.mean(moves**2)))


def test_a_random_walk_cannot_be_beaten_and_short_panels_are_refused():
    levels = np.random.default_rng(0).normal(0, 0.01, 600).cumsum()
    assert score_forecasts(_flat_market(levels), [1], **_OPTIONS).loc[1, "ratio"] > 0.98
    with pytest.raises(InputError, match="under 10 forecasts"):
        score_forecasts(_flat_market(levels[:34]), **_OPTIONS)
