# Generated from nbs/smoothing/svi.ipynb: edit that, not this file.


import numpy as np
import pytest

from ivlit.core.checks import (
    ConvergenceWarning,
    InputError,
)
from ivlit.market.black_scholes import black_price
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.svi import (
    durrleman,
    fit_svi,
    fit_svi_smile,
    svi_variance,
)

VOGT = [-0.0410, 0.1331, 0.3060, 0.3586, 0.4153]  # Gatheral and Jacquier (2014), example 3.1


def quotes_from(parameters, maturity=1.0):
    k = np.linspace(-1, 0.5, 31)
    return panel_from_vols(np.exp(k), maturity, np.sqrt(svi_variance(k, parameters) / maturity))


def test_random_smiles_are_recovered_without_a_lucky_start():
    generator, k = np.random.default_rng(1), np.linspace(-0.4, 0.3, 25)
    for _ in range(25):
        truth = generator.uniform([0.005, 0.02, -0.9, -0.3, 0.02], [0.03, 0.3, 0.5, 0.2, 0.3])
        vol = np.sqrt(svi_variance(k, truth) / 0.5)
        found, converged = fit_svi_smile(k, vol, 0.5)
        assert converged
        # The pull towards the start may cost a hundredth of a vol point.
        assert np.abs(np.sqrt(svi_variance(k, found) / 0.5) - vol).max() < 1e-4


def test_the_formula_agrees_with_quantlib():
    import QuantLib as ql

    level, slope, skew, centre, width = parameters = [0.02, 0.1, -0.4, 0.05, 0.2]
    peer = ql.SviSmileSection(0.5, 1.0, [level, slope, width, skew, centre])
    assert svi_variance(np.log(0.8), parameters) == pytest.approx(peer.variance(0.8), rel=1e-12)


def test_durrlemans_function_gives_the_second_difference_of_prices():
    k = np.linspace(-0.5, 1.2, 18)
    points = np.exp(k) + 1e-3 * np.array([[-1], [0], [1]])
    calls = black_price(True, points, np.sqrt(svi_variance(np.log(points), VOGT)))
    w = svi_variance(k, VOGT)
    lognormal = np.exp(-((k + w / 2) ** 2) / (2 * w) - k) / np.sqrt(2 * np.pi * w)
    np.testing.assert_allclose(
        durrleman(k, VOGT) * lognormal, np.diff(calls, 2, axis=0)[0] / 1e-6, rtol=2e-3
    )


def test_flags_tell_the_kinds_of_arbitrage_apart():
    flags = ["butterfly", "calendar", "arbitrage", "among_quotes"]
    clean = fit_svi(quotes_from([0.02, 0.1, -0.4, 0.05, 0.2]))
    assert not clean.slices[flags].any(axis=None)
    assert fit_svi(quotes_from(VOGT)).slices[flags].iloc[0].tolist() == [True, False, True, False]
    inverted = fit_svi(panel_from_vols(np.linspace(0.8, 1.2, 7), [[0.25], [0.5]], [[0.3], [0.2]]))
    assert inverted.slices[flags].to_numpy().tolist() == [[False] * 4, [False, True, True, True]]


def test_total_variance_is_linear_between_expiries_and_missing_beyond():
    fit = fit_svi(panel_from_vols(np.linspace(0.8, 1.2, 7), [[0.25], [1]], [[0.2], [0.3]]))
    expected = [np.nan, 0.2, np.sqrt((0.01 + 0.08 / 3) / 0.5), 0.3, np.nan]
    np.testing.assert_allclose(fit.vol(0.9, [0.2, 0.25, 0.5, 1, 1.1]), expected, rtol=1e-4)


def test_thin_expiries_are_skipped_or_refused():
    moneyness, maturity = [0.8, 0.9, 1, 1.1, 1.2, 1], [0.5] * 5 + [1]
    fit = fit_svi(panel_from_vols(moneyness, maturity, 0.2))
    assert fit.skipped == (1,)
    assert fit.fitted.isna().tolist() == [False] * 5 + [True]
    with pytest.raises(InputError, match="5 strikes"):
        fit_svi(panel_from_vols([0.9, 1, 1.1], 0.5, 0.2))
    with pytest.warns(ConvergenceWarning, match="1 of 1"):
        assert not fit_svi(quotes_from(VOGT), max_iterations=1).converged


def test_real_chains_are_fitted_within_0_8_vol_points(spx_panel, sse_panel):
    for panel in (spx_panel, sse_panel):
        fit = fit_svi(panel.day(panel.dates[len(panel.dates) // 2]))
        assert fit.converged
        assert fit.fitted.notna().all()
        assert fit.rms_error < 0.008
