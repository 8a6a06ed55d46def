"""Giacomini, Härdle and Krätschmer (2009), section 4.2, on options on the SSE 50 ETF."""

import argparse
from typing import Any

import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.densities.from_surface import density_series
from ivlit.factors.kernel_model import fit_kernel_factors

# The paper's 18 days fall just short of the model's grid, which starts at 0.05 years.
MATURITY = 0.05
BANDWIDTH = (0.08, 0.08)
COLUMNS = ["constant", "loading, lag 1", "loading, lag 2", "moment, lag 1", "moment, lag 2"]
PRINTED = {
    "kurtosis": ("factor_1", [[0.04, 0.86, 0.08, 0.01, 0.00], [-0.51, 2.63, -1.75, 0.67, 0.19]]),
    "skewness": ("factor_3", [[0.00, 0.20, 0.27, 0.01, -0.02], [0.00, -1.69, 0.68, 0.81, 0.24]]),
}


def main(days: int = 1000) -> None:
    panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / "sse50etf" / "quotes.csv.gz"))
    model = fit_kernel_factors(panel.on(panel.dates[-days:]), bandwidth=BANDWIDTH)
    series = density_series(model, MATURITY)
    print(f"{series.dates[0]:%Y-%m-%d} to {series.dates[-1]:%Y-%m-%d}")
    print(f"explained variance {model.explained_variance:.3f}, {len(series.flags)} days flagged")
    table(series.summary(), "The densities")
    moments = series.moments[["skewness", "kurtosis"]]
    table(moments.apply(series.loadings.corrwith).round(2), "Correlations")

    rows: dict[tuple[str, str], Any] = {}
    tests = {}
    for moment, (printed_factor, printed) in PRINTED.items():
        found = series.fit_var(moment, lags=2)
        factor = found.data.columns[0]
        names = ["const", *(f"L{lag}.{name}" for name in found.data for lag in (1, 2))]
        ours = found.coefficients[names].round(2).to_numpy()
        rows[f"{printed_factor} with {moment}", "paper"], rows[moment, "paper"] = printed
        rows[f"{factor} with {moment}", "ivlit"], rows[moment, "ivlit"] = ours
        tests[moment] = dict(found.tests()) | {"order": series.fit_var(moment, lags=None).order}
    frame = pd.DataFrame(rows, COLUMNS).T.rename_axis(["equation", "source"])
    table(frame, "Tables 6 and 7: VAR(2) of a loading and a moment")
    table(pd.DataFrame(tests), "Tests, and the order by Schwarz's criterion")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=1000, help="how many of the latest days")
    main(parser.parse_args().days)
