# Generated from nbs/tracking/scenarios.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest
from scipy.stats import kurtosis

import ivlit
from ivlit.core.checks import InputError


@pytest.fixture(scope="module")
def tracker(market_panel):
    return ivlit.tracking.fit_tracker(market_panel.on(market_panel.dates[:120]))


def test_each_surface_is_free_of_arbitrage_and_prices_as_the_profit_does(tracker):
    paths, today = tracker.scenarios(5, 200), tracker.surface
    book = pd.DataFrame(
        {"kind": ["call", "put"], "strike": today.spot, "maturity": 0.3, "quantity": 1}
    )
    cost, profit = today.price(book["kind"], today.spot, 0.3).sum(), paths.profit(book)
    assert paths.date == tracker.date + pd.offsets.BDay(5)
    for path in (paths.returns.argmin(), 0, paths.returns.argmax()):
        surface = paths[path]
        assert surface.spot == pytest.approx(paths.spots[path])
        assert ivlit.smoothing.arbitrage_report(surface, tolerance=1e-10).is_free
        value = surface.price(book["kind"], today.spot, 0.3 - 7 / 365).sum()
        assert value - cost == pytest.approx(profit[path], abs=0.01 * cost)
    assert (
        paths.value_at_risk(book) > 0 and (tracker.scenarios(5, 200).returns == paths.returns).all()
    )
    with pytest.raises(InputError, match="expires before"):
        paths.profit(book.assign(maturity=0.01))


def test_scenarios_say_what_they_rest_on(market_panel, tracker):
    with pytest.warns(UserWarning, match="under 5 days"):
        young = ivlit.tracking.fit_tracker(market_panel.on(market_panel.dates[:4])).scenarios(1)
    for shown in (repr(young), young._repr_html_()):
        assert "under 5 days" in shown and "only 3 night(s)" in shown
    paths = tracker.scenarios(1)
    assert paths.notes == paths.flags == ()


def test_real_scenarios_have_heavy_tails(sse_panel):
    paths = ivlit.tracking.fit_tracker(sse_panel.on(sse_panel.dates[1150:1300])).scenarios(1, 4000)
    assert kurtosis(paths.returns) > 1.5 and kurtosis(np.log(paths._month())) > 1.5


def test_spx_volatility_rises_when_the_index_falls(spx_panel):
    paths = ivlit.tracking.fit_tracker(spx_panel).scenarios(1)
    assert np.corrcoef(paths.returns, paths._month())[0, 1] < -0.6
