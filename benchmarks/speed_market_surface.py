"""`fit_surface` on an SPX day beside the spline and QuantLib, and a tracker's update beside it."""

from dataclasses import replace

import numpy as np
import pandas as pd
import QuantLib as ql
from harness import Comparison, in_turns, report, timed
from real_panels import real_panel

import ivlit
from ivlit.smoothing import fit_arbitrage_free
from ivlit.smoothing.fit import share_inside_spread


def andreasen_huge(table: pd.DataFrame) -> float:
    """Its error in vol points. It has a parameter for each quote, and gets forwards of 1."""
    today, options = ql.Settings.instance().evaluationDate, ql.CalibrationSet()
    for row in table.itertuples():
        payoff = ql.PlainVanillaPayoff(
            ql.Option.Call if row.is_call else ql.Option.Put, row.moneyness
        )
        expiry = ql.EuropeanExercise(today + round(365 * row.maturity))
        options.append((ql.VanillaOption(payoff, expiry), ql.SimpleQuote(row.vol)))
    zero = ql.YieldTermStructureHandle(ql.FlatForward(today, 0.0, ql.Actual365Fixed()))
    fit = ql.AndreasenHugeVolatilityInterpl(options, ql.QuoteHandle(ql.SimpleQuote(1)), zero, zero)
    return 100 * fit.calibrationError().third()


def _ten_times(day: ivlit.VolPanel) -> ivlit.VolPanel:
    rows = day.table.loc[day.table.index.repeat(10)].reset_index(drop=True)
    nudge = np.exp(np.random.default_rng(0).normal(0, 1e-4, len(rows)))
    return replace(day, table=rows.assign(vol=rows["vol"] * nudge))


def comparisons() -> list[Comparison]:
    panel = real_panel("spx_2019")
    days = [panel.day(date) for date in panel.dates[5::12]]
    fits = [
        lambda fit=fit: [fit(day) for day in days]
        for fit in (ivlit.fit_surface, fit_arbitrage_free)
    ]
    seconds, surfaces = in_turns([(fit, 1) for fit in fits], 3)
    inside = [
        np.mean([share_inside_spread(x.day.table, x.fitted) for x in part]) for part in surfaces
    ]
    (ours, spline), day = np.array(seconds) / len(days), panel.day("2019-06-12")
    accuracy = "inside the spread {:.2%}; peer {:.2%}".format(*inside)
    found = [
        Comparison("Surface of an SPX day", ours, "`fit_arbitrage_free`", spline, 20, accuracy)
    ]

    one_root = day.table[day.table["root"] == "SPX"]
    thin = replace(day, table=one_root[one_root.groupby("maturity").cumcount() % 8 == 0])
    (ours, surface), (peer, error) = (
        timed(lambda: ivlit.fit_surface(thin)),
        timed(lambda: andreasen_huge(thin.table), 1),
    )
    accuracy = f"mean error {100 * surface.residuals.abs().mean():.3f} points; peer {error:.3f}"
    job = f"Surface of {len(thin.table)} SPX quotes"
    found.append(Comparison(job, ours, "QuantLib, Andreasen-Huge", peer, 1, accuracy))

    more = _ten_times(day)
    (large, small), _ = in_turns([(lambda x=x: ivlit.fit_surface(x), 1) for x in (more, day)], 5)
    found.append(
        Comparison("Surface of ten times the quotes", large, "the day itself", small, 1 / 12, "")
    )

    last = panel.day(panel.dates[-1])
    old, young = (ivlit.tracking.fit_tracker(panel.on(panel.dates[x:-1])) for x in (0, -7))
    jobs = lambda: old.update(last), lambda: young.update(last), lambda: ivlit.fit_surface(last)
    (update, early, alone), _ = in_turns([(job, 1) for job in jobs], 10)
    accuracy = f"after 6 days, and not {len(panel.dates) - 1}: {1000 * early:.0f} ms"
    return [
        *found,
        Comparison("Tracker's update, SPX day", update, "`fit_surface`", alone, 0.5, accuracy),
    ]


if __name__ == "__main__":
    report(comparisons())
