"""Tsay and Härdle (2007): the simulations, the Nile minima, interest rates and unemployment.

Words choose parts: nile, american_series, simulation.
"""

import sys
import warnings
from functools import partial

import numpy as np
import pandas as pd
from harness import DATA, table
from pictures import keep
from scipy import signal
from statsmodels.datasets import macrodata

from ivlit.core import figures
from ivlit.core.workers import map_work
from ivlit.series.chronology import label_times, plottable
from ivlit.series.long_memory import fit_arfima, memory_weights
from ivlit.series.switching_arfima import (
    decode_states,
    fit_switching_arfima,
    simulate_switching_arfima,
)
from ivlit.series.switching_model import Regimes, SwitchingFit, regimes

# The paper's state 1 has the higher mean, which makes it state 1 here too; its state 2 is state 0.
NAMES = ["mean[1]", "mean[0]", "p[1->1]", "p[0->0]", "scale", "memory", "ar1", "ma1"]
PRINTED = {  # by table, d and length: the biases, and the root mean square errors
    (1, 0.4, 100): (
        [-0.010, -0.106, 0.010, 0.016, 0.008, 0.183, -0.128, -0.040],
        [1.008, 0.991, 0.039, 0.060, 0.022, 0.294, 0.233, 0.138],
    ),
    (1, 0.4, 200): (
        [-0.094, -0.098, 0.006, 0.006, 0.003, 0.135, -0.101, -0.026],
        [0.978, 0.978, 0.028, 0.025, 0.015, 0.233, 0.191, 0.086],
    ),
    (1, 0.4, 400): (
        [-0.074, -0.076, 0.004, 0.004, 0.001, 0.096, -0.073, -0.013],
        [0.990, 0.990, 0.019, 0.017, 0.010, 0.192, 0.163, 0.060],
    ),
    (1, 0.3, 100): (
        [-0.057, -0.070, 0.009, 0.017, 0.012, 0.175, -0.109, -0.041],
        [1.042, 1.024, 0.037, 0.060, 0.030, 0.319, 0.245, 0.131],
    ),
    (1, 0.3, 200): (
        [-0.058, -0.055, 0.006, 0.006, 0.005, 0.122, -0.079, -0.030],
        [0.947, 0.944, 0.027, 0.025, 0.020, 0.260, 0.212, 0.086],
    ),
    (1, 0.3, 400): (
        [-0.038, -0.043, 0.004, 0.004, 0.001, 0.090, -0.061, -0.016],
        [0.885, 0.883, 0.019, 0.017, 0.015, 0.217, 0.185, 0.061],
    ),
    (1, 0.2, 100): (
        [-0.017, -0.041, 0.009, 0.017, 0.014, 0.201, -0.115, -0.044],
        [0.874, 0.853, 0.037, 0.060, 0.037, 0.341, 0.258, 0.128],
    ),
    (1, 0.2, 200): (
        [-0.042, -0.047, 0.006, 0.006, 0.006, 0.167, -0.106, -0.037],
        [0.795, 0.792, 0.028, 0.025, 0.024, 0.297, 0.239, 0.088],
    ),
    (1, 0.2, 400): (
        [-0.038, -0.046, 0.004, 0.004, 0.002, 0.122, -0.085, -0.019],
        [0.670, 0.669, 0.019, 0.017, 0.018, 0.239, 0.203, 0.061],
    ),
    (2, 0.4, 100): (
        [-0.116, -0.122, 0.010, 0.017, 0.009, 0.188, -0.130, -0.041],
        [1.030, 1.017, 0.039, 0.060, 0.021, 0.298, 0.235, 0.137],
    ),
    (2, 0.4, 200): (
        [-0.093, -0.096, 0.006, 0.006, 0.003, 0.138, -0.103, -0.027],
        [0.979, 0.979, 0.028, 0.025, 0.015, 0.238, 0.193, 0.087],
    ),
    (2, 0.4, 400): (
        [-0.074, -0.076, 0.004, 0.004, 0.001, 0.096, -0.073, -0.013],
        [0.990, 0.990, 0.019, 0.017, 0.010, 0.192, 0.163, 0.060],
    ),
    (2, 0.3, 100): (
        [-0.021, -0.034, 0.010, 0.017, 0.012, 0.186, -0.115, -0.040],
        [0.972, 0.949, 0.039, 0.060, 0.030, 0.325, 0.241, 0.127],
    ),
    (2, 0.3, 200): (
        [-0.046, -0.049, 0.006, 0.006, 0.005, 0.126, -0.081, -0.030],
        [0.936, 0.937, 0.028, 0.025, 0.021, 0.261, 0.212, 0.086],
    ),
    (2, 0.3, 400): (
        [-0.040, -0.044, 0.004, 0.004, 0.002, 0.088, -0.059, -0.016],
        [0.912, 0.912, 0.019, 0.017, 0.015, 0.217, 0.184, 0.060],
    ),
    (2, 0.2, 100): (
        [-0.018, -0.038, 0.009, 0.016, 0.014, 0.195, -0.110, -0.045],
        [0.892, 0.864, 0.037, 0.060, 0.037, 0.340, 0.260, 0.130],
    ),
    (2, 0.2, 200): (
        [-0.036, -0.040, 0.006, 0.006, 0.006, 0.160, -0.100, -0.037],
        [0.804, 0.801, 0.028, 0.025, 0.024, 0.294, 0.238, 0.087],
    ),
    (2, 0.2, 400): (
        [-0.044, -0.051, 0.004, 0.004, 0.002, 0.117, -0.082, -0.018],
        [0.674, 0.673, 0.019, 0.017, 0.018, 0.235, 0.200, 0.060],
    ),
}
TABLE_3 = regimes(mean=[0.7226, 5.3455], scale=2.5094, memory=0.2225, transition=[0.9977, 0.9833])
TABLE_4 = regimes(
    mean=[10.8593, 11.4939],
    scale=[0.5430, 0.8143],
    memory=[0.5770, 0.2143],
    transition=[0.9930, 0.9918],
)
TABLE_5 = {  # scales, memories and the first lag, by the number of lags
    3: [0.1973, 0.3380, 0.4919, 0.4143, 1.2570],
    4: [0.1535, 0.3921, 0.4429, 0.4342, 1.1325],
}


def _unit_variance_scale(memory: float, ar: float, ma: float) -> float:
    """The scale at which stationary ARFIMA(1, d, 1) noise has variance 1."""
    length = 1_000_000
    weights = signal.lfilter([1, ma], [1, -ar], memory_weights(memory, length))
    tail = weights[-1] ** 2 * length / (1 - 2 * memory)
    return float((weights @ weights + tail) ** -0.5)


def _miss(truth: Regimes, start: Regimes, length: int, seed: np.random.SeedSequence) -> pd.Series:
    values = simulate_switching_arfima(length, truth, burn_in=200, seed=seed).value
    fit = fit_switching_arfima(values, switching="mean", order=(1, 1), start=start)
    return (truth.parameters(["mean"]) - fit.params)[NAMES]


def simulation(replications: int = 200) -> None:
    warnings.filterwarnings("ignore", "memory .* at its bound")  # such fits count as they are
    for number, begun in {1: "the truth", 2: "d = 0"}.items():
        rows, estimates = {}, {}
        for memory, length in (key[1:] for key in PRINTED if key[0] == number):
            noise = {"scale": _unit_variance_scale(memory, 0.5, 0.5), "ar": 0.5, "ma": 0.5}
            truth = regimes(mean=[1, 4], memory=memory, transition=[0.95, 0.95], **noise)
            start = truth if number == 1 else truth._replace(memory=np.zeros(2))
            seeds = np.random.SeedSequence(length).spawn(replications)
            name = f"d = {memory}, T = {length}"
            misses = pd.DataFrame(map_work(partial(_miss, truth, start, length), seeds, name))
            estimates[f"{memory}\n{length}"] = memory - misses["memory"]
            ours = {"bias": misses.mean(), "RMSE": (misses**2).mean() ** 0.5}
            for kind, printed in zip(ours, PRINTED[number, memory, length], strict=True):
                pairs = zip(ours[kind], printed, strict=True)
                rows[f"{name}, {kind}"] = [f"{a:.3f} ({b:.3f})" for a, b in pairs]
        title = f"Table {number}, {replications} simulated series; the paper's figures in brackets"
        table(pd.DataFrame(rows, index=NAMES).T, title)
        figure, axes = figures.new_figure(height=3.8)
        axes.boxplot(list(estimates.values()), tick_labels=list(estimates))
        figure.subplots_adjust(bottom=0.2)
        figures.label(axes, "true d, and length", "estimated d", f"Simulated; started at {begun}")
        keep(figure, f"switching_arfima_figure_{number + 1}")


def _draw(number: int, values: pd.Series | None, line: pd.Series | None, title: str) -> None:
    """One of the paper's figures of a series: its values, a line through them, or both."""
    figure, axes = figures.new_figure()
    if values is not None:
        axes.plot(*plottable(values), color=figures.GREY, linewidth=0.8)
    if line is not None:
        axes.plot(*plottable(line), linewidth=1.2)
    label_times(axes, line if values is None else values, title)
    keep(figure, f"switching_arfima_figure_{number}")


def _along_path(fit: SwitchingFit, part: str) -> pd.Series:
    return pd.Series(getattr(fit.model, part)[fit.states], fit.states.index, name=part)


def _row(fit: SwitchingFit) -> dict[str, str]:
    def joined(numbers: np.ndarray) -> str:
        return " / ".join(f"{x:.4f}" for x in pd.unique(numbers))

    parts = {part: joined(getattr(fit.model, part)) for part in ("mean", "scale", "memory")}
    switches = ", ".join(map(str, fit.switches.index))
    return parts | {"-log L": f"{-fit.loglikelihood:.3f}", "switches": switches}


def nile() -> None:
    level = pd.read_csv(DATA / "papers" / "nile_minima.csv", index_col="year").level / 100
    from_table = fit_switching_arfima(level, start=TABLE_4)
    fits = {
        "one state": fit_switching_arfima(level, n_states=1),
        "at Table 4's parameters": decode_states(level, TABLE_4),
        "searched from there": from_table,
        "default fit": fit_switching_arfima(level),
    }
    title = "Table 4, Nile minima (paper: d = 0.3986 and 703.854; two states 687.564)"
    table(pd.DataFrame({name: _row(fit) for name, fit in fits.items()}).T, title)
    table(from_table.summary(), "Standard errors at Table 4's peak")
    printed, level = fits["at Table 4's parameters"], level.rename("level / 100")
    _draw(1, level, None, "Yearly minima of the Nile")
    _draw(5, None, _along_path(printed, "memory"), "The Nile at Table 4's parameters")
    for number, fit in {6: printed, 7: fits["one state"]}.items():
        name = "Two states" if fit is printed else "One state"
        title = f"{name}: errors of deviation {fit.residuals.std():.3f}"
        _draw(number, level, fit.fitted, title)


def american_series() -> None:
    macro = macrodata.load_pandas().data.set_axis(pd.period_range("1959Q1", periods=203, freq="Q"))
    older = pd.read_csv(DATA / "papers" / "RealInt.csv").rate
    rates = {
        "1959-2009": macro.realint.iloc[1:],
        "1961-1986": older.set_axis(pd.period_range("1961Q1", periods=len(older), freq="Q")),
    }
    options = {"switching": "mean", "likelihood": "stationary"}
    rows = {
        f"{name}, N = {count}": _row(fit_switching_arfima(rate, n_states=count, **options))
        for name, rate in rates.items()
        for count in (1, 2, 3)
    }
    paper = TABLE_3.parameters(["mean"]).iloc[:4].to_dict()
    table(pd.DataFrame(rows).T, f"Quarterly real interest rates (Table 3, monthly: {paper})")
    rate = rates["1961-1986"].rename("real interest rate (%)")
    fits = {
        f"ARFIMA({p}, d, {q})": fit_switching_arfima(rate, order=(p, q), **options)
        for p, q in [(0, 0), (0, 1), (1, 0), (1, 1)]
    }
    rows = {name: _row(fit) for name, fit in fits.items()}
    table(pd.DataFrame(rows).T, "Table 3's four models on the quarters of 1961-1986")
    _draw(4, rate, _along_path(fits["ARFIMA(0, d, 0)"], "mean"), "Quarterly, and its two means")

    jobless = macro.unemp.rename("unemployment (%)")
    _draw(8, jobless, None, "United States, quarterly")
    rows = {}
    for lags, printed in TABLE_5.items():
        fit = fit_switching_arfima(macro.unemp, order=(lags, 0))
        _draw(6 + lags, None, _along_path(fit, "memory"), f"Unemployment, {lags} lags")
        _draw(8 + lags, jobless, fit.fitted, f"Predictions with {lags} lags")
        calm_first = np.argsort(fit.model.scale)
        ours = [*fit.model.scale[calm_first], *fit.model.memory[calm_first], fit.params["ar1"]]
        rows[f"p = {lags}"] = [f"{a:.3f} ({b:.3f})" for a, b in zip(ours, printed, strict=True)]
        rows[f"p = {lags}"].append(fit_arfima(macro.unemp, order=(lags, 0)).loglikelihood)
        rows[f"p = {lags}"].append(fit.loglikelihood)
    names = ["calm scale", "rough scale", "calm d", "rough d", "ar1", "log L, one state", "log L"]
    title = "Table 5, unemployment 1959-2009; the paper's figures for 1948-2006 in brackets"
    table(pd.DataFrame(rows, index=names).T, title)


def main(words: list[str]) -> None:
    parts = {"nile": nile, "american_series": american_series, "simulation": simulation}
    for name in words or parts:
        parts[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
