"""Grith, Härdle, Kneip and Wagner: Table 1, and the loadings of DAX and SSE 50 ETF options."""

from functools import partial

import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.core.workers import map_work
from ivlit.densities.component_densities import call_curves
from ivlit.densities.derivative_components import fit_derivative_components, mixture_errors
from ivlit.densities.derivative_results import suggested

METHODS = ["FPCA1", "FPCA2", "separate"]
PRINTED_MEDIANS = {
    (10, 50): (0.130, 0.130, 0.193),
    (25, 50): (0.068, 0.088, 0.189),
    (10, 250): (0.064, 0.063, 0.092),
    (25, 250): (0.034, 0.049, 0.092),
}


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


if __name__ == "__main__":
    main()
