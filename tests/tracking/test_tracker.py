# Generated from nbs/tracking/tracker.ipynb: edit that, not this file.


from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import ivlit
from ivlit.core.checks import InputError
from ivlit.smoothing.support import usable_vol
from ivlit.tracking.tracker import fit_tracker


@pytest.fixture(scope="module")
def learnt(market_panel):
    return fit_tracker(market_panel.on(market_panel.dates[:60]))


def _error(tracker, table):
    return 100 * np.sqrt(np.mean((tracker.predict(table)["vol"] - table["vol"]) ** 2))


def test_day_by_day_is_all_at_once_and_the_future_changes_nothing(market_panel, learnt):
    early = fit_tracker(market_panel.on(market_panel.dates[:57]))
    first, second, third, later = map(market_panel.day, market_panel.dates[57:61])
    before = early.predict(first.table)
    assert (
        early.update(first)
        .update(second)
        .update(third)
        .predict(later.table)
        .equals(learnt.predict(later.table))
    )
    early.update(replace(first, table=first.table.assign(vol=0.9)))
    changed = pd.concat([first.table.assign(vol=0.9, price=1.0), later.table.assign(forward=1.0)])
    assert early.predict(changed)[: len(before)].equals(before)


def test_bands_cover_and_ten_quotes_beat_the_day_alone(market_panel, learnt):
    tracker, held, ratios = learnt, [], []
    for day in map(market_panel.day, market_panel.dates[60:110]):
        hidden = np.random.default_rng(len(held)).permutation(len(day.table)) >= 10
        few, rest = day.without(hidden, "hidden"), day.table[hidden]
        guesses = tracker.predict(rest), tracker.update(few).predict(rest)
        held.append([rest["vol"].between(x["lower"], x["upper"]).mean() for x in guesses])
        alone = usable_vol(
            ivlit.fit_surface(few, warn=False), np.log(rest["moneyness"]), rest["maturity"]
        )
        ratios.append(np.std(guesses[1]["vol"] - rest["vol"]) / np.std(alone - rest["vol"]))
        tracker = tracker.update(day)
    assert np.median(ratios) < 0.75
    assert all(0.9 < share < 0.99 for share in np.mean(held, axis=0))


def test_tomorrow_on_real_closes_beats_no_change(sse_panel):
    tracker, ours, still = fit_tracker(sse_panel.on(sse_panel.dates[1500:1600])), [], []
    before = sse_panel.day(tracker.date).table
    for day in map(sse_panel.day, sse_panel.dates[1600:1660]):
        both = day.table.merge(
            before[["expiry", "strike", "vol"]], on=["expiry", "strike"], suffixes=("", "_before")
        )
        ours += [*(tracker.predict(both)["vol"] - both["vol"])]
        still += [*(both["vol_before"] - both["vol"])]
        tracker, before = tracker.update(day), day.table
    assert np.linalg.norm(ours) < 0.85 * np.linalg.norm(still)


@pytest.mark.filterwarnings("ignore:The tracker has seen")
def test_a_holiday_may_be_the_second_day(tmp_path):
    quotes = ivlit.simulate_market(1, 200, start="2024-07-03").quotes.assign(symbol="SPX")
    quotes = quotes.drop(columns="time")
    panel = ivlit.prepare(pd.concat([quotes, quotes.assign(date=pd.Timestamp("2024-07-04"))]))
    fit_tracker(panel).save(tmp_path / "tracker.npz")
    tracker = ivlit.load(tmp_path / "tracker.npz")
    assert tracker.date == panel.dates[1] and not len(tracker.state.shocks)
    assert np.isfinite(tracker.scenarios(5).summary().to_numpy()).all()


def test_a_gap_three_quotes_and_a_crash(market_panel, learnt):
    after_a_gap = market_panel.day(market_panel.dates[130])
    assert _error(learnt.update(after_a_gap), after_a_gap.table) < 0.4  # the noise is 0.3
    day = market_panel.day(market_panel.dates[60])
    three = learnt.update(day.without(np.arange(len(day.table)) >= 3, "hidden"))
    assert (
        np.isfinite(three.predict(day.table)).all(axis=None) and len(three.surface.maturities) > 5
    )
    table = day.table.assign(vol=2 * day.table["vol"], forward=0.88 * day.table["forward"])
    table["strike"] *= 0.88
    crashed = learnt.update(replace(day, table=table))
    assert _error(crashed, table) < 0.8 and len(crashed.surprises) < 3


def test_a_wrong_quote_is_named_and_does_not_bend_the_surface(market_panel, learnt):
    day = market_panel.day(market_panel.dates[60])
    table = day.table.copy()
    table.loc[table.index[100], ["vol", "bid", "ask"]] *= 1.3
    right, wrong = learnt.update(day), learnt.update(replace(day, table=table))
    assert right.surprises.empty and wrong.surprises["strike"].tolist() == [
        table["strike"].iloc[100]
    ]
    assert (wrong.predict(table)["vol"] - right.predict(table)["vol"]).abs().max() < 0.003


def test_days_out_of_order_and_other_underlyings_are_refused(market_panel, learnt):
    old, new = map(market_panel.day, market_panel.dates[[10, 60]])
    for refused in (lambda: learnt.update(old), lambda: learnt.predict(old.table)):
        with pytest.raises(InputError, match=f"{old.dates[0]:%Y-%m-%d}"):
            refused()
    with pytest.raises(InputError, match="are of SPY"):
        learnt.update(replace(new, table=new.table.assign(symbol="SPY")))
    with pytest.warns(UserWarning, match="split"):
        learnt.update(replace(new, table=new.table.assign(forward=new.table["forward"] / 2)))
    with pytest.warns(UserWarning, match="first guess"):
        fit_tracker(old)
