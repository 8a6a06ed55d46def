# Generated from nbs/market/rates.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.market.rates import curve_rates, parity_rates


def test_a_curve_is_linear_in_maturity_and_never_from_the_future():
    long = pd.DataFrame({"date": "2024-01-05", "days": [73, 365], "rate": [0.02, 0.06]})
    wide = pd.DataFrame([[0.02, 0.06]], pd.to_datetime(["2024-01-05"]), [0.2, 1.0])
    dates = pd.to_datetime(["2024-01-04"] + ["2024-01-08"] * 3 + ["2024-03-01"]).to_numpy()
    for curve in (long, wide):
        found = curve_rates(curve, dates, np.array([0.6, 0.1, 0.6, 2.0, 0.6]))
        np.testing.assert_allclose(found, [np.nan, 0.02, 0.04, 0.06, np.nan])
    with pytest.raises(InputError, match="date, maturity"):
        curve_rates(long.drop(columns="days"), dates, np.ones(5))


def test_a_noisy_short_expiry_borrows_the_rate_of_its_day():
    strike, maturity = np.tile(np.arange(90.0, 111), 3), np.array([0.02, 1.0, 0.02])
    chain = np.repeat([0, 1, 2], 21)
    noise = np.random.default_rng(0).normal(0, 0.02, 63)
    gap = np.exp(-0.04 * maturity[chain]) * (100 - strike) + noise
    gap[25] += 3  # a stale pair
    pairs = pd.DataFrame({"chain": chain, "strike": strike, "gap": gap, "rough_forward": 100})
    found = parity_rates(pairs, maturity, np.array([0, 0, 1]))
    np.testing.assert_allclose(found, [0.04, 0.04, np.nan], atol=0.0025)  # three standard errors
