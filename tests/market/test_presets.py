# Generated from nbs/market/presets.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

import ivlit
from ivlit.core.checks import InputError
from ivlit.market.presets import PRESETS
from ivlit.market.simulation import share_free_of_arbitrage


@pytest.mark.parametrize("name", PRESETS)
def test_a_presets_quotes_scatter_around_its_truth_which_has_no_arbitrage(name):
    market = ivlit.simulate_market(30, preset=name)
    days = list(ivlit.prepare(market.quotes).days())
    errors = pd.concat(
        np.log(x.table["vol"] / market.surface(x.dates[0]).vol(*_places(x))) for x in days
    )
    assert abs(errors.median()) < PRESETS[name].noise / 4
    assert errors.abs().median() < 1.5 * PRESETS[name].noise
    assert share_free_of_arbitrage(market) == 1


def _places(day):
    return day.table["moneyness"], day.table["maturity"]


def test_a_crash_doubles_the_volatility_and_turns_the_term_structure_over():
    market = ivlit.simulate_market(60, 1, preset="crash")
    before, on = (market.surface(market.dates[t]).vol(1, [0.05, 1]) for t in (39, 40))
    assert market.events == (market.dates[40],)
    assert market.index.iloc[40] < 0.92 * market.index.iloc[39]
    assert on[0] > 2 * before[0] and on[0] > 1.4 * on[1]


def test_an_announcement_is_in_the_options_that_outlive_it_until_it_is_made():
    market = ivlit.simulate_market(20, 1, preset="earnings")
    years = (market.events[0] - market.dates[5]).days / 365 + np.array([-1e-6, 0])
    variance = market.surface(market.dates[5]).vol(1, years) ** 2 * years
    assert np.diff(variance)[0] == pytest.approx(0.07**2, rel=1e-3)
    eve, day = (market.surface(market.dates[t]).vol(1, 0.05) for t in (17, 18))
    assert eve > 1.25 * day
    with pytest.raises(InputError, match="calm, crash"):
        ivlit.simulate_market(preset="storm")
