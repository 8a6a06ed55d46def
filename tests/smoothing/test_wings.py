# Generated from nbs/smoothing/wings.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit import FunctionSurface
from ivlit.core.checks import InputError
from ivlit.market.black_scholes import black_price
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.arbitrage import arbitrage_report
from ivlit.smoothing.arbitrage_free import fit_arbitrage_free
from ivlit.smoothing.wings import extend_surface


def skewed(m, t):
    return 0.22 - 0.15 * np.log(m) + 0.3 * np.log(m) ** 2 + 0.02 * t


SUPPORTS = {
    "box": lambda m, t: abs(m - 1) <= 0.2,
    "cone": lambda m, t: abs(m - 1) <= 0.35 * np.sqrt(t),
    "holes": lambda m, t: (abs(m - 1) <= 0.2) & (abs(m - 0.95) > 0.02) & (abs(t - 0.3) > 0.04),
}


@pytest.mark.parametrize("support", SUPPORTS)
def test_wings_keep_the_values_and_add_neither_arbitrage_nor_a_jump_in_the_density(support):
    def cut(m, t):
        return np.where(SUPPORTS[support](m, t) & (t >= 0.05) & (t <= 0.5), skewed(m, t), np.nan)

    extended = extend_surface(FunctionSurface(cut), all_maturities=True)
    assert extended.maturity_range == (0.05, 0.5)
    moneyness, maturity = np.geomspace(0.05, 5, 900), np.geomspace(0.002, 3, 60)[:, None]
    given, found = cut(moneyness, maturity), extended.vol(moneyness, maturity)
    assert (found > 0).all()
    np.testing.assert_array_equal(found[np.isfinite(given)], given[np.isfinite(given)])
    assert arbitrage_report(extended, moneyness=moneyness, maturity=maturity).is_free
    for edge in extended.moneyness_range(0.4):
        grid = edge + 1e-4 * np.arange(-4, 5)
        density = np.diff(black_price(edge > 1, grid, extended.vol(grid, 0.4) * 0.4**0.5), 2)
        np.testing.assert_allclose(density, density[0], rtol=0.02)


def test_the_guide_of_one_smile_keeps_the_values_and_adds_no_arbitrage():
    quick = extend_surface(FunctionSurface(boxed_skew)).for_smile(0.25)
    inside = np.linspace(0.81, 1.19, 39)
    np.testing.assert_array_equal(quick.vol(inside, 0.25), skewed(inside, 0.25))
    assert arbitrage_report(quick, moneyness=np.geomspace(0.05, 5, 900), maturity=[0.25]).is_free


def boxed_skew(m, t):
    return np.where(SUPPORTS["box"](m, t) & (t >= 0.05) & (t <= 0.5), skewed(m, t), np.nan)


def test_a_surface_that_is_defined_everywhere_is_untouched():
    extended = extend_surface(FunctionSurface(skewed), all_maturities=True)
    moneyness, maturity = np.geomspace(1e-3, 1e3, 50), np.array([[0], [0.3], [80]])
    np.testing.assert_array_equal(extended.vol(moneyness, maturity), skewed(moneyness, maturity))
    assert extended.maturity_range == extended.moneyness_range(1) == (0, np.inf)
    assert extend_surface(extended) is extended


def test_a_fit_tells_its_quoted_range_and_is_carried_only_on_request():
    fit = fit_arbitrage_free(panel_from_vols([[0.9, 1, 1.1], [0.8, 1, 1.3]], [[0.2], [0.4]], 0.2))
    extended = extend_surface(fit)
    assert extended.maturity_range == (0.2, 0.4)
    assert extended.moneyness_range(0.3) == pytest.approx((0.85, 1.2))
    assert extended.vol(0.5, 0.1) == fit.vol(0.5, 0.1)
    assert np.isnan(extended.vol(1, 0.5))
    assert extend_surface(extended, all_maturities=True).vol(1.1, 3) == pytest.approx(0.2, rel=0.01)


@pytest.mark.delivery
def test_a_factor_models_day_gets_a_whole_density(market_panel):
    from ivlit.factors.kernel_model import fit_kernel_factors

    model = fit_kernel_factors(market_panel.on(market_panel.dates[:60]))
    grid = np.linspace(0.05, 3, 2951)
    vol = extend_surface(model.surface(model.dates[30])).vol(grid, 0.25)
    masses = np.diff(black_price(True, grid, vol * 0.5), 2) / 1e-3
    assert [masses.sum(), masses @ grid[1:-1]] == pytest.approx([1, 1], abs=1e-4)
    assert masses[np.abs(grid[1:-1] - 1) > 0.25].min() > -1e-12


def test_a_kernel_smoothers_wings_start_at_its_last_quote():
    from ivlit.smoothing.local_polynomial import fit_local_polynomial

    moneyness, maturity = np.linspace(0.85, 1.15, 31), np.array([[0.2], [0.3]])
    fit = fit_local_polynomial(panel_from_vols(moneyness, maturity, 0.4 - 0.2 * moneyness))
    extended = extend_surface(fit)
    assert np.isnan(fit.vol(0.3, 0.25))
    assert extended.moneyness_range(0.25) == pytest.approx((0.85, 1.15))
    np.testing.assert_array_equal(extended.vol(moneyness, 0.25), fit.vol(moneyness, 0.25))
    report = arbitrage_report(extended, maturity=[0.2, 0.25, 0.3])
    assert report.is_free
    assert report.n_checked == 3 * 1001


def test_bad_input_is_refused_by_name():
    with pytest.raises(InputError, match="method vol"):
        extend_surface(0.2)
    with pytest.raises(InputError, match="no value anywhere"):
        extend_surface(FunctionSurface(lambda m, t: np.nan)).vol(1, 1)
