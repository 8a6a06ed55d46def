# Generated from nbs/factors/portfolio.ipynb: edit that, not this file.


from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from ivlit.core.checks import InputError
from ivlit.core.surface import FunctionSurface
from ivlit.factors.portfolio import portfolio_risk
from ivlit.market.black_scholes import option_price


class _Shifted:
    """A skewed surface, known from 0.8 to 1.2, whose log moves by normal quantiles times a tilt."""

    grid, horizon = SimpleNamespace(moneyness=[0.8, 1.2], maturity=[0.05, 0.5]), 10
    start = FunctionSurface(lambda k, t: np.where(abs(k - 1) < 0.21, 0.2 / k + 0 * t, np.nan))
    shocks = 0.1 * norm.ppf((np.arange(2000) + 0.5) / 2000)

    def __len__(self):
        return 2000

    def vols(self, moneyness, maturity, day=None):
        return self.start.vol(moneyness, maturity) * np.exp(np.outer(self.shocks, moneyness))


def _book(*rows):
    return pd.DataFrame(rows, columns=["kind", "strike", "maturity", "quantity"])


def test_a_sold_option_loses_most_at_the_quantile_of_volatility():
    risk = portfolio_risk(
        _Shifted(), _book(("put", 100, 0.3, -2)), spot=100, returns=-0.05, rate=0.03
    )
    spot, left = 100 * np.exp(-0.05), 0.3 - 10 / 252
    k = 100 / spot * np.exp(-0.03 * left)
    vol = 0.2 / k * np.exp(0.1 * norm.ppf(0.99) * k)
    before = option_price("put", 100, 0.3, 0.2 * np.exp(0.009), spot=100, rate=0.03)
    loss = 2 * (option_price("put", 100, left, vol, spot=spot, rate=0.03) - before)
    assert risk.value_at_risk() == pytest.approx(loss, rel=2e-3)  # 2,000 quantiles
    assert risk.value_at_risk() < risk.expected_shortfall() < -risk.profit.min()
    assert list(risk.worst_cases(2).index) == [1999, 1998]


def test_a_synthetic_forward_has_no_volatility_risk_even_beyond_the_grid():
    book, moves = _book(("call", 60, 2, 1), ("put", 60, 2, -1)), np.linspace(-0.3, 0.3, 2000)
    risk = portfolio_risk(_Shifted(), book, spot=100, returns=moves)
    np.testing.assert_allclose(risk.profit, 100 * np.expm1(moves), atol=1e-9)
    assert risk.summary().loc["options beyond the surface", "value"] == 2


def test_bad_books_name_their_fault():
    for book, options, cause in [
        (_book(("put", 100, 0.01, 1)), {}, "expires before"),
        (_book(("put", np.nan, 0.3, 1)), {}, "strike of position 0"),
        (_book(("swap", 100, 0.3, 1)), {}, "kind"),
        (_book(), {}, "with rows"),
        (_book(("put", 100, 0.3, 1)), {"returns": [0.1, 0.2]}, "one for each path"),
    ]:
        with pytest.raises(InputError, match=cause):
            portfolio_risk(_Shifted(), book, spot=100, **options)
