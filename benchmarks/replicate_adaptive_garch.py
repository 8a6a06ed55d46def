"""Čížek, Härdle and Spokoiny (2009): critical values, both simulations, the DAX and the S&P 500.

A number sets the simulated series for each GARCH effect; the paper has 100. Words choose parts:
table_1, table_2, simulations, real_data, and whole_table_1, which runs only on request.
"""

import sys
import warnings
from functools import partial

import numpy as np
import pandas as pd
from arch.data import sp500
from harness import DATA, table
from pictures import keep

from ivlit.core.figures import GREY, TRUTH, date_axis, label, new_figure
from ivlit.core.workers import map_work
from ivlit.series.adaptive_garch import simulate_volatility_null, tune_adaptive_volatility
from ivlit.series.critical_values import (
    _TABLE_1_AT_10,
    _TABLE_1_AT_570,
    PRINTED_SETTINGS,
    VOLATILITY_MODELS,
    NullDraws,
    calibrate_critical_values,
    printed_volatility_values,
)
from ivlit.series.garch import fit_rolling_garch, simulate_garch

# The paper draws its path of omega but does not print it. This one follows the description:
# stable for 500 days, several changes, and a return to near the first level on day 750.
OMEGA = np.repeat([0.1, 0.3, 0.15, 0.4, 0.15], [500, 50, 75, 125, 250])
EFFECTS, HORIZONS = {"low": 0.1, "high": 0.7}, {1: "1 day", 10: "10 days"}
MODELS = {"constant": "local constant", "arch": "local ARCH", "garch": "local GARCH"}
MODELS |= {"one GARCH": "one GARCH"}
# The paper's errors of the local constant, ARCH and GARCH models.
PRINTED = {
    "low, 1 day": "0.094, 0.075, 0.079",
    "low, 10 days": "0.107, 0.108, 0.116",
    "DAX 1991-96": "0.829, 0.844, 0.869",
}


def _ends(line: pd.Series) -> str:
    return f"{line.iloc[0]:.1f} to {line.iloc[-1]:.1f}"


def _calibrated(draws: NullDraws, r: float = 1.0, rho: float = 1.0) -> str:
    """The ends of the line, with a star if its start rests on fewer than five false alarms."""
    with warnings.catch_warnings(record=True) as doubts:
        warnings.simplefilter("always")
        line = calibrate_critical_values(draws, exponent=r, allowance=rho)
    return _ends(line) + "*" * bool(doubts)


def table_1(step: int = 3, count: int = 1000) -> None:
    rows = {}
    for alpha in range(0, 10, step):
        for beta in range(0, 10 - alpha, step):
            truth = {"alpha": alpha / 10, "beta": beta / 10}
            model = "garch" if beta else "arch" if alpha else "constant"
            draws = simulate_volatility_null(model, **truth, replications=count)
            printed = f"{_TABLE_1_AT_10[alpha][beta]} to {_TABLE_1_AT_570[alpha][beta]}"
            rows[alpha / 10, beta / 10] = {"ivlit": _calibrated(draws), "paper": printed}
    title = f"Table 1 at 12 and 571 days, {count} replications (*: under five early alarms)"
    table(pd.DataFrame(rows).T.rename_axis(["alpha", "beta"]), title)


def table_2() -> None:
    columns = {}
    for model, alpha, beta, count in [
        ("constant", 0, 0, 20_000),
        ("arch", 0.2, 0, 1000),
        ("garch", 0.1, 0.8, 1000),
    ]:
        draws = simulate_volatility_null(model, alpha=alpha, beta=beta, replications=count)
        columns[f"{model}, {count} replications"] = {
            (r, rho): f"{_calibrated(draws, r, rho)} "
            f"({_ends(printed_volatility_values(model, exponent=r, allowance=rho))})"
            for r, rho in PRINTED_SETTINGS
        }
    title = "Table 2 at 12 and 571 days; the paper's in brackets (*: under five early alarms)"
    table(pd.DataFrame(columns).rename_axis(["r", "rho"]), title)


def one_series(beta: float, seed: np.random.SeedSequence) -> pd.DataFrame:
    """Each day's absolute errors, interval and estimates, by quantity, model and pair."""
    truth = simulate_garch(1000, OMEGA, 0.2, beta, seed=np.random.default_rng(seed))
    fits = {("one GARCH", "all days"): fit_rolling_garch(truth.returns, window=1000)}
    for model in VOLATILITY_MODELS:
        tuned = tune_adaptive_volatility(truth.returns, model=model)
        fits |= {(model, f"{r:g}, {rho:g}"): fit for (r, rho), fit in tuned.fits.items()}
    found = {}
    for key, fit in fits.items():
        for horizon, name in HORIZONS.items():
            future = np.lib.stride_tricks.sliding_window_view(truth.variance, horizon)
            ahead = fit.variance_ahead(horizon).to_numpy()[: len(future)]
            found[name, *key] = pd.Series(np.abs(ahead - future).mean(axis=1))
        found |= {(name, *key): x for name, x in fit.params.assign(length=fit.lengths).items()}
    return pd.DataFrame(found).sort_index(axis=1)[250:]


def _at_best_pairs(runs: pd.DataFrame, quantity: str, error: str = "1 day") -> pd.DataFrame:
    """A quantity of each model, at the r and rho with the least mean `error`."""
    means = runs[error].mean()
    return pd.DataFrame({m: runs[quantity, m, means[m].idxmin()] for m in MODELS})


def _draw_simulations(runs: dict[str, pd.DataFrame]) -> None:
    figure, panels = new_figure(2)
    for axes, (effect, beta) in zip(panels, EFFECTS.items(), strict=True):
        for name, path in {"omega": OMEGA, "alpha": [0.2] * 1000, "beta": [beta] * 1000}.items():
            axes.plot(path, label=name)
        label(axes, "day", "parameter", f"The {effect} GARCH effect")
    keep(figure, "adaptive_garch_figure_1")

    figure, panels = new_figure(3, 2, height=2.6)
    for column, (name, truth) in enumerate({"omega": OMEGA, "alpha": 0.2, "beta": 0.1}.items()):
        estimates = _at_best_pairs(runs["low"], name).groupby("day")
        for axes, model in zip(panels[:, column], ["one GARCH", "garch"], strict=True):
            (line,) = axes.plot(estimates[model].mean())
            low, high = (estimates[model].quantile(share) for share in (0.1, 0.9))
            axes.fill_between(low.index, low, high, color=line.get_color(), alpha=0.25, lw=0)
            axes.plot(low.index, (truth * np.ones(1000))[250:], **TRUTH)
            label(axes, "day", name, f"{MODELS[model]}: mean, 10% to 90%")
    keep(figure, "adaptive_garch_figure_2")

    pairs = {3: [("low", "1 day"), ("low", "length")], 4: [("low", "10 days"), ("high", "1 day")]}
    for number, shown in pairs.items():
        figure, panels = new_figure(2)
        for axes, (effect, name) in zip(panels, shown, strict=True):
            error = "1 day" if name == "length" else name
            days = _at_best_pairs(runs[effect], name, error).rename(columns=MODELS).groupby("day")
            lines = days.median() if name == "length" else days.mean().rolling(21).mean()
            axes.plot(lines, linewidth=1, label=list(lines))
            y = "median interval (days)" if name == "length" else f"error over {name}, monthly mean"
            label(axes, "day", y, f"The {effect} GARCH effect, simulated")
        keep(figure, f"adaptive_garch_figure_{number}")


def simulations(replications: int) -> None:
    rows, runs = {}, {}
    for seed, (effect, beta) in enumerate(EFFECTS.items()):
        seeds = np.random.SeedSequence(seed).spawn(replications)
        found = map_work(partial(one_series, beta), seeds, effect)
        runs[effect] = pd.concat(dict(enumerate(found)), names=["run", "day"])
        for error in HORIZONS.values():
            name, best = f"{effect}, {error}", _at_best_pairs(runs[effect], error, error)
            means = best.groupby("run").mean()
            row = {model: f"{x.mean():.3f} ± {x.sem():.3f}" for model, x in means.items()}
            rows[name] = row | {"paper": PRINTED.get(name, "")}
    title = f"Mean absolute error ± standard error, {replications} simulated series, best r and rho"
    table(pd.DataFrame(rows).T, title)
    _draw_simulations(runs)


def _draw_market(number: int, returns: pd.Series, ratios: dict[str, pd.DataFrame]) -> None:
    figure, (top, *panels) = new_figure(1, 1 + len(ratios), height=2.6)
    top.plot(returns, color=GREY, linewidth=0.6)
    date_axis(top)
    label(top, "date", "log return (%)")
    for axes, (name, lines) in zip(panels, ratios.items(), strict=True):
        axes.plot(lines, linewidth=1, label=list(lines))
        axes.axhline(1, **TRUTH)
        date_axis(axes)
        label(axes, "date", "ratio of monthly errors", f"{name}, against the rolling GARCH")
    keep(figure, f"adaptive_garch_figure_{number}")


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
    for number, (market, (prices, periods)) in enumerate(markets.items(), 5):
        returns = 100 * np.log(prices["Close"]).diff().dropna()
        rolling, ratios = fit_rolling_garch(returns), {}
        tuned = {m: tune_adaptive_volatility(returns, model=m).fits for m in VOLATILITY_MODELS}
        for period, (first, last) in periods.items():
            days, name = slice(first, last), f"{market} {period}"
            base = rolling.errors()[days].mean()
            row, gaps, monthly = {"rolling GARCH": f"{base:.3f}"}, [], {}
            for model, fits in tuned.items():
                errors = {pair: fit.errors()[days].mean() for pair, fit in fits.items()}
                row[model] = f"{min(errors.values()) / base:.3f} ({errors[1, 1] / base:.3f})"
                best = fits[min(errors, key=errors.get)]
                local, plain = (fit.errors().rolling(21).mean()[days] for fit in (best, rolling))
                monthly[MODELS[model]] = local / plain
                ours, theirs = (np.log(f.variance) + f.residuals**2 for f in (fits[1, 1], rolling))
                gaps.append(f"{(ours - theirs)[days].mean():+.3f}")
            rows[name] = row | {"likelihood loss": ", ".join(gaps), "paper": PRINTED.get(name, "")}
            ratios[name] = pd.DataFrame(monthly)
        _draw_market(number, returns, ratios)
    title = "Error of the rolling GARCH, and ratios to it at the best r and rho (at the default)"
    table(pd.DataFrame(rows).T, title)


def main(words: list[str]) -> None:
    replications = next((int(word) for word in words if word.isdigit()), 8)
    parts = {"table_1": table_1, "table_2": table_2, "real_data": real_data}
    parts["simulations"] = partial(simulations, replications)
    for name in [word for word in words if not word.isdigit()] or parts:
        (parts | {"whole_table_1": partial(table_1, 1, 20_000)})[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
