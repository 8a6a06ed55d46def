"""Borak, Fengler and Härdle's hedging experiment, on simulated and on SSE 50 ETF options.

Usage: replicate_hedging.py [simulated] [earlier] [sse]    (by default: simulated)
"""

import sys
import time
from dataclasses import replace

import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.hedging import Backtest, backtest_hedges, keep_books
from ivlit.smoothing.ssvi import fit_ssvi

# Standard deviations at 0, 1, 5 and 25 days before expiry, from the paper's Tables 2 and 3.
PAPER = {
    ("up-and-out call", "vega"): "4.13, 3.14, 2.60, 2.49",
    ("up-and-out call", "vanna"): "3.45, 2.39, 1.87, 1.73",
    ("up-and-out call", "zeta_1"): "3.87, 2.79, 2.16, 2.15",
    ("up-and-out call", "zeta_1_2"): "3.45, 2.26, 1.57, 1.52",
    ("down-and-out put", "vega"): "2.13, 1.66, 1.47, 1.24",
    ("down-and-out put", "vanna"): "1.78, 1.37, 1.14, 0.93",
    ("down-and-out put", "zeta_1"): "2.14, 1.67, 1.47, 1.27",
    ("down-and-out put", "zeta_1_2"): "1.96, 1.49, 1.30, 1.10",
}


def _simulated(factors: str) -> Backtest:
    market = ivlit.simulate_market(days=1135)
    return backtest_hedges(ivlit.prepare(market.quotes), surfaces=market.surface, factors=factors)


def _sse() -> Backtest:
    panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / "sse50etf" / "quotes.csv.gz"))
    panel = replace(panel, table=panel.table[panel.table["underlying"].notna()])
    # Some strikes of the file are too low, and their forwards too, so the yield is fixed.
    return backtest_hedges(
        panel, maturity=0.25, smoother=lambda day: fit_ssvi(day.table), dividend_yield=0.02
    )


def _show(result: Backtest) -> None:
    table(result.outcomes(), "Table 1 (the paper: calls 0.10 and 0.39, puts 0.81 and 0.05)")
    statistics = result.statistics()
    table(statistics.round(4), "Tables 2 and 3: errors as shares of the spot")
    spread = (100 * statistics["std"]).groupby(["option", "strategy"], sort=False)
    brief = pd.DataFrame({"ivlit": spread.agg(lambda x: ", ".join(f"{y:.2f}" for y in x))})
    brief["paper, DAX"] = [PAPER.get(book, "") for book in brief.index]
    brief["days on a smaller hedge"] = result.summary()["fell back"].round(3)
    with_costs = keep_books(result.ledger, stock_cost=0.0001, option_cost=0.001)
    brief["mean"] = (100 * result.summary()["mean"]).round(2)
    brief["mean with costs"] = (100 * with_costs.summary()["mean"]).round(2)
    table(brief, "Deviations at 0, 1, 5 and 25 days before expiry, and means, in % of the spot")
    days = result.ledger.days
    print(
        f"\n{len(days)} days: {(days['repair'] > 0).sum()} repaired, "
        f"{(days['smallest step'] < 1).sum()} with a shrunken bump, "
        f"{(days['arbitrage'] > 0).sum()} with arbitrage left in one."
    )


def main(names: tuple[str, ...] = ("simulated",)) -> None:
    runs = {
        "simulated": lambda: _simulated("in-sample"),
        "earlier": lambda: _simulated("earlier"),
        "sse": _sse,
    }
    for name in names:
        cpu, wall = time.process_time(), time.perf_counter()
        result = runs[name]()
        cpu, wall = time.process_time() - cpu, time.perf_counter() - wall
        print(f"\n## {name}: {cpu:.0f} s of CPU, {wall:.0f} s on the clock")
        _show(result)


if __name__ == "__main__":
    main(tuple(sys.argv[1:]) or ("simulated",))
