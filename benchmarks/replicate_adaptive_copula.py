"""Giacomini, Härdle and Spokoiny: critical values, detection delays, and the VaR backtest.

A number sets the simulations behind Table 2's means. Words choose parts: critical_values, delays,
paths, stocks.
"""

import sys
from functools import partial

import numpy as np
import pandas as pd
from harness import DATA, table
from matplotlib.axes import Axes
from pictures import keep
from scipy.stats import jarque_bera
from statsmodels.stats.diagnostic import acorr_ljungbox, het_arch

import ivlit
from ivlit import series
from ivlit.core.figures import TRUTH, label, new_figure
from ivlit.core.workers import map_work
from ivlit.series.chronology import label_times

TABLE_2 = {  # the means, and the standard deviations
    (0.5, 0.1): ((9.06, 13.64, 21.87), (7.28, 9.80, 14.52)),
    (0.75, 0.1): ((5.16, 8.85, 16.72), (4.24, 5.55, 10.37)),
    (1.0, 0.1): ((4.47, 7.94, 14.79), (2.94, 4.28, 7.38)),
    (0.1, 0.5): ((8.94, 14.21, 21.43), (6.65, 9.06, 12.15)),
    (0.1, 0.75): ((9.00, 14.30, 21.00), (4.80, 5.96, 10.97)),
    (0.1, 1.0): ((7.39, 13.10, 20.13), (3.67, 4.13, 7.34)),
}
SHARES = ["A quarter", "Half", "Three quarters"]
GROUPS = {"first six": slice(1, 7), "next six": slice(7, 13)}  # of the prices in FSE_LSE.dat
RUNS = 100  # behind each of the paper's figures


def critical_values() -> None:
    rows = {}
    for theta in (0.5, 1.0, 1.5):
        draws = series.simulate_copula_null(theta=theta)
        for rho in (0.2, 0.5, 1.0):
            ours = series.calibrate_critical_values(
                draws, exponent=0.5, allowance=rho, rule="stepwise"
            )
            printed = series.printed_copula_values(theta=theta, allowance=rho)
            rows[theta, rho] = ours.combine(printed, "{:.2f} ({:.2f})".format)
    found = pd.DataFrame(rows).T.rename_axis(["theta", "rho"])
    table(found, "Table 1 by interval length; the paper's figures in brackets")


def _delays(jump: tuple[float, float], seed: int) -> np.ndarray:
    return series.detection_delays(*jump, seed=seed)


def _many_delays(jump: tuple[float, float], count: int) -> pd.DataFrame:
    return pd.DataFrame(map_work(partial(_delays, jump), range(count), "delays"), columns=SHARES)


def _divergence(truth: float, other: float) -> float:
    sample = series.simulate_clayton(50_000, 6, truth)
    ours, theirs = (series.clayton_log_density(sample, theta) for theta in (truth, other))
    return float(np.mean(ours - theirs))


def delays(replications: int) -> None:
    means, spreads = {}, {}
    for jump, (mean, deviation) in TABLE_2.items():
        name, found = "{} to {}".format(*jump), _many_delays(jump, replications)
        cells = zip(found.mean(), found.sem(), mean, strict=True)
        means[name] = [f"{a:.2f} ± {e:.2f} ({b:.2f})" for a, e, b in cells]
        first = found[:RUNS]  # extremes compare only over as many runs
        cells = zip(first.std(), deviation, first.min(), first.max(), strict=True)
        spreads[name] = ["{:.2f} ({:.2f}), {} to {}".format(*cell) for cell in cells]
    table(pd.DataFrame(means, SHARES).T, "Table 2: mean delays (printed)")
    table(pd.DataFrame(spreads, SHARES).T, f"Deviations (printed) and ranges in {RUNS} runs")

    thetas = np.linspace(0.1, 1, 10)
    figure, axes = new_figure()
    axes.plot(thetas, [_divergence(0.1, theta) for theta in thetas], label="K(0.1, θ)")
    axes.plot(thetas, [_divergence(theta, 0.1) for theta in thetas], "--", label="K(θ, 0.1)")
    label(axes, "θ", "Kullback-Leibler divergence", "Six series, simulated")
    keep(figure, "adaptive_copula_figure_5")

    figure, panels = new_figure(2, sharey=True)
    highs = np.array([0.3, 0.5, 0.75, 1.0])
    for axes, (name, step) in zip(panels, {"Up from": 1, "Down to": -1}.items(), strict=True):
        found = [_many_delays((0.1, high)[::step], RUNS).mean() for high in highs]
        axes.plot(highs - 0.1, found, "o-", label=SHARES)
        label(axes, "size of the jump", "mean delay (days)", f"{name} 0.1, simulated")
    keep(figure, "adaptive_copula_figure_6")


def _estimates(truth: np.ndarray, seed: int) -> pd.Series:
    return series.fit_adaptive_copula(
        series.simulate_clayton(len(truth), 6, truth, seed=seed)
    ).theta


def _draw_path(axes: Axes, jump: tuple[float, float], change: tuple[int, int], last: int) -> None:
    days = np.arange(-240, last + 1)  # the longest window has 232 days
    truth = np.interp(days, change, jump)
    runs = np.array(map_work(partial(_estimates, truth), range(RUNS), "paths"))[:, days >= 0]
    low, middle, high = np.quantile(runs, [0.25, 0.5, 0.75], axis=0)
    (line,) = axes.plot(middle)
    axes.fill_between(days[days >= 0], low, high, color=line.get_color(), alpha=0.25, linewidth=0)
    axes.plot(truth[days >= 0], **TRUTH)
    label(axes, "day", "θ", "{} to {}: median and quartiles, simulated".format(*jump))


def paths() -> None:
    figure, panels = new_figure(2, 3, height=2.4)
    for (left, right), high in zip(panels, (0.5, 0.75, 1.0), strict=True):
        _draw_path(left, (0.1, high), (10, 11), 210)
        _draw_path(right, (high, 0.1), (10, 11), 210)
    keep(figure, "adaptive_copula_figure_4")
    figure, panels = new_figure(2)
    for axes, jump in zip(panels, [(0.1, 1.0), (1.0, 0.1)], strict=True):
        _draw_path(axes, jump, (50, 150), 350)
    keep(figure, "adaptive_copula_figure_7")


def _residual_tests(residuals: pd.Series) -> dict[str, float]:
    return {
        "Ljung-Box": acorr_ljungbox(residuals, [10])["lb_pvalue"].iloc[0],
        "ARCH": het_arch(residuals, 10)[1],
        "Jarque-Bera": jarque_bera(residuals).pvalue,
    }


def stocks() -> None:
    prices = ivlit.read_prices(DATA / "papers/FSE_LSE.dat")["2000":"2004"]
    methods = ["adaptive", "moving window", "RiskMetrics"]
    for group, (name, columns) in enumerate(GROUPS.items()):
        returns = series.log_returns(prices.iloc[:, columns])
        residuals = (returns / np.sqrt((returns**2).ewm(alpha=0.06).mean().shift()))[20:]
        tests = pd.DataFrame({stock: _residual_tests(x) for stock, x in residuals.items()})
        table(tests.round(2), f"Table 3, p-values at ten lags: the {name} German stocks")

        backtest = partial(
            series.backtest_value_at_risk, returns, methods=methods, copula="clayton"
        )
        found = backtest(series.random_portfolios(100, 6))
        title = f"Table {4 + group}: the {name} German stocks, {len(found.profits)} days"
        table(found.summary().round(2), title)
        keep(backtest(levels=0.95).plot(), f"adaptive_copula_figure_{10 + group}")

        figure, axes = new_figure()
        overall = series.fit_clayton(series.ranks(residuals)).theta
        axes.plot(found.theta["adaptive"], linewidth=1, label="adaptive")
        axes.axhline(overall, **TRUTH, label=f"all days: {overall:.2f}")
        label_times(axes, found.theta["adaptive"], f"The {name} German stocks", "θ")
        keep(figure, f"adaptive_copula_figure_{8 + group}")


def main(words: list[str]) -> None:
    replications = next((int(word) for word in words if word.isdigit()), 2000)
    parts = {"critical_values": critical_values, "delays": partial(delays, replications)}
    parts |= {"paths": paths, "stocks": stocks}
    for name in [word for word in words if not word.isdigit()] or parts:
        parts[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
