"""The spline factor model: Giacomini's Table 2, and Park's results, simulated or on our panels."""

from functools import partial
from itertools import product

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep
from scipy.linalg import solve_discrete_lyapunov

import ivlit
from ivlit.core.figures import GREY, RED, VOLATILITY, date_axis, label, new_figure
from ivlit.core.workers import map_work
from ivlit.factors import Dynamics, FactorModel, fit_dynamics
from ivlit.factors.spline_model import fit_spline_factors, fit_spline_field
from ivlit.factors.spline_results import covariance_error, simulate_test_bed

PRINTED = {
    2: [0.86, 0.99, 0.99, 0.99, 0.99],
    3: [0.75, 0.90, 0.99, 0.99, 0.99],
    4: [0.71, 0.89, 0.97, 0.99, 0.99],
}
TABLE_1 = [0.848, 0.969, 0.976, 0.978, 0.980]
TRANSITION = [[0.95, -0.2, 0], [0, 0.8, 0.1], [0.1, 0, 0.6]]
SIZES = [(500, 100), (1000, 250), (2000, 1000)]


def explained(true_factors: int, seed: int) -> list[float]:
    data = simulate_test_bed(500, 100, true_factors, shock=0.1, seed=seed)[0]
    fit = partial(fit_spline_field, **data, knots=5, tolerance=1e-5)
    return [fit(n_factors=n).explained_variance for n in range(1, 6)]


def added_error(periods: int, points: int, seed: int) -> np.ndarray:
    """The matrix (10)."""
    data, truth = simulate_test_bed(periods, points, seed=seed)
    fit = fit_spline_field(**data, knots=8, degree=1, tolerance=1e-6)
    return covariance_error(truth, fit.loadings)


def sampling_errors(periods: int) -> np.ndarray:
    """250 draws of the matrix (11)."""
    truth = solve_discrete_lyapunov(np.array(TRANSITION), 1e-4 * np.eye(3))
    draws = [np.cov(simulate_test_bed(periods, 1, seed=n)[1].T, ddof=0) for n in range(250)]
    return np.sqrt(periods) * (np.array(draws) - truth)


def figure_3(replications: int) -> None:
    seeds = range(replications)
    added = np.array([map_work(partial(added_error, *size), seeds, "Figure 3") for size in SIZES])
    sampling = np.array([sampling_errors(periods) for periods, _ in SIZES])
    boxes, lines = (np.quantile(x, [0.25, 0.75], axis=1) for x in (added, sampling))
    figure, panels = new_figure(3, 2, height=2.6)
    for axes, i, j in zip(panels.flat, *np.triu_indices(3), strict=True):
        axes.boxplot(1000 * added[:, :, i, j].T)
        axes.plot([1, 2, 3], 1000 * lines[:, :, i, j].T, color=RED, linewidth=2)
        axes.set_xticks([1, 2, 3], [str(periods) for periods, _ in SIZES])
        label(axes, "days", "error x 1,000", f"Entry {i + 1}, {j + 1}")
    keep(figure, "spline_model_3")
    ratios = (np.median(added, axis=1) / sampling.std(axis=1)).diagonal(axis1=1, axis2=2)
    found = pd.DataFrame(
        ratios, [f"T = {t}, J = {j}" for t, j in SIZES], [f"Variance {n}" for n in "123"]
    )
    found["Boxes inside, of 6"] = np.triu((boxes[0] >= lines[0]) & (boxes[1] <= lines[1])).sum(
        axis=(1, 2)
    )
    table(found.round(2), "Median added error / deviation of the sampling error")


def draw_residuals(name: str, dynamics: Dynamics) -> None:
    """Figure 6 or 7."""
    shocks, lags = dynamics.residuals, range(1, 13)
    figure, panels = new_figure(2, 2, height=2.4, sharey=True)
    for axes, (now, before) in zip(panels.flat, product(shocks, shocks), strict=True):
        axes.bar(lags, [shocks[now].corr(shocks[before].shift(lag)) for lag in lags])
        axes.axhspan(*np.array([-2, 2]) / np.sqrt(len(shocks)), color=GREY, alpha=0.3)
        label(axes, "lag (days)", "correlation", f"{now} with earlier {before}")
    keep(figure, f"spline_model_{5 + dynamics.lags}_{name}")


def draw_index(model: FactorModel) -> None:
    """Figure 5, with the Shanghai exchange's 30-day index in place of the VDAX."""
    index = pd.read_csv(DATA / "panels/sse50etf/ivx.csv", index_col="date", parse_dates=True)["ivx"]
    m = model.functions_at(1.0, 30 / 365)
    ours = 100 * np.exp(m[0] + m[1] * model.loadings["factor_1"]).reindex(index.index)
    figure, axes = new_figure()
    axes.plot(index, linewidth=0.8, label="the exchange's index")
    axes.plot(ours, "--", linewidth=0.8, label="first factor alone")
    date_axis(axes)
    label(axes, "date", VOLATILITY, f"Correlation {ours.corr(index):.3f}")
    keep(figure, "spline_model_5_sse50etf")


def real_panel(name: str, source: str) -> None:
    """Tables 1 to 3 and Figures 4 to 7."""
    panel = ivlit.prepare(ivlit.read_quotes(DATA / "panels" / source))
    models = {n: fit_spline_factors(panel, n_factors=n) for n in range(1, 6)}
    shares = {"paper": TABLE_1, name: [model.explained_variance for model in models.values()]}
    table(pd.DataFrame(shares, list(models)).T.round(3), "Explained variance (Table 1)")
    keep(models[2].plot(), f"spline_model_4_{name}")
    if name == "sse50etf":
        draw_index(models[2])
    criteria = fit_dynamics(models[2], max_lags=5).criteria[["AIC", "SC", "HQ"]]
    table(criteria.map("{:.3f}".format), f"{name}: Table 2")
    for lags in (1, 2):
        dynamics = fit_dynamics(models[2], lags)
        table(dynamics.coefficient_table(), f"{name}: VAR({lags}) (Table 3)")
        table(dynamics.residual_tests().round(3), f"{name}: its residuals")
        draw_residuals(name, dynamics)


def main(replications: int = 30) -> None:
    columns = {}
    for count, printed in PRINTED.items():
        ours = np.mean(map_work(partial(explained, count), range(replications), "Table 2"), axis=0)
        columns[f"{count} true factors"] = [
            f"{a:.3f} ({b:.2f})" for a, b in zip(ours, printed, strict=True)
        ]
    table(pd.DataFrame(columns, pd.RangeIndex(1, 6, name="Fitted")), "Explained variance (printed)")

    figure_3(replications)
    real_panel("sse50etf", "sse50etf/quotes.csv.gz")
    real_panel("spx_2019", "spx_2019")


if __name__ == "__main__":
    main()
