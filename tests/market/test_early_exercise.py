# Generated from nbs/market/early_exercise.ipynb: edit that, not this file.


import numpy as np
import pandas as pd
import pytest

from ivlit import option_price, prepare, read_quotes


def _american(rate=0.05, payout=0.01, dividends=None, tick=0.01, **columns):
    terms = [[20, 60, 182, 365], np.arange(70.0, 131, 2.5), [True, False]]
    quotes = pd.MultiIndex.from_product(terms, names=["days", "strike", "is_call"]).to_frame(False)
    quotes["date"], quotes["truth"] = (
        pd.Timestamp("2024-01-02"),
        0.3 - 0.1 * np.log(quotes["strike"] / 100),
    )
    market = {"spot": 100, "rate": rate, "dividend_yield": payout, "dividends": dividends}
    options = (quotes["is_call"], quotes["strike"], quotes["days"] / 365, quotes["truth"])
    price = option_price(*options, **market, exercise="american")
    quotes["expiry"] = quotes["date"] + pd.to_timedelta(quotes["days"], unit="D")
    return quotes.assign(bid=price - tick, ask=price + tick, **columns)


@pytest.mark.parametrize(("rate", "payout"), [(0.05, 0.01), (0.03, 0.15), (-0.005, 0.03)])
def test_prices_alone_give_style_rate_and_clean_european_quotes(rate, payout):
    panel = prepare(_american(rate, payout))
    table = panel.table
    assert not panel.flags and any("American" in note and "prices" in note for note in panel.notes)
    np.testing.assert_allclose(table["rate"], rate, atol=5e-4)
    np.testing.assert_allclose(table["vol"], table["truth"], atol=2e-4)
    options = (table["is_call"], table["strike"], table["maturity"], table["vol"])
    np.testing.assert_allclose(
        table["price"], option_price(*options, forward=table["forward"], rate=table["rate"])
    )
    assert table["price"].between(table["bid"], table["ask"]).all()
    assert (table["quoted_price"] >= table["price"]).all()
    np.testing.assert_allclose(prepare(table).table["vol"], table["vol"], atol=1e-4)


def test_known_cash_dividends_mend_what_a_yield_cannot():
    quotes = _american(payout=0, dividends=[(170 / 365, 4)], underlying=100.0)
    known = pd.DataFrame({"date": ["2024-06-20"], "amount": [4]})
    errors = []
    for dividends in (known, None):
        table = prepare(quotes, exercise="american", dividends=dividends).table
        errors.append((table["vol"] - table["truth"]).abs().max())
    assert errors[0] < 5e-4 < 5e-3 < errors[1]


def test_an_expiry_without_pairs_borrows_the_carry_of_its_neighbours():
    table = prepare(_american(payout=0.04).query("days != 182 or not is_call")).table
    np.testing.assert_allclose(
        table.query("days == 182")["forward"], 100 * np.exp(0.01 * 182 / 365), rtol=2e-4
    )


def test_a_stale_underlying_does_not_bend_the_rate():
    np.testing.assert_allclose(prepare(_american(underlying=101.5)).table["rate"], 0.05, atol=1e-3)


def test_puts_alone_are_flagged_with_what_was_assumed():
    puts = _american(payout=0, underlying=100.0).query("not is_call and strike <= 105")
    with pytest.warns(UserWarning, match="only calls or only puts.*no dividends") as caught:
        panel = prepare(puts, rate=0.05, exercise="american")
    assert len(caught) == 1 and len(panel.flags) == 1
    np.testing.assert_allclose(panel.table["vol"], panel.table["truth"], atol=2e-4)


def test_options_on_a_future_keep_its_price_as_their_forward():
    table = prepare(_american(payout=0.05, forward=100.0), exercise="american").table
    np.testing.assert_allclose(table[["forward", "rate"]], [[100, 0.05]] * len(table), atol=5e-4)
    np.testing.assert_allclose(table["vol"], table["truth"], atol=2e-4)


@pytest.mark.parametrize("date", ["2026-07-28", "2026-07-31", "2026-08-04"])
def test_spy_has_the_rate_and_the_volatilities_of_spx(shared_data, date):
    spx, spy = (
        read_quotes(shared_data / f"panels/cboe_2026/{x}/{date}.csv.gz", date=date)
        for x in ("SPX", "SPY")
    )
    index, fund = prepare(spx).table, prepare(spy).table
    rates = [np.interp(0.5, x["maturity"], x["rate"]) for x in (index, fund)]
    assert abs(rates[0] - rates[1]) < 0.01
    fund = prepare(spy, rate=index[["date", "maturity", "rate"]]).table.query(
        "0.8 <= moneyness <= 1.15"
    )
    gaps = {False: [], True: []}
    for expiry, rows in fund[
        (fund["maturity"] >= 0.25) & fund["expiry"].isin(index["expiry"])
    ].groupby("expiry"):
        same = index[index["expiry"] == expiry]
        same = same[same["maturity"] == same["maturity"].max()]
        gaps[rows["maturity"].iloc[0] > 0.75] += list(
            rows["vol"] - np.interp(rows["moneyness"], same["moneyness"], same["vol"])
        )
    assert np.sqrt(np.mean(np.square(gaps[False]))) < 0.0008
    assert np.sqrt(np.mean(np.square(gaps[True]))) < 0.003


def test_a_stocks_volatility_at_thirty_days_follows_cboes(shared_data):
    folder = shared_data / "panels/cboe_2026"
    theirs = pd.read_csv(folder / "underlying.csv").query("ticker == 'MOD'")
    panel, ours = (
        prepare(read_quotes(folder / "MOD", columns={"date": "session_date"}), min_days=2),
        [],
    )
    for day in panel.days():
        vols = day.table.groupby("maturity").apply(lambda x: np.interp(1, x["moneyness"], x["vol"]))
        ours.append(100 * np.sqrt(np.interp(30 / 365, vols.index, vols**2 * vols.index) * 365 / 30))
    assert panel.style.american and not panel.flags
    assert np.median(np.abs(ours - theirs["iv30"])) < 1.5  # a fifth of the spreads
    assert np.corrcoef(ours, theirs["iv30"])[0, 1] > 0.99
