# Generated from nbs/market/simulation.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.market.simulation import (
    listed_expiries,
    share_free_of_arbitrage,
    simulate_market,
)


@pytest.mark.parametrize("seed", range(8))
def test_true_surfaces_are_free_of_arbitrage_on_99_per_cent_of_days(seed):
    assert share_free_of_arbitrage(simulate_market(860, 1, seed)) >= 0.99


def test_the_arbitrage_check_notices_an_absurd_term_structure():
    market = simulate_market(5, 1)
    market.loadings["term"] = -1.0
    assert share_free_of_arbitrage(market) == 0


def test_expiries_are_the_third_fridays_of_the_eurex_cycle():
    before, on = listed_expiries(pd.to_datetime(["2001-03-15", "2001-03-16"])).astype(str)
    months = ["2001-04-20", "2001-05-18", "2001-06-15", "2001-09-21", "2001-12-21", "2002-03-15"]
    assert list(on) == [*months, "2002-06-21", "2002-12-20"]
    assert before[0] == "2001-03-16"


def test_prepared_quotes_scatter_around_the_truth_by_the_stated_noise(market, market_panel):
    days = list(market_panel.days())[::10]
    truth = [
        market.surface(d.dates[0]).vol(d.table["moneyness"], d.table["maturity"]) for d in days
    ]
    errors = np.log(pd.concat([day.table["vol"] for day in days]) / pd.concat(truth))
    assert abs(errors.mean()) < 0.001
    assert 0.01 < errors.std() < 0.012  # ticks and parity forwards add a little


def test_the_index_falls_when_volatility_rises():
    market = simulate_market(860, 1)
    assert -0.8 < np.log(market.index).diff().corr(market.loadings["level"].diff()) < -0.65


def test_the_seed_fixes_the_market_and_the_truth_ignores_the_number_of_quotes():
    first, again, other = (simulate_market(20, 50, seed) for seed in (3, 3, 4))
    pd.testing.assert_frame_equal(first.quotes, again.quotes)
    assert len(first.quotes) == 1000
    assert not first.loadings.equals(other.loadings)
    assert simulate_market(30, 7, 3).loadings.iloc[:20].equals(first.loadings)
    with pytest.raises(InputError, match="days"):
        simulate_market(days=0)
