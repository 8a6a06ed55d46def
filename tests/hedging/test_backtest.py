# Generated from nbs/hedging/backtest.ipynb: edit that, not this file.


from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest

import ivlit
from ivlit.core.checks import InputError
from ivlit.hedging.backtest import (
    backtest_hedges,
    black_scholes_days,
    keep_books,
    trade,
)
from ivlit.smoothing.ssvi import fit_ssvi

TIGHT = [("call", "up-and-out", 0.9, 1.05), ("put", "down-and-out", 1.1, 0.95)]
SMALL = {"maturity": 0.04, "options": TIGHT, "wings": (0.95, 1.05), "warm_up": 20, "refit_every": 8}


@cache
def small_market():
    market = ivlit.simulate_market(days=40, quotes_per_day=200, dividend_yield=0.02)
    return market, ivlit.prepare(market.quotes)


@cache
def small_run():
    market, panel = small_market()
    return backtest_hedges(panel, surfaces=market.surface, **SMALL)


def test_a_book_changes_only_by_gains_on_what_it_holds_and_interest():
    (market, _), result = small_market(), small_run()
    contracts, days = result.ledger.contracts, result.ledger.days
    assert 0 < contracts["knocked_out"].mean() < 1
    for row in contracts.iloc[::11].itertuples():
        book = result.book(row.option, row.issued, "zeta_1_2")
        assert book["worth"].iloc[0] == pytest.approx(0, abs=1e-12)
        assert not book.iloc[row.age :, 2:6].to_numpy().any()

        def legs(date, struck, book=book, row=row):
            spot, years = book["spot"][date], (book.index[-1] - date).days / 365
            rate, carry = days["rate"][date], days["rate"][date] - days["dividend_yield"][date]
            strikes, forward = struck * np.array([1, 0.95, 1.05]), spot * np.exp(carry * years)
            vol, kinds = (
                market.surface(date).vol(strikes / forward, years),
                [row.sign < 0, False, True],
            )
            return np.r_[
                spot, ivlit.option_price(kinds, strikes, years, vol, forward=forward, rate=rate)
            ]

        for age, (before, today) in enumerate(zip(book.index, book.index[1:], strict=False)):
            old, new, gap = book.loc[before], book.loc[today], (today - before).days / 365
            prices = legs(today, old["spot"]) * [
                np.exp(days["dividend_yield"][before] * gap),
                1,
                1,
                1,
            ]
            gain = old.iloc[2:6] @ (prices - legs(before, old["spot"]))
            gain += (new["option"] - old["option"]) * (age < row.age)
            gain += old["cash"] * np.expm1(days["rate"][before] * gap)
            assert new["worth"] - old["worth"] == pytest.approx(gain, abs=1e-12)


def test_costs_are_the_stated_share_of_the_value_traded():
    ledger = trade(black_scholes_days(2, rate=0.0), 1, TIGHT)
    free, paid = keep_books(ledger), keep_books(ledger, 0.001, 0.01)
    traded = np.abs(ledger.holdings[:, 0]) * (ledger.opening[:, :1] + ledger.closing[:, 1:])
    np.testing.assert_allclose(free.worth[:, 1] - paid.worth[:, 1], traded @ [0.001, *[0.01] * 3])


def test_tables_hold_every_option_strategy_and_stopping_day():
    result = small_run()
    table, errors = result.statistics(), result.errors(5)["down-and-out put", "vega"]
    assert table.shape == (2 * 5 * 3, 8)
    assert table.loc[("down-and-out put", "vega", 5), "std"] == pytest.approx(errors.std())
    book = result.book("down-and-out put", errors.index[3], "vega")
    assert errors.iloc[3] == book["worth"].iloc[-6]
    index = small_market()[0].index
    fell = (index[::-1].rolling(11).min() / index).dropna() <= 0.95
    assert result.outcomes().loc["down-and-out put", "knocked out"] == fell.mean()
    assert len(result.plot().axes) == 4


def test_no_decision_uses_a_later_day():
    market, panel = small_market()
    other = ivlit.prepare(ivlit.simulate_market(days=40, quotes_per_day=200, seed=1).quotes).table
    cut = market.dates[28]  # a day on which the model is refitted
    table = pd.concat([panel.table[panel.table["date"] <= cut], other[other["date"] > cut]])

    def holdings(panel, factors):
        smoother = lambda day: fit_ssvi(day.table)  # noqa: E731
        result = backtest_hedges(panel, factors=factors, smoother=smoother, **SMALL)
        return result.book("up-and-out call", market.dates[27], "zeta_1_2")

    first, second = holdings(panel, "earlier"), holdings(replace(panel, table=table), "earlier")
    pd.testing.assert_frame_equal(first[:cut], second[:cut], check_exact=True)
    assert first.loc[cut, "wing put"] != 0
    assert not first.equals(second)


@pytest.mark.delivery
def test_in_a_black_scholes_world_the_delta_error_centres_on_zero_and_shrinks():
    options, spreads = [("call", "up-and-out", 0.9, 1.15), ("put", "down-and-out", 1.0, 0.85)], []
    for every, count in [(16, 200), (4, 500), (1, 1200)]:
        life = 32 // every
        errors = keep_books(trade(black_scholes_days(count, every), life, options)).errors()
        errors = errors.xs("delta", axis=1, level="strategy")
        # Only options that do not overlap are independent.
        assert (errors.mean().abs() < 3 * errors.std() / np.sqrt(len(errors) / life)).all()
        spreads.append((errors - errors.median()).abs().mean())
    assert (np.divide(spreads[1:], spreads[:-1]) < 0.75).all()  # theory says 0.5 for smooth payoffs


@pytest.mark.delivery
def test_a_dask_cluster_gives_the_same_books():
    from distributed import LocalCluster

    market, panel = small_market()
    local = {"host": "127.0.0.1", "protocol": "tcp://", "dashboard_address": None}
    with (
        LocalCluster(n_workers=1, processes=False, **local) as cluster,
        ivlit.using(scheduler=cluster.scheduler_address),
    ):
        result = backtest_hedges(panel, surfaces=market.surface, **SMALL)
    np.testing.assert_array_equal(result.worth, small_run().worth)


def test_bad_settings_are_named():
    bad = [
        ({"maturity": 1}, "do not fit into 40 days"),
        ({"options": [("put", "down-and-in", 1, 0.8)]}, "knock-out"),
        ({"options": [("put", "down-and-out", 110, 80)]}, "spot of 1"),
        ({"options": []}, "options must be"),
        ({"stock_cost": -1}, "stock_cost"),
    ]
    for settings, cause in bad:
        with pytest.raises(InputError, match=cause):
            backtest_hedges(small_market()[1], **SMALL | settings)
