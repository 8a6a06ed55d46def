# Generated from nbs/hedging/local_vol.ipynb: edit that, not this file.


import numpy as np
import pytest

import ivlit
from ivlit.core.checks import (
    InputError,
)
from ivlit.core.surface import FunctionSurface
from ivlit.hedging.local_vol import (
    ArbitrageWarning,
    local_volatility,
    square_root_surface,
)
from ivlit.hedging.pricing_market import checked_market as checked_market
from ivlit.market.implied_vol import implied_vol
from ivlit.smoothing.arbitrage_free import fit_arbitrage_free
from ivlit.smoothing.local_polynomial import fit_local_polynomial

MONTHS = np.linspace(0.85, 1.15, 13), np.arange(1, 13) / 12


def test_the_square_root_model_is_recovered_with_rates_and_dividends():
    market = {"spot": 50, "rate": 0.06, "dividend_yield": 0.02}
    local = local_volatility(square_root_surface(0.25, 0.04), 2, **market)
    levels = np.linspace(30, 80, 11)
    for time in (0.1, 1, 1.9):
        np.testing.assert_allclose(local.at(levels, time), 0.25 * (levels / 50) ** -0.5, rtol=5e-4)
    assert np.isnan(local.at(50, 2.1))
    assert local.repricing_errors([0.8, 1, 1.2], [0.5, 2]).abs().max(axis=None) < 1e-4


def test_without_a_smile_local_variance_is_the_forward_variance():
    local = local_volatility(FunctionSurface(lambda m, t: np.sqrt(0.04 + 0.02 * t)))
    np.testing.assert_allclose(local.at([0.7, 1.3], 0.5), np.sqrt(0.04 + 0.04 * 0.5))
    assert local.summary().loc[["floored", "capped"], "value"].tolist() == [0, 0]


def test_vanillas_of_an_spx_day_come_back_within_a_tenth_of_a_vol_point(shared_data):
    quotes = ivlit.read_quotes(shared_data / "panels" / "spx_2019" / "SPX_20190603.csv.gz")
    fit = fit_arbitrage_free(ivlit.prepare(quotes))
    local = local_volatility(fit, spot=2744, rate=0.024, dividend_yield=0.02, repair=False)
    assert np.abs(local.repricing_errors(*MONTHS).to_numpy()).max() < 0.001


def test_arbitrage_is_located_or_repaired():
    dent = FunctionSurface(lambda m, t: 0.2 + 0.01 * np.exp(-(((m - 0.9) / 0.03) ** 2)))
    with pytest.raises(InputError, match=r"moneyness 0\.8\d+ to 0\.9\d+ and maturity 0\.\d+ to 1"):
        local_volatility(dent, repair=False)
    with pytest.warns(ArbitrageWarning, match="the repair moved it"):
        local = local_volatility(dent)
    assert 0 < local.repair_size < 0.01
    assert not local.cells.arbitrage.any()
    assert np.abs(local.repricing_errors([0.9, 1, 1.1], [0.25, 1]).to_numpy()).max() < 0.001


def test_a_fit_with_gaps_gets_wings(market_panel):
    fit = fit_local_polynomial(market_panel.day(market_panel.dates[3]))
    local = local_volatility(fit, 0.5, warn=False)
    price = local.option_price("call", 1.0, 0.5)
    assert implied_vol(price, "call", 1, 0.5, spot=1) == pytest.approx(fit.vol(1, 0.5), abs=0.003)


def test_every_floored_cell_is_counted():
    still = FunctionSurface(lambda m, t: 0.2 * np.sqrt(np.minimum(t, 0.25) / t))
    local = local_volatility(still, nodes=51, layers=10)
    assert local.summary().loc["floored", "value"] == 5 * 51  # the layers after a quarter


def test_bad_input_is_named():
    flat = FunctionSurface(lambda m, t: 0.2)
    for name, value in [("maturity", 0), ("spot", -1), ("rate", np.nan), ("nodes", 3)]:
        with pytest.raises(InputError, match=name):
            local_volatility(flat, **{name: value})
    with pytest.raises(InputError, match="no value"):
        local_volatility(FunctionSurface(lambda m, t: np.nan))
    with pytest.raises(InputError, match="maturities"):
        local_volatility(flat).option_price("call", 1, 2)
