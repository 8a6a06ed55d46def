# Generated from nbs/smoothing/total_variance.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit.core.checks import InputError
from ivlit.market.panel import VolPanel, panel_from_vols
from ivlit.smoothing.total_variance import (
    fit_total_variance,
)

STRIKES = np.linspace(0.8, 1.2, 9)


def test_it_agrees_with_quantlib_between_the_expiries():
    import QuantLib as ql

    days, today = np.array([20, 50, 140]), ql.Date(3, 1, 2000)
    vols = (
        [0.3, 0.25, 0.22] - [0.4, 0.3, 0.1] * (STRIKES[:, None] - 1) + (STRIKES[:, None] - 1) ** 2
    )
    dates, matrix = [today + int(d) for d in days], ql.Matrix(vols.tolist())
    peer = ql.BlackVarianceSurface(
        today, ql.NullCalendar(), dates, STRIKES.tolist(), matrix, ql.Actual365Fixed()
    )
    day = panel_from_vols(STRIKES[:, None], days / 365, vols)
    fit = fit_total_variance(day, extrapolate=True)
    for maturity in np.array([5, 20, 33, 50, 51, 139, 140, 200]) / 365:
        expected = [peer.blackVol(maturity, strike, True) for strike in STRIKES]
        np.testing.assert_allclose(fit.vol(STRIKES, maturity), expected, rtol=1e-9)


def test_the_45_day_smile_is_nearer_to_the_truth_than_a_quote(market, market_panel):
    grid, errors = np.linspace(0.9, 1.08, 10), []
    for date in market_panel.dates[::5]:
        found = fit_total_variance(market_panel.day(date)).vol(grid, 45 / 365)
        errors.append(found / market.surface(date).vol(grid, 45 / 365) - 1)
    assert np.isfinite(errors).mean() > 0.95
    assert np.sqrt(np.nanmean(np.square(errors))) < 0.01  # the noise of one quote


def test_there_is_a_value_only_where_both_neighbours_are_quoted():
    moneyness = np.r_[STRIKES[2:-2], STRIKES, STRIKES[2:-2]]
    fit = fit_total_variance(panel_from_vols(moneyness, np.repeat([0.1, 0.3, 0.5], [5, 9, 5]), 0.2))
    assert fit.vol([0.8, 1.0], [0.3, 0.2]) == pytest.approx(0.2)
    assert np.isnan(fit.vol([0.8, 0.8, 1.3, 1, 1, 1], [0.2, 0.4, 0.3, 0.05, 0.6, 0])).all()


def test_a_single_expiry_gives_its_smile():
    day = panel_from_vols([0.9, 1, 1.1], 30 / 365, [0.25, 0.2, 0.19])
    fit = fit_total_variance(day)
    assert fit.vol([0.9, 1, 1.1], 0.082) == pytest.approx([0.25, 0.2, 0.19])
    assert np.isnan(fit.vol(1, 0.2))
    assert fit_total_variance(day, extrapolate=True).vol(1, 0.2) == pytest.approx(0.2)
    assert len(fit.plot().axes) == 2


def test_thin_expiries_and_calendar_arbitrage_are_counted():
    maturity = np.repeat([0.1, 0.2, 0.3], [9, 1, 9])
    day = panel_from_vols(np.r_[STRIKES, 1, STRIKES], maturity, np.where(maturity < 0.3, 0.4, 0.2))
    found = fit_total_variance(day).summary()["value"]
    assert found["expiries with too few strikes"] == 1
    assert found["strikes with calendar arbitrage"] == 9


def test_a_wide_gap_beside_close_strikes_does_not_swing():
    day = panel_from_vols([0.7, 0.999, 1, 1.001], 0.1, [0.3, 0.21, 0.2, 0.19])
    smile = fit_total_variance(day).vol(np.linspace(0.7, 1, 200), 0.1)
    assert 0.18 < smile.min() < smile.max() < 0.31


@pytest.mark.parametrize("bandwidth", [0, -0.1, np.nan, "wide", (0.1, 0.1)])
def test_a_bad_bandwidth_is_refused(bandwidth):
    with pytest.raises(InputError, match="bandwidth must"):
        fit_total_variance(panel_from_vols(STRIKES, 0.1, 0.2), bandwidth=bandwidth)


def test_too_few_strikes_and_several_days_are_refused(market_panel):
    with pytest.raises(InputError, match="3 strikes"):
        fit_total_variance(panel_from_vols([0.9, 1, 1], 0.1, 0.2))
    with pytest.raises(InputError, match=r"panel\.day"):
        fit_total_variance(market_panel)


def test_the_order_of_rows_does_not_matter(market_panel):
    day = market_panel.day(market_panel.dates[0])
    shuffled = VolPanel(day.table.sample(frac=1, random_state=0), day.dropped)
    first, second = (fit_total_variance(one).fitted.sort_index() for one in (day, shuffled))
    pd.testing.assert_series_equal(first, second, check_exact=True)


def test_the_defaults_fit_every_quote_of_an_spx_chain(spx_panel):
    fit = fit_total_variance(spx_panel.day(spx_panel.dates[10]))
    assert fit.fitted.notna().all()
    assert fit.summary()["value"]["share inside bid and ask"] > 0.95


def test_the_30_day_volatility_follows_the_exchanges_index(sse_panel, shared_data):
    path = shared_data / "panels" / "sse50etf" / "ivx.csv"
    index = pd.read_csv(path, index_col="date", parse_dates=True)["ivx"][::5]
    fits = (fit_total_variance(sse_panel.day(date), extrapolate=True) for date in index.index)
    found = pd.Series([fit.vol(1, 30 / 365) for fit in fits], index.index)
    assert found.notna().mean() > 0.9
    assert found.corr(index) > 0.97
