# Generated from nbs/smoothing/weighted_vol.ipynb: edit that, not this file.


import numpy as np
import pytest
from scipy.optimize import brentq

from ivlit import InputError, greeks, option_price
from ivlit.market.panel import panel_from_vols
from ivlit.smoothing.weighted_vol import (
    OptionPrices,
    fit_flat_vol,
    flat_vols,
    least_squares_vol,
)


def test_each_estimator_is_its_equation_written_out(market_panel):
    day = market_panel.day(market_panel.dates[3])
    q = day.table
    terms = {"kind": q.is_call, "strike": q.strike, "maturity": q.maturity, "forward": q.forward}
    terms["rate"] = -np.log(q.discount) / q.maturity
    vega = greeks(vol=q.vol, **terms)["vega"]

    def slope(vol, weights):
        errors = q.price - option_price(vol=vol, **terms)
        return (weights * errors * greeks(vol=vol, **terms)["vega"]).sum()

    elasticity = vega * q.vol / q.price
    expected = {
        "whaley": brentq(slope, 0.05, 1, args=(1,)),
        "beckers": brentq(slope, 0.05, 1, args=(vega,)),
        "latane_rendleman": np.sqrt(np.average(q.vol**2, weights=vega**2)),
        "latane_rendleman_as_printed": np.sqrt((vega**2 * q.vol**2).sum() / vega.sum()),
        "chiras_manaster": (elasticity * q.vol).sum() / elasticity.sum(),
    }
    for method, value in expected.items():
        # A minimum can be located to about the root of the machine precision.
        assert fit_flat_vol(day, method=method).vol(0.9, 2) == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize("moneyness", [1.1, [0.8, 0.9, 1, 1.3]])
def test_a_flat_smile_or_a_single_quote_gives_its_volatility(moneyness):
    np.testing.assert_allclose(flat_vols(panel_from_vols(moneyness, 0.25, 0.3)), 0.3, rtol=1e-12)


def test_least_squares_finds_the_lower_of_two_minima():
    day = panel_from_vols([1, 2], [0.01, 1], [0.05, 0.8])
    quotes, scan = OptionPrices.of(day.table), np.linspace(0.05, 0.8, 7501)
    for weight in [20, 100]:
        loss = (quotes.errors(scan[:, None]) ** 2) @ [weight, 1]
        found = least_squares_vol(quotes, np.array([weight, 1]))
        assert found == pytest.approx(scan[loss.argmin()], abs=1e-4)


def test_real_estimates_lie_within_each_days_quotes(sse_panel):
    panel = sse_panel.on(sse_panel.dates[::100])
    vols, found = panel.table.groupby("date")["vol"], flat_vols(panel)
    assert (found.ge(vols.min(), axis=0) & found.le(vols.max(), axis=0)).all(axis=None)


def test_a_wrong_method_or_many_days_are_refused(market_panel):
    with pytest.raises(InputError, match="whaley"):
        fit_flat_vol(market_panel.day(market_panel.dates[0]), method="mean")
    with pytest.raises(InputError, match="one day"):
        fit_flat_vol(market_panel)
