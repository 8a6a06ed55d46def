# Generated from nbs/densities/from_surface.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

import ivlit
from ivlit import FunctionSurface
from ivlit.core.checks import InputError
from ivlit.densities.from_surface import (
    density_series,
    surface_density,
)
from ivlit.densities.peaks import count_peaks
from ivlit.factors.kernel_model import fit_kernel_factors
from ivlit.market.black_scholes import black_price
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.arbitrage_free import fit_arbitrage_free
from ivlit.smoothing.market_surface import fit_surface


@pytest.mark.parametrize(("vol", "maturity"), [(0.2, 0.25), (0.05, 1 / 365), (0.6, 2)])
def test_a_flat_surface_gives_the_lognormal(vol, maturity):
    density, s = surface_density(FunctionSurface(lambda m, t: vol), maturity), vol * maturity**0.5
    truth, levels = stats.lognorm(s, scale=np.exp(-s * s / 2)), np.linspace(1e-4, 1 - 1e-4, 301)
    x = truth.ppf(levels)
    np.testing.assert_allclose(density.pdf(x), truth.pdf(x), rtol=1e-6)
    np.testing.assert_allclose(density.cdf(x), levels, rtol=1e-6)
    np.testing.assert_allclose(density.ppf(levels), x, rtol=1e-6)
    found = [density.mean(), density.std() ** 2, density.skewness(), density.kurtosis()]
    np.testing.assert_allclose(found, truth.stats("mvsk"), rtol=1e-6, atol=1e-7)
    assert (density.flags, density.mass_beyond_quotes) == ((), 0)


def test_a_mixtures_surface_gives_back_the_mixture():
    states = [(0.2, 0.76, 0.12), (0.8, 1.06, 0.07)]

    def vol(m, t):
        price = sum(p * f * black_price(m >= 1, m / f, s) for p, f, s in states)
        return ivlit.implied_vol(price, m >= 1, m, t, forward=1)

    density, x = surface_density(FunctionSurface(vol), 0.5), np.linspace(0.4, 1.5, 500)
    truth = sum(p * stats.lognorm.pdf(x, s, scale=f * np.exp(-s * s / 2)) for p, f, s in states)
    np.testing.assert_allclose(density.pdf(x), truth, rtol=1e-4)
    assert density.flags == ()


def test_arbitrage_is_flagged_and_a_kink_keeps_its_mass():
    roof = FunctionSurface(lambda m, t: 0.25 - 0.2 * np.minimum(np.abs(m - 1), 0.1))
    with pytest.warns(UserWarning, match="negative mass"):
        density = surface_density(roof, 0.25)
    # The slope of total volatility drops by 0.2 at the money, where vega is phi(s / 2).
    assert density.negative_mass == pytest.approx(0.2 * stats.norm.pdf(0.0625), rel=0.05)
    assert density.mass == pytest.approx(1, abs=0.002)
    assert "negative mass" in density.flags[0]


def test_peaks_from_noise_are_flagged_and_real_ones_are_not():
    k = np.linspace(0.78, 1.25, 25)
    noisy = panel_from_vols(k, 0.1, np.random.default_rng(0).normal(0.3, 0.006, 25))
    with pytest.warns(UserWarning, match="one fits the quotes"):
        surface_density(fit_arbitrage_free(noisy, noise=0.002), 0.1)
    price = sum(mean * black_price(k >= 1, k / mean, 0.06) / 2 for mean in (0.88, 1.12))
    vote = panel_from_vols(k, 0.1, ivlit.implied_vol(price, k >= 1, k, 0.1, forward=1))
    density = surface_density(fit_arbitrage_free(vote), 0.1)
    assert (count_peaks(density), density.flags) == (2, ())


def test_a_market_surface_is_used_as_it_is_with_its_market_and_its_flags(spx_panel):
    surface = fit_surface(spx_panel.day("2019-06-12"), warn=False)
    surface, strikes = replace(surface, flags=()), np.array([1200.0, 2500, 2900, 3300])
    density = surface_density(surface, 0.5).in_prices()
    puts = [density.price(lambda s, k=k: (k - s).clip(0)) for k in strikes]
    np.testing.assert_allclose(puts, surface.price("put", strikes, 0.5), rtol=2e-3)
    assert (density.flags, count_peaks(density)) == ((), 1)
    with pytest.warns(UserWarning) as caught:
        far = surface_density(replace(surface, flags=("A doubt.",)), 5)
    assert len(caught) == 1 and "extrapolated" in str(far.flags) and "A doubt." in far.flags
    assert (far.forward, far.discount) == (surface.forward(5), surface.discount(5))


def test_a_fit_passes_on_its_quotes_and_refuses_other_maturities(market, market_panel):
    day = market_panel.day(market.dates[0])
    fit, table = fit_arbitrage_free(day), day.table
    quotes = table[table["maturity"] == np.unique(table["maturity"])[2]]
    quote = quotes.iloc[len(quotes) // 2]
    density = surface_density(fit, quote.maturity).in_prices()
    assert density.quoted_range == pytest.approx(quotes["strike"].agg(["min", "max"]), rel=0.01)
    vol = fit.vol(quote.strike / density.forward, quote.maturity)
    put = ivlit.option_price(
        "p", quote.strike, quote.maturity, vol, forward=density.forward, rate=0.03
    )
    assert density.price(lambda s: (quote.strike - s).clip(0)) == pytest.approx(put, rel=1e-3)
    for maturity in [1 / 365, 30]:
        with pytest.raises(InputError, match="outside the data"):
            surface_density(fit, maturity)
    with pytest.warns(UserWarning, match="extrapolated") as caught:
        carried = surface_density(fit, 3, extrapolate=True)
    assert len(caught) == 1 and "beyond the surface's last expiry" in carried.flags[0]
    assert carried.mass_beyond_quotes == pytest.approx(1, abs=0.002)


def assert_proper_densities(day):
    fit = fit_arbitrage_free(day)
    for days in (30, 90):
        density = surface_density(fit, days / 365)
        assert density.pdf(np.geomspace(1e-3, 10, 20_000)).min() >= 0
        assert density.negative_mass == 0
        assert [density.mass, density.mean()] == pytest.approx([1, 1], abs=0.002)
        assert density.skewness() < 0 < density.mass_beyond_quotes < 0.02


@pytest.mark.parametrize("position", [0, 30])
def test_two_spx_days_have_proper_densities(spx_panel, position):
    assert_proper_densities(spx_panel.day(spx_panel.dates[position]))


@pytest.mark.delivery
@pytest.mark.parametrize("third", range(3))
def test_every_spx_day_has_proper_densities(spx_panel, third):
    for date in spx_panel.dates[third::3]:
        assert_proper_densities(spx_panel.day(date))


def test_a_factor_models_densities_price_its_put_spreads(market, market_panel):
    model = fit_kernel_factors(market_panel.on(market.dates[:60]))
    with pytest.warns(UserWarning, match="of 6 densities have flags") as caught:
        series, x = density_series(model, 0.25, dates=model.dates[::10]), np.array([0.8999, 0.9001])
    assert len(caught) == 1
    puts = [black_price(False, x, model.surface(d).vol(x, 0.25) / 2) for d in series.dates]
    truth = np.diff(puts).ravel() / 2e-4
    np.testing.assert_allclose(series.probability_of_fall(0.1), truth, rtol=1e-4)
    with pytest.raises(InputError, match="outside the data"):
        density_series(model, 2)
