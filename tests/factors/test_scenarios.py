# Generated from nbs/factors/scenarios.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.statespace.kalman_filter import KalmanFilter

import ivlit
from ivlit.core.checks import (
    InputError,
)
from ivlit.factors import (
    fit_common_components,
    fit_dynamics,
    fit_kernel_factors,
    forecast_surface,
    portfolio_risk,
    simulate_component_paths,
)
from ivlit.factors.scenarios import (
    filter_loadings,
    simulate_factor_paths,
)
from ivlit.market.panel import panel_from_vols


@pytest.fixture(scope="module")
def early(market_panel):
    return fit_dynamics(fit_kernel_factors(market_panel.on(market_panel.dates[:200])), 2)


def test_the_filter_agrees_with_statsmodels_across_skipped_days(early, market):
    x, y, dates = np.array([0.95, 1.05]), np.array([0.1, 0.3]), market.dates[200:208]
    vols, seen = np.array([market.surface(d).vol(x, y) for d in dates]), np.array([0, 1, 4, 5, 7])
    quotes = panel_from_vols(x, y, vols[seen], dates.values[seen, None])
    ours, m = filter_loadings(early, quotes, noise=0.02), early.model.functions_at(x, y)

    observed = np.full((8, 2), np.nan)
    observed[seen] = np.log(vols[seen]) - m[0]
    peer, constant = KalmanFilter(2, 6, 3), np.r_[early.parameters.iloc[0], 0, 0, 0]
    peer.bind(observed)
    peer["design"], peer["obs_cov"] = np.c_[m[1:].T, np.zeros((2, 3))], 0.02**2 * np.eye(2)
    peer["transition"], peer["state_intercept"] = early.companion, constant
    peer["selection"], peer["state_cov"] = np.eye(6, 3), early.covariance.to_numpy()
    first = np.r_[forecast_surface(early).loadings, early.model.loadings.iloc[-1]]
    peer.initialize_known(first, np.pad(early.covariance, (0, 3)))
    found = peer.filter()
    np.testing.assert_allclose(ours.loadings, found.filtered_state.T[seen, :3], atol=1e-10)
    np.testing.assert_allclose(
        ours.covariances, found.filtered_state_cov.T[seen, :3, :3], atol=1e-12
    )


def test_three_quotes_a_day_track_the_true_surface(early, market, market_panel):
    later = market_panel.on(market.dates[200:])
    kept = (
        later.table[early.model.grid.covers(later.table)].groupby("date").sample(3, random_state=0)
    )
    few = later.without(~later.table.index.isin(kept.index), "not seen")
    found, points = filter_loadings(early, few), ([0.95, 1, 1.05], [0.3, 0.1, 0.4])
    assert found.noise == pytest.approx(0.01, rel=0.5)  # the simulated noise, and smoothing bias

    def error(fit):
        gaps = [fit.surface(d).vol(*points) - market.surface(d).vol(*points) for d in few.dates]
        return np.sqrt(np.mean(np.square(gaps)))

    assert error(found) < min(0.005, error(early.model.project(few)))
    with pytest.raises(InputError, match="later than"):
        filter_loadings(early, market_panel)
    with pytest.raises(InputError, match="fit_dynamics"):
        filter_loadings(early.model, few)


def _coverage(dynamics, later, count, truth=None):
    quotes = later.table[dynamics.model.grid.covers(later.table)]
    shown = quotes.sample(frac=1, random_state=0).groupby(["date", "maturity"]).head(count).index
    found, shares = (
        filter_loadings(dynamics, later.without(~later.table.index.isin(shown), "-")),
        [],
    )
    for date, day in quotes.groupby("date"):
        at = day[["moneyness", "maturity"]].to_numpy().T
        low, high = found.surface(date).band(*at, quotes=truth is None)
        vol = day["vol"] if truth is None else truth(date).vol(*at)
        shares.append(np.mean(((low <= vol) & (vol <= high))[np.isfinite(low)]))
    return np.mean(shares)


@pytest.mark.parametrize("count", [10, 30, 10_000])
def test_the_filters_band_holds_spx_quotes_out_of_sample(spx_panel, count):
    dynamics = fit_dynamics(fit_kernel_factors(spx_panel.on(spx_panel.dates[:38])))
    assert 0.9 < _coverage(dynamics, spx_panel.on(spx_panel.dates[38:]), count) < 0.99


def test_the_filters_band_holds_the_truth_and_is_wider_for_quotes(early, market, market_panel):
    later = market_panel.on(market.dates[200:])
    assert 0.9 < _coverage(early, later, 10, market.surface) < 0.99
    assert 0.92 < _coverage(early, later, 10_000) < 0.98
    surface = filter_loadings(early, later).surface(later.dates[-1])
    assert np.ptp(surface.band(1, 0.2, quotes=True)) > 1.5 * np.ptp(surface.band(1, 0.2))
    assert "unquoted" in repr(surface)


def test_a_thousand_copies_of_a_quote_count_as_two_and_a_day_may_have_none(early, market):
    def filtered(copies, noise):
        dates = market.dates.values[[200] * copies + [201]]
        return filter_loadings(
            early, panel_from_vols(1.0, [0.2] * copies + [3], 0.25, dates), noise=noise
        )

    one, many = filtered(1, 0.02 * 0.5005**0.5), filtered(1000, 0.02)  # (1 + 999 / 2) / 1000
    np.testing.assert_allclose(many.covariances, one.covariances, rtol=1e-8)
    widths = [np.ptp(many.surface(date).band(1, 0.2)) for date in many.loadings.index]
    assert 0 < widths[0] < widths[1]


@pytest.mark.parametrize("shocks", ["normal", "resampled"])
def test_paths_fill_the_forecasts_band(early, shocks):
    paths = simulate_factor_paths(early, shocks=shocks, replications=20_000)
    limits = np.quantile(paths.vols([0.9, 1.05], 0.2), [0.05, 0.95], axis=0)
    band = replace(forecast_surface(early, 10), misfit=None).band([0.9, 1.05], 0.2, 0.9)
    np.testing.assert_allclose(limits, band, rtol=0.008)  # four standard errors
    shorter = simulate_factor_paths(early, 4, shocks=shocks, replications=20_000)
    np.testing.assert_array_equal(shorter.loadings, paths.loadings[:, :5])
    assert paths.start.vol(1, 0.2) == early.model.surface(early.model.dates[-1]).vol(1, 0.2)


def test_resampled_returns_keep_the_markets_leverage(early, market):
    paths = simulate_factor_paths(early, 1, replications=5000)
    link = np.corrcoef(paths.returns(market.index), np.log(paths.vols(1, 0.2)))[0, 1]
    assert link == pytest.approx(-0.75, abs=0.15)
    with pytest.raises(InputError, match="no positive price for 2001-01-02"):
        paths.returns(market.index[1:])
    with pytest.raises(InputError, match="resampled"):
        simulate_factor_paths(early, shocks="normal").returns(market.index)


def test_all_three_engines_revalue_a_book_as_their_surfaces_do(early, market_panel):
    components = fit_common_components(market_panel.on(market_panel.dates[:40]))
    book = pd.DataFrame({"kind": ["put"], "strike": 97.3, "maturity": 0.2, "quantity": -1})
    engines = [
        simulate_component_paths(components, model=name) for name in ("scaled", "correlated")
    ]
    for paths in [simulate_factor_paths(early), *engines]:
        worst, left = portfolio_risk(paths, book, spot=100).worst_cases(1), 0.2 - 10 / 252
        vols = [paths.start.vol(0.973, 0.2), paths.surface(int(worst.index[0])).vol(0.973, left)]
        before, after = ivlit.option_price("put", 97.3, [0.2, left], vols, spot=100)
        assert worst["profit"].iloc[0] == pytest.approx(before - after, rel=2e-3)
