"""Tsay and Härdle (2007): a block of Table 1, the Nile minima, interest rates and unemployment."""

import numpy as np
import pandas as pd
from harness import DATA, table
from scipy import signal
from statsmodels.datasets import macrodata

from ivlit.core.workers import map_work
from ivlit.series.long_memory import fit_arfima, memory_weights
from ivlit.series.switching_arfima import (
    decode_states,
    fit_switching_arfima,
    simulate_switching_arfima,
)
from ivlit.series.switching_model import SwitchingFit, regimes

# The paper's state 1 has the higher mean, which makes it state 1 here too; its state 2 is state 0.
NAMES = ["mean[1]", "mean[0]", "p[1->1]", "p[0->0]", "scale", "memory", "ar1", "ma1"]
TABLE_1 = {  # the block d = 0.3
    (100, "bias"): [-0.057, -0.070, 0.009, 0.017, 0.012, 0.175, -0.109, -0.041],
    (100, "RMSE"): [1.042, 1.024, 0.037, 0.060, 0.030, 0.319, 0.245, 0.131],
    (200, "bias"): [-0.058, -0.055, 0.006, 0.006, 0.005, 0.122, -0.079, -0.030],
    (200, "RMSE"): [0.947, 0.944, 0.027, 0.025, 0.020, 0.260, 0.212, 0.086],
    (400, "bias"): [-0.038, -0.043, 0.004, 0.004, 0.001, 0.090, -0.061, -0.016],
    (400, "RMSE"): [0.885, 0.883, 0.019, 0.017, 0.015, 0.217, 0.185, 0.061],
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


def simulation(replications: int = 200) -> None:
    scale = _unit_variance_scale(0.3, 0.5, 0.5)
    truth = regimes(mean=[1, 4], scale=scale, memory=0.3, ar=0.5, ma=0.5, transition=[0.95, 0.95])

    def miss(job: tuple[int, np.random.SeedSequence]) -> pd.Series:
        values = simulate_switching_arfima(job[0], truth, burn_in=200, seed=job[1]).value
        fit = fit_switching_arfima(values, switching="mean", order=(1, 1), start=truth)
        return (truth.parameters(["mean"]) - fit.params)[NAMES]

    rows = {}
    for length in (100, 200, 400):
        jobs = [(length, seed) for seed in np.random.SeedSequence(length).spawn(replications)]
        misses = pd.DataFrame(map_work(miss, jobs, f"T = {length}"))
        for name, ours in {"bias": misses.mean(), "RMSE": (misses**2).mean() ** 0.5}.items():
            pairs = zip(ours, TABLE_1[length, name], strict=True)
            rows[f"T = {length}, {name}"] = [f"{a:.3f} ({b:.3f})" for a, b in pairs]
    title = f"Table 1, d = 0.3, {replications} simulated series; the paper's figures in brackets"
    table(pd.DataFrame(rows, index=NAMES).T, title)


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

    rows = {}
    for lags, printed in TABLE_5.items():
        fit = fit_switching_arfima(macro.unemp, order=(lags, 0))
        calm_first = np.argsort(fit.model.scale)
        ours = [*fit.model.scale[calm_first], *fit.model.memory[calm_first], fit.params["ar1"]]
        rows[f"p = {lags}"] = [f"{a:.3f} ({b:.3f})" for a, b in zip(ours, printed, strict=True)]
        rows[f"p = {lags}"].append(fit_arfima(macro.unemp, order=(lags, 0)).loglikelihood)
        rows[f"p = {lags}"].append(fit.loglikelihood)
    names = ["calm scale", "rough scale", "calm d", "rough d", "ar1", "log L, one state", "log L"]
    title = "Table 5, unemployment 1959-2009; the paper's figures for 1948-2006 in brackets"
    table(pd.DataFrame(rows, index=names).T, title)


def main() -> None:
    nile()
    american_series()
    simulation()


if __name__ == "__main__":
    main()
