# Generated from nbs/smoothing/arbitrage_free.ipynb: edit that, not this file.


from itertools import pairwise

import numpy as np
import pytest
from scipy.linalg import solve_banded

import ivlit
from ivlit.core.checks import ConvergenceWarning, InputError
from ivlit.market.black_scholes import black_price
from ivlit.market.panel import VolPanel, panel_from_vols
from ivlit.smoothing import arbitrage_report
from ivlit.smoothing.arbitrage_free import (
    fit_arbitrage_free,
)
from ivlit.smoothing.fit import share_inside_spread


def assert_no_arbitrage(fit):
    last = fit.day.table["maturity"].max()
    maturity = np.union1d(np.geomspace(1e-3, last, 70), fit.day.table["maturity"])
    moneyness = np.r_[
        np.geomspace(1e-5, 0.5, 150), np.linspace(0.501, 1.5, 700), np.geomspace(1.51, 100, 100)
    ]
    report = arbitrage_report(fit, moneyness=moneyness, maturity=maturity, tolerance=1e-12)
    assert report.n_checked == len(moneyness) * len(maturity)
    assert report.is_free


def assert_proper_densities(fit):
    grid = np.linspace(0.05, 2.5, 2451)
    for maturity in [30 / 365, 90 / 365]:
        vol = fit.vol(grid, maturity)
        put, call = (black_price(kind, grid, vol * np.sqrt(maturity)) for kind in (False, True))
        masses = np.where(grid[1:-1] < 1, np.diff(put, 2), np.diff(call, 2)) / 1e-3
        assert masses.min() > 0
        assert [masses.sum(), masses @ grid[1:-1]] == pytest.approx([1, 1], abs=2e-4)


def checked_share_inside(day):
    fit = fit_arbitrage_free(day)
    assert fit.converged and not fit.flags
    assert_no_arbitrage(fit)
    assert_proper_densities(fit)
    return share_inside_spread(day.table, fit.fitted)


def test_a_day_of_spx_is_fitted_inside_the_spread_without_arbitrage(spx_panel):
    assert checked_share_inside(spx_panel.day(spx_panel.dates[10])) >= 0.95


@pytest.mark.delivery
@pytest.mark.parametrize("part", range(4))
def test_every_day_of_spx(spx_panel, part):
    days = [spx_panel.day(date) for date in spx_panel.dates[part::4]]
    shares = list(map(checked_share_inside, days))
    assert np.average(shares, weights=[len(day.table) for day in days]) >= 0.95


@pytest.mark.parametrize("every", [800, pytest.param(20, marks=pytest.mark.delivery)])
def test_sse50etf_has_no_arbitrage(sse_panel, every):
    for date in sse_panel.dates[::every]:
        fit = fit_arbitrage_free(sse_panel.day(date))
        assert fit.converged and not fit.flags
        # Relative, since volatilities and their noise were several times higher in July 2015.
        assert (fit.residuals / fit.fitted).abs().median() < 0.05
        assert_no_arbitrage(fit)


@pytest.mark.delivery
def test_dupires_equation_with_the_local_variance_gives_the_surface_back(spx_panel):
    fit = fit_arbitrage_free(spx_panel.day(spx_panel.dates[10]))
    grid, times = np.linspace(0.1, 2, 1901), np.linspace(0, 1, 601) ** 2

    def prices(maturity):
        return black_price(True, grid, fit.vol(grid, maturity) * np.sqrt(maturity))

    call, near = prices(0.0), np.abs(grid - 1) <= 0.15
    for start, stop in pairwise(times):
        # Dupire's formula in total variance, which shares no differences with the scheme below.
        k, step, middle = np.log(grid), 2e-4, (start + stop) / 2
        down, w, up = (fit.vol(np.exp(k + x), middle) ** 2 * middle for x in (-step, 0, step))
        slope, bend = (up - down) / (2 * step), (up - 2 * w + down) / step**2
        g = (1 - k * slope / (2 * w)) ** 2 - slope**2 / 4 * (1 / w + 1 / 4) + bend / 2
        growth = fit.vol(grid, stop) ** 2 * stop - fit.vol(grid, start) ** 2 * start
        assert min(g[near].min(), growth[near].min()) > 0
        rate = np.r_[0, np.abs(growth / g * grid**2)[1:-1], 0] / 4e-6
        bands = np.array([np.roll(-rate, 1), 1 + 2 * rate, np.roll(-rate, -1)])
        call = solve_banded((1, 1), bands, call + rate * np.r_[0, np.diff(call, 2), 0])
        if stop >= 1 / 12:
            back = ivlit.implied_vol(call[near], True, grid[near], stop, forward=1)
            assert np.abs(back - fit.vol(grid[near], stop)).max() < 0.001


def test_the_fit_is_much_nearer_to_the_truth_than_the_quotes_and_ignores_row_order():
    market = ivlit.simulate_market(days=1)
    day = ivlit.prepare(market.quotes)
    fit = fit_arbitrage_free(day)
    true = market.surface(day.dates[0]).vol(day.table["moneyness"], day.table["maturity"])
    assert (fit.fitted - true).std() < 0.5 * (day.table["vol"] - true).std()
    shuffled = VolPanel(day.table.sample(frac=1, random_state=0), day.dropped)
    np.testing.assert_array_equal(
        fit_arbitrage_free(shuffled).fitted.sort_index(), fit.fitted.sort_index()
    )


@pytest.mark.parametrize("vol", [0.03, 0.2, 1.5])
def test_a_flat_surface_stays_flat_between_distant_expiries(vol):
    expiries, between = np.array([[0.1], [1.0]]), np.array([[0.1], [0.3], [0.7]])
    spread = vol * np.linspace(-2.5, 2.5, 21)
    fit = fit_arbitrage_free(panel_from_vols(np.exp(spread * expiries**0.5), expiries, vol))
    np.testing.assert_allclose(fit.vol(np.exp(spread * between**0.5), between), vol, rtol=0.01)


def test_tails_fall_steadily_where_the_pilot_is_too_thin():
    moneyness, maturity = np.linspace(0.8, 1.2, 41), np.array([[0.05], [0.15], [0.5]])
    day = panel_from_vols(
        moneyness, maturity, 0.22 - 0.15 * np.log(moneyness) + 0.3 * np.log(moneyness) ** 2
    )
    grid = np.linspace(0.05, 0.6, 551)
    puts = black_price(False, grid, fit_arbitrage_free(day).vol(grid, 0.5) * 0.5**0.5)
    masses = np.diff(puts, 2)
    assert (np.diff(masses[masses > 1e-16]) > 0).all()


def test_three_quotes_of_one_expiry_give_a_smile_up_to_that_expiry():
    fit = fit_arbitrage_free(panel_from_vols([0.9, 1, 1.1], 0.25, [0.24, 0.2, 0.18]))
    assert fit.rms_error < 0.003
    assert fit.vol(0.9, 0) == fit.vol(0.9, 0.25)
    assert np.isnan(fit.vol(1, 0.26))
    assert_no_arbitrage(fit)


def test_even_nonsense_and_an_unfinished_solver_leave_no_arbitrage():
    vol = np.random.default_rng(0).uniform(0.05, 0.8, (3, 15))
    day = panel_from_vols(np.linspace(0.7, 1.3, 15), [[0.1], [0.11], [0.3]], vol)
    assert_no_arbitrage(fit_arbitrage_free(day, warn=False))
    with pytest.warns(ConvergenceWarning, match="max_iterations") as told:
        fit = fit_arbitrage_free(day, max_iterations=1, warn=False)
    assert told[0].filename == (lambda: None).__code__.co_filename  # the caller's, not ivlit's
    assert not fit.converged
    assert_no_arbitrage(fit)


def test_gross_arbitrage_is_not_mended_in_silence():
    day = panel_from_vols(np.linspace(0.8, 1.2, 11), [[0.25], [0.5]], [[0.3], [0.15]])
    with pytest.warns(UserWarning, match=r"Arbitrage \(calendar\) is in 11 of 22") as told:
        fit = fit_arbitrage_free(day)
    assert len(told) == len(fit.flags) == 1 and "flag 1" in fit.summary().index


def test_bad_input_is_refused_by_name():
    day = panel_from_vols([0.9, 1, 1.1], 0.25, 0.2)
    for name in ["smoothing", "noise", "passes", "max_iterations"]:
        with pytest.raises(InputError, match=name):
            fit_arbitrage_free(day, **{name: 0})
    with pytest.raises(InputError, match="at least 3"):
        fit_arbitrage_free(panel_from_vols([1, 1, 1.1], 0.25, 0.2))
    with pytest.raises(InputError, match="decimals"):
        fit_arbitrage_free(panel_from_vols([0.9, 1, 1.1], 1, 20))
