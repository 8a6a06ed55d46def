"""Model choice, dynamics and forecasts of the factor model, on real panels and in simulation."""

import warnings
from dataclasses import replace

import numpy as np
import pandas as pd
from harness import DATA, table

import ivlit
from ivlit.factors.dynamics import Dynamics, fit_dynamics
from ivlit.factors.forecasts import score_forecasts
from ivlit.factors.grid import Grid
from ivlit.factors.hidden_expiry import compare_on_hidden_expiries
from ivlit.factors.kernel_model import fit_kernel_factors
from ivlit.factors.model import loadings_frame
from ivlit.factors.model_choice import CRITERIA, GrowingBandwidth, choose_factor_bandwidth
from ivlit.factors.scenarios import simulate_factor_paths
from ivlit.market.panel import VolPanel

PAPER_BANDWIDTHS = ["0.04, 0.05", "0.02, 0.03", "0.04, 0.06", "0.03, 0.04"]
PAPER_DYNAMICS = ["-2.67, -3.01, -5.63", "2, 2, 2, 1", "0.090, 0.333, 0.725, 0.943", "rejects"]
DYNAMICS = [
    "ADF",
    "Lags by LR, AIC, HQ, SC",
    "p of Q, Q, LM(4), LM(8)",
    "p of White",
    "Adjusted R²",
    "Correlations 12, 13, 23",
]


def bandwidths(panel: VolPanel) -> list[str]:
    """What each criterion chooses, among most of the paper's pairs and the growing bandwidth."""
    across, along = [0.01, 0.02, 0.03, 0.04, 0.06], [0.02, 0.03, 0.04, 0.06, GrowingBandwidth()]
    choice = choose_factor_bandwidth(panel, moneyness=across, maturity=along)
    return list(choice.summary().loc[list(CRITERIA), "value"])


def diagnostics(dynamics: Dynamics) -> list[str]:
    """Tables 4 to 7 in one row."""
    tables = dynamics.tables()
    tests = tables["Residual tests"]["p-value"]
    parts = [
        (tables["Unit root tests"]["ADF statistic"], ".2f"),
        (tables["Suggested lag order"].iloc[0], "d"),
        (tests.iloc[:4], ".3f"),
        (tests.iloc[4:], ".3f"),
        (dynamics.adjusted_r_squared(), ".3f"),
        (tables["Correlations"].to_numpy()[np.triu_indices(3, 1)], ".2f"),
    ]
    return [", ".join(format(value, style) for value in values) for values, style in parts]


def calibration(truth: Dynamics, days: int, replications: int = 500) -> dict[str, float]:
    """Refit on series drawn from `truth`: false alarms, and ten-day 99% limits that are passed."""
    worlds = simulate_factor_paths(truth, days + 9, shocks="normal", replications=replications)
    dates, m = pd.bdate_range("2000-01-03", periods=days), truth.model.functions_at(1.0, 0.1)
    rows = []
    for seed, path in enumerate(worlds.loadings):
        model = replace(truth.model, loadings=loadings_frame(path[:days], dates))
        with warnings.catch_warnings(action="ignore"):  # a short draw may give an unstable VAR
            fit = fit_dynamics(model, truth.lags, max_lags=1)
        limit = np.quantile(simulate_factor_paths(fit, seed=seed + 1).vols(1.0, 0.1), 0.99)
        passed = np.exp(m[0] + path[-1] @ m[1:]) > limit
        rows.append({**(fit.residual_tests()["p-value"] < 0.05), "99% limit passed": passed})
    return dict(pd.DataFrame(rows).mean())


def main() -> None:
    sources = {
        "sse50etf": ivlit.read_quotes(DATA / "panels/sse50etf/quotes.csv.gz"),
        "spx_2019": ivlit.read_quotes(DATA / "panels/spx_2019"),
        "simulated": ivlit.simulate_market(860, 600).quotes,
    }
    panels = {name: ivlit.prepare(quotes) for name, quotes in sources.items()}

    scored_days = {"sse50etf": 750, "spx_2019": None, "simulated": 100}
    hidden = {
        name: compare_on_hidden_expiries(panel, max_days=scored_days[name])
        for name, panel in panels.items()
    }
    sse = panels["sse50etf"]
    wide = Grid.over((0.8, 1.2), (sse.table["maturity"].min(), sse.table["maturity"].max()))
    hidden["sse50etf, all maturities"] = compare_on_hidden_expiries(sse, grid=wide, max_days=750)
    table(pd.concat(hidden, names=["panel"]).round(2), "One hidden expiry a day (vol points)")

    fits = {name: fit_dynamics(fit_kernel_factors(panel)) for name, panel in panels.items()}
    rows = {"paper": [*PAPER_DYNAMICS, "0.958, 0.956, 0.797", "0.27, 0.39, 0.00"]}
    rows |= {name: diagnostics(fit) for name, fit in fits.items()}
    table(pd.DataFrame(rows, DYNAMICS).T, "Dynamics (Tables 4 to 7)")
    for name, fit in fits.items():
        table(fit_dynamics(fit.model, 2).coefficient_table(), f"{name}: a VAR(2) (Table 7)")

    scores = {name: score_forecasts(panel) for name, panel in panels.items()}
    table(pd.concat(scores, names=["panel"]).round(3), "Forecasts out of sample (vol points)")

    truth = fit_dynamics(fits["simulated"].model, 2)
    rates = {f"{days} days": calibration(truth, days) for days in (58, 860)}
    table(pd.DataFrame(rates).T, "500 simulated series: rejections at 5%, and the 99% limit")

    chosen = {"paper": PAPER_BANDWIDTHS} | {name: bandwidths(p) for name, p in panels.items()}
    table(pd.DataFrame(chosen, list(CRITERIA)).T, "Bandwidths chosen (Table 2)")


if __name__ == "__main__":
    main()
