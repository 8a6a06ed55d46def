"""Giacomini, Härdle and Krätschmer (2009), section 4, on options on the SSE 50 ETF."""

import argparse
from typing import Any

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep

import ivlit
from ivlit.core.figures import DATA as DOTS
from ivlit.core.figures import MATURITY as YEARS
from ivlit.core.figures import MONEYNESS, VOLATILITY, date_axis, label, new_figure
from ivlit.core.surface import draw_sheet, new_3d_figure
from ivlit.densities import DensitySeries, density_series, surface_density
from ivlit.densities.doubts import quietly
from ivlit.factors import FactorModel, fit_dynamics, fit_kernel_factors, fit_spline_factors
from ivlit.factors.dynamics import lag_criteria

# The paper's 18 days fall just short of the model's grid, which starts at 0.05 years.
MATURITY = 0.05
BANDWIDTH = (0.08, 0.08)
COLUMNS = ["constant", "loading, lag 1", "loading, lag 2", "moment, lag 1", "moment, lag 2"]
PRINTED = {
    "kurtosis": ("factor_1", [[0.04, 0.86, 0.08, 0.01, 0.00], [-0.51, 2.63, -1.75, 0.67, 0.19]]),
    "skewness": ("factor_3", [[0.00, 0.20, 0.27, 0.01, -0.02], [0.00, -1.69, 0.68, 0.81, 0.24]]),
}


def _design(panel: ivlit.VolPanel) -> None:
    counts = panel.table.groupby("date").size().agg(["mean", "std", "max", "min"])
    printed = [2845.92, 1589.90, 11298, 616]
    table(counts.to_frame("ivlit").assign(paper=printed).T, "Table 1: observations a day")
    month, day = panel.on(panel.dates[-22:]).table, panel.day(panel.dates[-1]).table
    calls = month[month["is_call"]]
    for name, rows, values, text in [
        ("1", calls, calls["price"], "call price"),
        ("2", day, 100 * day["vol"], VOLATILITY),
    ]:
        figure, (left, right) = new_figure(2)
        left.plot(rows["moneyness"], values, **DOTS)
        right.plot(rows["moneyness"], rows["maturity"], **DOTS)
        label(left, MONEYNESS, text, "The last 22 days" if name == "1" else "The last day")
        label(right, MONEYNESS, YEARS, "Their design")
        keep(figure, f"density_factors_{name}")


def _spline_model(panel: ivlit.VolPanel) -> None:
    """The paper's own model: cubic by quadratic B-splines on 8 x 6 knots."""
    models = {n: fit_spline_factors(panel, n_factors=n, knots=(8, 6)) for n in range(1, 6)}
    explained = pd.Series({n: round(model.explained_variance, 3) for n, model in models.items()})
    printed = [0.77, 0.97, 0.98, 0.98, 0.98]
    table(explained.to_frame("ivlit").assign(paper=printed).T, "Table 3: explained variance")
    keep(models[3].plot(), "density_factors_3_and_4")
    dynamics = fit_dynamics(models[3], lags=2)
    table(dynamics.parameters.T.round(2), "Table 4: VAR(2) of the loadings")
    criteria = lag_criteria(models[3].loadings.to_numpy(), 5)[["AIC", "SC", "HQ"]]
    chosen = criteria.idxmin().to_dict()
    table(criteria.round(3), f"Table 5: the orders are {chosen}; the paper's 3, 2 and 2")


def _pictures(model: FactorModel, series: DensitySeries) -> None:
    date, moneyness = model.dates[-1], np.linspace(0.8, 1.2, 60)
    maturities = np.linspace(*model.grid.maturity[[0, -1]], 15)
    with quietly():
        heights = [surface_density(model.surface(date), t).pdf(moneyness) for t in maturities]
    figure, axes = new_3d_figure()
    draw_sheet(axes, moneyness, maturities, np.transpose(heights), "density", f"{date:%Y-%m-%d}")
    keep(figure, "density_factors_5")
    figure, (top, bottom) = new_figure(2, 2, height=2.4, sharex=True)
    for moment, upper, lower in zip(PRINTED, top, bottom, strict=True):
        pair = series.fit_var(moment).data
        for axes, name in zip((lower, upper), pair, strict=True):
            axes.plot(pair[name], linewidth=0.8)
            date_axis(axes)
            label(axes, "", name)
    keep(figure, "density_factors_6")


def main(days: int = 1000) -> None:
    panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / "sse50etf" / "quotes.csv.gz"))
    panel = panel.on(panel.dates[-days:])
    _design(panel)
    _spline_model(panel)
    model = fit_kernel_factors(panel, bandwidth=BANDWIDTH)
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
    _pictures(model, series)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--days", type=int, default=1000, help="how many of the latest days")
    main(parser.parse_args().days)
