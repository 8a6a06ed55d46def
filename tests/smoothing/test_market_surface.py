# Generated from nbs/smoothing/market_surface.ipynb: edit that, not this file.


import warnings

import numpy as np
import pytest

import ivlit
from ivlit.market.black_scholes import black_price
from ivlit.market.panel import VolPanel, panel_from_vols
from ivlit.smoothing import ExtrapolationWarning
from ivlit.smoothing.fit import share_inside_spread
from ivlit.smoothing.market_surface import (
    fit_surface,
)


def _worst_arbitrage(surface):
    strikes, times = np.linspace(0.2, 2.5, 2301), surface.maturities
    years = np.union1d(np.geomspace(1e-5, times[-1], 30), [*times, *(times[1:] + times[:-1]) / 2])[
        :, None
    ]
    calls = black_price(True, strikes, surface.vol(strikes, years) * np.sqrt(years))
    slopes = np.diff(calls)
    return np.max(
        [-np.diff(slopes).min(), slopes.max(), -slopes.min() - 1e-3, -np.diff(calls, axis=0).min()]
    )


def test_real_days_of_every_kind_have_no_arbitrage(spx_panel, sse_panel, shared_data):
    files = ["cboe_quotedata/aapl_2019-08-25_quotedata.dat", "json/nse_nifty.json"]
    with warnings.catch_warnings(action="ignore"):
        days = [ivlit.prepare(ivlit.read_quotes(shared_data / "vendors" / x)) for x in files]
    days += [
        spx_panel.day("2019-05-13"),
        *map(sse_panel.day, ["2015-08-24", *sse_panel.dates[::250]]),
    ]
    for one in days:
        assert _worst_arbitrage(fit_surface(one, warn=False)) < 1e-10


def test_spx_prices_are_inside_their_spreads_and_hidden_strikes_are_found(spx_panel):
    errors = []
    for one in map(spx_panel.day, spx_panel.dates[::8]):
        fit, table = fit_surface(one), one.table
        assert share_inside_spread(table, fit.fitted) >= 0.995 and not fit.flags
        hidden = table.groupby("maturity").cumcount() % 5 == 2
        rest = fit_surface(one.without(hidden, "hidden"))
        errors += [*(rest.vol(table["moneyness"], table["maturity"]) - table["vol"])[hidden]]
    assert np.sqrt(np.mean(np.square(errors))) < 0.0012


def test_american_prices_are_those_of_the_quotes(shared_data):
    quotes = ivlit.read_quotes(sorted((shared_data / "panels/cboe_2026/SPY").iterdir())[0])
    fit = fit_surface(ivlit.prepare(quotes))
    table = fit.day.table[::10].merge(
        quotes, on=["expiry", "strike", "is_call"], suffixes=("_european", "")
    )
    terms = table["is_call"], table["strike"], table["maturity"]
    assert fit.price(*terms, exercise="american").between(table["bid"], table["ask"]).mean() > 0.97
    np.testing.assert_allclose(
        fit.price(*terms, dividends=[(0.1, 2.0)]), fit.price(*terms), atol=1e-6
    )


@pytest.mark.parametrize("quotes_per_day", [40, 600])
def test_the_band_covers_the_simulated_truth(quotes_per_day):
    simulated, held = ivlit.simulate_market(40, quotes_per_day), []
    for one in ivlit.prepare(simulated.quotes).days():
        points = one.table["moneyness"], one.table["maturity"]
        true = simulated.surface(one.dates[0]).vol(*points)
        held.append(true.between(*fit_surface(one, warn=False).band(*points)).mean())
    assert 0.9 < np.mean(held) < 0.99


def test_the_band_widens_away_from_quotes_and_extrapolation_is_told(market_panel):
    fit = fit_surface(market_panel.day(market_panel.dates[0]))
    near, far, last = fit.maturities[[1, 2, -1]]
    width = [
        np.ptp(fit.band(*x))
        for x in [(1, near), (0.4, near), (1, 1e-3), (1, far), (1, (near + far) / 2)]
    ]
    assert min(width[1:3]) > 5 * width[0] and width[4] > (width[0] + width[3]) / 2
    for ask_for in (
        fit.vol,
        fit.band,
        lambda _, t: fit.price("call", 5000, t),
        lambda _, t: fit.variance_swap(t),
    ):
        with pytest.warns(ExtrapolationWarning, match="last expiry") as caught:
            ask_for(1.0, last + 0.5)
        assert len(caught) == 1


def test_quotes_with_arbitrage_are_named_and_the_surface_has_none():
    strikes = np.linspace(0.8, 1.2, 21)
    with pytest.warns(UserWarning, match=r"calendar.*of 2000-04-03"):
        fit = fit_surface(panel_from_vols(strikes, [[0.25], [0.3]], [[0.3], [0.22]]))
    assert _worst_arbitrage(fit) < 1e-10 and set(fit.arbitrage["maturity"]) == {0.25}
    with pytest.warns(UserWarning, match="the 1.04 call"):
        fit = fit_surface(panel_from_vols(strikes, 0.25, 0.2 + 0.03 * (np.arange(21) == 12)))
    assert abs(fit.vol(1.04, 0.25) - 0.2) < 0.001


def test_one_quote_gives_a_flat_surface_and_a_flag():
    with pytest.warns(UserWarning, match="mostly a guess"):
        fit = fit_surface(panel_from_vols(1.05, 0.5, 0.3))
    np.testing.assert_allclose(fit.vol([0.5, 1, 2], [0.01, 0.5, 0.2]), 0.3, rtol=5e-3)
    assert fit.delta_grid().index.tolist() == [10, 30, 60, 91, 122, 152, 182]


def test_the_order_of_the_quotes_does_not_matter(market_panel):
    one = market_panel.day(market_panel.dates[5])
    mixed = VolPanel(one.table.sample(frac=1, random_state=0), one.dropped)
    np.testing.assert_allclose(
        fit_surface(mixed).fitted.sort_index(), fit_surface(one).fitted.sort_index(), rtol=1e-6
    )
