# Generated from nbs/smoothing/local_polynomial.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np
import pytest

from ivlit.core.checks import InputError
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.local_polynomial import (
    choose_bandwidth,
    fit_local_polynomial,
    kernel_average,
    local_coefficients,
    penalised_errors,
)
from ivlit.smoothing.local_smoother import LocalSmoother
from ivlit.smoothing.noisy_prices import skewed_vol, sparse_day


def test_the_taught_fits_equal_the_compiled_ones():
    x = np.random.default_rng(0).random(80)
    y = np.exp(x)
    assert kernel_average(x, y, 0.1, 0.2) == pytest.approx(
        LocalSmoother(x, y, 0.2, degree=0).estimate(0.1)
    )
    curvature = LocalSmoother(x, y, 0.3, degree=3).estimate(0.4, 2)
    assert 2 * local_coefficients(x, y, 0.4, 0.3, 3)[2] / 0.3**2 == pytest.approx(curvature)


def test_the_criteria_equal_refitting_and_the_papers_formula():
    generator = np.random.default_rng(1)
    points, y, h = generator.random((60, 2)), generator.random(60), (0.6, 0.7)
    smoother = LocalSmoother(points, y, h)
    others = [
        LocalSmoother(np.delete(points, i, 0), np.delete(y, i), h).estimate(points[i])
        for i in range(60)
    ]
    np.testing.assert_allclose(penalised_errors(smoother), (y - others) ** 2, rtol=1e-8)
    akaike = np.mean((y - smoother.estimate(points)) ** 2) * np.exp(
        2 * (15 / 16) ** 2 / (60 * 0.42)
    )
    assert penalised_errors(smoother, "akaike").mean() == pytest.approx(akaike)


@pytest.mark.parametrize("criterion", ["cross-validation", "akaike"])
def test_the_chosen_bandwidth_is_near_the_asymptotic_optimum(criterion):
    generator, x = np.random.default_rng(2), np.linspace(0, 1, 400)
    curves = np.sin(2 * np.pi * x) + generator.normal(0, 0.2, (9, 400))
    best = (35 * 0.2**2 / (400 * (2 * np.pi) ** 4 / 2)) ** 0.2  # local linear, quartic kernel
    chosen = [choose_bandwidth(x, y, criterion=criterion)[0] for y in curves]
    assert np.median(chosen) == pytest.approx(best, rel=0.35)


def test_a_surface_equals_statsmodels(market_panel):
    from statsmodels.nonparametric.kernel_regression import KernelReg

    day = market_panel.day(market_panel.dates[5])
    at = np.random.default_rng(3).uniform([0.8, 0.05], [1.2, 0.5], (40, 2))
    peer = KernelReg(
        day.table["vol"], day.table[["moneyness", "maturity"]], "cc", bw=[0.04, 0.1], rng=0
    )
    fit = fit_local_polynomial(day, bandwidth=(0.04, 0.1), kernel="gaussian")
    np.testing.assert_allclose(fit.vol(*at.T), peer.fit(at)[0], rtol=1e-9)


@pytest.mark.parametrize("degree", [1, 2, 3])
def test_defaults_beat_a_quotes_noise_between_the_expiries(market, market_panel, degree):
    date, at = market_panel.dates[40], (np.linspace(0.9, 1.1, 21)[:, None], np.linspace(0.1, 1, 30))
    fit = fit_local_polynomial(market_panel.day(date), degree=degree)
    assert np.sqrt(np.mean((fit.vol(*at) / market.surface(date).vol(*at) - 1) ** 2)) < 0.01
    low, high = fit.band(*at)
    assert ((low < fit.vol(*at)) & (fit.vol(*at) < high)).all()
    assert np.isnan(fit.vol([5, 1], [0.3, 30])).all()


@pytest.mark.parametrize(("strikes", "uneven"), [(10, False), (10, True), (30, True)])
def test_the_band_covers_a_sparse_smile_where_the_textbooks_does_not(strikes, uneven):
    at, held = (np.linspace(0.82, 1.15, 12), 0.25), []
    for seed in range(40):  # a standard error of 1.5 points
        fit = fit_local_polynomial(sparse_day(strikes, 0.25, seed, uneven=uneven))
        lower, upper = np.stack([fit.band(*at), fit.band(*at, corrected=False)], axis=1)
        held.append((lower <= skewed_vol(*at)) & (skewed_vol(*at) <= upper))
    corrected, textbook = np.mean(held, axis=(0, 2))
    assert textbook + 0.03 < corrected
    assert 0.9 < corrected < 0.995


def test_row_order_does_not_matter(market_panel):
    day = market_panel.day(market_panel.dates[0])
    shuffled = replace(day, table=day.table.sample(frac=1, random_state=0))
    assert fit_local_polynomial(shuffled).vol(0.97, 0.3) == fit_local_polynomial(day).vol(0.97, 0.3)


@pytest.mark.parametrize(("name", "error"), [("spx_panel", 0.005), ("sse_panel", 0.015)])
def test_defaults_fit_real_chains_without_holes(request, name, error):
    panel = request.getfixturevalue(name)
    for date in panel.dates[:: len(panel.dates) // 2 - 1]:
        fit = fit_local_polynomial(panel.day(date))
        maturity = fit.day.table["maturity"]
        assert fit.fitted.notna().all()
        assert fit.rms_error < error
        assert np.isfinite(fit.vol(1, np.linspace(maturity.min(), maturity.max(), 200))).all()


def test_thin_days_give_a_smile_or_an_error():
    three = panel_from_vols([0.9, 1, 1.1], 0.25, [0.3, 0.25, 0.2])
    fit = fit_local_polynomial(three)
    assert fit.vol(0.95, 0.25) == pytest.approx(0.275)
    assert fit.derivative(0.95, 0.25) == pytest.approx(-0.5)
    assert np.isnan(fit.vol(1, 0.5))
    assert fit.summary().loc["expiries", "value"] == 1
    assert np.isnan(fit_local_polynomial(three, bandwidth=0.01).vol(0.95, 0.25))
    for day, options, cause in [
        (three, {"degree": 2}, "lower the degree"),
        (three, {"bandwidth": (0.1, -1)}, "bandwidth must be above 0"),
        (three, {"kernel": "box"}, "kernel must be"),
        (three, {"criterion": "aic"}, "criterion must be"),
        (panel_from_vols(1, 0.25, 0.2), {}, "too few"),
    ]:
        with pytest.raises(InputError, match=cause):
            fit_local_polynomial(day, **options)
