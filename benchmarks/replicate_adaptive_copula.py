"""Giacomini, Härdle and Spokoiny: critical values, detection delays, and the VaR backtest."""

from functools import partial

import numpy as np
import pandas as pd
from harness import DATA, table

from ivlit import series
from ivlit.core.workers import map_work

TABLE_2 = {
    (0.5, 0.1): (9.06, 13.64, 21.87),
    (0.75, 0.1): (5.16, 8.85, 16.72),
    (1.0, 0.1): (4.47, 7.94, 14.79),
    (0.1, 0.5): (8.94, 14.21, 21.43),
    (0.1, 0.75): (9.00, 14.30, 21.00),
    (0.1, 1.0): (7.39, 13.10, 20.13),
}
GROUPS = {"first six": slice(2, 7), "next six": slice(8, 13)}  # columns of FSE_LSE.dat


def _delays(jump: tuple[float, float], seed: int) -> np.ndarray:
    return series.detection_delays(*jump, seed=seed)


def main(replications: int = 2000) -> None:
    draws = series.simulate_copula_null()
    ours = series.calibrate_critical_values(draws, exponent=0.5, allowance=0.5, rule="stepwise")
    values = pd.DataFrame({"Calibrated": ours, "Printed": series.printed_copula_values()})
    table(values.T.round(2), "Critical values by interval length")

    rows = {}
    for jump, printed in TABLE_2.items():
        delays = pd.DataFrame(map_work(partial(_delays, jump), range(replications), "delays"))
        cells = zip(delays.mean(), delays.sem(), printed, strict=True)
        rows["{} to {}".format(*jump)] = [f"{a:.2f} ± {e:.2f} ({b:.2f})" for a, e, b in cells]
    table(pd.DataFrame(rows, ["A quarter", "Half", "Three quarters"]).T, "Mean delays (printed)")

    prices = pd.read_csv(DATA / "papers/FSE_LSE.dat", sep="\t", header=None, index_col=0)
    for name, columns in GROUPS.items():
        returns = np.log(prices.loc[20000101:20041231, columns]).diff().dropna()
        returns = returns[returns.any(axis=1)]  # holidays repeat the price
        found = series.backtest_value_at_risk(returns, series.random_portfolios(100, 6))
        table(found.summary().round(2), f"The {name} German stocks, {len(found.profits)} days")


if __name__ == "__main__":
    main()
