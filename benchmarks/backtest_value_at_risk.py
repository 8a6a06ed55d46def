"""Filtered historical simulation beside the copula paper's methods, on real prices."""

import numpy as np
import pandas as pd
from arch.data import nasdaq, sp500
from harness import DATA, table

from ivlit import read_prices, series

METHODS = ["RiskMetrics", "moving window", "adaptive", "filtered historical"]


def portfolios() -> dict[str, tuple[pd.DataFrame, list[float] | None]]:
    """Prices and weights. FSE_LSE.dat has the DAX, 20 stocks, the FTSE 100 and 20 stocks."""
    folder = DATA / "papers"
    stocks = read_prices(folder / "FSE_LSE.dat")
    american = pd.DataFrame({"S&P 500": sp500.load()["Close"], "NASDAQ": nasdaq.load()["Close"]})
    return {
        "DAX": (read_prices(folder / "DAX30.csv"), None),
        "six German stocks": (stocks.iloc[:, 1:7], None),
        "six British stocks": (stocks.iloc[:, 22:28], None),
        "three German long, three short": (stocks.iloc[:, 7:13], [1 / 3] * 3 + [-1 / 3] * 3),
        "DAX 90%, VDAX 10%": (
            read_prices([folder / "dax_index.txt", folder / "vdax.txt"]),
            [0.9, 0.1],
        ),
        "S&P 500 long, NASDAQ short": (american, [1, -1]),
    }


def years_by_light(exceeded: pd.Series) -> str:
    """How many separate runs of 250 days, counted from the end, were green, yellow and red."""
    counts = exceeded.to_numpy()[len(exceeded) % 250 :].reshape(-1, 250).sum(axis=1)
    lights = series.traffic_light(counts, level=exceeded.name[1])
    return " / ".join(str(np.sum(lights == colour)) for colour in ("green", "yellow", "red"))


def main() -> None:
    found = {}
    for name, (prices, weights) in portfolios().items():
        backtest = series.backtest_value_at_risk(
            series.log_returns(prices), weights, methods=METHODS
        )
        days, tests = backtest.profits.index, backtest.tests()
        tests.insert(0, "exceeded (%)", 100 * tests["exceeded"] / len(days))
        tests["years by light"] = [years_by_light(x) for _, x in backtest.exceedances.items()]
        tests = tests.droplevel("portfolio").drop(columns=["exceeded", "expected"])
        least = tests["quantile loss"].groupby("level").transform("min")
        found[name] = tests = tests.assign(**{"quantile loss": tests["quantile loss"] / least})
        title = f"{name}: {len(days):,} days of {days[0].year} to {days[-1].year}"
        table(tests.round(3), f"{title}. {' '.join(backtest.notes)}")
    every = pd.concat(found)
    overall = every[["Kupiec's p", "independence p", "joint p"]].lt(0.05).add_suffix(" < 0.05")
    groups = {"level": ["level", "method"], "sort": False}
    means = every[["exceeded (%)", "quantile loss", "loss / shortfall"]].groupby(**groups).mean()
    table(means.join(overall.groupby(**groups).sum()).round(3), "Means and counts over all six")


if __name__ == "__main__":
    main()
