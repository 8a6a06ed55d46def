"""The 99% one-day value at risk of option books on sse50etf: the tracker beside factor paths.

Each evening of the last 35% of days, a book is struck in the first expiry of over 30 days. Its loss
is the change in its closing prices by the next day. The factor model is refitted every 60 days.
"""

import warnings

import numpy as np
import pandas as pd
from harness import table
from real_panels import log_levels, real_panel
from scipy.stats import binomtest
from threadpoolctl import threadpool_limits

from ivlit import InputError, factors, option_price
from ivlit.tracking import fit_tracker

PATHS = 2000


def books(day: pd.DataFrame, later: pd.DataFrame) -> dict[str, tuple[pd.DataFrame, float]]:
    """Each book with its profit. An option in the money is priced from its twin, by parity."""
    both = day[day["maturity"] > 30 / 365].merge(
        later, on=["expiry", "strike"], suffixes=("", "_later")
    )
    if len(both := both[both["expiry"] == both["expiry"].min()]) < 3:
        return {}
    z = np.log(both["moneyness"]) / (both["vol"] * np.sqrt(both["maturity"]))
    put, money, call = ((z - x).abs().idxmin() for x in (-0.674, 0, 0.674))
    found = {}
    for name, legs, quantity in [
        ("straddle", [money, money], [1, 1]),
        ("risk reversal", [put, call], [-1, 1]),
    ]:
        book = both.loc[legs].assign(kind=["put", "call"], quantity=quantity).reset_index()
        now, then = (
            book[f"discount{x}"]
            * option_price(
                book["kind"],
                book["strike"],
                book[f"maturity{x}"],
                book[f"vol{x}"],
                forward=book[f"forward{x}"],
            )
            for x in ("", "_later")
        )
        found[name] = book, float((then - now) @ book["quantity"])
    return found


def main() -> None:
    panel, rows = real_panel("sse50etf"), []
    first, dates = int(0.65 * len(panel.dates)), panel.dates
    prices = np.exp(log_levels(panel))
    tracker = fit_tracker(panel.on(dates[:first]))
    for number in range(first, len(dates) - 1):
        day, past = panel.day(dates[number]), panel.on(dates[number - 749 : number + 1])
        if (number - first) % 60 == 0:
            model = factors.fit_kernel_factors(past)
        tracker = tracker.update(day)
        ours = tracker.scenarios(1, PATHS, seed=number)
        dynamics = factors.fit_dynamics(model.project(past), 2)
        theirs = factors.simulate_factor_paths(dynamics, 1, replications=PATHS, seed=number)
        for name, (book, profit) in books(day.table, panel.day(dates[number + 1]).table).items():
            rate = book["rate"].iloc[0]
            market = {"spot": book["forward"].iloc[0], "rate": rate, "dividend_yield": rate}
            try:
                other = factors.portfolio_risk(
                    theirs, book, returns=theirs.returns(prices), **market
                )
            except InputError:
                continue
            for method, profits in [("tracker", ours.profit(book)), ("factor paths", other.profit)]:
                for side, sign in [("long", 1), ("short", -1)]:
                    limit = -(sign * profits).quantile(0.01)
                    rows.append(
                        (
                            f"{side} {name}",
                            method,
                            limit / market["spot"],
                            -sign * profit / market["spot"],
                        )
                    )
    found = pd.DataFrame(rows, columns=["book", "method", "limit", "loss"])
    found["exceeded"] = found["loss"] > found["limit"]
    found["pinball"] = (found["loss"] - found["limit"]) * (found["exceeded"] - 0.01)
    scores = {
        key: {
            "days": len(part),
            "exceeded": f"{part['exceeded'].mean():.1%}",
            "p of 1%": f"{binomtest(int(part['exceeded'].sum()), len(part), 0.01).pvalue:.2g}",
            "mean limit (% of spot)": 100 * part["limit"].mean(),
            "quantile loss (basis points)": 1e4 * part["pinball"].mean(),
        }
        for key, part in found.groupby(["book", "method"])
    }
    table(pd.DataFrame(scores).T.rename_axis(["book", "method"]))


if __name__ == "__main__":
    warnings.simplefilter("ignore", UserWarning)
    with threadpool_limits(1):
        main()
