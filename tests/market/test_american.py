# Generated from nbs/market/american.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

import ivlit
from ivlit.market.american import (
    american_prices,
    exercise_value,
)
from ivlit.market.contracts import contracts
from ivlit.market.lattice import lattice_prices


def test_puts_match_a_fine_tree():
    for spot, vol, years in [(36, 0.2, 1), (40, 0.4, 2), (44, 0.2, 2)]:
        steps, up = 4000, np.exp(vol * np.sqrt(years / 4000))
        growth, value = np.exp(0.06 * years / steps), np.zeros(steps + 2)
        chance = (growth - 1 / up) / (up - 1 / up)
        for n in range(steps, -1, -1):
            waiting = (chance * value[1:] + (1 - chance) * value[:-1]) / growth
            value = np.maximum(40 - spot * up ** np.arange(-n, n + 1, 2), waiting)
        found = ivlit.option_price("p", 40, years, vol, spot=spot, rate=0.06, exercise="american")
        assert found == pytest.approx(value[0], rel=2e-4)  # the tree's error


def test_boundary_and_lattice_agree_wherever_both_apply():
    grid = [
        [1.0, 0],
        [75, 100, 130],
        [0.05, 1, 5],
        [0.08, 0.4, 1.5],
        [0, 0.02, 0.15],
        [-0.04, 0, 0.1],
    ]
    calls, strike, years, vol, rate, payout = (
        pd.MultiIndex.from_product(grid).to_frame().to_numpy().T
    )
    terms = contracts(calls > 0, strike, years, 100, None, rate, payout)
    terms = terms.rows(terms.valid)
    lattice = np.maximum(lattice_prices(terms, vol, 6000), exercise_value(terms))
    np.testing.assert_allclose(
        american_prices(terms, vol), lattice, atol=0.005
    )  # a step's interest


def test_arrays_keep_their_shape_and_bad_rows_give_nan():
    market = {"spot": 100, "rate": 0.05, "exercise": "american", "dividends": [(0.2, 1)]}
    found = ivlit.option_price("put", [[110], [0], [np.nan]], [0, 1], 0.2, **market)
    assert found.shape == (3, 2) and found[0, 0] == 10 and np.isnan(found[1:]).all()
    strikes = pd.Series([90.0, 100], ["a", "b"])
    assert list(ivlit.option_price("put", strikes, 1, 0.2, **market).index) == ["a", "b"]


def test_without_volatility_a_put_waits_for_the_dividend():
    market = {"spot": 100, "rate": 0.05, "exercise": "american", "dividends": [(0.2, 5)]}
    assert ivlit.option_price("put", 120, 1, 0, **market) == pytest.approx(
        125 * np.exp(-0.01) - 100
    )
