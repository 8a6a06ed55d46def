# Generated from nbs/market/carry.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price
from ivlit.market.carry import fit_carry


@pytest.mark.parametrize(
    ("rate", "payout"), [(0.05, 0.0), (0.02, 0.12), (-0.005, 0.02), (0.12, 0.03)]
)
def test_exact_prices_give_back_spot_rate_and_forwards(rate, payout):
    years = np.array([0.1, 0.5, 1.0])
    pairs = pd.DataFrame({"chain": np.repeat(range(3), 9), "noise": 0.005})
    pairs["strike"] = 100 + np.outer(years**0.5, np.linspace(-30, 30, 9)).ravel()
    market = {"spot": 100, "rate": rate, "dividend_yield": payout, "exercise": "american"}
    for kind in ("call", "put"):
        pairs[kind] = option_price(kind, pairs["strike"], years[pairs["chain"]], 0.3, **market)
    forwards = 100 * np.exp((rate - payout) * years)
    chains = pd.DataFrame({"day": 0, "maturity": years, "escrow": 0.0, "spot": 100.4, "rate": 0.0})
    chains = chains.assign(
        forward=0.995 * forwards, spot_error=0.1, has_rate=False, has_forward=False
    )
    found = fit_carry(pairs, chains, None)
    np.testing.assert_allclose(found.rate, rate, atol=3e-4)
    np.testing.assert_allclose([found.forward / forwards, found.spot / 100], 1, atol=2e-4)
