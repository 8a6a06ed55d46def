# Generated from nbs/hedging/history.ipynb: edit that, not this file.


from dataclasses import replace

import pytest

from ivlit import prepare, simulate_market
from ivlit.core.checks import InputError
from ivlit.hedging.history import market_days, with_factors


def test_spot_and_rates_are_those_of_the_simulation():
    market = simulate_market(days=3, rate=0.05, dividend_yield=0.02, noise=0)
    panel = prepare(market.quotes)
    for day in market_days(panel):
        assert day.spot == market.index[day.date]
        assert (day.rate, day.dividend_yield) == pytest.approx((0.05, 0.02), abs=3e-4)
    blind = replace(panel, table=panel.table.drop(columns="underlying"))
    assert market_days(blind)[0].spot == pytest.approx(market.index.iloc[0], rel=0.002)


def test_a_day_with_two_quotes_is_left_out_aloud():
    panel = prepare(simulate_market(days=3).quotes)
    with pytest.warns(UserWarning, match="under 3 options: 2001-01-02"):
        days = market_days(replace(panel, table=panel.table.iloc[panel.day_starts[1] - 2 :]))
    assert len(days) == 2
    for factors, cause in [("earlier", "warm_up"), ("later", "factors must be")]:
        with pytest.raises(InputError, match=cause):
            with_factors(days, panel, factors)
