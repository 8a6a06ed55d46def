# Generated from nbs/factors/kernel_model.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

import ivlit
from ivlit.core.checks import InputError
from ivlit.factors.grid import Grid
from ivlit.factors.kernel_model import (
    fit_kernel_factors,
)
from ivlit.market.panel import panel_from_vols


def _r_squared(model, truth):
    fitted = np.c_[np.ones(len(model.dates)), model.loadings]
    truth = truth.loc[model.dates]
    return 1 - np.linalg.lstsq(fitted, truth)[1] / (truth.var(ddof=0) * len(truth))


def _slow_fit(panel, nodes, h, rounds):
    """The paper's equations, a loop for each sum, from a random start."""
    days = [day.table for day in panel.days()]
    p, q = np.zeros((2, len(days), len(nodes)))
    for i, day in enumerate(days):
        for n, u in enumerate(nodes):
            z = (u - day[["moneyness", "maturity"]].to_numpy()) / h
            weights = (15 / 16 * (1 - z**2) ** 2 * (np.abs(z) < 1) / h).prod(axis=1)
            p[i, n], q[i, n] = weights.mean(), (weights * np.log(day["vol"].to_numpy())).mean()
    sizes = np.array([len(day) for day in days])
    beta = np.c_[np.ones(len(days)), np.random.default_rng(1).normal(size=(len(days), 2))]
    m = np.zeros((3, len(nodes)))
    for _ in range(rounds):
        for n in range(len(nodes)):
            m[:, n] = np.linalg.solve(beta.T * (sizes * p[:, n]) @ beta, beta.T @ (sizes * q[:, n]))
        for i in range(len(days)):
            beta[i, 1:] = np.linalg.solve(m[1:] * p[i] @ m[1:].T, m[1:] @ (q[i] - p[i] * m[0]))
    density = p.mean(axis=0) / p.mean(axis=0).sum()
    gram, overlap = m[1:] * density @ m[1:].T, m[1:] * density @ m[0]
    values, vectors = np.linalg.eigh(gram)
    root = vectors @ np.diag(values**0.5) @ vectors.T
    loadings = (beta[:, 1:] + np.linalg.solve(gram, overlap)) @ root
    return beta @ m, loadings @ np.linalg.eigh(loadings.T @ loadings)[1][:, ::-1]


def test_the_fit_agrees_with_a_slow_transcription_of_the_equations():
    generator, grid = np.random.default_rng(0), Grid.over((0.8, 1.2), (0.05, 0.5), 6)
    x, y = generator.uniform(0.8, 1.2, (20, 90)), generator.uniform(0.05, 0.5, (20, 90))
    level, skew = generator.normal(0, [[[0.2]], [[0.8]]], (2, 20, 1))
    vol = np.exp(-1.5 + level + (skew - 1) * (x - 1) + generator.normal(0, 0.01, x.shape))
    panel = panel_from_vols(x, y, vol, pd.bdate_range("2024-01-01", periods=20).values[:, None])
    panel = panel.without(generator.random(1800) < np.linspace(0, 0.5, 1800), "unequal days")
    model = fit_kernel_factors(
        panel, n_factors=2, bandwidth=(0.1, 0.15), grid=grid, tolerance=1e-22
    )
    nodes = np.array([(a, b) for a in grid.moneyness for b in grid.maturity])
    surfaces, loadings = _slow_fit(panel, nodes, np.array([0.1, 0.15]), 40)
    ours = [np.log(model.surface(date).vol(*nodes.T)) for date in model.dates]
    np.testing.assert_allclose(ours, surfaces, rtol=1e-8)
    np.testing.assert_allclose(model.loadings.abs(), np.abs(loadings), atol=1e-8)


@pytest.mark.parametrize(("days", "quotes", "seed"), [(250, 600, 0), (120, 300, 1), (400, 400, 2)])
def test_each_true_loading_is_recovered(days, quotes, seed):
    market = ivlit.simulate_market(days, quotes, seed)
    market_panel = ivlit.prepare(market.quotes)
    model = fit_kernel_factors(market_panel)
    assert model.converged
    assert _r_squared(model, market.loadings).min() >= 0.95
    np.testing.assert_allclose(model.project(market_panel).loadings, model.loadings, atol=1e-10)


@pytest.mark.parametrize(("volatility", "longest"), [(0.8, 3), (0.25, 0.12)])
def test_the_grid_adapts_to_a_wild_market_and_to_short_maturities(volatility, longest):
    market = ivlit.simulate_market(120, volatility=volatility)
    panel = ivlit.prepare(market.quotes)
    model = fit_kernel_factors(panel.without(panel.table["maturity"] > longest, "too long"))
    assert model.grid.moneyness[-1] > 1.5 if volatility > 0.5 else model.grid.maturity[-1] <= 0.121
    assert np.isfinite(model.functions[0]).mean() > 0.9
    assert _r_squared(model, market.loadings)["level"] > 0.95


def test_days_with_one_expiry_or_three_quotes_keep_sensible_surfaces(market, market_panel):
    table, thin = market_panel.table, market.dates[5::20]
    on_grid = table[table["maturity"].between(0.05, 0.5) & table["moneyness"].between(0.8, 1.2)]
    nearest = on_grid[on_grid["maturity"] == on_grid.groupby("date")["maturity"].transform("min")]
    for kept in (nearest.index, nearest.groupby("date").sample(3, random_state=0).index):
        hidden = table["date"].isin(thin) & ~table.index.isin(kept)
        model = fit_kernel_factors(market_panel.without(hidden, "hidden"))
        points = np.array([[0.9], [1.0], [1.1]]), np.array([0.1, 0.45])
        ratios = [model.surface(d).vol(*points) / market.surface(d).vol(*points) for d in thin]
        assert np.abs(np.log(ratios)).max() < 0.25  # unseen factors stay within their usual range


def test_impossible_requests_name_their_cause(market_panel):
    with pytest.raises(InputError, match="at least 5 days"):
        fit_kernel_factors(market_panel.on(market_panel.dates[:4]))
    with pytest.raises(InputError, match="bandwidth must be above 0"):
        fit_kernel_factors(market_panel, bandwidth=(0.04, 0))
    table = market_panel.table
    flat = panel_from_vols(table["moneyness"], table["maturity"], 0.2, table["date"])
    with pytest.raises(InputError, match="lower n_factors"):
        fit_kernel_factors(flat)
    with pytest.warns(ivlit.ConvergenceWarning) as caught:
        assert not fit_kernel_factors(market_panel, max_iterations=2).converged
    assert len(caught) == 1


@pytest.mark.parametrize(("name", "goal"), [("sse_panel", 0.985), ("spx_panel", 0.99)])
def test_three_factors_explain_real_markets_with_sane_surfaces(request, name, goal):
    model = fit_kernel_factors(request.getfixturevalue(name))
    assert model.converged
    assert model.explained_variance >= goal
    functions = model.functions_at(np.linspace(0.9, 1.1, 21)[:, None], np.linspace(0.05, 0.5, 46))
    vols = np.exp(functions[0] + np.tensordot(model.loadings, functions[1:], 1))
    assert 0.03 < vols.min() < vols.max() < 1.5


def test_many_days_with_one_expiry_do_not_wreck_the_surface_between_strings(sse_panel):
    maturity = sse_panel.table["maturity"]
    second = maturity.groupby(sse_panel.table["date"]).rank(method="dense") == 2
    model = fit_kernel_factors(sse_panel.without(second, "hidden"), bandwidth=(0.04, 0.06))
    misses = model.residuals(sse_panel)[second].dropna()
    assert np.sqrt((misses**2).mean()) < 0.03


def test_the_30_day_volatility_follows_the_exchanges_own_index(sse_panel, shared_data):
    path = shared_data / "panels" / "sse50etf" / "ivx.csv"
    index = pd.read_csv(path, index_col="date", parse_dates=True)["ivx"]
    model = fit_kernel_factors(sse_panel)
    ours = pd.Series({date: model.surface(date).vol(1, 30 / 365) for date in model.dates})
    assert ours.corr(index) >= 0.97
