"""Härdle and Hlávka (2009): variance components, coverage of intervals, densities as forecasts."""

import numpy as np
import pandas as pd
from harness import DATA, table
from state_price_pictures import draw_days, draw_forecasts, draw_month, draw_trades

import ivlit
from ivlit.densities.chains import simulate_trades
from ivlit.densities.constrained import ERROR_MODELS, fit_constrained
from ivlit.densities.evaluation import evaluate_forecasts
from ivlit.market.panel import VolPanel
from ivlit.market.preparation import prepare

TRADES = "underlying strike rate maturity price is_call - vol time volume date"
DAYS = "day month year is_call days strike price underlying rate vol -"
# The source gives a contract the strike that it had after these dividends, on earlier days too.
ADJUSTMENTS = (
    "2016-11-29 2017-11-28 2018-12-03 2019-12-02 2020-11-30 2021-11-29 2022-12-01 2023-11-27"
)
REPLICATIONS = 300


def _dax(name: str, columns: str) -> VolPanel:
    quotes = ivlit.read_quotes(DATA / "papers" / name, columns=columns.split())
    return prepare(
        quotes,
        forwards="spot",
        out_of_the_money=False,
        min_days=0,
        vol_range=(0, 5),
        keep_outliers=True,
    )


def _error_models() -> pd.DataFrame:
    day, rows = _dax("JanuaryData.dat", TRADES), {}
    for errors in ERROR_MODELS:
        fit = fit_constrained(day, errors=errors)
        residuals = fit.residuals.sort_values("time")
        rows[errors] = {
            "noise": fit.noise,
            "drift variance": fit.drift_variance,
            "zeros": (fit.probabilities == 0).sum(),
            "median error": fit.intervals()["error"].median(),
            "autocorrelation": residuals[residuals["is_call"]]["standardised"].autocorr(),
            "excess kurtosis": residuals["standardised"].kurt(),
        }
    return pd.DataFrame(rows).T


def _daily_prices() -> pd.Series:
    rows = []
    for day in _dax("XFGData9701.dat", DAYS).days():
        for maturity in np.unique(day.table["maturity"]):
            free = fit_constrained(day, maturity, match_forward=False)
            linear = fit_constrained(day, maturity, constrained=False)
            density = fit_constrained(day, maturity).density()
            gap = abs(free.implied_forward / free.chain.forward - 1)
            rows.append((linear.probabilities.min() < -1e-9, bool(density.flags), gap))
    negative, flagged, gaps = np.array(rows).T
    found = {"chains": len(rows), "linear fits with a negative probability": negative.sum()}
    found["constrained densities with a flag"] = flagged.sum()
    found["free mean off the forward, median (%)"] = 100 * np.median(gaps)
    return pd.Series(found | {"the same, largest (%)": 100 * gaps.max()}, name="value")


def _coverage(errors: str, noise: float, drift: float) -> pd.Series:
    rows = []
    for seed in range(REPLICATIONS):
        trades, truth = simulate_trades(200, seed, noise=noise, drift=drift)
        fit = fit_constrained(trades, errors=errors)
        limits = fit.intervals(corrected=False)
        held = truth.between(limits["lower"], limits["upper"]).groupby(level=0).mean()
        error = limits["error"].mean()
        rows.append([held.mean(), held.iloc[1], error, fit.noise, fit.drift_variance**0.5])
    names = ["coverage", "at strike 4600", "standard error", "noise found", "drift found"]
    return pd.Series(np.mean(rows, axis=0), names)


def _forecasts() -> None:
    panel = prepare(ivlit.read_quotes(DATA / "panels" / "sse50etf" / "quotes.csv.gz"))
    closes = panel.table.groupby("date")["underlying"].last()
    dates, expiries = panel.table["date"], panel.table["expiry"]
    wrong = [(dates < day) & (day <= expiries) for day in pd.to_datetime(ADJUSTMENTS.split())]
    record = evaluate_forecasts(panel.without(np.any(wrong, axis=0), "later strike"), prices=closes)
    table(record.coverage(), "Table 2, SSE 50 ETF: outcomes inside the 95% corridor, 45 days ahead")
    table(record.summary(), f"The whole record (overlap {record.overlap})")
    table(record.skipped.str.replace(r"[\d.]+", "#", regex=True).value_counts().to_frame())
    options, history = (f[["lower", "upper"]] for f in record.forecasts.values())
    above = (history > options).mean().to_frame("ivlit").assign(paper=[0.6944, 0.8175])
    table(above, "Share of days on which history's limit is above the options'")
    draw_forecasts(record)


def main() -> None:
    table(_error_models(), "DAX trades of 2 January 2001")
    table(_daily_prices().to_frame(), "DAX prices of January 1997")
    draw_days(_dax("XFGData9701.dat", DAYS))
    draw_trades(_dax("JanuaryData.dat", TRADES))
    draw_month(_dax("XFGData9701.dat", DAYS))
    cases = [("independent", 0.5, 0.0), ("independent", 5.0, 0.0)]
    cases += [("independent", 0.5, 0.004), ("intraday", 0.5, 0.004)]
    found = {"{}, noise {}, drift {}".format(*case): _coverage(*case) for case in cases}
    table(pd.DataFrame(found).T, f"95% intervals on {REPLICATIONS} simulated days of 200 trades")
    _forecasts()


if __name__ == "__main__":
    main()
