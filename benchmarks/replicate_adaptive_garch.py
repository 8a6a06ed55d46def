"""Čížek, Härdle and Spokoiny (2009): critical values, both simulations, the DAX and the S&P 500.

An argument sets the number of simulated series for each GARCH effect; the paper has 100.
"""

import sys
from functools import partial

import numpy as np
import pandas as pd
from arch.data import sp500
from harness import DATA, table

from ivlit.core.workers import map_work
from ivlit.series.adaptive_garch import simulate_volatility_null, tune_adaptive_volatility
from ivlit.series.critical_values import (
    VOLATILITY_MODELS,
    calibrate_critical_values,
    printed_volatility_values,
)
from ivlit.series.garch import fit_rolling_garch, simulate_garch

# The paper draws its path of omega but does not print it. This one follows the description:
# stable for 500 days, several changes, and a return to near the first level on day 750.
OMEGA = np.repeat([0.1, 0.3, 0.15, 0.4, 0.15], [500, 50, 75, 125, 250])
# The paper's errors of the local constant, ARCH and GARCH models.
PRINTED = {
    "low, 1 day": "0.094, 0.075, 0.079",
    "low, 10 days": "0.107, 0.108, 0.116",
    "DAX 1991-96": "0.829, 0.844, 0.869",
}


def critical_values() -> None:
    rows = {}
    for model, alpha, beta, count in [
        ("constant", 0, 0, 20_000),
        ("arch", 0.2, 0, 1000),
        ("garch", 0.1, 0.8, 1000),
    ]:
        draws = simulate_volatility_null(model, alpha=alpha, beta=beta, replications=count)
        rows[model] = row = {"replications": count}
        # At r = 1 a thousand replications hold too few early alarms to calibrate on.
        for r in (1.0, 0.5) if model == "constant" else (0.5,):
            ours = calibrate_critical_values(draws, exponent=r)
            printed = printed_volatility_values(model, exponent=r)
            for name, line in {"ivlit": ours, "paper": printed}.items():
                row[f"r = {r:g}, {name}"] = f"{line.iloc[0]:.1f} to {line.iloc[-1]:.1f}"
    table(pd.DataFrame(rows).T.fillna(""), "Critical values at 12 and 571 days, rho = 1")


def one_series(beta: float, seed: np.random.SeedSequence) -> pd.Series:
    """Mean absolute errors against the true variance from day 250, by horizon, model and pair."""
    truth = simulate_garch(1000, OMEGA, 0.2, beta, seed=np.random.default_rng(seed))
    fits = {("one GARCH", "all days"): fit_rolling_garch(truth.returns, window=1000)}
    for model in VOLATILITY_MODELS:
        tuned = tune_adaptive_volatility(truth.returns, model=model)
        fits |= {(model, f"{r:g}, {rho:g}"): fit for (r, rho), fit in tuned.fits.items()}
    errors = {}
    for horizon in (1, 10):
        future = np.lib.stride_tricks.sliding_window_view(truth.variance, horizon)
        for key, fit in fits.items():
            ahead = fit.variance_ahead(horizon).to_numpy()[: len(future)]
            errors[horizon, *key] = np.abs(ahead - future)[250:].mean()
    return pd.Series(errors).sort_index()


def simulations(replications: int) -> None:
    rows = {}
    for effect, beta, seed in [("low", 0.1, 0), ("high", 0.7, 1)]:
        seeds = np.random.SeedSequence(seed).spawn(replications)
        errors = pd.concat(map_work(partial(one_series, beta), seeds, effect), axis=1)
        for horizon, days in [(1, "1 day"), (10, "10 days")]:
            name, row = f"{effect}, {days}", {}
            for model in [*VOLATILITY_MODELS, "one GARCH"]:
                pairs = errors.loc[horizon, model]
                best = pairs.loc[pairs.mean(axis=1).idxmin()]
                row[model] = f"{best.mean():.3f} ± {best.sem():.3f}"
            rows[name] = row | {"paper": PRINTED.get(name, "")}
    title = f"Mean absolute error ± standard error, {replications} simulated series, best r and rho"
    table(pd.DataFrame(rows).T, title)


def real_data() -> None:
    dax = pd.read_csv(DATA / "papers" / "DAX30.csv", index_col=0, parse_dates=True).sort_index()
    markets = {
        "DAX": (
            dax[:"2001"],
            {"1991-96": ("1991-03", "1996"), "1999-2001": ("1999-07", "2001-06")},
        ),
        "S&P 500": (sp500.load()["2000":"2004"], {"2003": ("2003",) * 2, "2004": ("2004",) * 2}),
    }
    rows = {}
    for market, (prices, periods) in markets.items():
        returns = 100 * np.log(prices["Close"]).diff().dropna()
        rolling = fit_rolling_garch(returns)
        tuned = {m: tune_adaptive_volatility(returns, model=m).fits for m in VOLATILITY_MODELS}
        for period, (first, last) in periods.items():
            days, name = slice(first, last), f"{market} {period}"
            base = rolling.errors()[days].mean()
            row, gaps = {"rolling GARCH": f"{base:.3f}"}, []
            for model, fits in tuned.items():
                errors = {pair: fit.errors()[days].mean() for pair, fit in fits.items()}
                row[model] = f"{min(errors.values()) / base:.3f} ({errors[1, 1] / base:.3f})"
                ours, theirs = (np.log(f.variance) + f.residuals**2 for f in (fits[1, 1], rolling))
                gaps.append(f"{(ours - theirs)[days].mean():+.3f}")
            rows[name] = row | {"likelihood loss": ", ".join(gaps), "paper": PRINTED.get(name, "")}
    title = "Error of the rolling GARCH, and ratios to it at the best r and rho (at the default)"
    table(pd.DataFrame(rows).T, title)


def main(replications: int = 8) -> None:
    critical_values()
    simulations(replications)
    real_data()


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
