"""Grith, Härdle, Kneip and Wagner: the tables and figures, on DAX and SSE 50 ETF options."""

from functools import partial

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep

import ivlit
from ivlit.core.figures import MATURITY, MONEYNESS, date_axis, label, new_figure
from ivlit.core.workers import map_work
from ivlit.densities.component_densities import call_curves
from ivlit.densities.derivative_components import fit_derivative_components, mixture_errors
from ivlit.densities.derivative_results import DerivativeComponents, suggested

METHODS = ["FPCA1", "FPCA2", "separate"]
PRINTED_MEDIANS = {
    (10, 50): (0.130, 0.130, 0.193),
    (25, 50): (0.068, 0.088, 0.189),
    (10, 250): (0.064, 0.063, 0.092),
    (25, 250): (0.034, 0.049, 0.092),
}
PRINTED_EIGENVALUES = (133.29, 18.90, 2.69, 1.62, 0.49, 0.34, 0.26, 0.09, 0.08, 0.05)
PRINTED_RATIOS = (7.05, 7.01, 1.66, 3.28, 1.44, 1.31, 2.83, 1.18, 1.70, 1.35)


def dax() -> tuple[ivlit.VolPanel, pd.Series]:
    """One day a month, dated by the close that equals its spot, and the VDAX."""
    names = ["underlying", "strike", "rate", "maturity", "price", "is_call", "month"]
    quotes = pd.read_csv(DATA / "papers/surf_2010-2014.csv.gz", names=names)
    closes = pd.read_csv(DATA / "papers/DAX30.csv", index_col=0, parse_dates=True)["Close"]
    dates = {}
    for month, spot in quotes.groupby("month")["underlying"].first().items():
        period = str(pd.Period("2009-12") + month)
        dates[month] = (closes.sort_index().loc[period] - spot).abs().idxmin()
    index = pd.read_csv(DATA / "papers/vdax.txt", sep="\t", header=None, index_col=0)[1]
    index.index = pd.to_datetime(index.index, format="%d.%m.%Y")
    return ivlit.prepare(quotes.assign(date=quotes["month"].map(dates))), index


def sse() -> tuple[ivlit.VolPanel, pd.Series]:
    panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels/sse50etf/quotes.csv.gz"))
    return panel, pd.read_csv(DATA / "panels/sse50etf/ivx.csv", index_col=0, parse_dates=True)[
        "ivx"
    ]


def _table_2(fit: DerivativeComponents, name: str) -> None:
    found = pd.DataFrame({"eigenvalue x 1e6": 1e6 * fit.criteria["variance"]})
    found["paper's"] = PRINTED_EIGENVALUES[: len(found)]
    found["ratio"], found["paper's ratio"] = fit.criteria["ratio"], PRINTED_RATIOS[: len(found)]
    table(found.round(2).T, f"Table 2, {name}")


def _expiry_effect(fit: DerivativeComponents) -> None:
    """Figure 1: do the loadings jump when the shortest expiry in range gives way to the next?"""
    shortest = pd.Series([points[:, 1].min() for points in fit.curves.points], fit.loadings.index)
    rolled, moves = shortest.diff() > 0, fit.loadings.diff().abs()
    ratios = moves[rolled].median() / moves[~rolled].median()
    table(ratios.round(2).to_frame("ratio"), "Median move on a change of expiry / on other days")
    figure, (left, right) = new_figure(2)
    name = ratios.idxmax()
    date = moves[name][rolled].idxmax()
    for day in (shortest.index[shortest.index.get_loc(date) - 1], date):
        points = fit.curves.low + fit.curves.width * fit.curves.points[shortest.index.get_loc(day)]
        left.plot(*points.T, ".", label=f"{day:%Y-%m-%d}")
    right.plot(fit.loadings[name], linewidth=0.6)
    right.plot(fit.loadings[name][rolled], ".", markersize=3, label="change of expiry")
    date_axis(right)
    label(left, MONEYNESS, MATURITY, "The largest such jump")
    label(right, "", name)
    keep(figure, "derivative_components_1")


def _rolling(fit: DerivativeComponents, index: pd.Series, window: int) -> None:
    """Figure 3: an AR(1) of each loading in a moving window, and its errors."""
    slopes, loadings = fit.rolling_autoregression(window), fit.loadings
    deviations, correlations = {}, {}
    for date, slope in slopes.iterrows():
        recent = loadings.loc[:date].tail(window + 1).to_numpy()
        errors = recent[1:] - slope.to_numpy() * recent[:-1]
        deviations[date] = errors.std(axis=0)
        correlations[date] = np.corrcoef(errors.T)[[0, 0, 1], [1, 2, 2]]
    pairs = pd.DataFrame(correlations, ["1 and 2", "1 and 3", "2 and 3"]).T
    spread = index.rolling(window).std().dropna()
    panels = {
        "AR(1) coefficient": slopes,
        "deviation of the errors": pd.DataFrame(deviations, loadings.columns).T,
        "correlation of the errors": pairs,
        "deviation of the index": spread.to_frame("iVX"),
    }
    figure, grid = new_figure(2, 2, height=2.6, sharex=True)
    for axes, (text, frame) in zip(np.ravel(grid), panels.items(), strict=True):
        axes.plot(frame, linewidth=1, label=list(frame) if frame.shape[1] > 1 else None)
        date_axis(axes)
        label(axes, "", text)
    keep(figure, "derivative_components_3")
    found = pairs.agg(["min", "max"]).T.assign(with_the_index_deviation=pairs.corrwith(spread))
    table(found.round(2), "Correlations of the errors; the paper's follows the index by 0.91")


def main(replications: int = 20) -> None:
    rows = {}
    for noise in (0.01, 0.1):
        for (days, points), printed in PRINTED_MEDIANS.items():
            work = partial(mixture_errors, days, points, noise)
            runs = map_work(work, range(replications), "Table 1")
            medians = pd.concat(runs).median()
            cells = [f"{a:.3f} ({b:.3f})" for a, b in zip(medians[METHODS], printed, strict=True)]
            rows[f"noise {noise}, N = {days}, T = {points}"] = [
                *cells,
                f"{medians['separate, wider']:.3f}",
                sum(run.isna().any(axis=None) for run in runs),
            ]
    columns = [*METHODS, "separate, wider", "Runs with a refusal"]
    table(pd.DataFrame(rows, columns).T, "The median day's squared error (printed)")

    for name, (panel, index), window in [("DAX", dax(), 24), ("SSE 50 ETF", sse(), 250)]:
        curves, ranges = call_curves(panel)
        fit = fit_derivative_components(curves, (2, 0), n_components=3, ranges=ranges)
        rolling = fit.rolling_autoregression(window)
        found = {"Share of variance": fit.variances[:3] / fit.variances.sum()}
        found |= {f"AR(1), {part}": rolling.agg(part) for part in ("min", "median", "max")}
        found["Correlation with the index"] = fit.loadings.corrwith(index)
        title = f"{name}: {len(curves)} days, window {window}; suggested {suggested(fit.criteria)}"
        table(pd.DataFrame(found).round(3), title)
        _table_2(fit, name)
        if name == "DAX":
            keep(fit.plot(), "derivative_components_2")
        else:  # only these are daily
            _expiry_effect(fit)
            _rolling(fit, index, window)


if __name__ == "__main__":
    main()
