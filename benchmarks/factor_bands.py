"""How often the 95% bands of the factor model's filter and forecasts hold, out of sample."""

import warnings
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.factors import (
    Dynamics,
    SurfaceForecast,
    filter_loadings,
    fit_dynamics,
    fit_kernel_factors,
    fit_spline_factors,
    forecast_surface,
)
from ivlit.market.panel import VolPanel

Truth = Callable[[Any], Any] | None


def _shown(quotes: pd.DataFrame) -> dict[str, pd.Index]:
    """The quotes that the filter sees in each job."""
    shuffled = quotes.sample(frac=1, random_state=0)
    smiles = shuffled.groupby(["date", "maturity"])
    nearest = quotes["maturity"] == quotes.groupby("date")["maturity"].transform("min")
    return {
        "filter, all quotes": quotes.index,
        "filter, 30 a smile": smiles.head(30).index,
        "filter, 10 a smile": smiles.head(10).index,
        "filter, 3 a day": shuffled.groupby("date").head(3).index,
        "filter, nearest expiry": quotes.index[nearest],
    }


def _held(surface: SurfaceForecast, day: pd.DataFrame, truth: Truth) -> dict[str, float]:
    """Shares of all the day's quotes, seen or not, and of the true surface at their places."""
    at, vol = day[["moneyness", "maturity"]].to_numpy().T, day["vol"].to_numpy()
    target = vol if truth is None else truth(day["date"].iloc[0]).vol(*at)
    cases = {
        "loadings alone": (replace(surface, misfit=None).band(*at), target),
        "band": (surface.band(*at), target),
        "band for quotes": (surface.band(*at, quotes=True), vol),
    }
    return {name: np.mean((low <= x) & (x <= high)) for name, ((low, high), x) in cases.items()}


def _forecasts(dynamics: Dynamics, panel: VolPanel) -> dict[tuple[int, Any], SurfaceForecast]:
    """By horizon and date, with the autoregression fitted to the days before each forecast."""
    model, found = dynamics.model, {}
    loadings = model.project(panel).loadings
    for known in range(len(model.dates), len(loadings), 1 + len(loadings) // 500):
        with warnings.catch_warnings(action="ignore"):  # a short series may give an unstable VAR
            past = fit_dynamics(
                replace(model, loadings=loadings.iloc[:known]), dynamics.lags, max_lags=1
            )
        for horizon in (1, 10):
            if known + horizon <= len(loadings):
                found[horizon, loadings.index[known + horizon - 1]] = forecast_surface(
                    past, horizon
                )
    return found


def coverage(panel: VolPanel, fit: Callable[..., Any], truth: Truth = None) -> pd.DataFrame:
    """Mean daily coverage (%) after the first 65% of the days, which the model is fitted to."""
    cut = int(0.65 * len(panel.dates))
    dynamics, later = fit_dynamics(fit(panel.on(panel.dates[:cut]))), panel.on(panel.dates[cut:])
    base = dynamics.model.functions_at(later.table["moneyness"], later.table["maturity"])[0]
    quotes, rows = later.table[np.isfinite(base)], []
    days = dict(list(quotes.groupby("date")))
    for job, shown in _shown(quotes).items():
        found = filter_loadings(dynamics, later.without(~later.table.index.isin(shown), "unseen"))
        for date in list(days)[:: 1 + len(days) // 200]:
            rows.append({"job": job, **_held(found.surface(date), days[date], truth)})
    for (horizon, date), surface in _forecasts(dynamics, panel).items():
        rows.append({"job": f"forecast, day {horizon}", **_held(surface, days[date], truth)})
    return 100 * pd.DataFrame(rows).groupby("job", sort=False).mean()


def main() -> None:
    files = {"spx_2019": "spx_2019", "sse50etf": "sse50etf/quotes.csv.gz"}
    panels = {
        name: ivlit.prepare(ivlit.read_quotes(DATA / "panels" / x)) for name, x in files.items()
    }
    markets = [ivlit.simulate_market(250, 600, seed) for seed in range(4)]
    for fit in (fit_kernel_factors, fit_spline_factors):
        found = {name: coverage(panel, fit) for name, panel in panels.items()}
        each = [coverage(ivlit.prepare(market.quotes), fit, market.surface) for market in markets]
        found["simulated"] = sum(each) / len(each)
        table(pd.concat(found, axis=1).round().astype(int), f"Coverage (%), {fit.__name__}")


if __name__ == "__main__":
    main()
