# Generated from nbs/densities/constrained.ipynb: edit that, not this file.


import numpy as np
import piqp
import pytest

import ivlit
from ivlit.core.checks import InputError
from ivlit.densities import simulate_trades
from ivlit.densities.constrained import (
    ERROR_MODELS,
    constrained_density,
    design_matrix,
    fit_constrained,
)
from ivlit.densities.peaks import count_peaks
from ivlit.market.black_scholes import black_price
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.noisy_prices import skewed_vol, sparse_day


def assert_optimal(fit):
    """The same problem in call prices at the strikes, solved by an interior point method."""
    chain, unit = fit.chain, 1e3
    k, (below, above) = chain.knots, chain.reach
    pick = (chain.moneyness[:, None] == k).astype(float)
    calls = unit * (chain.prices + np.where(chain.is_call, 0, 1 - chain.moneyness))
    # Beyond the reach a call is worth its intrinsic value, and in between prices are convex.
    points = np.r_[k[0] - below - 1, k[0] - below, k, k[-1] + above, k[-1] + above + 1]
    bends = np.diff(np.diff(np.eye(len(points)), axis=0) / np.diff(points)[:, None], axis=0)
    floor = -bends[:, :2] @ (unit * (1 - points[:2]))
    solver = piqp.DenseSolver()
    rows = np.asfortranarray(bends[:, 2:-2])
    solver.setup(np.asfortranarray(pick.T @ pick), -pick.T @ calls, None, None, rows, floor)
    assert solver.solve() == piqp.PIQP_SOLVED
    ours = unit * (design_matrix(chain) @ fit.coefficients - chain.prices)
    theirs = pick @ solver.result.x - calls
    assert ours @ ours == pytest.approx(theirs @ theirs, rel=1e-4)
    np.testing.assert_allclose(ours, theirs, atol=1e-2 * theirs.std())
    assert fit.coefficients.min() == 0
    assert [fit.probabilities.sum(), fit.implied_forward / chain.forward] == pytest.approx([1, 1])


def test_the_optimum_is_that_of_a_general_solver(market_panel, spx_panel):
    assert_optimal(fit_constrained(market_panel.day(market_panel.dates[0])))
    assert_optimal(fit_constrained(spx_panel.day("2019-06-03"), 46 / 365, root="SPXW"))


@pytest.mark.parametrize("errors", ERROR_MODELS)
@pytest.mark.parametrize("kinds", [[True], [False], [True, False]])
def test_exact_prices_give_their_butterflies_whatever_the_model(errors, kinds):
    trades, truth = simulate_trades(66, noise=1e-7)
    trades = trades.without(~trades.table["is_call"].isin(kinds), "other kind")
    for constrained, match in [(True, True), (True, False), (False, False)]:
        fit = fit_constrained(trades, errors=errors, constrained=constrained, match_forward=match)
        np.testing.assert_allclose(fit.probabilities, truth, rtol=1e-5)


def test_the_heteroskedastic_covariance_is_that_of_weighted_least_squares():
    import statsmodels.api as sm

    trades, truth = simulate_trades(110)
    calls = trades.without(~trades.table["is_call"], "put")
    x = sm.add_constant((truth.index.to_numpy()[1:] - calls.table[["strike"]].to_numpy()).clip(0))
    peer = sm.WLS(calls.table["price"], x, 1 / (100**2 + (x[:, 1:] ** 2).sum(axis=1))).fit()
    fit = fit_constrained(calls, errors="heteroskedastic", constrained=False, match_forward=False)
    found = fit.intervals().iloc[1:][["probability", "error"]]
    np.testing.assert_allclose(found, np.c_[peer.params, peer.bse][1:], rtol=1e-8)


@pytest.mark.parametrize(("errors", "drift"), [("independent", 0), ("intraday", 0.004)])
def test_intervals_cover_and_variance_components_are_found(errors, drift):
    hits, ahead, components = [], [], []
    for seed in range(50):
        trades, truth = simulate_trades(130, seed, drift=drift)
        fit = fit_constrained(trades, errors=errors)
        later = truth + 2 * drift * np.random.default_rng([seed, 1]).normal(size=11)
        hits.append(truth.between(*fit.intervals()[["lower", "upper"]].to_numpy().T))
        limits = fit.intervals(hours=4 if drift else 0)
        ahead.append(later.between(limits["lower"], limits["upper"]))
        components.append([fit.noise, fit.drift_variance**0.5 if drift else 0])
    # 550 intervals, correlated within a day: the share has a deviation of about 0.012.
    assert [np.mean(hits), np.mean(ahead)] == pytest.approx([0.95, 0.95], abs=0.035)
    assert np.mean(components, axis=0) == pytest.approx([0.5, drift], rel=0.08)


@pytest.mark.parametrize("strikes", [10, 30])
def test_intervals_cover_with_one_quote_for_each_strike(strikes):
    held = []
    for seed in range(40):  # a standard error of 1 point
        fit = fit_constrained(sparse_day(strikes, 0.25, seed, uneven=True))
        k, limits = fit.chain.knots, fit.intervals()
        slopes = np.diff(black_price(True, k, skewed_vol(k, 0.25) / 2)) / np.diff(k)
        truth = np.diff(np.r_[-1, slopes, 0])
        held.append((limits["lower"] <= truth) & (truth <= limits["upper"]))
    assert 0.9 < np.mean(held) < 0.99


def test_closes_give_one_peak_unless_the_papers_rough_estimate_is_asked_for(sse_panel):
    peaks = []
    for day in map(sse_panel.day, sse_panel.dates[::150]):
        fit = fit_constrained(day, np.unique(day.table["maturity"])[1])
        peaks.append([count_peaks(fit.density(resolution)) for resolution in (0.3, 0)])
    smooth, rough = np.mean(np.array(peaks) > 1, axis=0)
    assert smooth < 0.1 and rough > 0.3


def test_between_two_expiries_the_variance_is_that_of_the_lognormal():
    day = panel_from_vols(np.linspace(0.6, 1.6, 101)[:, None], [0.1, 0.3], 0.2)
    density = constrained_density(day, 0.15, resolution=0)
    assert density.std() ** 2 == pytest.approx(np.expm1(0.04 * 0.15) + 0.01**2 / 3, rel=2e-3)
    assert (density.maturity, density.flags) == (0.15, ())
    with pytest.raises(InputError, match="do not fix the mean"):
        fit_constrained(day, match_forward=False)
    with pytest.raises(InputError, match="intraday"):
        fit_constrained(day).intervals(hours=1)


@pytest.mark.parametrize("name", ["market_panel", "spx_panel", "sse_panel"])
def test_the_defaults_give_proper_densities_as_wide_as_the_smile(name, request):
    panel = request.getfixturevalue(name)
    for date in panel.dates[[0, len(panel.dates) // 2]]:
        table = panel.day(date).table
        listed = np.unique(table["maturity"])
        for maturity in [listed[1], listed[1:3].mean()]:
            density = constrained_density(panel.day(date), maturity)
            assert [density.mass, density.mean()] == pytest.approx([1, 1], abs=1e-6)
            assert density.negative_mass == 0
            near = table[table["maturity"] == listed[1]]
            vol = near["vol"].iloc[(near["moneyness"] - 1).abs().argmin()]
            assert 0.9 < density.std() / (vol * maturity**0.5) < 1.4


def test_dax_trades_move_with_the_day_and_dax_days_imply_their_forward(shared_data):
    def read(name, columns):
        quotes = ivlit.read_quotes(shared_data / "papers" / name, columns=columns.split())
        return ivlit.prepare(
            quotes, forwards="spot", out_of_the_money=False, min_days=0, vol_range=(0, 5)
        )

    trades = read(
        "JanuaryData.dat", "underlying strike rate maturity price is_call - vol time volume date"
    )
    plain, moving = (fit_constrained(trades, errors=e) for e in ["independent", "intraday"])
    assert moving.noise < plain.noise / 3
    assert moving.intervals()["lower"].min() >= 0
    days = read("XFGData9701.dat", "day month year is_call days strike price underlying rate vol -")
    for day in days.days():
        fit = fit_constrained(day, match_forward=False)
        assert fit.implied_forward == pytest.approx(fit.chain.forward, rel=2e-3)
